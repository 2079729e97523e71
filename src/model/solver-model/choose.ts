/** Reads a workbook that has a Solver model: from its names, else from Solver, else from the layout. */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { cellCount } from "../../workbook/block";
import type { Book } from "../book";
import type { Doubt } from "../find/layout/choose";
import { findLayout } from "../find/layout/find";
import type { Range } from "../findings";
import type { Reading } from "../model";
import { readLayout, readNamed } from "../ways";
import { essentials, modelBeside, setBeside } from "./names/beside";
import { type Followed, type SolverReading, readSolverModel } from "./read";
import { type StoredModel, describeStored, solverSheets } from "./take/stored";
import type { Stale } from "./take/take";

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

function isPlain({ parts }: Followed): boolean {
  return !parts || (parts.built.solverModel.isNetwork && parts.built.draft.depots.length === 0);
}

/** Each sheet's Solver model, read once. */
class Attempts {
  readonly tried = new Map<string, SolverReading>();

  constructor(private readonly book: Book) {}

  async on(sheet: string): Promise<SolverReading> {
    if (!this.tried.has(sheet))
      this.tried.set(sheet, await readSolverModel(this.book, sheet, this.book.named));
    return this.tried.get(sheet)!;
  }

  /** A named input whose cells the model does not read. */
  stray(outcome: SolverReading): Range | undefined {
    return essentials(this.book.named).find(({ block }) => !outcome.reaches(block.area));
  }

  taken(outcome: Followed): Reading {
    const [{ reading }, stray] = [outcome, this.stray(outcome)];
    if (stray && reading.status === "ready")
      reading.model.warnings.push(
        `The Solver model does not use the cells named ${stray.name}, so they are not used here.`,
      );
    return reading;
  }
}

function chooseSheet(sheets: string[]): Reading {
  return missing(
    `The sheets ${listNames(sheets.map(quoteSheet))} each have a Solver model. Go to the one that is meant.`,
  );
}

function notFollowed({ stale }: Stale): Reading {
  return missing(`The Solver model could not be followed: ${stale}. Mend it under Data > Solver.`);
}

/** Where the names do not make a whole model. */
async function readUnnamed(book: Book): Promise<Reading | Doubt> {
  const { activeSheet } = book.outline;
  const sheets = solverSheets(book.outline);
  const attempts = new Attempts(book);
  const own = sheets.includes(activeSheet) ? await attempts.on(activeSheet) : undefined;
  if (own && "reading" in own && own.about !== "something else" && !attempts.stray(own)) return own.reading;

  const layout = await findLayout(book, own?.stored.changingCells ?? []);
  const costs = "doubt" in layout ? undefined : (layout.ranges.Cost ?? layout.ranges.Routes)?.block.area;
  const isHere = "doubt" in layout ? !layout.weak && own !== undefined : costs?.sheet === activeSheet;
  // A name wins over a Solver model that does not use it, if the layout can stand in for that model.
  const yields = (outcome: Followed): boolean =>
    costs !== undefined &&
    (outcome.about === "something else"
      ? isHere && !outcome.reaches(costs)
      : isPlain(outcome) && attempts.stray(outcome) !== undefined);
  if (own && "reading" in own && !yields(own)) return attempts.taken(own);
  // A stale model gives way to its own costs, wherever they lie, but not to another sheet's problem.
  const stale = own && "stale" in own ? own : undefined;
  if (stale && !isHere && !(costs && (stale.reaches(costs) || !sheets.includes(costs.sheet))))
    return notFollowed(stale);

  // Costs on the active sheet win over another sheet's Solver model, unless that model uses them.
  const others: Followed[] = [];
  for (const sheet of book.activeOnly && !isHere ? [] : sheets) {
    const outcome = await attempts.on(sheet);
    if ("stale" in outcome || yields(outcome)) continue;
    const isAll = "doubt" in layout && layout.weak && sheets.length === 1;
    if (isAll || (costs && outcome.reaches(costs)) || (!isHere && outcome.about === "shipping"))
      others.push(outcome);
  }
  if (others.length > 0)
    return others.length === 1
      ? attempts.taken(others[0])
      : chooseSheet(others.map(({ stored }) => stored.sheet));
  if ("doubt" in layout) return stale ? notFollowed(stale) : layout;

  const findings = book.findings.fork();
  const failed = stale ?? attempts.tried.get(costs?.sheet ?? "");
  if (failed) {
    const why =
      "stale" in failed
        ? failed.stale
        : `it does not use the cells of ${attempts.stray(failed)?.name ?? "the costs"}`;
    findings.warnings.push(...staleWarnings(failed.stored, why));
  }
  const isRelated = failed && ("stale" in failed || failed.about !== "something else");
  return readLayout(book, layout, findings, isRelated && failed.stored.goal === "max");
}

/** At the user's wish. Of the names, only labels count, and an objective that is given for this run. */
async function readOnlySolver(book: Book, home: string): Promise<Reading> {
  const isKept = ({ name, foundBy }: Range): boolean =>
    /^(Supply|Demand|\w+Names)$/.test(name) || (name === "Objective" && foundBy === "given");
  const named = Object.fromEntries(Object.entries(book.named).filter(([, range]) => isKept(range)));
  const all = solverSheets(book.outline);
  const sheets = all.includes(home) || book.activeOnly ? all.filter((sheet) => sheet === home) : all;
  if (sheets.length !== 1)
    return sheets.length > 1
      ? chooseSheet(sheets)
      : missing(`The sheet ${quoteSheet(home)} has no Solver model.`);
  const outcome = await readSolverModel(book, sheets[0], named);
  return "stale" in outcome ? notFollowed(outcome) : outcome.reading;
}

export async function readWithSolver(book: Book): Promise<Reading | Doubt> {
  const wantsSolver = book.options.from === "solver";
  if (book.absent.length > 0)
    return wantsSolver ? readOnlySolver(book, book.outline.activeSheet) : readUnnamed(book);
  const named = await readNamed(book);
  const beside = book.findings.faults.length === 0 ? await modelBeside(book) : undefined;
  const other =
    beside && "reading" in beside && beside.reading.status === "ready" ? beside.reading : undefined;
  let difference = other && "The names do not make a model, but the Solver model can be solved.";
  if (beside && named.status === "ready") difference = await setBeside(named.model, beside, book);
  if (wantsSolver) {
    const reading = await readOnlySolver(book, beside?.stored.sheet ?? book.outline.activeSheet);
    return difference && named.status === "ready"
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
