/** Splits any number of cells into round trips that Excel accepts. */
import { cellCount } from "../workbook/block";
import type { Area } from "../workbook/source";
import { batch, type BatchOptions } from "./batch";
import { isTooLarge } from "./errors";

/** About 2 MB of full-precision numbers, against Excel's limit of 5 MB. */
const CELLS_PER_TRIP = 100_000;
/** What asking for one more range adds to a trip, counted in cells. */
const CELLS_PER_RANGE = 50;

export interface PieceOptions extends BatchOptions {
  onProgress?: (done: number, of: number) => void;
}

/** A part of `areas[index]`. */
export interface Piece {
  index: number;
  area: Area;
}

/** Runs `work` on a round trip's worth of pieces at a time, in reading order. A refused payload is halved. */
export async function inPieces<T>(
  areas: Area[],
  options: PieceOptions,
  work: (pieces: Piece[], context: Excel.RequestContext) => Promise<T>,
  onReply?: (pieces: Piece[], reply: T) => void,
): Promise<void> {
  const total = areas.reduce((sum, area) => sum + cellCount(area), 0);
  let waiting = areas.map((area, index) => ({ index, area })).filter(({ area }) => cellCount(area) > 0);
  let budget = CELLS_PER_TRIP;
  let done = 0;
  while (waiting.length > 0) {
    const { now, later } = takePieces(waiting, budget);
    const cells = now.reduce((sum, { area }) => sum + cellCount(area), 0);
    try {
      const reply = await batch((context) => work(now, context), options);
      onReply?.(now, reply);
    } catch (error) {
      if (!isTooLarge(error) || cells === 1) throw error;
      budget = Math.ceil(cells / 2);
      continue;
    }
    waiting = later;
    done += cells;
    options.onProgress?.(done, total);
  }
}

/** Takes up to `budget` cells from the front, in reading order: whole rows, or part of one that is too long. */
function takePieces(waiting: Piece[], budget: number): { now: Piece[]; later: Piece[] } {
  const now: Piece[] = [];
  let room = budget;
  while (now.length < waiting.length && cellCount(waiting[now.length].area) <= room) {
    room -= cellCount(waiting[now.length].area) + CELLS_PER_RANGE;
    now.push(waiting[now.length]);
  }
  const later = waiting.slice(now.length);
  if (later.length === 0 || (now.length > 0 && room < later[0].area.columns)) return { now, later };

  const { index, area } = later[0];
  const rows = Math.max(1, Math.floor(room / area.columns));
  const columns = Math.min(area.columns, room);
  const rest = [
    { ...area, rows, column: area.column + columns, columns: area.columns - columns },
    { ...area, row: area.row + rows, rows: area.rows - rows },
  ].filter((part) => cellCount(part) > 0);
  return {
    now: [...now, { index, area: { ...area, rows, columns } }],
    later: [...rest.map((part) => ({ index, area: part })), ...later.slice(1)],
  };
}
