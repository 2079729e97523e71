/** Tables that carry the model's labels, in one form whether they were read as lists or found by the scan. */
import { overlapsAny } from "../../../workbook/block";
import { quote, roughNumber } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import type { BoundList, Column } from "../../binding";
import { bracketed } from "../../findings";
import type { Role } from "../../model";
import type { Draft } from "../../read/draft";
import type { DepotTable } from "../../read/sites/depot-table";
import type { KnownPlaces, Namesakes, PlaceKind } from "./known-places";

export type Subject = PlaceKind | "route";

/** A row or a column, with a value for each line of its table. */
export interface Series {
  /** "" where it has none. */
  header: string;
  area: Area;
  values: CellValue[];
  /** It is one of the model's inputs, or a name says what to do with it. */
  isUsed: boolean;
  role?: Role | null;
}

/** Lines that are labelled with places both ways. */
export interface Grid {
  /** Its corner and its titles, nearest first. */
  captions: string[];
  area: Area;
  across: Namesakes[];
  values: CellValue[][];
  isUsed: boolean;
  isTurned: boolean;
}

export interface Table {
  /** What each line stands for. It is several kinds where its labels are. */
  about: Subject[];
  /** The place on each line; for a route, one of its ends. */
  places: (Namesakes | undefined)[];

  area: Area;
  captions: string[];
  series: Series[];
  grids: Grid[];
  /** It is one of the model's lists, so KeepOnly can cut it down. */
  isList?: boolean;
  /** Its places run along a row. */
  isTurned?: boolean;
  /** It is such a list, and some of its columns are the grid of costs. */
  holdsCosts?: boolean;
}

/** Cells that the model does not use, and that could change the plan. */
export interface Leftover extends Pick<Series, "header" | "area"> {
  noun?: "grid";
  /** It is a single number, which is no input if a formula works it out. */
  isFigure?: boolean;
  /** The rarest of its words, which is likely the one that matters. */
  sample?: string;
  /** A sentence, where there is more to say than that they were not used. */
  found?: string;
  /** With `found`, a sentence. Otherwise it completes "If it counts, …". */
  cure: string;
}

/** `"Toll" (Rates!D2:D9)`. */
export function cite({ header, area, noun, sample }: Omit<Leftover, "cure">): string {
  const unheaded = noun ?? (area.columns > area.rows ? "row" : "column");
  return (
    (header === "" ? `A ${unheaded} with the model's labels` : quote(header)) +
    bracketed(area) +
    (sample ? ` with ${quote(sample)} in it` : "")
  );
}

export function numbersOf({ values }: Pick<Series, "values">): number[] {
  return values.map(roughNumber);
}

const LINES_TAKEN = 2000;
const FEW_VALUES = 200;

/** Of a long list: its first lines, and those that show each column's different values or its extremes. */
function tellingLines({ body, columns }: BoundList, lines: ArrayLike<number>): number[] {
  const taken = new Set(Array.from({ length: Math.min(lines.length, LINES_TAKEN) }, (_, at) => lines[at]));
  if (lines.length <= LINES_TAKEN) return [...taken];
  for (const { at, values, ids, role } of columns) {
    if (role) continue;
    const hasFew = values.length > 0 && values.length <= FEW_VALUES;
    const firsts = new Map<number, number>();
    let [least, most] = [Infinity, -Infinity];
    for (let index = 0; index < lines.length; index++) {
      const row = lines[index];
      const value = hasFew ? "" : body.at(row, at);
      if (hasFew && !firsts.has(ids[row])) firsts.set(ids[row], row);
      if (typeof value !== "number") continue;
      if (value < least) firsts.set(0, row);
      if (value > most) firsts.set(1, row);
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    for (const row of firsts.values()) taken.add(row);
  }
  return [...taken];
}

const SUBJECTS = { Routes: "route", Supply: "supplier", Demand: "consumer" } as const;

/** Only the lines that the model has count: a closed route's status changes nothing. */
export function listTable(
  list: BoundList,
  draft: Draft,
  known: KnownPlaces,
  used: Area[],
  outsideToo: boolean,
): Table {
  const { input, body, columns } = list;
  const rows = tellingLines(list, (input === "Routes" && draft.rows) || list.lines);
  const labels = columns.find(({ role }) => role?.endsWith("Names") ?? false) ?? columns[0];
  const isPlace = ({ at }: Column): boolean => known.find(body.at(-1, at)) !== undefined;
  return {
    about: [SUBJECTS[input]],
    places: rows.map((row) => known.find(body.at(row, labels.at))),
    area: body.area,
    captions: [],
    series: columns
      .filter((column) => !isPlace(column) && (outsideToo || !column.outside || column.role))
      .map(({ at, header, role, ignored, filtered }) => {
        const area = body.cell(0, at, body.height);
        return {
          header: /^Column [A-Z]+$/.test(header) ? "" : header,
          area,
          values: rows.map((row) => body.at(row, at)),
          isUsed: role !== null || ignored || filtered || overlapsAny(area, used),
          role,
        };
      }),
    grids: [],
    isList: true,
    holdsCosts: columns.some(
      (column) => isPlace(column) && overlapsAny(body.cell(0, column.at, body.height), used),
    ),
  };
}

export function depotTable(
  { body, rows, aliases, columns }: DepotTable,
  known: KnownPlaces,
  used: Area[],
): Table {
  return {
    about: ["depot"],
    places: aliases[0].texts.map((text) => known.find(text)),
    area: body.area,
    captions: [],
    series: columns.map(({ at, header, part, filtered }) => ({
      header,
      area: body.cell(0, at, body.height),
      values: rows.map((row) => body.at(row, at)),
      isUsed: part !== undefined || filtered || overlapsAny(body.cell(0, at, body.height), used),
    })),
    grids: [],
  };
}
