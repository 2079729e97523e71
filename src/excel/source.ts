import type { Outline, WorkbookSource } from "../workbook/source";
import { resolveNames } from "./names";
import { readFormats, readFormulas, readValues, type ReadCellsOptions } from "./read-cells";

/** The open workbook, for the model reader. The outline comes from an inventory that was just taken. */
export function excelSource(outline: Outline, options: ReadCellsOptions = {}): WorkbookSource {
  return {
    outline: () => Promise.resolve(outline),
    resolve: (names) => resolveNames(names, options),
    values: (areas) => readValues(areas, options),
    formulas: (areas) => readFormulas(areas, options),
    formats: (areas) => readFormats(areas, options),
  };
}
