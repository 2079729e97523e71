/** Finds warehouse tables and settings on a sheet, by their headings. */
import { type Block, indices } from "../../../workbook/block";
import { isBlank, keyOf } from "../../../workbook/cells";
import type { InputName } from "../../model";
import { inputNameOf } from "../names";
import { paced } from "../../../workbook/pause";
import { senseIn } from "../../read/settings";
import { isMargin, mentions } from "../../words/labels";
import { PARTS, partNamed } from "../../read/warehouses/table";
import type { Page } from "./page";

export interface WarehouseTable {
  block: Block;
  /** The next column, if it has a header that we do not know, and values. */
  beyond?: Block;
  keys: Set<string>;
  /** The side that its headings name, if they name just one. */
  side?: "Supply" | "Demand";
}

export interface Extras {
  warehouses: WarehouseTable[];
  settings: { name: InputName; block: Block }[];
}

const LONGEST_HEADING = 40;
const HEADING = /coef|objective|lot.?size|suppliers.?in|max.?open|single.?source/i;

/** Up to the last header that names a part. One that we do not know may stand in between. */
function widthOf(page: Page, header: number, left: number): number {
  let width = 1;
  for (let offset = 1; offset < PARTS.length; offset++) {
    const text = page.text(header, left + offset);
    if (text === "" || partNamed(text) === "coefficient") break;
    if (partNamed(text)) width = offset + 1;
  }
  return width;
}

function warehousesAt(page: Page, header: number, left: number): WarehouseTable | null {
  const width = widthOf(page, header, left);
  let labelsAt = left - 1;
  while (
    labelsAt >= 0 &&
    page.kind(header + 1, labelsAt) !== "word" &&
    page.count(header, [labelsAt, labelsAt - 1], "blank") < 2
  )
    labelsAt--;
  const labelled =
    page.kind(header + 1, labelsAt) === "word" || page.kind(header + 1, (labelsAt = left - 1)) !== "blank";
  const columns = indices(width).map((offset) => left + offset);
  const goesOn = (row: number): boolean =>
    labelled
      ? page.text(row, labelsAt) !== "" &&
        !isMargin(page.text(row, labelsAt)) &&
        !/coef/i.test(page.text(row, left))
      : page.count(row, columns, "blank") < width;
  let height = 0;
  for (
    let row = header + 1;
    goesOn(row) || (labelled && height > 0 && goesOn(row + 1) && page.kind(row + 1, left) === "number");
    row++
  )
    height = row - header;
  if (height === 0) return null;
  const headings = [
    page.text(header, labelsAt),
    page.text(header, left),
    page.text(header - 1, labelsAt),
    page.text(header - 1, left),
    page.text(header + 1, labelsAt),
  ];
  const named = headings.find((text) => mentions(text, "from", "supply") !== mentions(text, "to", "demand"));
  const beyond = page.block.slice(header + 1, left + width, height, 1);
  const next = page.text(header, left + width);
  const isLeftOut =
    width < PARTS.length && next !== "" && !partNamed(next) && !beyond.column(0).every(isBlank);
  return {
    block: page.block.slice(header + 1, left, height, width),
    ...(isLeftOut && { beyond }),
    keys: new Set(indices(height).map((offset) => keyOf(page.block.at(header + 1 + offset, labelsAt)))),
    side: named === undefined ? undefined : mentions(named, "from", "supply") ? "Supply" : "Demand",
  };
}

function settingAt(page: Page, row: number, column: number): Extras["settings"][number] | null {
  const name = inputNameOf(page.text(row, column).replace(/[\s:]/g, ""));
  const block = page.block.slice(row, column + 1, 1, 1);
  const value = block.at(0, 0);
  const fits =
    (name === "Objective" && senseIn(value)) ||
    ((name === "LotSize" || name === "MaxOpen") && page.kind(row, column + 1) === "number") ||
    (name === "SingleSource" &&
      /^(true|yes)$/.test(keyOf(value)) &&
      page.kind(row, column + 2) === "blank") ||
    (name === "SuppliersIn" && /^(row|column)s?$/.test(keyOf(value)));
  return fits ? { name, block } : null;
}

export async function findExtras(page: Page): Promise<Extras> {
  const extras: Extras = { warehouses: [], settings: [] };
  await paced(page.block.height, page.block.width, (row) => {
    for (let column = 0; column < page.block.width; column++) {
      const text = page.kind(row, column) === "word" ? page.text(row, column) : "";
      if (text === "" || text.length > LONGEST_HEADING || !HEADING.test(text)) continue;
      const warehouses = /coef/i.test(text) ? warehousesAt(page, row, column) : null;
      const setting = settingAt(page, row, column);
      if (warehouses) extras.warehouses.push(warehouses);
      if (setting) extras.settings.push(setting);
    }
  });
  return extras;
}
