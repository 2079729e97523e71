/** The grids with the model's labels that it did not use, and that could change the plan. */
import { around, overlap } from "../../../workbook/block";
import { keyOf, kindOf, nearlyEqual, roughNumber } from "../../../workbook/cells";
import type { Meaning } from "../../binding";
import { isMoney, meaningOf } from "../../words/meaning";
import { mentions } from "../../words/labels";
import { addsUp } from "./accounted";
import type { Scene } from "./scene";
import { concernOf, cureFor } from "./concerns";
import { isHarmless } from "../harmless/columns";
import { type Grid, type Leftover, type Series, type Table, numbersOf } from "../search/tables";

const LONGEST_TITLE = 70;
const CELLS_COMPARED = 20;
/** What a corner may say of the labels, which is nothing about the values. */
const OF_LABELS: Meaning[] = [
  "unknown",
  "from",
  "to",
  "place",
  "supply",
  "demand",
  "product",
  "period",
  "unit",
];
const CLOSES = /^(no|n|false|closed|blocked|nein|non)$/;
const AS_LEGS =
  "name the costs to the depots InboundCost and those from them OutboundCost, with Cost for any direct routes";

function titleOf({ captions, area }: Grid): string {
  const telling = [...captions, area.sheet].filter(
    (text) =>
      text.length <= LONGEST_TITLE &&
      (!OF_LABELS.includes(meaningOf(text)) || (text !== area.sheet && mentions(text, "plan", "moved"))),
  );
  return telling[0] ?? "";
}

function usedCells({ values }: Grid): string {
  return values.map((row) => row.map((value) => Number(Boolean(roughNumber(value)))).join("")).join();
}

/** A grid of yes and no, or of crosses. */
function closesRoutes({ values }: Grid): boolean {
  const kinds = new Set(values.flat().map(kindOf));
  const areCrosses = kinds.size === 2 && kinds.has("blank") && kinds.has("mark");
  return areCrosses || (kinds.has("word") && values.flat().some((value) => CLOSES.test(keyOf(value))));
}

/** By its title; else because it is mostly 0, has totals beside it, or ships or delivers just what the places have or need. */
function isPlan(grid: Grid, table: Table, { draft }: Scene): boolean {
  if (closesRoutes(grid)) return false;
  const title = titleOf(grid);
  const meaning = meaningOf(title);
  const numbers = grid.values.map((row) => row.map((value) => roughNumber(value) || 0));
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  // A word such as "used" in its title is not enough: no plan fills every route with more goods than there are.
  const goods = Math.max(sum(draft.suppliers.quantities), sum(draft.consumers.quantities));
  if (numbers.flat().every(Boolean) && sum(numbers.flat()) > 2 * goods && !mentions(title, "plan"))
    return false;
  if (title !== "" && title !== grid.area.sheet) {
    const isOther = isMoney(meaning) || /capacity|minimum/i.test(meaning.replace("some", ""));
    if (isOther || meaning !== "quantity" || mentions(title, "plan", "moved"))
      return isOther ? /^allocation/.test(keyOf(title)) : mentions(title, "plan", "moved");
  }
  const sides = [
    [table.places, numbers.map(sum)],
    [grid.across, grid.across.map((_, at) => sum(numbers.map((row) => row[at])))],
  ] as const;
  const meets = sides.some(([places, sums]) =>
    places.every((namesakes, at) =>
      Object.values(namesakes ?? {}).some((place) => {
        const { supply, demand } = draft.network.places[place];
        return nearlyEqual(sums[at], supply ?? demand ?? NaN);
      }),
    ),
  );
  const isTotalled = table.series.some(
    (series) => !series.isUsed && addsUp(series, { ...table, grids: [grid] }),
  );
  const zeros = grid.values.flat().filter((value) => value === 0).length;
  return (
    meets ||
    isTotalled ||
    (zeros > 0 && nearlyEqual(sum(numbers.flat()), sum(draft.consumers.quantities))) ||
    zeros * 2 >= numbers.flat().length ||
    (title === "" && new Set(numbers.flat()).size === 1)
  );
}

/** Whether it shows the model's own costs over again, as a pivot table of the route list does. */
function repeatsCosts({ values, across }: Grid, { places }: Table, { draft: { network } }: Scene): boolean {
  const shown = new Map<number, number>();
  const count = network.places.length;
  values.slice(0, CELLS_COMPARED).forEach((row, line) =>
    row.slice(0, CELLS_COMPARED).forEach((value, at) => {
      for (const from of Object.values(places[line] ?? {}))
        for (const to of Object.values(across[at])) shown.set(from * count + to, roughNumber(value));
    }),
  );
  const { from, to, cost } = network.routes;
  let same = 0;
  for (let route = 0; route < cost.length; route++) {
    const value = shown.get(from[route] * count + to[route]);
    if (value === undefined) continue;
    if (!nearlyEqual(value, cost[route])) return false;
    same++;
  }
  return same > 1;
}

