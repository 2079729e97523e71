/** Reads a workbook's model: from its names, or else from what can be found. */
import { listNames } from "../solver/words";
import { quoteSheet } from "../workbook/address";
import { cellCount } from "../workbook/block";
import { quote } from "../workbook/cells";
import type { Outline, WorkbookSource } from "../workbook/source";
import type { Book } from "./book";
import type { Doubt } from "./find/layout/choose";
import { listOfColumns } from "./find/bind";
import { loadRanges } from "./find/load";
import { namesFor, sameName } from "./find/names";
import { SheetCache } from "./find/sheet-cache";
import { findTargets } from "./find/targets";
import { Findings, type Ranges } from "./findings";
import type { InputName, ReadOptions, Reading } from "./model";
import { readLayout, readNamed } from "./ways";

const REQUIRED: InputName[] = ["Supply", "Demand", "Cost"];

function nameThem(absent: InputName[]): string {
  return `Give the ${absent.length === 1 ? "name" : "names"} ${listNames(absent)} to the cells that hold ${absent.length === 1 ? "it" : "them"}.`;
}

function absentFrom(present: InputName[], named: Ranges): InputName[] {
  const hasCosts =
    listOfColumns(named) !== null ||
    present.includes("Routes") ||
    (present.includes("InboundCost") && present.includes("OutboundCost"));
  return REQUIRED.filter((name) => !present.includes(name) && !(name === "Cost" && hasCosts));
}

/** The sheets that each have a named model, where none of them is the active one. */
function rivalSheets(outline: Outline, absent: InputName[]): string[] {
  const scopes = [...new Set(namesFor(outline, "Supply").flatMap(({ scope }) => scope ?? []))];
  return scopes.length > 1 && absent.length === REQUIRED.length ? scopes : [];
}

async function readBook(book: Book): Promise<Reading | Doubt> {
  if (book.outline.names.some(({ name }) => sameName(name, "solver_adj")))
    return (await import("./solver-model/choose")).readWithSolver(book);
  if (book.absent.length === 0) return readNamed(book);
  const layout = await (await import(/* webpackChunkName: "lists" */ "./find/layout/find")).findLayout(book);
  return "doubt" in layout ? layout : readLayout(book, layout);
}

/** A name that does not fit what was guessed for the rest is no fault of the user's, but a bad cell is. */
function isFirm(reading: Reading, { absent }: Book): boolean {
  return (
    reading.status !== "faults" ||
    absent.length % REQUIRED.length === 0 ||
    reading.inputs.some(({ foundBy }) => foundBy === "solver") ||
    reading.faults.every(({ area, choices }) => choices ?? cellCount(area) === 1)
  );
}

function ask(
  { findings }: Book,
  message: string,
  { input, choices }: NonNullable<Doubt["question"]>,
): Reading {
  findings.fault(input, null, message, choices);
  return findings.refusal();
}

async function reportMissing(book: Book, doubt: string | undefined): Promise<Reading> {
  const { outline, absent } = book;
  const reading = await readNamed(book);
  const known = { inputs: reading.status === "ready" ? [] : reading.inputs, lists: reading.lists };
  const sheets = rivalSheets(outline, absent).map(quoteSheet);
  const why = (absent.length === REQUIRED.length && doubt) || `${listNames(absent)} could not be found.`;
  const message =
    sheets.length > 0
      ? `The sheets ${listNames(sheets)} each have a model. Go to the one that is meant.`
      : `${why} ${nameThem(absent)}`;
  return { status: "missing", message, ...known };
}

export async function readModel(source: WorkbookSource, options: ReadOptions = {}): Promise<Reading> {
  const whole = await source.outline();
  const findings = new Findings(whole.separators);
  const wanted = options.sheet ?? whole.activeSheet;
  const active = whole.sheets.find(({ name }) => sameName(name, wanted));
  if (!active) {
    const sheets = listNames(whole.sheets.map(({ name }) => quote(name)));
    findings.fault(null, null, `There is no sheet ${quote(wanted)}. The workbook has ${sheets}.`);
    return findings.refusal();
  }
  const outline = { ...whole, activeSheet: active.name };
  const sheets = new SheetCache(source);
  const { targets, broken } = await findTargets(source, outline, options, findings);
  const named = await loadRanges(source, outline, targets, findings, sheets);
  const absent = absentFrom([...targets.map(({ name }) => name), ...broken], named);
  const activeOnly = options.sheet !== undefined || rivalSheets(outline, absent).length > 0;
  const book = { source, outline, options, sheets, named, absent, activeOnly, findings };
  if (findings.faults.length > 0) {
    for (const name of absent) findings.fault(name, null, `No range has this name. ${nameThem([name])}`);
    return readNamed(book);
  }
  const found = await readBook(book);
  if ("doubt" in found && found.question && rivalSheets(outline, absent).length === 0)
    return ask(book, found.doubt, found.question);
  if ("doubt" in found && found.final) return { status: "missing", message: found.doubt, inputs: [] };
  if ("doubt" in found) return reportMissing(book, found.doubt);
  return isFirm(found, book) ? found : reportMissing(book, undefined);
}
