/** Whole sheets, each read once. */
import { MAX_ROUTES } from "../../solver/limits";
import { type Block, cellCount } from "../../workbook/block";
import { readBlocks } from "../../workbook/read-blocks";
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

  /** Reads those that it has room for. Each sheet starts at A1. */
  async load(sheets: SheetInfo[]): Promise<void> {
    const areas = sheets.flatMap((sheet) => {
      if (!sheet.used || !isSearchable(sheet) || this.get(sheet.name) || cellCount(sheet.used) > this.room)
        return [];
      this.room -= cellCount(sheet.used);
      return [sheet.used];
    });
    const blocks = await readBlocks(this.source, areas);
    areas.forEach((used, at) => {
      const [rows, columns] = [used.row + used.rows, used.column + used.columns];
      this.blocks.set(
        used.sheet.toLowerCase(),
        blocks[at].view({ ...used, row: 0, column: 0, rows, columns }),
      );
    });
  }

  get(sheet: string): Block | undefined {
    return this.blocks.get(sheet.toLowerCase());
  }
}
