/** Puts a plan into the changing cells of the Solver model that it is for, and takes it out again. */
import { QUIETLY } from "../excel/batch";
import { calculatedValue, readEntries, writeEntries, type Entry } from "../excel/entries";
import { explain } from "../excel/errors";
import type { LinearProgram, SolverModel } from "../model/solver-model/program";
import { formatNumber } from "../solver/words";
import { formatArea } from "../workbook/address";
import { describeCell } from "../workbook/cells";
import type { Area } from "../workbook/source";
import type { Reader } from "./reader";

/** A plan in the terms of a Solver model. */
export interface SolverPlan {
  /** The id of the model's sheet. */
  home: string;
  model: Pick<SolverModel, "changingCells" | "objectiveCell" | "program">;
  values: Float64Array;
  total: number;
}

/** What it takes to restore the changing cells. */
export interface HandedBack {
  plan: SolverPlan;
  areas: Area[];
  old: Entry[];
  /** False if the writing failed and could not be undone, so that the cells may hold some of each. */
  isWhole: boolean;
}

const CHANGED = "The Solver model has changed since this plan was found. Solve again first.";
const UNCHANGED = "Your cells are as they were.";

/** `keep` is told what would restore the cells whenever that changes. `earlier` is what it was last told. */
export async function handBack(
  reader: Reader,
  plan: SolverPlan,
  earlier: HandedBack | null,
  keep: (handedBack: HandedBack | null) => void,
): Promise<void> {
  // Rows may have been inserted or numbers edited, so the cells are found afresh.
  const model = await solverModelOf(reader, plan);
  if (!model || !isSame(model.program, plan.model.program)) throw new Error(CHANGED);
  const areas = model.changingCells;
  const present = await readEntries(areas);
  // After two plans in a row, it is still the user's own values that come back.
  const old = earlier?.plan.home === plan.home && isOurs(earlier, present) ? earlier.old : present;
  try {
    await writeEntries(areas, [...plan.values], present);
    await confirmTotal(model.objectiveCell, plan.total);
  } catch (error) {
    try {
      await writeEntries(areas, present, await readEntries(areas, QUIETLY), QUIETLY);
    } catch {
      keep({ plan, areas, old, isWhole: false });
      const state = 'The changing cells may hold part of the new plan: press "Restore my values".';
      throw new Error(`${explain(error)} ${state}`, { cause: error });
    }
    throw new Error(`${explain(error)} ${UNCHANGED}`, { cause: error });
  }
  keep({ plan, areas, old, isWhole: true });
}

/** Without `overwrite`, it changes nothing if the cells were edited since, and gives false. */
export async function restore(reader: Reader, handedBack: HandedBack, overwrite: boolean): Promise<boolean> {
  // A model that is half written may be unreadable; the cells are then known by what they hold.
  const model = await solverModelOf(reader, handedBack.plan);
  const areas = model?.changingCells ?? handedBack.areas;
  const present = await readEntries(areas);
  if (!isOurs(handedBack, present)) {
    if (!model) throw new Error("The Solver model's changing cells are not those that the plan was put in.");
    if (!overwrite) return false;
  }
  await writeEntries(areas, handedBack.old, present);
  if (model) await calculatedValue(model.objectiveCell);
  return true;
}

/** Null unless its changing cells have the plan's shape. */
async function solverModelOf(reader: Reader, plan: SolverPlan): Promise<SolverModel | null> {
  const sight = await reader.lookAt(await reader.inventory(), plan.home, { fresh: true });
  const model = sight?.reading.status === "ready" ? sight.reading.model.solverModel : undefined;
  const shape = (areas: Area[]): string => areas.map(({ rows, columns }) => `${rows}x${columns}`).join();
  return model && shape(model.changingCells) === shape(plan.model.changingCells) ? model : null;
}

/** Whether each cell holds its old entry or the plan's, to the 15 digits that Excel keeps. */
function isOurs({ plan, old }: HandedBack, present: Entry[]): boolean {
  const isPlans = (entry: Entry, value: number): boolean =>
    typeof entry === "number" && Math.abs(entry - value) <= 1e-14 * Math.abs(value);
  return (
    present.length === old.length &&
    present.every((entry, at) => entry === old[at] || isPlans(entry, plan.values[at]))
  );
}

function isSame(a: LinearProgram, b: LinearProgram): boolean {
  const lists = ({ objective, lower, upper, integer, rows }: LinearProgram): ArrayLike<number>[] => [
    ...[objective, lower, upper, integer],
    ...[rows.start, rows.variable, rows.coefficient, rows.lower, rows.upper],
  ];
  const [ours, theirs] = [lists(a), lists(b)];
  const isEqual = (list: ArrayLike<number>, at: number): boolean =>
    list.length === theirs[at].length && Array.from(list).every((value, k) => value === theirs[at][k]);
  return a.sense === b.sense && a.constant === b.constant && ours.every(isEqual);
}

async function confirmTotal(cell: Area, total: number): Promise<void> {
  const shown = await calculatedValue(cell);
  if (typeof shown === "number" && Math.abs(shown - total) <= 1e-9 * Math.max(1, Math.abs(total))) return;
  const found = typeof shown === "number" ? formatNumber(shown) : describeCell(shown);
  throw new Error(
    `With this plan, ${formatArea(cell)} gave ${found} where ${formatNumber(total)} was expected, ` +
      "so do not act on the plan until you have checked that cell's formula.",
  );
}
