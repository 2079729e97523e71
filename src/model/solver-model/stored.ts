/** The model that Excel's Solver keeps in a sheet's hidden names. */
import { Block, cellCount } from "../../workbook/block";
import { labelOf } from "../../workbook/cells";
import { sameName } from "../find/names";
import type { SheetCache } from "../find/sheet-cache";
import { tableArea } from "../../workbook/table-reference";
import { lookUpName } from "../find/targets";
import type { Area, NameTarget, Outline } from "../../workbook/source";
import type { Scope } from "./linear";

export interface Constraint {
  /** Counted from 1, as Solver does. */
  number: number;
  left?: NameTarget;
  /** 1 ≤, 2 =, 3 ≥, 4 whole, 5 binary, 6 all different. */
  relation: number;
  right?: NameTarget;
}

export interface StoredModel {
  sheet: string;
  plan: Area | null;
  total: Area | null;
  /** 1 max, 2 min, 3 a given value. */
  goal: number;
  constraints: Constraint[];
}

const NEEDED = /^solver_(adj\d*|opt|typ|num|(lhs|rel|rhs)\d+)$/i;
const MOST_FORMULAS = 500_000;

export function solverSheets(outline: Outline): string[] {
  return outline.sheets
    .filter((sheet) =>
      outline.names.some(({ name, scope }) => sameName(name, "solver_adj") && scope === sheet.name),
    )
    .map(({ name }) => name);
}

export async function readStored(cache: SheetCache, outline: Outline, sheet: string): Promise<StoredModel> {
  const names = outline.names.filter(({ name, scope }) => scope === sheet && NEEDED.test(name));
  const targets = await cache.source.resolve(names);
  const stored = new Map(
    names.map(({ name }, at) => [name.toLowerCase().slice("solver_".length), targets[at]]),
  );
  const number = (key: string): number => {
    const target = stored.get(key);
    return target?.kind === "constant" ? Number(target.values[0][0]) : NaN;
  };
  const area = (key: string): Area | null => {
    const target = stored.get(key);
    return target?.kind === "area" && target.area.sheet === sheet ? target.area : null;
  };
  // Solver leaves the names of deleted constraints behind, beyond its count.
  const count = Number.isNaN(number("num"))
    ? [...stored.keys()].filter((key) => key.startsWith("lhs")).length
    : number("num");
  const constraints = Array.from({ length: Math.min(count, names.length) }, (_, at) => ({
    number: at + 1,
    left: stored.get(`lhs${at + 1}`),
    relation: number(`rel${at + 1}`),
    right: stored.get(`rhs${at + 1}`),
  }));
  return { sheet, plan: area("adj"), total: area("opt"), goal: number("typ"), constraints };
}

/** Reads the sheet's formulas, and the names and sheets that they mention. Null if the sheet is too large. */
export async function readScope(
  cache: SheetCache,
  outline: Outline,
  stored: StoredModel,
  plan: Area,
): Promise<Scope | null> {
  const used = outline.sheets.find(({ name }) => name === stored.sheet)?.used;
  if (!used || cellCount(used) > MOST_FORMULAS) return null;
  const [formulas] = await cache.source.formulas([used]);
  const text = formulas.flat().filter(Boolean).join(" ").toLowerCase().replaceAll("''", "'");
  const names = outline.names.filter(
    (each) => text.includes(each.name.toLowerCase()) && lookUpName(outline, each.name, stored.sheet) === each,
  );
  const targets = names.length > 0 ? await cache.source.resolve(names) : [];
  const tables = outline.tables.filter(({ name }) => text.includes(name.toLowerCase()));
  const areas = [...targets, ...stored.constraints.flatMap(({ left, right }) => [left, right])].flatMap(
    (target) => (target?.kind === "area" ? target.area : []),
  );
  const mentioned = new Set([
    stored.sheet,
    ...areas.map(({ sheet }) => sheet),
    ...tables.map(({ area }) => area.sheet),
  ]);
  await cache.load(
    outline.sheets.filter(({ name }) => mentioned.has(name) || text.includes(name.toLowerCase())),
  );

  return {
    plan,
    formulas: Block.of(formulas, used).view({
      ...used,
      row: 0,
      column: 0,
      rows: used.row + used.rows,
      columns: used.column + used.columns,
    }),
    sheet: (name) => cache.get(name),
    target(name, selector = "") {
      const table = tables.find((each) => sameName(each.name, name));
      if (!table) return targets[names.findIndex((each) => sameName(each.name, name))];
      const area = tableArea(
        table,
        selector,
        cache.get(table.area.sheet)?.view(table.area).row(0).map(labelOf) ?? [],
      );
      return area ? { kind: "area", area } : undefined;
    },
  };
}
