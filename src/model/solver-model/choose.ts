/** Reads a workbook that has a Solver model: from its names, else from Solver, else from the layout. */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { cellCount } from "../../workbook/block";
import type { Book } from "../book";
import { describeFault } from "../faults";
import type { Doubt } from "../find/layout/choose";
import { findLayout } from "../find/layout/find";
import type { Range, Ranges } from "../findings";
import type { Model, Reading } from "../model";
import { readLayout, readNamed } from "../ways";
import { compare } from "./compare";
import { type SolverReading, readSolverModel } from "./read";
import { type StoredModel, describeStored, solverSheets } from "./take/stored";

/** The named ranges that no model can do without. */
function essentials({ Supply, Demand, Cost, Routes }: Ranges): Range[] {
  return [Supply, Demand, Cost, Routes].flatMap((range) => range ?? []);
}

function missing(message: string): Reading {
  return { status: "missing", message, inputs: [] };
}

function staleWarnings(stored: StoredModel, stale: string): string[] {
  const lost = describeStored(stored);
  return [
    `The Solver model on this sheet could not be followed: ${stale}. The layout was used instead.`,
    ...(lost.length > 0 ? [`So these constraints of Solver were not used: ${listNames(lost, 20)}.`] : []),
  ];
}

/** Where the names do not make a whole model. With `onlySolver`, the names of its essentials do not count. */
async function readUnnamed(book: Book, onlySolver = false): Promise<Reading | Doubt> {
  const { outline, activeOnly, named } = book;
  const sheets = solverSheets(outline);
  const tried = new Map<string, SolverReading>();
  const attempt = async (sheet: string): Promise<SolverReading> => {
    if (!tried.has(sheet)) {
      const outcome = await readSolverModel(book, sheet, named);
      const stray = onlySolver
        ? undefined
        : essentials(named).find(({ block }) => block.area.sheet === sheet && !outcome.reaches(block.area));
      if (stray && "reading" in outcome && outcome.reading.status === "ready")
        outcome.reading.model.warnings.push(
          `The Solver model does not use the cells named ${stray.name}, so they are not used here.`,
        );
      tried.set(sheet, outcome);
    }
    return tried.get(sheet)!;
  };
  const own = sheets.includes(outline.activeSheet) ? await attempt(outline.activeSheet) : undefined;
  const isStray = (outcome: SolverReading): boolean =>
    !onlySolver && essentials(named).some(({ block }) => !outcome.reaches(block.area));
  if (own && "reading" in own && !isStray(own)) return own.reading;

  // Costs on the active sheet win over another sheet's Solver model, unless that model uses them.
  const plans = [...tried.values()].flatMap(({ stored }) => stored.changingCells);
  const layout: Awaited<ReturnType<typeof findLayout>> = onlySolver
    ? { doubt: "", weak: true }
    : await findLayout(book, plans);
  const costs = "doubt" in layout ? undefined : (layout.ranges.Cost ?? layout.ranges.Routes)?.block.area;
  if (own && "reading" in own && (!costs || own.reaches(costs)) && !own.parts?.built.solverModel.isNetwork)
    return own.reading;
  if (own && "reading" in own && !costs) return own.reading;
  const isHere = "doubt" in layout ? !layout.weak && own !== undefined : costs?.sheet === outline.activeSheet;
  const others: { sheet: string; reading: Reading }[] = [];
  for (const sheet of activeOnly && !isHere ? [] : sheets) {
    const outcome = await attempt(sheet);
    if ("stale" in outcome || (isStray(outcome) && costs)) continue;
    const hasCosts = costs !== undefined && outcome.reaches(costs);
    if (hasCosts || (!isHere && outcome.isShipping) || (!costs && sheets.length === 1))
      others.push({ sheet, reading: outcome.reading });
  }
  if (others.length === 1) return others[0].reading;
  if (others.length > 1)
    return missing(
      `The sheets ${listNames(others.map(({ sheet }) => quoteSheet(sheet)))} each have a Solver model. Go to the one that is meant.`,
    );
  if ("doubt" in layout) {
    const stale = [own, ...(onlySolver ? tried.values() : [])].find(
      (outcome) => outcome && "stale" in outcome,
    );
    if (stale && "stale" in stale)
      return missing(`The Solver model could not be followed: ${stale.stale}. Mend it under Data > Solver.`);
    return onlySolver ? missing("There is no Solver model about shipping on this sheet.") : layout;
  }

  const findings = book.findings.fork();
  const failed = tried.get(costs?.sheet ?? "");
  if (failed) {
    const stray = essentials(named).find(({ block }) => !failed.reaches(block.area));
    const why =
      "stale" in failed ? failed.stale : `it does not use the cells of ${stray?.name ?? "the costs"}`;
    findings.warnings.push(...staleWarnings(failed.stored, why));
  }
  return readLayout(book, layout, findings, failed?.stored.goal === "max");
}

/** The Solver model that is about the named cells: the one on the costs' sheet, or another that reads them. */
async function modelBeside(book: Book): Promise<SolverReading | undefined> {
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
async function setBeside(model: Model, outcome: SolverReading, book: Book): Promise<string | undefined> {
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

export async function readWithSolver(book: Book): Promise<Reading | Doubt> {
  const wantsSolver = book.options.from === "solver";
  if (book.absent.length > 0) return readUnnamed(book, wantsSolver);
  const named = await readNamed(book);
  const beside = book.findings.faults.length === 0 ? await modelBeside(book) : undefined;
  const other =
    beside && "reading" in beside && beside.reading.status === "ready" ? beside.reading : undefined;
  let difference = other && "The names do not make a model, but the Solver model can be solved.";
  if (beside && named.status === "ready") difference = await setBeside(named.model, beside, book);
  if (wantsSolver) {
    const { Objective, SupplierNames, ConsumerNames, Supply, Demand } = book.named;
    const kept = {
      Supply,
      Demand,
      SupplierNames,
      ConsumerNames,
      Objective: Objective?.foundBy === "given" ? Objective : undefined,
    };
    const outline = { ...book.outline, activeSheet: beside?.stored.sheet ?? book.outline.activeSheet };
    const reading = await readUnnamed(
      { ...book, outline, named: Object.fromEntries(Object.entries(kept).filter(([, range]) => range)) },
      true,
    );
    return difference && named.status === "ready" && "status" in reading
      ? { ...reading, alternative: { from: "names", difference } }
      : reading;
  }
  // A Solver model's author may have called a total Cost, or a column of a list Supply. A bad cell is another matter.
  const isMisfit =
    named.status === "faults" && named.faults.some(({ area, choices }) => !choices && cellCount(area) !== 1);
  if (
    other &&
    isMisfit &&
    book.options.from !== "names" &&
    essentials(book.named).every(({ foundBy, block }) => foundBy === "name" && beside?.reaches(block.area))
  ) {
    other.model.notes.push(
      "The names Supply, Demand and Cost do not make a model by themselves, so they were taken as Solver's own.",
    );
    return other;
  }
  return difference ? { ...named, alternative: { from: "solver", difference } } : named;
}
