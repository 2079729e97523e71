/** The Steps sheet: the method's working, in order, for a reader of the paper. */
import type { NetworkGroupStep, NetworkStep, PlaceStep, RouteStep } from "../solver/network";
import type { StageNumber } from "../solver/types";
import { formatNumber, plural } from "../solver/words";
import { SheetBuilder, type TableRow } from "./builder";
import { LOOK } from "./look";
import { listSome } from "./measure";
import { SIDE_WORDS, type Plan } from "./plan";
import type { Sheet, SheetCell } from "./sheet";

/** The most steps shown of each stage. */
const MAX_STEPS = 1000;
const MAX_ROUTES_OF_STEP = 25;
const MAX_MEMBERS = 12;

export const STAGE_TITLES: Record<StageNumber, string> = {
  1: "One-constraint problems",
  2: "Two-constraint problems",
  3: "Generalised suppliers and consumers",
};

/** One row. All stages share the columns, so that the frozen header is right for them all. */
interface Line {
  step?: string;
  problem?: string;
  from?: string;
  to?: string;
  quantity?: number;
  before?: SheetCell[];
  after?: SheetCell[];
  priceMove?: number;
  optimum?: number;
  bound?: number;
}

export function stepsSheet(plan: Plan): Sheet | null {
  const { steps, stepsOmitted, stages = [] } = plan.solution.proof ?? {};
  if (!steps) return null;
  const { words, twoSided } = plan;
  const [sender, receiver] = twoSided ? ["supplier", "consumer"] : ["sender", "receiver"];
  const sheet = new SheetBuilder("Steps", "Shipping plan: the steps of the method");
  const rows: TableRow[] = [];
  let leftOut = 0;
  for (const { stage, bound } of stages) {
    const ofStage = steps.filter((step) => step.stage === stage);
    const omitted = (stepsOmitted?.[stage] ?? 0) + Math.max(0, ofStage.length - MAX_STEPS);
    rows.push({ band: `Stage ${stage}: ${STAGE_TITLES[stage].toLowerCase()}` });
    ofStage.slice(0, MAX_STEPS).forEach((step, at) => {
      const [first, ...rest] = linesOf(plan, step);
      rows.push(cells({ ...first, step: `${stage}.${at + 1}` }), ...rest.map(cells));
    });
    if (omitted > 0) rows.push(cells({ problem: `${plural(omitted, "more step")} not shown` }));
    else if (ofStage.length === 0) rows.push(cells({ problem: "No step was needed" }));
    rows.push({ total: cells({ problem: `After stage ${stage}`, bound }) });
    leftOut += omitted;
  }

  sheet.paragraph(
    `c¹ is the ${sender}'s share of a route's unit ${words.value}, and c² the ${receiver}'s. ` +
      (leftOut > 0
        ? `The sheet is capped at ${formatNumber(MAX_STEPS)} steps a stage, which leaves out ${formatNumber(leftOut)}.`
        : "Every step is shown.") +
      " Notes follow the table.",
  );
  const table = sheet.table(
    [
      { title: "Step", kind: "label" },
      { title: "Problem", kind: "prose", width: 36 },
      { title: twoSided ? ["Suppliers", "Consumers"] : ["From", "To"], kind: "prose", width: 28 },
      { title: "Shipment", kind: "quantity" },
      { title: ["c¹ before", "c² before", "c¹ after", "c² after"], kind: "money" },
      { title: "Price move", kind: "money" },
      { title: "Optimum", kind: "money" },
      { title: words.bound, kind: "headline" },
    ],
    rows,
  );
  sheet.heading("How to read the steps");
  for (const note of explanations(plan)) sheet.paragraph(note, LOOK.note);
  return sheet.finish({ freeze: { rows: table.row, columns: 0 }, hideGridlines: false });
}

function explanations({ sense, words }: Plan): string[] {
  return [
    `Stage 1. Every route's ${words.value} is split in half. Each place then solves alone: it spreads its ` +
      `quantity over its routes and its warehouse. The sum of these optima is the first ${words.bound.toLowerCase()}.`,
    "Stage 2. Route by route, the places at its two ends solve together and agree a shipment. The route's " +
      `${words.value} is split anew so that each would choose that shipment alone. ` +
      `The bound never ${sense === "min" ? "falls" : "rises"}, but it usually stops short of the optimum.`,
    "Stage 3. A place that is out of balance forms a group with the places joined to it by tied routes. The " +
      "group acts as one supplier or consumer: it moves its price until goods can be shipped. When every " +
      "place balances, the bound meets the total.",
  ];
}

function cells(line: Line): SheetCell[] {
  const { before = ["", ""], after = ["", ""] } = line;
  const start = [line.step, line.problem, line.from, line.to, line.quantity];
  return [...start, ...before, ...after, line.priceMove, line.optimum, line.bound].map((cell) => cell ?? "");
}

function linesOf(plan: Plan, step: NetworkStep): Line[] {
  if (step.stage === 1) return aloneLines(plan, step);
  return [step.stage === 2 ? pairLine(plan, step) : groupLine(plan, step)];
}

function endsOf({ labels }: Plan, route: number): Line {
  const { from, to, via } = labels.of(route);
  return { from, to: via ? `${to} (${via})` : to };
}

function aloneLines(plan: Plan, step: PlaceStep): Line[] {
  const { kind } = plan.groupOf(step.place);
  const name = plan.names[step.place];
  const ends = (other: string): Line =>
    kind === "consumer" ? { from: other, to: name } : { from: name, to: other };

  const lines = step.routes.slice(0, MAX_ROUTES_OF_STEP).map(({ route, quantity, coefficient }): Line => ({
    ...endsOf(plan, route),
    quantity,
    before: plan.routes.from[route] === step.place ? [coefficient, ""] : ["", coefficient],
  }));
  const more = step.routes.length - lines.length;
  if (more > 0) lines.push(ends(`(${plural(more, "more route")})`));
  if (step.warehouse > 0 || lines.length === 0) {
    lines.push({ ...ends(kind === "depot" ? "(nothing)" : "(warehouse)"), quantity: step.warehouse });
  }
  lines[0] = { ...lines[0], problem: `${SIDE_WORDS[kind].Place} alone`, optimum: step.value };
  return lines;
}

function pairLine(plan: Plan, { cycle, route, from, quantity, before, after, bound }: RouteStep): Line {
  const name = plan.names[from];
  const ends = route === null ? { from: `${name} (way in)`, to: `${name} (way out)` } : endsOf(plan, route);
  return { problem: `Cycle ${cycle}`, ...ends, quantity, before, after, bound };
}

/** A group's consumers stand in one column, and its other places in the other. */
function groupLine(
  plan: Plan,
  { place, founders, members, quantity, priceMove, bound }: NetworkGroupStep,
): Line {
  const listed = (consumers: boolean): string =>
    listSome(
      members.filter((member) => (plan.groupOf(member) === plan.consumers) === consumers),
      (member) => plan.names[member],
      MAX_MEMBERS,
    );
  const others = founders > 1 ? ` and ${formatNumber(founders - 1)} more` : "";
  const problem = `Generalised ${plan.groupOf(place).kind} of ${plan.names[place]}${others}`;
  return { problem, from: listed(false), to: listed(true), quantity, priceMove, bound };
}
