/** The model that Excel's Solver, and OpenSolver, keep in a sheet's hidden names. */
import { overlap } from "../../../workbook/block";
import { labelOf } from "../../../workbook/cells";
import type { Area, NameTarget, Outline, WorkbookSource } from "../../../workbook/source";
import type { Relation } from "../program";
import { describeConstraint } from "../wording";

export interface StoredConstraint {
  /** Counted from 1, as Solver does. */
  number: number;
  left?: NameTarget;
  /** Undefined for "all different", and for a kind that only other add-ins have. */
  relation?: Relation;
  right?: NameTarget;
}

export interface StoredModel {
  sheet: string;
  /** No cell is in two of them. Empty if any were deleted. */
  changingCells: Area[];
  objectiveCell: Area | null;
  goal: "min" | "max" | "value";
  /** "Make unconstrained variables non-negative". */
  nonNegative: boolean;
  constraints: StoredConstraint[];
}

const NEEDED = /^solver_(adj\d*|opt|typ|num|neg|(lhs|rel|rhs)\d+)$/i;
const RELATIONS: (Relation | undefined)[] = [undefined, "<=", "=", ">=", "integer", "binary"];

export function solverSheets({ sheets, names }: Outline): string[] {
  const scopes = new Set(names.filter(({ name }) => /^solver_adj$/i.test(name)).map(({ scope }) => scope));
  return sheets.map(({ name }) => name).filter((name) => scopes.has(name));
}

/** The cells of `area` that are not in `taken`, as up to four rectangles. */
function without(area: Area, taken: Area): Area[] {
  const hole = overlap(area, taken);
  if (!hole) return [area];
  const [below, beyond] = [hole.row + hole.rows, hole.column + hole.columns];
  return [
    { ...area, rows: hole.row - area.row },
    { ...hole, column: area.column, columns: hole.column - area.column },
    { ...hole, column: beyond, columns: area.column + area.columns - beyond },
    { ...area, row: below, rows: area.row + area.rows - below },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}

export async function readStored(
  source: WorkbookSource,
  outline: Outline,
  sheet: string,
): Promise<StoredModel> {
  const names = outline.names.filter(({ name, scope }) => scope === sheet && NEEDED.test(name));
  const targets = await source.resolve(names);
  const stored = new Map(
    names.map(({ name }, at) => [name.toLowerCase().slice("solver_".length), targets[at]]),
  );
  const number = (key: string): number => {
    const target = stored.get(key);
    return target?.kind === "constant" ? Number(target.values[0][0]) : NaN;
  };

  // A list of areas that is too long for one name goes on in solver_adj1, solver_adj2 and so on.
  const lists = [...stored.keys()]
    .filter((key) => key.startsWith("adj"))
    .sort((a, b) => Number(a.slice(3)) - Number(b.slice(3)))
    .map((key) => stored.get(key)!)
    .map((target) => (target.kind === "area" ? [target.area] : target.kind === "broken" && target.areas));
  const changingCells: Area[] = [];
  for (const area of lists.every(Boolean) ? (lists as Area[][]).flat() : [])
    changingCells.push(
      ...changingCells.reduce((rest, taken) => rest.flatMap((each) => without(each, taken)), [area]),
    );

  // Solver leaves the names of deleted constraints behind, beyond its count.
  const count = Number.isNaN(number("num"))
    ? names.filter(({ name }) => /lhs/i.test(name)).length
    : number("num");
  const objective = stored.get("opt");
  return {
    sheet,
    changingCells,
    objectiveCell: objective?.kind === "area" ? { ...objective.area, rows: 1, columns: 1 } : null,
    goal: number("typ") === 1 ? "max" : number("typ") === 3 ? "value" : "min",
    nonNegative: number("neg") !== 2,
    constraints: Array.from({ length: Math.min(count, names.length) }, (_, at) => ({
      number: at + 1,
      left: stored.get(`lhs${at + 1}`),
      relation: RELATIONS[number(`rel${at + 1}`)],
      right: stored.get(`rhs${at + 1}`),
    })),
  };
}

/** A constraint's right side: its cells, or what was typed. */
export function rightText(target: NameTarget | undefined): Area | string {
  if (target?.kind === "area") return target.area;
  const text = target?.formula?.replace(/^=|\$/g, "");
  return text ?? (target?.kind === "constant" ? labelOf(target.values[0][0]) : "#REF!");
}

/** The constraints that still have cells, as Solver's dialog lists them. */
export function describeStored({ constraints }: StoredModel): string[] {
  return constraints.flatMap(({ left, relation, right }) =>
    left?.kind === "area" && relation
      ? describeConstraint({ left: left.area, relation, right: rightText(right), first: 0, isBound: false })
      : [],
  );
}
