/** Keeps the large areas last read, so that following an edit re-reads only the cells that it touched. */
import { overlaid } from "../excel/overlay";
import { formatBox } from "../workbook/address";
import { cellCount, overlap } from "../workbook/block";
import type { Area, CellValue, WorkbookSource } from "../workbook/source";
import type { Box } from "../report/sheet";

/** Smaller areas are always re-read, which also catches formulas that an edit elsewhere has changed. */
const LARGE = 100_000;
const MAX_EDITS = 100;

interface Entry {
  sheetId: string;
  area: Area;
  /** Null until read, and after a change that may have moved any cell. */
  cells: CellValue[][] | null;
  /** The parts edited since `cells` was read. */
  edits: Area[];
}

export class CellCache {
  private entries = new Map<string, Entry>();

  /** A null box stands for the whole sheet. */
  noteEdit(sheetId: string, box: Box | null): void {
    for (const [key, entry] of this.entries) {
      if (entry.sheetId !== sheetId) continue;
      const edited = box && overlap(entry.area, { ...box, sheet: entry.area.sheet });
      if (box === null || entry.edits.length === MAX_EDITS) this.entries.delete(key);
      else if (edited) entry.edits.push(edited);
    }
  }

  clear(): void {
    this.entries.clear();
  }

  /** `source` behind the cache, and a function to call after the reading, which drops what it did not use. */
  over(
    source: WorkbookSource,
    idOf: (sheet: string) => string,
  ): { source: WorkbookSource; prune: () => void } {
    const used = new Set<string>();
    const entryFor = (area: Area): Entry => {
      const sheetId = idOf(area.sheet);
      const key = `${sheetId}!${formatBox(area)}`;
      const entry = this.entries.get(key) ?? { sheetId, area, cells: null, edits: [] };
      // It is entered before it is read, so that an edit made meanwhile is noted.
      if (cellCount(area) >= LARGE) this.entries.set(key, entry);
      used.add(key);
      return entry;
    };
    const values = async (areas: Area[]): Promise<CellValue[][][]> => {
      const plans = areas.map((area) => {
        const entry = entryFor(area);
        const edits = [...entry.edits];
        // The sheet may have been renamed since the edits were noted.
        const parts = entry.cells ? edits.map((edit) => ({ ...edit, sheet: area.sheet })) : [area];
        return { entry, edits, parts, known: entry.cells };
      });
      const grids = await source.values(plans.flatMap(({ parts }) => parts));
      return plans.map(({ entry, edits, parts, known }) => {
        const read = grids.splice(0, parts.length);
        entry.cells = known ? patched(known, entry.area, parts, read) : read[0];
        entry.edits = entry.edits.filter((edit) => !edits.includes(edit));
        return entry.cells;
      });
    };
    const prune = (): void => {
      this.entries = new Map([...this.entries].filter(([key]) => used.has(key)));
    };
    return { source: { ...source, values }, prune };
  }
}

function patched(cells: CellValue[][], area: Area, edits: Area[], grids: CellValue[][][]): CellValue[][] {
  return edits.reduce((grid, edit, index) => overlaid(grid, area, edit, (i, j) => grids[index][i][j]), cells);
}
