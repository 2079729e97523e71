/** The Summary sheet: the result, its proof, and everything that it rests on. */
import type { Stage } from "../solver/types";
import { formatNumber, plural } from "../solver/words";
import { SheetBuilder } from "./builder";
import { CHANGES_ON_SUMMARY } from "./changes";
import { addConstraints, addOtherCells } from "./constraints";
import type { Digest, RunNotes, Today } from "./digest";
import { addFigures, addSection } from "./figures";
import { Grid } from "./grid";
import { LOOK } from "./look";
import { formatPercent, tidy } from "./measure";
import { sum, type Plan } from "./plan";
import { describeInput } from "./describe-input";
import { describeRoute } from "./routes";
import type { Sheet, SheetCell } from "./sheet";
import { siteLines } from "./sites";
import { STAGE_TITLES } from "./steps";
import { decisionWords } from "./verdict";

export function summarySheet(plan: Plan, digest: Digest, { name, since }: RunNotes): Sheet {
  const { verdict, alerts, warnings, marginals, sites } = digest;
  const title = digest.status === "partial" ? "Partial plan" : "Shipping plan";
  const sheet = new SheetBuilder("Summary", title);
  if (name) sheet.paragraph(name, LOOK.heading);
  const checks = [...alerts, ...warnings];
  const clean = digest.status === "optimal" && digest.gap === 0 && checks.length === 0;
  sheet.paragraph(verdict.claims.join(" "), clean ? LOOK.verdict : { ...LOOK.warning, bold: true });
  addSection(sheet, "Check before you act", checks, LOOK.warning);
  addResult(sheet, plan, digest);
  if (since) {
    const changed = since.changed.length > 0 ? since.changed : ["No input has changed."];
    addSection(sheet, `Changed since ${since.run}`, changed);
  }
  if (digest.today) addToday(sheet, digest.today);
  addSection(sheet, sites.some(({ open }) => open !== null) ? "Sites" : "Depots", siteLines(sites));
  addLegs(sheet, plan);
  addCounts(sheet, plan, digest);
  addSection(sheet, "Surplus and shortfall", digest.volumeLines);
  addSection(sheet, "What one unit changes", marginals.lines);
  if (marginals.lines.length > 0) sheet.paragraph(marginals.scope);
  const whyList = plan.twoSided && new Grid(plan).whyList;
  const lists = whyList ? [`${whyList}, so the sheets list the used routes in place of grids.`] : [];
  addSection(sheet, "Assumptions and notes", [...digest.notes, ...lists]);
  addInputs(sheet, plan);
  addStages(sheet, plan, digest.stages);
  addOtherCells(sheet, plan);
  addConstraints(sheet, plan);
  return sheet.finish();
}

function addResult(sheet: SheetBuilder, plan: Plan, digest: Digest): void {
  const { words, sense } = plan;
  const { total, bound, gap, search, status } = digest;
  const parts = [...digest.parts];
  // The rows of a plain two-sided plan stand at fixed places.
  if (plan.twoSided && !search && parts.length === 1)
    parts.push({ name: "Warehouse cost", amount: 0, subtracted: sense === "max" });
  const rival = status === "partial" ? "plan that misses as few units" : "plan";
  const limit = `${rival} can ${sense === "min" ? "cost less" : "earn more"}`;
  const proves = search
    ? `By HiGHS's search, no ${limit}.`
    : `No ${limit}. The total meets it: that is the proof.`;
  const rows: SheetCell[][] = [
    [
      `Total ${words.value}`,
      total,
      digest.unmet > 0 ? `It leaves ${plural(digest.unmet, "unit")} of demand unmet.` : "",
    ],
    ...parts.map(({ name, amount, subtracted }) => [
      name,
      amount,
      subtracted ? "Subtracted from the transport profit." : "",
    ]),
  ];
  if (gap !== null) rows.push([words.bound, bound, proves]);
  if (gap)
    rows.push([
      "Gap",
      Math.abs(total - bound),
      `${formatPercent(gap)} of the total. A longer search may narrow it.`,
    ]);
  const table = addFigures(sheet, ["Result", "", ""], "headline", rows);
  if (table) sheet.style({ ...table, rows: 1 }, { bold: true, fill: LOOK.total.fill });
}

