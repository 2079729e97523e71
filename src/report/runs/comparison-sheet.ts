/** The Comparison sheet: two runs' totals, the inputs that changed, and the routes that moved. */
import { SheetBuilder } from "../builder";
import { LOOK } from "../look";
import { tidy } from "../measure";
import type { Sheet } from "../sheet";
import type { ComparedPlan, Comparison } from "./comparison";

/** It leaves room on the sheet for what stands above the list. */
const MOST_ROUTES = 1_000_000;

export interface ComparedRun extends ComparedPlan {
  title: string;
}

/** `inputs` is null where it is not known which changed. */
export function comparisonSheet(
  before: ComparedRun,
  after: ComparedRun,
  { sentence, caution, changes }: Comparison,
  inputs: string[] | null,
): Sheet {
  const sheet = new SheetBuilder("Comparison", "Shipping plan: two runs compared");
  sheet.paragraph(`Earlier: ${before.title}. Later: ${after.title}.`);
  sheet.paragraph([sentence, caution ?? ""].join(" ").trim(), {
    ...(caution ? LOOK.warning : LOOK.band),
    bold: true,
  });

  sheet.heading("Inputs that changed");
  const unknown = "Not known: a run was stored without a record of its inputs.";
  for (const line of inputs?.length ? inputs : [inputs ? "None." : unknown]) sheet.paragraph(line, {});

  const routes = (changes ?? []).slice(0, MOST_ROUTES);
  const labels = routes.some(({ via }) => via) ? ["From", "To", "By"] : ["From", "To"];
  const numbers = ["Earlier", "Later", "Change"];
  const row = (words: string[], earlier: number, later: number): (string | number)[] => [
    ...labels.map((_, at) => words[at] ?? ""),
    earlier,
    later,
    tidy(later - earlier),
  ];

  sheet.heading("Totals");
  const name = before.sense !== after.sense ? "Total" : after.sense === "min" ? "Total cost" : "Total profit";
  const total = row([name], before.total, after.total);
  const delivered =
    before.delivered === null || after.delivered === null
      ? []
      : [row(["Units delivered"], before.delivered, after.delivered)];
  sheet.table(
    [
      { title: labels.map(() => ""), kind: "label" },
      { title: numbers, kind: "money" },
    ],
    [before.sense === after.sense ? total : total.slice(0, -1), ...delivered],
  );

  sheet.heading("Routes that changed");
  if (routes.length === 0) sheet.paragraph("None.", {});
  else {
    sheet.table(
      [
        { title: labels, kind: "label" },
        { title: numbers, kind: "quantity" },
      ],
      routes.map(({ from, to, via, before, after }) => row([from, to, via], before, after)),
    );
  }
  if (changes && changes.length > routes.length)
    sheet.paragraph("Smaller changes are left out.", LOOK.warning);
  return sheet.finish();
}
