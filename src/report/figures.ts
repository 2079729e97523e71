/** The two kinds of part that the Summary is made of: sentences under a heading, and figures with remarks. */
import type { Columns, SheetBuilder } from "./builder";
import { LOOK } from "./look";
import type { Box, SheetCell, Style } from "./sheet";

/** Past this many, sentences share cells, for each one costs Excel a merge and a style. */
const MAX_PARAGRAPHS = 20;

export function addSection(sheet: SheetBuilder, heading: string, lines: string[], style: Style = {}): void {
  if (lines.length === 0) return;
  sheet.heading(heading);
  const together = Math.ceil(lines.length / MAX_PARAGRAPHS);
  for (let at = 0; at < lines.length; at += together) {
    sheet.paragraph(lines.slice(at, at + together).join("\n"), style);
  }
}

/** Each row is a subject, a figure, a remark and then any `more`. Without rows it adds nothing. */
export function addFigures(
  sheet: SheetBuilder,
  [subject, figure, remark]: [string, string, string],
  kind: Columns["kind"],
  rows: SheetCell[][],
  more: Columns[] = [],
): Box | null {
  if (rows.length === 0) return null;
  sheet.row++;
  return sheet.table(
    [
      { title: subject, kind: "label" },
      { title: figure, kind },
      { title: "", kind: "gap" },
      { title: remark, kind: "prose", width: 55, style: LOOK.note },
      ...more,
    ],
    rows.map(([subject, figure, ...rest]) => [subject, figure, "", ...rest]),
  );
}