function addToday(sheet: SheetBuilder, { sentence, broken, changes }: Today): void {
  addSection(sheet, "Against today's plan", [sentence]);
  addSection(sheet, "Rules that today's plan breaks", broken, LOOK.warning);
  const rows = changes.slice(0, CHANGES_ON_SUMMARY).map((change) => {
    const { before, after } = change;
    return [
      describeRoute(change),
      tidy(after - before),
      `From ${formatNumber(before)} to ${formatNumber(after)}.`,
    ];
  });
  const cut = changes.length > rows.length;
  addFigures(sheet, [cut ? "Routes that change most" : "Routes that change", "Change", ""], "quantity", rows);
  if (cut) sheet.paragraph(`The Changes sheet lists all ${formatNumber(changes.length)}.`);
}

function addLegs(sheet: SheetBuilder, { twoSided, legs, routes, solution: { flows }, words }: Plan): void {
  if (twoSided) return;
  const rows = legs.map(({ name, used }) => [
    name,
    sum(used.map((route) => flows[route] * routes.cost[route])),
    `${plural(sum(used.map((route) => flows[route])), "unit")} on ${plural(used.length, "route")}.`,
  ]);
  addFigures(sheet, ["Leg", `Transport ${words.value}`, ""], "headline", rows);
}

function addCounts(sheet: SheetBuilder, plan: Plan, { delivered }: Digest): void {
  const { model, solution, routes, used } = plan;
  const fromGrid = plan.twoSided && !model.solverModel && model.inputs.some(({ name }) => name === "Cost");
  const closed = model.suppliers.length * model.consumers.length - routes.cost.length;
  const lots = solution.proof ? `In whole lots of ${formatNumber(solution.lotSize)}.` : "";
  const table = addFigures(sheet, ["Size", "", ""], "quantity", [
    ["Suppliers", model.suppliers.length, fromGrid ? `Taken from the ${model.suppliersIn} of the grid.` : ""],
    ...(model.depots.length > 0 ? [["Depots", model.depots.length, ""]] : []),
    ["Consumers", model.consumers.length, ""],
    ["Used routes", used.length, `Of ${plural(routes.cost.length, "open route")}.`],
    ...(plan.isGrid
      ? [["Closed routes", closed, closed > 0 ? "Nothing is ever shipped on these." : ""]]
      : []),
    [plan.twoSided ? "Units shipped" : "Units delivered", delivered, lots],
  ]);
  // Counts stay whole even when the units shipped have decimals.
  if (table)
    sheet.style({ ...table, rows: table.rows - 1, column: 1, columns: 1 }, { numberFormat: "#,##0" });
}

function addInputs(sheet: SheetBuilder, { model }: Plan): void {
  const rows = model.inputs.map((input) => {
    const { where, what } = describeInput(input);
    return [input.name, where, what];
  });
  addFigures(sheet, ["What was read", "From", ""], "label", rows);
}

function addStages(sheet: SheetBuilder, plan: Plan, stages: Stage[]): void {
  const rows = stages.map((stage) => [
    `${stage.stage}. ${STAGE_TITLES[stage.stage]}`,
    Number.isFinite(stage.bound) ? stage.bound : "none yet",
    work(stage, plan),
  ]);
  const table = addFigures(sheet, ["Stage of the method", plan.words.bound, "What it did"], "money", rows);
  if (table && plan.solution.search)
    sheet.paragraph(`These bounds are on the flows for ${decisionWords(plan).these}.`);
}

function work({ stage, steps }: Stage, { words }: Plan): string {
  if (steps === 0) return "Took no steps.";
  if (stage === 1) return `Solved ${plural(steps, "problem")}, each for one place alone.`;
  if (stage === 2) return `Solved ${plural(steps, "problem")}, each splitting a route's ${words.value} anew.`;
  return `Took ${plural(steps, "step")} to bring every place into balance.`;
}
