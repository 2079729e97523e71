/** Reads a workbook that has a Solver model: from its names, else from Solver, else from the layout. */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { completeModel } from "../read/assemble";
import { cellCount, overlap, overlapsAny } from "../../workbook/block";
import type { Book } from "../book";
import { readLayout, readNamed } from "../ways";
import type { Doubt } from "../find/layout/choose";
import { findLayout } from "../find/layout/find";
import type { Reading } from "../model";
import { readSettings } from "../read/settings";
import { solverNetwork, warnOfDropped } from "./network";
import { type StoredModel, readScope, readStored, solverSheets } from "./stored";

/** Solver itself takes 200 cells; add-ins that share its names take more. */
const LARGEST_PLAN = 20_000;

class Guess {
  constructor(private readonly book: Book) {}

  /** The reading, or why the Solver model cannot be followed. */
  private async fromSolver(stored: StoredModel): Promise<Reading | string> {
    const { plan } = stored;
    if (!plan) return "its changing cells are not one block";
    const scope =
      cellCount(plan) > LARGEST_PLAN
        ? null
        : await readScope(this.book.sheets, this.book.outline, stored, plan);
    if (!scope) return "it is too large";
    const findings = this.book.findings.fork();
    const network = await solverNetwork(stored, scope, this.book.named, findings);
    if (typeof network === "string") return network;
    const { Supply, Demand, Cost, Routes, ...optional } = this.book.named;
    const areas = findings.inputs.map(({ area }) => area);
    const stray = [Supply, Demand, Cost, Routes].find(
      (range) => range && !overlapsAny(range.block.area, areas),
    );
    if (stray) return `it does not use the cells of ${stray.name}`;
    return completeModel(network, optional, readSettings(optional, findings), true, findings);
  }

  async find(): Promise<Reading | Doubt> {
    const { sheets: cache, outline, activeOnly } = this.book;
    const sheets = solverSheets(outline);
    const tried = new Map<string, { stored: StoredModel; outcome: Reading | string }>();
    const trySolver = async (sheet: string): Promise<Reading | string> => {
      if (!tried.has(sheet)) {
        const stored = await readStored(cache, outline, sheet);
        tried.set(sheet, { stored, outcome: await this.fromSolver(stored) });
      }
      return tried.get(sheet)!.outcome;
    };
    const own = sheets.includes(outline.activeSheet) ? await trySolver(outline.activeSheet) : "";
    if (typeof own !== "string") return own;

    // Costs on the active sheet win over another sheet's Solver model, unless that model uses them.
    const plans = [...tried.values()].flatMap(({ stored }) => stored.plan ?? []);
    const layout = await findLayout(this.book, plans);
    const costs = "doubt" in layout ? undefined : (layout.ranges.Cost ?? layout.ranges.Routes)?.block.area;
    const isHere = "doubt" in layout ? !layout.weak && own !== "" : costs?.sheet === outline.activeSheet;
    const ready: [string, Reading][] = [];
    for (const sheet of activeOnly && !isHere ? [] : sheets) {
      const outcome = await trySolver(sheet);
      if (typeof outcome === "string") continue;
      const inputs = outcome.status === "ready" ? outcome.model.inputs : outcome.inputs;
      if (!isHere || inputs.some(({ area }) => costs && overlap(costs, area))) ready.push([sheet, outcome]);
    }
    if (ready.length === 1) return ready[0][1];
    if (ready.length > 1)
      return {
        doubt: `The sheets ${listNames(ready.map(([sheet]) => quoteSheet(sheet)))} each have a Solver model. Go to the one that is meant.`,
      };
    if ("doubt" in layout)
      return own ? { doubt: `The Solver model could not be followed: ${own}. ${layout.doubt}` } : layout;

    const findings = this.book.findings.fork();
    const failed = tried.get(costs?.sheet ?? "");
    if (typeof failed?.outcome === "string") {
      findings.warnings.push(
        `The Solver model on this sheet could not be followed: ${failed.outcome}. The layout was used instead.`,
      );
      warnOfDropped(failed.stored.constraints, failed.stored.sheet, findings);
    }
    return readLayout(this.book, layout, findings, failed?.stored.goal === 1);
  }
}

export async function readWithSolver(book: Book): Promise<Reading | Doubt> {
  if (book.absent.length > 0) return new Guess(book).find();
  const reading = await readNamed(book);
  const sheet = (book.named.Cost ?? book.named.Routes)?.block.area.sheet ?? "";
  if (reading.status !== "ready" || !solverSheets(book.outline).includes(sheet)) return reading;
  const { notes, warnings, network } = reading.model;
  notes.push(
    "The model was taken from its names, so the constraints of Excel's Solver on this sheet were not used.",
  );
  if (!network.sense && (await readStored(book.sheets, book.outline, sheet)).goal === 1) {
    warnings.push(
      'Solver maximises on this sheet, but here the total is minimised. To maximise, define the name Objective as "max".',
    );
  }
  return reading;
}
