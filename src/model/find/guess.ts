/** Finds a model that has no names: from Excel's Solver, else from the layout. */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { assemble, completeModel } from "../read/assemble";
import { cellCount, overlap, overlapsAny } from "../../workbook/block";
import { Findings, type Ranges } from "../findings";
import type { Doubt } from "./layout/choose";
import { findLayout } from "./layout/find";
import type { Reading } from "../model";
import { readSettings } from "../read/settings";
import { SheetCache } from "./sheet-cache";
import { solverNetwork, warnOfDropped } from "../solver-model/network";
import { type StoredModel, readScope, readStored, solverSheets } from "../solver-model/stored";
import type { Outline, WorkbookSource } from "../../workbook/source";

/** Solver itself takes 200 cells; add-ins that share its names take more. */
const LARGEST_PLAN = 20_000;

class Guess {
  private readonly cache: SheetCache;

  /** `named` are the inputs that do have names; they win over what is found. */
  constructor(
    source: WorkbookSource,
    private readonly outline: Outline,
    private readonly named: Ranges,
    private readonly earlier: Findings,
  ) {
    this.cache = new SheetCache(source);
  }

  private freshFindings(): Findings {
    const findings = new Findings(this.outline.separators);
    findings.adopt(this.earlier);
    return findings;
  }

  /** The reading, or why the Solver model cannot be followed. */
  private async fromSolver(stored: StoredModel): Promise<Reading | string> {
    const { plan } = stored;
    if (!plan) return "its changing cells are not one block";
    const scope =
      cellCount(plan) > LARGEST_PLAN ? null : await readScope(this.cache, this.outline, stored, plan);
    if (!scope) return "it is too large";
    const findings = this.freshFindings();
    const network = await solverNetwork(stored, scope, this.named, findings);
    if (typeof network === "string") return network;
    const { Supply, Demand, Cost, Routes, ...optional } = this.named;
    const areas = findings.inputs.map(({ area }) => area);
    const stray = [Supply, Demand, Cost, Routes].find(
      (range) => range && !overlapsAny(range.block.area, areas),
    );
    if (stray) return `it does not use the cells of ${stray.name}`;
    return completeModel(network, optional, readSettings(optional, findings), true, findings);
  }

  async find(activeOnly: boolean): Promise<Reading | Doubt> {
    const { cache, outline, named } = this;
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
    const layout = await findLayout(cache, outline, plans, activeOnly);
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

    const findings = this.freshFindings();
    const failed = tried.get(costs?.sheet ?? "");
    const maximises = layout.profits || failed?.stored.goal === 1;
    findings.notes.push("The model was found from the layout of the sheet.");
    findings.warnings.push(...layout.warnings);
    if (typeof failed?.outcome === "string") {
      findings.warnings.push(
        `The Solver model on this sheet could not be followed: ${failed.outcome}. The layout was used instead.`,
      );
      warnOfDropped(failed.stored.constraints, failed.stored.sheet, findings);
    }
    const ranges = { ...layout.ranges, ...named };
    if (named.Routes) delete ranges.Cost;
    if (maximises && !ranges.Objective) {
      findings.warnings.push(
        `${layout.profits ? "The routes' values are headed as profits" : "Solver maximises"}, so the total is maximised. If that is wrong, give min as the Objective.`,
      );
    }
    return assemble(ranges, true, findings, { sense: maximises ? "max" : undefined });
  }
}

/** With `activeOnly`, the costs must be on the active sheet or in its Solver model. */
export function guessModel(
  source: WorkbookSource,
  outline: Outline,
  named: Ranges,
  earlier: Findings,
  activeOnly: boolean,
): Promise<Reading | Doubt> {
  return new Guess(source, outline, named, earlier).find(activeOnly);
}