/** Each grid is found twice, by its rows' labels and by its columns'. It is a plan if either view says so. */
export function leftoverGrids(tables: Table[], scene: Scene): Leftover[] {
  const all = tables.flatMap((table) =>
    table.grids.filter(({ isUsed }) => !isUsed).map((grid) => ({ grid, table })),
  );
  const plans = all.filter(({ grid, table }) => isPlan(grid, table, scene)).map(({ grid }) => grid);
  const copies = all.filter(({ grid, table }) => repeatsCosts(grid, table, scene)).map(({ grid }) => grid);
  const isAt = (a: Grid, b: Grid): boolean => overlap(a.area, b.area) !== null;
  return all.flatMap(({ grid, table }): Leftover[] => {
    const values = grid.values.flat();
    // Titles stand above a grid, so the upright view judges it.
    const hasUpright =
      grid.isTurned && all.some((other) => !other.grid.isTurned && overlap(other.grid.area, grid.area));
    if (hasUpright || copies.some((copy) => isAt(copy, grid))) return [];
    // A plan's costs, route by route, are 0 just where the plan is.
    const pattern = usedCells(grid);
    if (plans.some((plan) => isAt(plan, grid) || (pattern.includes("0") && usedCells(plan) === pattern)))
      return [];
    const header =
      titleOf(grid) ||
      (grid.captions.find((text) => text.length <= LONGEST_TITLE && meaningOf(text) === "unknown") ?? "");
    const series: Series = { header, area: grid.area, values, isUsed: false };
    const numbers = numbersOf(series).filter((value) => !Number.isNaN(value));
    const leftover = (cure: string): Leftover[] => [{ header, area: grid.area, noun: "grid", cure }];
    const areFlags = numbers.length > 0 && numbers.every((value) => value === 0 || value === 1);

    if (closesRoutes(grid) || (areFlags && numbers.includes(1) && meaningOf(header) === "status"))
      return leftover("type x as the cost of each route that is closed");
    const meaning = meaningOf(header);
    // As for a column, one word of its title does not make it a mere remark.
    const isUnclear = meaning === "remark" && !isHarmless(series, meaning, "route", scene.mayFallShort);
    const concern = concernOf(
      { ...series, values: [] },
      OF_LABELS.includes(meaning) || meaning === "quantity" || isUnclear ? "unknown" : meaning,
      "route",
      "",
    );
    const bites =
      concern === "capacity" ? numbers.some((value) => value < scene.largestFlow) : numbers.some(Boolean);
    if (!concern || !bites) return [];
    const viaDepot = [...table.places, ...grid.across].some((namesakes) => namesakes?.depot !== undefined);
    if (concern === "rate") return leftover("take it as the costs, or add it to them");
    return leftover(
      viaDepot && concern !== "cost" ? "list the routes, with it as a column" : cureFor(concern, "route"),
    );
  });
}

/** Places that are not in the model, with numbers to them from its suppliers and from them to its consumers. */
export function leftoverLegs(tables: Table[]): Leftover[] {
  const [inbound, outbound] = (["supplier", "consumer"] as const).map((kind) =>
    tables
      .filter(({ about }) => about.length === 1 && about[0] === kind)
      .flatMap(({ series }) => series)
      .filter((series) => {
        const { header, isUsed } = series;
        const mayBePlace = ["unknown", "place", "from", "to"].includes(meaningOf(header));
        const areAmounts =
          concernOf(series, "unknown", kind, "") === "unknown" && numbersOf(series).some(Boolean);
        return header !== "" && !isUsed && mayBePlace && areAmounts && !mentions(header, "moved", "total");
      }),
  );
  const among = (some: Series[], others: Series[]): Series[] =>
    some.filter(
      ({ header }, at) =>
        others.some((other) => keyOf(other.header) === keyOf(header)) &&
        some.findIndex((other) => other.header === header) === at,
    );
  const legs = [among(inbound, outbound), among(outbound, inbound)];
  if (legs[0].length < 2 && !legs[0].some(({ header }) => /hub|depot|\bdc\b|warehouse/i.test(header)))
    return [];
  return legs.map((leg) => ({
    header: "",
    noun: "grid",
    area: around(leg.map(({ area }) => area)) ?? leg[0].area,
    cure: AS_LEGS,
  }));
}
