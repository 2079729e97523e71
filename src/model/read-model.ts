/** Reads a workbook's model: from its names, or else from what can be found. */
import { listNames } from "../solver/words";
import { quoteSheet } from "../workbook/address";
import { assemble } from "./read/assemble";
import { cellCount } from "../workbook/block";
import { quote } from "../workbook/cells";
import { Findings, type Ranges } from "./findings";
import { guessModel } from "./find/guess";
import { loadRanges } from "./find/load";
import type { InputName, ReadOptions, Reading } from "./model";
import { namesFor, sameName } from "./find/names";
import { findTargets } from "./find/targets";
import type { Outline, WorkbookSource } from "../workbook/source";

const REQUIRED: InputName[] = ["Supply", "Demand", "Cost"];

function nameThem(absent: InputName[]): string {
  return `Give the ${absent.length === 1 ? "name" : "names"} ${listNames(absent)} to the cells that hold ${absent.length === 1 ? "it" : "them"}.`;
}

async function readUnnamed(
  source: WorkbookSource,
  outline: Outline,
  named: Ranges,
  absent: InputName[],
  sheetGiven: boolean,
  findings: Findings,
): Promise<Reading> {
  const scopes = [...new Set(namesFor(outline, absent[0]).flatMap(({ scope }) => scope ?? []))];
  const several = scopes.length > 1 && absent.length === REQUIRED.length;
  const guess = await guessModel(source, outline, named, findings, sheetGiven || several);
  // A name that does not fit what was guessed for the rest is no fault of hers, but a bad cell is.
  const isFirm = (reading: Reading): boolean =>
    reading.status !== "faults" || reading.faults.every(({ area }) => cellCount(area) === 1);
  if ("status" in guess && (isFirm(guess) || absent.length === REQUIRED.length)) return guess;
  await assemble(named, false, findings);
  const { inputs } = findings;
  if (several) {
    const message = `The sheets ${listNames(scopes.map(quoteSheet))} each have a model. Go to the one that is meant.`;
    return { status: "missing", message, inputs };
  }
  const why =
    absent.length === REQUIRED.length && "doubt" in guess
      ? guess.doubt
      : `${listNames(absent)} could not be found.`;
  return { status: "missing", message: `${why} ${nameThem(absent)}`, inputs };
}

export async function readModel(source: WorkbookSource, options: ReadOptions = {}): Promise<Reading> {
  const whole = await source.outline();
  const findings = new Findings(whole.separators);
  const active = whole.sheets.find(({ name }) => sameName(name, options.sheet ?? whole.activeSheet));
  if (!active) {
    const sheets = listNames(whole.sheets.map(({ name }) => quote(name)));
    findings.fault(
      null,
      null,
      `There is no sheet ${quote(options.sheet ?? whole.activeSheet)}. The workbook has ${sheets}.`,
    );
    return findings.refusal();
  }
  const outline = { ...whole, activeSheet: active.name };
  const { targets, broken, solverMaximises } = await findTargets(source, outline, options, findings);
  const ranges = await loadRanges(source, outline, targets, findings);
  const present: InputName[] = [...targets.map(({ name }) => name), ...broken].map((name) =>
    name === "Routes" ? "Cost" : name,
  );
  const absent = REQUIRED.filter((name) => !present.includes(name));
  if (absent.length > 0 && findings.faults.length === 0) {
    return readUnnamed(source, outline, ranges, absent, options.sheet !== undefined, findings);
  }
  for (const name of absent) findings.fault(name, null, `No range has this name. ${nameThem([name])}`);

  const reading = await assemble(ranges, false, findings);
  const sheet = (ranges.Cost ?? ranges.Routes)?.block.area.sheet ?? "";
  if (reading.status !== "ready" || !solverMaximises.has(sheet)) return reading;
  const { notes, warnings, problem } = reading.model;
  notes.push(
    "The model was taken from its names, so the constraints of Excel's Solver on this sheet were not used.",
  );
  if (!problem.sense && solverMaximises.get(sheet)) {
    warnings.push(
      'Solver maximises on this sheet, but here the total is minimised. To maximise, define the name Objective as "max".',
    );
  }
  return reading;
}
