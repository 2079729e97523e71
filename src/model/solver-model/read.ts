/** Reads one sheet's Solver model: its program, then the network in it, then a model. */
import { formatNumber, listNames } from "../../solver/words";
import { formatArea } from "../../workbook/address";
import type { Area } from "../../workbook/source";
import type { Book } from "../book";
import type { Findings, Range, Ranges } from "../findings";
import type { InputName, Model, Reading } from "../model";
import { completeDraft, othersThan } from "../read/complete";
import { readSettings } from "../read/settings";
import { readCurrentPlan } from "../read/sites/current-plan";
import { passOver } from "../read/sites/unfit";
import { Sheets } from "./formulas/sheets";
import { type Built, build } from "./model/build";
import { describeClash, staleness } from "./model/staleness";
import { type Found, findNetwork, hasOnlyFlows } from "./network/find";
import { hasDoubtfulPlaces, whyNotShipping } from "./network/kind";
import { type StoredModel, readStored } from "./take/stored";
import { type Stale, type Taken, takeProgram } from "./take/take";

interface Known {
  stored: StoredModel;
  /** Whether its formulas read any of some cells. */
  reaches: (area: Area) => boolean;
}

export interface Followed extends Known {
  /** Ready, or refused for good. */
  reading: Reading;
  /** Undefined where it is too broken to tell. */
  about?: "shipping" | "something else";
  /** Where the reading is ready. */
  parts?: { taken: Taken; found: Found; built: Built };
}

export type SolverReading = Followed | (Known & Stale);

/** The names that add rules or costs to a model. */
const ADDITIONS: InputName[] = [
  "SupplierWarehouses",
  "ConsumerWarehouses",
  "RouteCapacity",
  "RouteMinimum",
  "LotSize",
  "SupplierUnitCost",
  "SupplierFixedCost",
  "MaxOpen",
  "SingleSource",
];

const DOUBTFUL_PLACES =
  "The places in this Solver model could not be recognised, so the plan's From and To may mean little. The total and the quantities are those of the model as it is written.";

function modelOf({ draft, solverModel, unlimited }: Built, findings: Findings): Model | null {
  if (findings.faults.length > 0) return null;
  findings.noteNumbers();
  const { network, depots, suppliersIn, routeColumns, currentPlan } = draft;
  const { inputs, notes, warnings } = findings;
  const [suppliers, consumers] = [draft.suppliers.labels, draft.consumers.labels];
  return {
    ...{ network, suppliers, consumers, depots, suppliersIn, inputs, notes, warnings, solverModel },
    ...(routeColumns && { routeColumns }),
    ...(currentPlan && { currentPlan }),
    ...(unlimited.length > 0 && { unlimited }),
  };
}

/** With additions it is no longer Solver's model, so it is neither checked against its formulas nor handed back. */
async function withAdditions(
  { draft, solverModel }: Built,
  added: Ranges,
  lotSize: number | undefined,
  findings: Findings,
): Promise<Model | null> {
  const { isNetwork, loosened, idle } = solverModel;
  if (!isNetwork || loosened.size > 0 || idle.some(Boolean)) {
    for (const { name, block } of Object.values(added))
      findings.fault(
        name,
        block.area,
        `${name} cannot be added to this Solver model, which is more than places and routes. Put it into Solver's formulas, and delete or rename the name.`,
      );
    return null;
  }
  const names = Object.keys(added);
  findings.notes.push(
    `${listNames(names)} ${names.length === 1 ? "was" : "were"} added to Solver's model, so the plan was not checked against its formulas.`,
  );
  return completeDraft(draft, added, { lotSize }, findings);
}

/** A named current plan stands in for that in the changing cells. Filters and depots have no place in Solver's model. */
async function takeOtherNames(
  { draft, solverModel }: Built,
  foreign: Range[],
  named: Ranges,
  findings: Findings,
): Promise<void> {
  for (const range of foreign) {
    if (range.name === "KeepOnly" || range.name === "Depots")
      passOver(
        range,
        "The Solver model is solved as it is written.",
        "Put it into Solver's formulas.",
        findings,
      );
    if (range.name !== "CurrentPlan") continue;
    if (solverModel.isNetwork) await readCurrentPlan(range, draft, othersThan(range, named), findings);
    else
      passOver(
        range,
        "This Solver model is more than places and routes.",
        "Put today's plan in its changing cells.",
        findings,
      );
  }
}

/** Names that Solver's own formulas read are its own, whatever they are called. Any other of `named` apply on top. */
export async function readSolverModel(
  { source, outline, findings: earlier }: Book,
  sheet: string,
  named: Ranges,
): Promise<SolverReading> {
  const findings = earlier.fork();
  const stored = await readStored(source, outline, sheet);
  const sheets = new Sheets(source, outline, stored.changingCells);
  const known = { stored, reaches: (area: Area): boolean => sheets.reaches(area) };
  const refusal = (about?: Followed["about"]): Followed => {
    if (!findings.inputs.some(({ foundBy }) => foundBy === "solver"))
      findings.took({
        name: "Cost",
        foundBy: "solver",
        area: stored.objectiveCell,
        size: "Solver's objective",
      });
    return { ...known, reading: findings.refusal(), about };
  };

  const taken = await takeProgram(stored, sheets, findings);
  if (!taken) return refusal();
  if ("stale" in taken) return { ...known, ...taken };
  const foreign = Object.values(named).filter(({ block }) => !sheets.reaches(block.area));
  const added: Ranges = Object.fromEntries(
    foreign.filter(({ name }) => ADDITIONS.includes(name)).map((range) => [range.name, range]),
  );
  const settings = readSettings(
    { ...added, Objective: foreign.find(({ name }) => name === "Objective") },
    findings,
  );
  taken.program.sense = settings.sense ?? taken.program.sense;

  const found = await findNetwork(taken, named);
  const whyNot = whyNotShipping(found, taken);
  const ships = whyNot === undefined;
  const clash = describeClash(found);
  const isPlain =
    hasOnlyFlows(found) && found.nodes.every(({ out, into }) => out.length === 0 || into.length === 0);
  const stale = staleness(taken, found, ships, findings) ?? (isPlain && ships ? clash : undefined);
  if (stale) return { ...known, stale };
  if (!ships && findings.faults.length === 0)
    findings.fault(
      null,
      stored.changingCells[0],
      `This Solver model is not about shipping: ${whyNot}. Only models that move or assign things between places are solved.`,
    );
  if (!ships) return refusal("something else");
  if (clash) findings.warnings.push(`Check the Solver model: ${clash}. It was solved as it is written.`);
  if (hasDoubtfulPlaces(found, taken, named)) findings.warnings.push(DOUBTFUL_PLACES);

  const built = await build(taken, found, named, findings);
  await takeOtherNames(built, foreign, named, findings);
  const hasAdditions = Object.keys(added).length > 0;
  if (taken.program.constant !== 0) {
    const part = `Solver's total (${formatArea(taken.objectiveCell)}) has a fixed part of ${formatNumber(taken.program.constant)}`;
    if (hasAdditions) findings.warnings.push(`${part}, which is not in the total here.`);
    else findings.notes.push(`${part}, which is in the total here.`);
  }
  const model = hasAdditions
    ? await withAdditions(built, added, settings.lotSize, findings)
    : modelOf(built, findings);
  if (!model) return refusal("shipping");
  return {
    ...known,
    reading: { status: "ready", model, guessed: true },
    about: "shipping",
    parts: { taken, found, built },
  };
}
