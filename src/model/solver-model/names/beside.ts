/** A named model and the Solver model beside it: what the user is told, and what the named one gains if they agree. */
import { listNames } from "../../../solver/words";
import { quoteSheet } from "../../../workbook/address";
import type { Book } from "../../book";
import { describeFault } from "../../faults";
import type { Range, Ranges } from "../../findings";
import type { Model } from "../../model";
import { type SolverReading, readSolverModel } from "../read";
import { describeStored, solverSheets } from "../take/stored";
import { compare } from "./compare";

/** The named ranges that no model can do without. */
export function essentials({ Supply, Demand, Cost, Routes }: Ranges): Range[] {
  return [Supply, Demand, Cost, Routes].flatMap((range) => range ?? []);
}

/** The Solver model that is about the named cells: the one on the costs' sheet, or another that reads them. */
export async function modelBeside(book: Book): Promise<SolverReading | undefined> {
  const { Supply, Demand, Cost, Routes, InboundCost, RouteCost } = book.named;
  const home = (Cost ?? Routes ?? InboundCost ?? RouteCost)?.block.area.sheet;
  const rank = (sheet: string): number => (sheet === home ? 0 : sheet === book.outline.activeSheet ? 1 : 2);
  for (const sheet of solverSheets(book.outline).sort((a, b) => rank(a) - rank(b))) {
    const outcome = await readSolverModel(book, sheet, { Supply, Demand });
    if (sheet === home || essentials(book.named).some(({ block }) => outcome.reaches(block.area)))
      return outcome;
  }
  return undefined;
}

/** Adds to the named model what there is to say of Solver's. Returns how they differ, if Solver's can be solved. */
export async function setBeside(
  model: Model,
  outcome: SolverReading,
  book: Book,
): Promise<string | undefined> {
  const { notes, warnings, network } = model;
  const sheet = quoteSheet(outcome.stored.sheet);
  const isOpposite = !network.sense && outcome.stored.goal === "max";
  if (isOpposite)
    warnings.push(
      'Solver maximises on this sheet, but here the total is minimised. To maximise, define the name Objective as "max".',
    );
  if ("stale" in outcome) {
    const lost = describeStored(outcome.stored);
    const why = `The Solver model on the sheet ${sheet} could not be compared with the names: ${outcome.stale}.`;
    (lost.length > 0 ? warnings : notes).push(
      lost.length > 0 ? `${why} Its constraints were not used: ${listNames(lost, 20)}.` : why,
    );
    return undefined;
  }
  if (outcome.reading.status !== "ready" || !outcome.parts) {
    const [fault] = outcome.reading.status === "faults" ? outcome.reading.faults : [];
    const isRelated = essentials(book.named).some(({ block }) => outcome.reaches(block.area));
    (isRelated ? warnings : notes).push(
      `The names were used, and none of the constraints or costs of the Solver model on the sheet ${sheet}, which cannot be solved here. ${describeFault(fault)}`,
    );
    return undefined;
  }
  const found = await compare(model, outcome.reading.model, outcome.parts);
  warnings.push(...found.warnings);
  if (found.solverModel) {
    const { variableOf, present } = found.solverModel;
    const { currentPlan } = outcome.reading.model;
    model.solverModel = found.solverModel;
    if (currentPlan)
      model.currentPlan ??= {
        ...currentPlan,
        flows: new Float64Array(variableOf).map((variable) => present[variable]),
      };
  }
  const differs = found.warnings.length > 0 || found.hasMore;
  notes.push(
    `The model was taken from its names, which ${differs ? "differ from" : "agree with"} Excel's Solver on the sheet ${sheet}.`,
  );
  if (!differs) return undefined;
  return (
    found.warnings.at(0) ??
    (isOpposite
      ? "Solver maximises, and the names do not."
      : "The names have rules or costs that the Solver model does not.")
  );
}
