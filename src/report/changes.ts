/** The Changes sheet: every route that differs from today's plan, where the Summary has no room for them all. */
import { SheetBuilder } from "./builder";
import type { Today } from "./digest";
import { LOOK } from "./look";
import { tidy } from "./measure";
import { cutNote, MAX_LIST_ROWS } from "./plan";
import type { Sheet } from "./sheet";

export const CHANGES_ON_SUMMARY = 10;

export function changesSheet(today: Today | null): Sheet | null {
  if (!today || today.changes.length <= CHANGES_ON_SUMMARY) return null;
  const { changes, sentence } = today;
  const hasVia = changes.some(({ via }) => via);
  const sheet = new SheetBuilder("Changes", "Shipping plan: changes from today");
  sheet.paragraph(`${sentence} The largest changes come first.`);
  const table = sheet.table(
    [
      { title: ["From", "To", ...(hasVia ? ["By"] : [])], kind: "label" },
      { title: ["Today", "New plan", "Change"], kind: "quantity" },
    ],
    changes
      .slice(0, MAX_LIST_ROWS)
      .map(({ from, to, via, before, after }) => [
        from,
        to,
        ...(hasVia ? [via] : []),
        before,
        after,
        tidy(after - before),
      ]),
  );
  const cut = cutNote(changes.length, "changes");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  return sheet.finish({ freeze: { rows: table.row, columns: 0 }, hideGridlines: false });
}
