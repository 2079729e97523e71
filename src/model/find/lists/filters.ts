/** KeepOnly and IgnoreColumns: the lines and the columns of the lists that the user has set aside. */
import { listNames, plural } from "../../../solver/words";
import { indices } from "../../../workbook/block";
import { isBlank, keyOf, labelOf, quote } from "../../../workbook/cells";
import { dateText } from "../../../workbook/dates";
import type { CellValue } from "../../../workbook/source";
import type { BoundList, Column, Filters } from "../../binding";
import type { Findings, Range, Ranges } from "../../findings";
import { findDepotTable } from "../../read/sites/depot-table";
import type { Chooser } from "./choices";

const MOST_ROWS = 1000;

function rowsOf(range: Range | undefined): CellValue[][] {
  const rows = indices(Math.min(range?.block.height ?? 0, MOST_ROWS)).map((row) => range!.block.row(row));
  return rows.filter((cells) => !cells.every(isBlank));
}

export function readFilters({ KeepOnly, IgnoreColumns }: Ranges): Filters {
  const rows = KeepOnly && KeepOnly.block.width > 1 ? rowsOf(KeepOnly) : [];
  if (/^(header|column|field)$/.test(keyOf(rows[0]?.[0] ?? "")) && keyOf(rows[0][1]) === "value")
    rows.shift();
  const keep = rows.flatMap(([header, first, ...more]) =>
    [first, ...more.filter((value) => !isBlank(value))].map((value): [string, CellValue] => [
      labelOf(header),
      value,
    ]),
  );
  return { keep, ignore: rowsOf(IgnoreColumns).flat().map(labelOf).filter(Boolean) };
}

export function isHeaded(column: Column, header: string): boolean {
  return keyOf(column.header) === keyOf(header);
}

export function markColumns({ columns }: BoundList, { keep, ignore }: Filters): void {
  for (const column of columns) {
    column.ignored = ignore.some((header) => isHeaded(column, header));
    column.filtered = keep.some(([header]) => isHeaded(column, header));
  }
}

/** The ids of the values that a column is to keep; −1 keeps its blanks. */
export function keptIds(column: Column, { keep }: Filters): Set<number> {
  const wanted = keep.flatMap(([header, value]) => {
    if (!isHeaded(column, header)) return [];
    return keyOf((column.holds === "dates" && typeof value === "number" && dateText(value)) || value);
  });
  const ids = indices(column.values.length).filter((id) => wanted.includes(keyOf(column.values[id])));
  return new Set(wanted.includes("") ? [-1, ...ids] : ids);
}

export function valueText({ values }: Column, id: number): string {
  return id < 0 ? "blank" : labelOf(values[id]);
}

/** Parts some rows into the list's `lines` and those that it leaves out. */
export function keepLines(chooser: Chooser, rows: number[], findings: Findings): void {
  const { list, filters } = chooser;
  const tests = list.columns
    .filter(({ filtered }) => filtered)
    .map((column) => ({ column, kept: keptIds(column, filters) }));
  for (const row of rows)
    (tests.every(({ column, kept }) => kept.has(column.ids[row])) ? list.lines : list.leftOut).push(row);
  if (tests.length === 0) return;
  const shown = (column: Column, ids: number[], joint?: "or"): string =>
    listNames(
      ids.map((id) => quote(valueText(column, id))),
      undefined,
      joint,
    );
  if (list.lines.length === 0) {
    const has = tests.map(
      ({ column }) => `${quote(column.header)} has ${shown(column, indices(column.values.length))}`,
    );
    const choices = tests.flatMap(({ column }) => chooser.answers(column, rows));
    const message = `KeepOnly leaves no line of ${list.input}, where ${listNames(has)}. Which lines belong in this plan?`;
    return chooser.ask(
      tests.map(({ column }) => column),
      message,
      choices,
    );
  }
  const terms = tests.map(
    ({ column, kept }) => `${quote(column.header)} is ${shown(column, [...kept], "or")}`,
  );
  findings.notes.push(
    `Of ${list.input}, only the lines where ${listNames(terms)} were kept; ${plural(list.leftOut.length, "line")} left out.`,
  );
}

export function warnOfIdleFilters(
  { KeepOnly, Depots }: Ranges,
  lists: BoundList[],
  { keep }: Filters,
  findings: Findings,
): void {
  if (KeepOnly && keep.length === 0 && rowsOf(KeepOnly).length > 0)
    findings.warnings.push(
      "The name KeepOnly does not hold rows of a header and a value, so it was not used.",
    );
  const depots = Depots && findDepotTable(Depots.block).body;
  const ofDepots = new Set(depots?.row(-1).map(keyOf));
  const idle = [...new Set(keep.map(([header]) => header))].filter(
    (header) =>
      !ofDepots.has(keyOf(header)) &&
      !lists.some(({ columns }) => columns.some((column) => isHeaded(column, header))),
  );
  if (idle.length > 0 && lists.length > 0)
    findings.warnings.push(
      `KeepOnly has ${listNames(idle.map(quote))}, but no list has such a header, so nothing was left out for it.`,
    );
}
