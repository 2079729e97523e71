/** An .xlsx file as a source for the model reader. */
import type { Area, WorkbookSource } from "../workbook/source";
import { Archive, MAX_UNPACKED_MB } from "./read/archive";
import { readBook } from "./read/book";
import { resolveName } from "./read/names";
import type { SheetCells } from "./read/cells";

export { WorkbookFileError } from "./read/error";

/** Throws a WorkbookFileError for a file that is no workbook, is encrypted or damaged, or unpacks too large. */
export function openWorkbook(bytes: Uint8Array, maxUnpackedMb = MAX_UNPACKED_MB): WorkbookSource {
  const book = readBook(new Archive(bytes, maxUnpackedMb));

  function read<T>(
    areas: Area[],
    cell: (sheet: SheetCells, row: number, column: number) => T,
  ): Promise<T[][][]> {
    const grids = areas.map((area) => {
      const sheet = book.sheets.get(area.sheet.toLowerCase());
      if (!sheet) throw new Error(`No sheet ${area.sheet}`);
      return Array.from({ length: area.rows }, (_, row) => {
        const line: T[] = [];
        for (let column = 0; column < area.columns; column++)
          line.push(cell(sheet, area.row + row, area.column + column));
        return line;
      });
    });
    return Promise.resolve(grids);
  }

  return {
    outline: () =>
      Promise.resolve({
        ...book.outline,
        names: book.outline.names.map(({ name, scope }) => ({ name, scope })),
      }),
    resolve: (names) => Promise.resolve(names.map((name) => resolveName(book, name))),
    values: (areas) => read(areas, (sheet, row, column) => sheet.value(row, column)),
    formulas: (areas) => read(areas, (sheet, row, column) => sheet.formula(row, column)),
    formats: (areas) => read(areas, (sheet, row, column) => sheet.format(row, column)),
  };
}
