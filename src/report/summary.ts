/** The Summary sheet: the result, its proof, and everything that it rests on. */
import type { Stage } from "../solver/types";
import { formatNumber, plural } from "../solver/words";
import { SheetBuilder, type Columns } from "./builder";
import { LOOK } from "./look";
import { formatMoney } from "./measure";
import { sum, type Plan } from "./plan";
import { largestGains } from "./prices";
import { describeInput, notesOf, warehouseLines, warningsOf } from "./remarks";
import type { Sheet } from "./sheet";
import { STAGE_TITLES } from "./steps";

/** Past this many, notes share cells, for each one costs Excel a merge and a style. */
const MAX_PARAGRAPHS = 20;

export function summarySheet(plan: Plan): Sheet {
  const sheet = new SheetBuilder("Summary", "Shipping plan");
  const total = formatMoney(plan.result.total);
  const claim = plan.sense === "min" ? `costs less than ${total}` : `earns more than ${total}`;
  sheet.paragraph(`Proven optimal: no plan for this model ${claim}.`, LOOK.verdict);
  addSection(sheet, "Check before you act", warningsOf(plan), LOOK.warning);
  sheet.row++;
  addResult(sheet, plan);
  sheet.row++;
  addCounts(sheet, plan);
  addSection(sheet, "Surplus and shortfall", warehouseLines(plan));
  const gains = largestGains(plan).map(({ sentence }) => sentence);
  addSection(sheet, "Where a change could gain most", gains);
  const lists = plan.whyLists
    ? [`${plan.whyLists}, so the sheets list the used routes in place of grids.`]
    : [];
  addSection(sheet, "Assumptions and notes", [...notesOf(plan), ...lists]);
  sheet.row++;
  addInputs(sheet, plan);
  sheet.row++;
  addStages(sheet, plan);
  return sheet.finish();
}

function addSection(sheet: SheetBuilder, heading: string, lines: string[], style = {}): void {
  if (lines.length === 0) return;
  sheet.heading(heading);
  const together = Math.ceil(lines.length / MAX_PARAGRAPHS);
  for (let at = 0; at < lines.length; at += together) {
    sheet.paragraph(lines.slice(at, at + together).join("\n"), style);
  }
}

function columns(subject: string, figure: Columns, remark = ""): Columns[] {
  return [
    { title: subject, kind: "label" },
    figure,
    { title: "", kind: "gap" },
    { title: remark, kind: "prose", width: 55, style: LOOK.note },
  ];
}

function addResult(sheet: SheetBuilder, { result, sense, words }: Plan): void {
  const limit = sense === "min" ? "cost less" : "earn more";
  const table = sheet.table(columns("Result", { title: "", kind: "headline" }), [
    [`Total ${words.value}`, result.total],
    [`Transport ${words.value}`, result.transportTotal],
    [
      "Warehouse cost",
      result.warehouseTotal,
      "",
      sense === "max" ? "Subtracted from the transport profit." : "",
    ],
    [words.bound, result.bound, "", `No plan can ${limit}. The total meets it: that is the proof.`],
  ]);
  sheet.style({ ...table, rows: 1 }, { bold: true, fill: LOOK.total.fill });
}

function addCounts(sheet: SheetBuilder, { model, result, suppliers, consumers }: Plan): void {
  const { cost } = model.problem;
  let closed = 0;
  for (const value of cost) if (Number.isNaN(value)) closed++;
  const fromList = model.inputs.some(({ name }) => name === "Routes");
  const rows: [string, number, string][] = [
    ["Suppliers", suppliers.names.length, fromList ? "" : `Taken from the ${model.suppliersIn} of the grid.`],
    ["Consumers", consumers.names.length, ""],
    ["Used routes", result.shipments.length, `Of ${plural(cost.length - closed, "open route")}.`],
    ["Closed routes", closed, closed > 0 ? "Nothing is ever shipped on these." : ""],
    ["Units shipped", sum(suppliers.moved), `In whole lots of ${formatNumber(result.lotSize)}.`],
  ];
  const table = sheet.table(
    columns("Size", { title: "", kind: "quantity" }),
    rows.map(([label, figure, remark]) => [label, figure, "", remark]),
  );
  // Counts stay whole even when the units shipped have decimals.
  const counts = { ...table, rows: table.rows - 1, column: 1, columns: 1 };
  sheet.style(counts, { numberFormat: "#,##0" });
}

function addInputs(sheet: SheetBuilder, { model }: Plan): void {
  if (model.inputs.length === 0) return;
  sheet.table(
    columns("What was read", { title: "From", kind: "label" }),
    model.inputs.map((input) => {
      const { where, what } = describeInput(input);
      return [input.name, where, "", what];
    }),
  );
}

function addStages(sheet: SheetBuilder, plan: Plan): void {
  const { stages } = plan.result;
  sheet.table(
    columns("Stage of the method", { title: plan.words.bound, kind: "money" }, "What it did"),
    stages.map((stage) => [
      `${stage.stage}. ${STAGE_TITLES[stage.stage]}`,
      stage.bound,
      "",
      work(stage, plan),
    ]),
  );
}

function work({ stage, steps }: Stage, { words }: Plan): string {
  if (steps === 0) return "Took no steps.";
  if (stage === 1) return `Solved ${plural(steps, "problem")}, each for one place alone.`;
  if (stage === 2) return `Solved ${plural(steps, "problem")}, each splitting a route's ${words.value} anew.`;
  return `Took ${plural(steps, "step")} to bring every place into balance.`;
}
