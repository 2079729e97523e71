/** The table around some cells: what Excel calls their current region, carried on past a blank row between groups. */
import { Block, indices, overlap } from "../../workbook/block";
import { isBlank, keyOf, kindOf } from "../../workbook/cells";
import type { Area, Outline, WorkbookSource } from "../../workbook/source";

/** How far to look to either side. */
const WIDEST_LIST = 100;
const SAMPLE_ROWS = 500;

/** Null where the cells are all blank, or too wide for a list. */
export async function regionAround(
  cells: Area,
  outline: Outline,
  source: WorkbookSource,
): Promise<Block | null> {
  const used = outline.sheets.find(({ name }) => name === cells.sheet)?.used ?? null;
  const start = overlap(cells, used);
  if (!used || !start || start.columns > WIDEST_LIST) return null;
  const sideways = { ...used, column: start.column - WIDEST_LIST, columns: start.columns + 2 * WIDEST_LIST };
  const strip = overlap(sideways, used) ?? start;
  const [values] = await source.values([strip]);
  const sheet = Block.of(values, strip);

  const table = outline.tables.find(({ area }) => overlap(area, start));
  if (table) return sheet.view({ ...table.area, rows: table.area.rows - Number(table.hasTotals) });
  const first = sheet.view(start);
  const filled = indices(first.height).filter((at) => !first.row(at).every(isBlank));
  if (filled.length === 0) return null;
  // Whole columns take in titles and footnotes, which lie at the ends.
  const row = filled[filled.length >> 1];
  return grow(
    first.slice(
      row,
      first.row(row).findIndex((value) => !isBlank(value)),
      1,
      1,
    ),
  );
}

function grow(seed: Block): Block {
  const isFilled = (block: Block, row: number): boolean => !block.row(row).every(isBlank);
  const shape = (block: Block, row: number): string => block.row(row).map(kindOf).join();
  /** How many rows it runs on from `edge`, upward with −1. */
  const reach = (block: Block, edge: number, step: number): number => {
    for (let row = edge; ; row += step) {
      if (isFilled(block, row + step)) continue;
      const goesOn = !block.isTurned && block.width > 2 && shape(block, row + 2 * step) === shape(block, row);
      if (!goesOn || !isFilled(block, row)) return Math.abs(row - edge);
    }
  };
  const lengthen = (block: Block): Block => {
    const [up, down] = [reach(block, 0, -1), reach(block, block.height - 1, 1)];
    return block.slice(-up, 0, block.height + up + down);
  };
  for (let block = seed; ;) {
    const larger = lengthen(lengthen(block.turned()).turned());
    if (larger.height === block.height && larger.width === block.width) return block;
    block = larger;
  }
}

/** Whatever its headers: two columns of labels beside one of numbers, and a place that stands on several lines. */
export function looksLikeRoutes(region: Block): boolean {
  const sample = region.slice(1, 0, Math.min(region.height - 1, SAMPLE_ROWS));
  const columns = indices(sample.width).map((at) => sample.column(at).filter((value) => !isBlank(value)));
  const holding = (kind: string): typeof columns =>
    columns.filter((values) => 2 * values.filter((value) => kindOf(value) === kind).length > values.length);
  const labels = holding("word");
  const repeating = labels.filter((values) => new Set(values.map(keyOf)).size < values.length);
  return repeating.length >= 2 && holding("number").length > 0;
}
