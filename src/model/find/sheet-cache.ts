/** Whole sheets, for finding a model that has no names. Each is read once. */
import { MAX_ROUTES } from "../../solver/limits";
import { Block, cellCount } from "../../workbook/block";
import type { SheetInfo, WorkbookSource } from "../../workbook/source";

/** The largest grid, with room for labels and quantities around it. */
const MOST_CELLS = MAX_ROUTES * 1.1;

export function isSearchable({ used }: SheetInfo): boolean {
  if (!used) return false;
  return (
    cellCount({ ...used, rows: used.row + used.rows, columns: used.column + used.columns }) <= MOST_CELLS
  );
}

export class SheetCache {
  private readonly blocks = new Map<string, Block>();
  private room = 2 * MOST_CELLS;

  constructor(readonly source: WorkbookSource) {}

  /** Reads those that it has room for. Each block starts at A1. */
  async load(sheets: SheetInfo[]): Promise<void> {
    const areas = sheets.flatMap((sheet) => {
      if (!sheet.used || !isSearchable(sheet) || this.get(sheet.name) || cellCount(sheet.used) > this.room)
        return [];
      this.room -= cellCount(sheet.used);
      return [sheet.used];
    });
    const values = areas.length > 0 ? await this.source.values(areas) : [];
    areas.forEach((used, at) => {
      const whole = {
        ...used,
        row: 0,
        column: 0,
        rows: used.row + used.rows,
        columns: used.column + used.columns,
      };
      this.blocks.set(used.sheet.toLowerCase(), Block.of(values[at], used).view(whole));
    });
  }

  get(sheet: string): Block | undefined {
    return this.blocks.get(sheet.toLowerCase());
  }
}
