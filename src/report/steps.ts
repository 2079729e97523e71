/** The Steps sheet: the method's working, in order, for a reader of the paper. */
import type { GroupStep, OneConstraintStep, StageNumber, Step, TwoConstraintStep } from "../solver/types";
import { formatNumber, plural } from "../solver/words";
import { SheetBuilder, type TableRow } from "./builder";
import { LOOK } from "./look";
import { listSome } from "./measure";
import { SIDE_WORDS, type Plan } from "./plan";
import type { Sheet, SheetCell } from "./sheet";

/** The most steps shown of each stage. */
export const MAX_STEPS = 1000;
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
  supplier?: string;
  consumer?: string;
  quantity?: number;
  before?: SheetCell[];
  after?: SheetCell[];
  priceMove?: number;
  optimum?: number;
  bound?: number;
}

export function stepsSheet(plan: Plan, steps: Step[]): Sheet {
  const { words, result } = plan;
  const sheet = new SheetBuilder("Steps", "Shipping plan: the steps of the method");
  const rows: TableRow[] = [];
  let leftOut = 0;
  for (const { stage, bound } of result.stages) {
    const ofStage = steps.filter((step) => step.stage === stage);
    const omitted = (result.stepsOmitted?.[stage] ?? 0) + Math.max(0, ofStage.length - MAX_STEPS);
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
    `c¹ is the supplier's share of a route's unit ${words.value}, and c² the consumer's. ` +
      (leftOut > 0
        ? `The sheet is capped at ${formatNumber(MAX_STEPS)} steps a stage, which leaves out ${formatNumber(leftOut)}.`
        : "Every step is shown.") +
      " Notes follow the table.",
  );
  const table = sheet.table(
    [
      { title: "Step", kind: "label" },
      { title: "Problem", kind: "prose", width: 36 },
      { title: ["Suppliers", "Consumers"], kind: "prose", width: 28 },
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
    "Stage 2. Route by route, the supplier and the consumer solve together and agree a shipment. The route's " +
      `${words.value} is split anew so that each would choose that shipment alone. ` +
      `The bound never ${sense === "min" ? "falls" : "rises"}, but it usually stops short of the optimum.`,
    "Stage 3. A place that is out of balance forms a group with the places joined to it by tied routes. The " +
      "group acts as one supplier or consumer: it moves its price until goods can be shipped. When every " +
      "place balances, the bound meets the total.",
  ];
}

function cells(line: Line): SheetCell[] {
  const { before = ["", ""], after = ["", ""] } = line;
  const start = [line.step, line.problem, line.supplier, line.consumer, line.quantity];
  return [...start, ...before, ...after, line.priceMove, line.optimum, line.bound].map((cell) => cell ?? "");
}

function linesOf(plan: Plan, step: Step): Line[] {
  if (step.stage === 1) return aloneLines(plan, step);
  return [step.stage === 2 ? pairLine(plan, step) : groupLine(plan, step)];
}

function aloneLines({ suppliers, consumers }: Plan, step: OneConstraintStep): Line[] {
  const isSupplier = step.side === "supplier";
  const [own, others] = isSupplier ? [suppliers, consumers] : [consumers, suppliers];
  const name = own.names[step.place];
  const ends = (other: string): Line =>
    isSupplier ? { supplier: name, consumer: other } : { supplier: other, consumer: name };

  const lines = step.routes.slice(0, MAX_ROUTES_OF_STEP).map(({ other, quantity, coefficient }): Line => ({
    ...ends(others.names[other]),
    quantity,
    before: isSupplier ? [coefficient, ""] : ["", coefficient],
  }));
  const more = step.routes.length - lines.length;
  if (more > 0) lines.push(ends(`(${plural(more, "more route")})`));
  if (step.warehouse > 0 || lines.length === 0)
    lines.push({ ...ends("(warehouse)"), quantity: step.warehouse });
  lines[0] = { ...lines[0], problem: `${SIDE_WORDS[step.side].Place} alone`, optimum: step.value };
  return lines;
}

function pairLine({ suppliers, consumers }: Plan, step: TwoConstraintStep): Line {
  const { quantity, before, after, bound } = step;
  const ends = { supplier: suppliers.names[step.supplier], consumer: consumers.names[step.consumer] };
  return { problem: `Cycle ${step.cycle}`, ...ends, quantity, before, after, bound };
}

function groupLine({ suppliers, consumers }: Plan, step: GroupStep): Line {
  const { side, quantity, priceMove, bound } = step;
  const members = (places: number[], names: string[]): string =>
    listSome(places, (place) => names[place], MAX_MEMBERS);
  const others = step.founders > 1 ? ` and ${formatNumber(step.founders - 1)} more` : "";
  return {
    problem: `Generalised ${side} of ${(side === "supplier" ? suppliers : consumers).names[step.place]}${others}`,
    supplier: members(step.suppliers, suppliers.names),
    consumer: members(step.consumers, consumers.names),
    quantity,
    priceMove,
    bound,
  };
}
