/** What the workbook holds, short of its cells, in two round trips. */
import type { NameInfo, Outline } from "../workbook/source";
import { areaAt, batch, type BatchOptions } from "./batch";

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

export function takeInventory(options?: BatchOptions): Promise<Inventory> {
  return batch(async (context) => {
    const { worksheets, names, tables, settings, protection } = context.workbook;
    worksheets.load("items/id,items/name,items/visibility");
    // A name's value is left for later: evaluating one bad name fails the whole batch.
    names.load("items/name,items/scope");
    tables.load("items/name,items/showHeaders,items/showTotals");
    settings.load("items/key,items/value");
    protection.load("protected");
    const active = worksheets.getActiveWorksheet().load("name");
    const separators = loadSeparators(context);
    await context.sync();

    const sheets = worksheets.items.map((sheet) => ({
      sheet,
      used: sheet.getUsedRangeOrNullObject(true).untrack().load("address"),
      scoped: sheet.names.load("items/name"),
      marks: sheet.customProperties.load("items/key,items/value"),
    }));
    const tableRanges = tables.items.map((table) => table.getRange().untrack().load("address"));
    await context.sync();

    const allNames: NameInfo[] = [
      ...names.items.filter(({ scope }) => scope === "Workbook").map(({ name }) => ({ name, scope: null })),
      ...sheets.flatMap(({ sheet, scoped }) => scoped.items.map(({ name }) => ({ name, scope: sheet.name }))),
    ];
    return {
      outline: {
        sheets: sheets.map(({ sheet, used }) => ({
          name: sheet.name,
          hidden: sheet.visibility !== "Visible",
          used: used.isNullObject ? null : { ...areaAt(used.address), sheet: sheet.name },
        })),
        activeSheet: active.name,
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

/** Queues the loads, and returns a function that gives the separators in force after the next sync. */
function loadSeparators({ application }: Excel.RequestContext): () => Outline["separators"] {
  application.load("decimalSeparator,thousandsSeparator,useSystemSeparators");
  const system = application.cultureInfo.numberFormat.load("numberDecimalSeparator,numberGroupSeparator");
  return () =>
    application.useSystemSeparators
      ? { decimal: system.numberDecimalSeparator, thousands: system.numberGroupSeparator }
      : { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
}
