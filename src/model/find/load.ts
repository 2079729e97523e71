/** Reads the inputs' cells from a workbook, with the labels around them. */
import { MAX_ROUTES } from "../../solver/limits";
import { FARTHEST_LABELS } from "../read/places/axis";
import { Block, cellCount, overlap } from "../../workbook/block";
import { kindOf } from "../../workbook/cells";
import type { Findings, Range, Ranges } from "../findings";
import type { Input, InputName } from "../model";
import { sameName } from "./names";
import { refuseSize } from "../read/network";
import type { Area, NameTarget, Outline, SheetInfo, WorkbookSource } from "../../workbook/source";
import { readBlocks } from "../../workbook/read-blocks";
import type { SheetCache } from "./sheet-cache";

/** Where an input is to be read from. */
export interface Target {
  name: InputName;
  foundBy: Input["foundBy"];
  at: Exclude<NameTarget, { kind: "broken" }>;
}

const MARGIN_CELLS = 20_000;
const LEAST_MARGIN = 3;
const LIST_MARGIN = 24;
/** A sheet is read whole if it is as small as this, or not much larger than what is wanted of it. */
const SMALL_SHEET = 20_000;
/** A range that runs on further than this past the sheet's last cell is meant as "and whatever follows". */
const SPARE_LINES = 2000;
/** Headers, labels and totals around the largest grid. */
const TRIMMINGS = 4;

interface Request {
  target: Target;
  area: Area;
  open: boolean;
  /** The cells to read; null if the area and its margins are empty. */
  patch: Area | null;
}

/** It may be a list, or a column of one, whose other columns count too. */
function isListLike({ name }: Target, { columns }: Area): boolean {
  return name === "Routes" || columns === 1;
}

function request(target: Target, given: Area, outline: Outline): Request {
  const sheet = outline.sheets.find(({ name }) => sameName(name, given.sheet));
  const used = sheet?.used ?? null;
  const [height, width] = used
    ? [used.row + used.rows - given.row, used.column + used.columns - given.column]
    : [0, 0];
  const spare = cellCount(given) > MAX_ROUTES ? 0 : SPARE_LINES;
  const clip = (size: number, filled: number): number => (size > filled + spare ? Math.max(1, filled) : size);
  const area = {
    ...given,
    sheet: sheet?.name ?? given.sheet,
    rows: clip(given.rows, height),
    columns: clip(given.columns, width),
  };
  const margin = (length: number): number =>
    Math.min(FARTHEST_LABELS, Math.max(LEAST_MARGIN, Math.floor(MARGIN_CELLS / length)));
  const beside = isListLike(target, area) ? LIST_MARGIN : 1;
  const [above, left] = [margin(area.columns), Math.max(beside, margin(area.rows))];
  const wide = {
    sheet: area.sheet,
    row: area.row - above,
    column: area.column - left,
    rows: area.rows + above + 1,
    columns: area.columns + left + beside,
  };
  return { target, area, open: cellCount(area) < cellCount(given), patch: overlap(wide, used) };
}

function isWorthReadingWhole({ name, used }: SheetInfo, requests: Request[], active: string): boolean {
  const wanted = requests.reduce((sum, { patch }) => sum + (patch?.sheet === name ? cellCount(patch) : 0), 0);
  const worth = Math.min(Math.max(SMALL_SHEET, 2 * wanted), MAX_ROUTES);
  return (wanted > 0 || name === active) && cellCount(used) <= worth;
}

async function fetchRanges(
  source: WorkbookSource,
  outline: Outline,
  requests: Request[],
  sheets: SheetCache | undefined,
): Promise<Range[]> {
  if (requests.length === 0) return [];
  if (sheets)
    await sheets.load(
      outline.sheets.filter((sheet) => isWorthReadingWhole(sheet, requests, outline.activeSheet)),
    );
  const patches = requests.flatMap(({ patch }) => (patch && !sheets?.get(patch.sheet) ? [patch] : []));
  const blocks = await readBlocks(source, patches);
  return requests.map(({ target: { name, foundBy }, area, open, patch }) => {
    const cells = patch ? (sheets?.get(patch.sheet) ?? blocks[patches.indexOf(patch)]) : Block.of([]);
    return { name, foundBy, open, block: cells.view(area) };
  });
}

function countNumbers(range: Range | undefined): number {
  if (!range) return 0;
  const line = range.block.width > range.block.height ? range.block.turned() : range.block;
  return line.column(line.width - 1).filter((value) => kindOf(value) === "number").length;
}

/** A range with too many routes is faulted, and left unread. Without `sheets`, no sheet is read whole. */
export async function loadRanges(
  source: WorkbookSource,
  outline: Outline,
  targets: Target[],
  findings: Findings,
  sheets?: SheetCache,
): Promise<Ranges> {
  const ranges: Ranges = {};
  const requests: Request[] = [];
  for (const target of targets) {
    const { name, foundBy, at } = target;
    if (at.kind === "constant") ranges[name] = { name, foundBy, block: Block.of(at.values) };
    else requests.push(request(target, at.area, outline));
  }
  const isLarge = ({ area, target }: Request): boolean =>
    cellCount(area) > MAX_ROUTES * (target.name === "Routes" ? TRIMMINGS : 1);
  for (const range of await fetchRanges(
    source,
    outline,
    requests.filter((each) => !isLarge(each)),
    sheets,
  ))
    ranges[range.name] = range;

  // Just over the limit, only the lists can tell routes from headers and totals.
  const [m, n] = [countNumbers(ranges.Supply), countNumbers(ranges.Demand)];
  const allowed = requests.filter(isLarge).filter(({ target: { name, foundBy }, area }) => {
    const trimmed = (area.rows - TRIMMINGS) * (area.columns - TRIMMINGS);
    if (trimmed <= MAX_ROUTES && m * n > 0 && m * n <= MAX_ROUTES) return true;
    findings.took({ name, foundBy, area, size: "too large" });
    return !refuseSize(area.rows, area.columns, name, area, findings);
  });
  for (const range of await fetchRanges(source, outline, allowed, undefined)) ranges[range.name] = range;
  return ranges;
}
