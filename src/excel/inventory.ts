/** What the workbook holds, short of its cells, in two round trips. */
import type { NameInfo, Outline, SheetInfo } from "../workbook/source";
import { areaAt, batch, type BatchOptions } from "./batch";
import { errorCode, isCellEdit } from "./errors";
import { ifAllowed, withFocus } from "./focus";

/** What TransportDecomp notes on a sheet that it adds. The notes travel with the sheet and do not show. */
export interface Marks {
  /** The id of the run whose result it is. */
  run?: string;
  /** The id of the sheet whose model it belongs to. */
  model?: string;
}

export const MARK_KEYS = { run: "TransportDecomp.run", model: "TransportDecomp.model" } as const;

export interface SheetEntry extends Marks {
  id: string;
  name: string;
}

export interface Inventory {
  outline: Outline;
  sheets: SheetEntry[];
  isProtected: boolean;
  settings: { key: string; value: unknown }[];
}

/** It stands in for the active worksheet while a chart sheet is the active tab. */
let lastActiveId: string | null = null;

export function takeInventory(options: BatchOptions = {}): Promise<Inventory> {
  return withFocus(async () => {
    try {
      return await listWorkbook(true, options);
    } catch (error) {
      // Asking for the active worksheet throws on a chart sheet (office-js#2444).
      if (errorCode(error) === null || isCellEdit(error) || (await activeSheetId(options))) throw error;
      return listWorkbook(false, options);
    }
  }, options);
}

/** Null on a chart sheet, and while another workbook has the focus. */
export function activeSheetId(options: BatchOptions): Promise<string | null> {
  return ifAllowed(async (context) => {
    const active = context.workbook.worksheets.getActiveWorksheet().load("id");
    await context.sync();
    return active.id;
  }, options);
}

/** Only what it takes to read cells on these sheets, which Excel gives wherever the user is. */
export function outlineOf(sheetNames: string[], options: BatchOptions): Promise<Outline> {
  return batch(async (context) => {
    const used = sheetNames.map((name) => loadUsed(context.workbook.worksheets.getItem(name)));
    const separators = loadSeparators(context);
    await context.sync();
    const sheets = sheetNames.map((name, at) => ({ name, hidden: false, ...used[at](name) }));
    return { sheets, activeSheet: sheetNames[0] ?? "", names: [], tables: [], separators: separators() };
  }, options);
}

function listWorkbook(withActive: boolean, options: BatchOptions): Promise<Inventory> {
  return batch(async (context) => {
    const { worksheets, names, tables, settings, protection } = context.workbook;
    worksheets.load("items/id,items/name,items/visibility");
    // A name's value is left for later: evaluating one bad name fails the whole batch.
    names.load("items/name,items/scope");
    tables.load("items/name,items/showHeaders,items/showTotals");
    settings.load("items/key,items/value");
    protection.load("protected");
    const active = withActive ? worksheets.getActiveWorksheet().load("id") : null;
    const separators = loadSeparators(context);
    await context.sync();

    const sheets = worksheets.items.map((sheet) => ({
      sheet,
      used: loadUsed(sheet),
      scoped: sheet.names.load("items/name,items/scope"),
      marks: sheet.customProperties.load("items/key,items/value"),
    }));
    const tableRanges = tables.items.map((table) => table.getRange().untrack().load("address"));
    await context.sync();

    lastActiveId = active?.id ?? lastActiveId;
    const visible = worksheets.items.filter(({ visibility }) => visibility === "Visible");
    const inView =
      worksheets.items.find(({ id }) => id === lastActiveId) ?? visible[0] ?? worksheets.items[0];
    // Either list may hold the other's names too (office-js#1011).
    const own = ({ items }: Excel.NamedItemCollection, scope: string | null): NameInfo[] =>
      items
        .filter((item) => (item.scope === "Workbook") === (scope === null))
        .map(({ name }) => ({ name, scope }));
    const allNames = [...own(names, null), ...sheets.flatMap(({ sheet, scoped }) => own(scoped, sheet.name))];
    return {
      outline: {
        sheets: sheets.map(({ sheet, used }) => ({
          name: sheet.name,
          hidden: sheet.visibility !== "Visible",
          ...used(sheet.name),
        })),
        activeSheet: inView.name,
        names: allNames,
        tables: tables.items.map((table, index) => ({
          name: table.name,
          area: areaAt(tableRanges[index].address),
          hasHeaders: table.showHeaders,
          hasTotals: table.showTotals,
        })),
        separators: separators(),
      },
      sheets: sheets.map(({ sheet, marks }) => ({
        id: sheet.id,
        name: sheet.name,
        run: marks.items.find(({ key }) => key === MARK_KEYS.run)?.value,
        model: marks.items.find(({ key }) => key === MARK_KEYS.model)?.value,
      })),
      isProtected: protection.protected,
      settings: settings.items.map(({ key, value }) => ({ key, value: value as unknown })),
    };
  }, options);
}

/** Queues the load, and returns a function that gives the used area after the next sync. */
function loadUsed(sheet: Excel.Worksheet): (name: string) => Pick<SheetInfo, "used" | "hidesRows"> {
  const used = sheet.getUsedRangeOrNullObject(true).untrack().load("address,rowHidden");
  return (name) => {
    if (used.isNullObject) return { used: null };
    // It is null where only some rows are hidden.
    return {
      used: { ...areaAt(used.address), sheet: name },
      ...(used.rowHidden !== false && { hidesRows: true }),
    };
  };
}

/** Queues the loads, and returns a function that gives the separators in force after the next sync. */
function loadSeparators({ application }: Excel.RequestContext): () => Outline["separators"] {
  application.load("decimalSeparator,thousandsSeparator,useSystemSeparators");
  const system = application.cultureInfo.numberFormat.load("numberDecimalSeparator,numberGroupSeparator");
  return () =>
    application.useSystemSeparators
      ? { decimal: system.numberDecimalSeparator, thousands: system.numberGroupSeparator }
      : { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
}
