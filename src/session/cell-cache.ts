/**
 * Keeps the large areas last read, so that following an edit re-reads only the cells that it touched, and those
 * that hold formulas, which an edit anywhere may change.
 */
import { overlaid } from "../excel/overlay";
import type { Box } from "../report/sheet";
import { formatBox } from "../workbook/address";
import { cellCount, overlap } from "../workbook/block";
import type { Area, CellValue, WorkbookSource } from "../workbook/source";

/** The values of smaller areas are always re-read. Formats are not calculated, so any are kept. */
const LARGE = 50_000;
const MAX_EDITS = 100;

type Kind = "values" | "formats";

interface Entry {
  sheetId: string;
  area: Area;
  /** Null until read. */
  cells: CellValue[][] | null;
  /** The parts edited since `cells` was read, and those that were calculated then. */
  doubtful: Area[];
}

/** What the cache needs of the workbook for one reading. */
export interface Behind {
  source: WorkbookSource;
  idOf: (sheet: string) => string;
  calculatedParts: (areas: Area[]) => Promise<Area[][]>;
}

export class CellCache {
  private entries = new Map<string, Entry>();
  private used = new Set<string>();

  /** A null box stands for the whole sheet. */
  noteEdit(sheetId: string, box: Box | null): void {
    for (const [key, entry] of this.entries) {
      if (entry.sheetId !== sheetId) continue;
      const edited = box && overlap(entry.area, { ...box, sheet: entry.area.sheet });
      if (box === null || entry.doubtful.length > 2 * MAX_EDITS) this.entries.delete(key);
      else if (edited) entry.doubtful.push(edited);
    }
  }

  clear(): void {
    this.entries.clear();
  }

  /** Drops what has not been asked for since the last call. */
  prune(): void {
    this.entries = new Map([...this.entries].filter(([key]) => this.used.has(key)));
    this.used = new Set();
  }

  over(behind: Behind): WorkbookSource {
    return {
      ...behind.source,
      values: (areas) => this.read("values", areas, behind),
      formats: (areas) => this.read("formats", areas, behind) as Promise<string[][][]>,
    };
  }

  private entryFor(kind: Kind, area: Area, sheetId: string): Entry {
    const key = `${kind} ${sheetId}!${formatBox(area)}`;
    const entry = this.entries.get(key) ?? { sheetId, area, cells: null, doubtful: [] };
    // It is entered before it is read, so that an edit made meanwhile is noted.
    if (kind === "formats" || cellCount(area) >= LARGE) this.entries.set(key, entry);
    this.used.add(key);
    return entry;
  }

  private async read(kind: Kind, areas: Area[], behind: Behind): Promise<CellValue[][][]> {
    const taken = areas.map((area) => {
      const entry = this.entryFor(kind, area, behind.idOf(area.sheet));
      return { area, entry, known: entry.cells, doubtful: [...entry.doubtful] };
    });
    const large = kind === "values" ? areas.filter((area) => cellCount(area) >= LARGE) : [];
    const found = await behind.calculatedParts(large);
    const plans = taken.map((plan) => {
      const calculated = found[large.indexOf(plan.area)] ?? [];
      return {
        ...plan,
        calculated,
        parts: plan.known && partsOf(plan.area, [...plan.doubtful, ...calculated]),
      };
    });
    const grids = await behind.source[kind](plans.flatMap(({ area, parts }) => parts ?? [area]));
    return plans.map(({ area, entry, known, doubtful, calculated, parts }) => {
      const read = grids.splice(0, parts?.length ?? 1);
      const cells = known && parts ? patched(known, area, parts, read) : read[0];
      // Another reading may have overtaken this one.
      if (entry.cells === known) {
        entry.cells = cells;
        entry.doubtful = [...entry.doubtful.filter((part) => !doubtful.includes(part)), ...calculated];
      }
      return cells;
    });
  }
}

/** The parts to read, each once; null if the whole area is less work. */
function partsOf(area: Area, doubtful: Area[]): Area[] | null {
  // The sheet may have been renamed since the parts were noted.
  const parts = [
    ...new Map(doubtful.map((part) => [formatBox(part), { ...part, sheet: area.sheet }])).values(),
  ];
  return parts.reduce((sum, part) => sum + cellCount(part), 0) < cellCount(area) ? parts : null;
}

function patched(cells: CellValue[][], area: Area, parts: Area[], grids: CellValue[][][]): CellValue[][] {
  return parts.reduce(
    (grid, part, index) => overlaid(grid, area, part, (i, j) => grids[index][i][j]),
    [...cells],
  );
}
