/** The rows of a labelled table: how far they run, and what each is. Columns are the rows of a turned page. */
import { indices } from "../../../workbook/block";
import { isCode, keyOf } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import { isCorner, isMargin, mentions, saysOnly } from "../../words/labels";
import { partNamed } from "../../read/warehouses/table";
import { quantityHeaded, settleDetails } from "./details";
import type { Page } from "./page";

export type Role = "place" | "Supply" | "Demand" | "total" | "warehouse" | "unlabelled" | "empty" | "other";

export interface Line {
  at: number;
  label: string;
  key: string;
  role: Role;
  /** Its label only mentions supply or demand, as "Stock Island" does. */
  loose?: boolean;
  /** It would be a place, but stands past a line of supply or demand. */
  isPast?: boolean;
  /** It is a margin by its shape, and its label does not say which. */
  isUnsaid?: boolean;
}

export interface Side {
  page: Page;
  /** The column of labels. */
  labelsAt: number;
  lines: Line[];
  /** Cells such as <= stand among its lines, as they do beside a plan. */
  hasSigns: boolean;
}

/** "Garner Supplies Ltd" is a place, whatever else it says. */
const COMPANY =
  / (Ltd|Limited|LLC|LLP|plc|Inc|Corp|Co|Company|Group|GmbH|AG|KG|S\.?A|S\.?L|SARL|B\.?V|Pty)\.?$/;
const WHEREABOUTS = /^(lat|latitude|lon|long|lng|longitude|zip|zip code|post ?code|plz|duns)$/i;
/** How many columns of details may stand between a label and its values. */
export const FARTHEST_LABEL = 12;
/** A row that lacks this many, which the next has, is no place. */
export const FEWEST_DETAILS = 3;
const WIDEST_GAP = 2;
const LINES_AT_ONCE = 1000;

export function quantityIn(text: string): "Supply" | "Demand" | undefined {
  if (mentions(text, "cost") || mentions(text, "supply") === mentions(text, "demand")) return undefined;
  return mentions(text, "supply") ? "Supply" : "Demand";
}

export function isQuantity({ role }: Line): boolean {
  return role === "Supply" || role === "Demand";
}

function roleOf(label: string, isColumn = false): Pick<Line, "role" | "loose"> {
  if (label === "") return { role: "unlabelled" };
  if (WHEREABOUTS.test(label) && isColumn) return { role: "other" };
  if (
    !mentions(label, "supply", "demand", "total", "moved", "cost") ||
    (COMPANY.test(label) && !isMargin(label))
  )
    return { role: "place" };
  const quantity = quantityIn(label);
  if (quantity && mentions(label, "minimum")) return { role: "other", loose: !isMargin(label) };
  if (quantity && !mentions(label, "moved")) return { role: quantity, loose: !isMargin(label) };
  if (isMargin(label) || saysOnly(label, "moved", "total", "supply", "demand")) return { role: "total" };
  if (quantity || mentions(label, "cost")) return { role: "other", loose: true };
  return mentions(label, "total") ? { role: "total", loose: true } : { role: "place" };
}

/** A row of supply or demand has no details, so its label may stand far back, among the places' names. */
function marginLabel(page: Page, row: number, labelsAt: number): string {
  const back = indices(page.block.isTurned ? 1 : FARTHEST_LABEL).find(
    (by) => page.kind(row, labelsAt - 1 - by) !== "blank",
  );
  const text = back === undefined ? "" : page.text(row, labelsAt - 1 - back);
  const isFarBack =
    back !== undefined && back + 1 >= FEWEST_DETAILS && page.kind(row - 1, labelsAt) !== "blank";
  return isFarBack || quantityIn(text) || quantityHeaded(text) ? text : "";
}

/** Whether a row heads the next table with numbers, such as 1, 2, 3. */
function isNumberedHeader(page: Page, row: number, labelsAt: number, across: number[]): boolean {
  const values = across
    .filter((column) => page.kind(row, column) === "number")
    .map((column) => page.block.at(row, column));
  const corner = page.text(row, labelsAt);
  // Unlabelled numbers just above Demand are totals.
  if (corner === "" && quantityIn(page.text(row + 1, labelsAt))) return false;
  return (
    isCorner(corner) &&
    page.count(row + 1, across, "blank") < across.length &&
    values.every(isCode) &&
    new Set(values).size === values.length
  );
}

/** `across` are some of the table's columns. Short gaps are passed, so that a spacer row cuts nothing off. */
export async function findLines(
  page: Page,
  start: number,
  labelsAt: number,
  across: number[],
): Promise<Side> {
  const side: Side = { page, labelsAt, lines: [], hasSigns: false };
  const seen = new Set<string>();
  let [gap, filled, ended, inWarehouse] = [0, 0, false, false];
  const take = (row: number): boolean => {
    const [numbers, words, signs, marks] = (["number", "word", "sign", "mark"] as const).map((kind) =>
      page.count(row, across, kind),
    );
    const own = page.kind(row, labelsAt) === "sign" ? "" : page.text(row, labelsAt);
    inWarehouse = /coef/i.test(own) || (inWarehouse && partNamed(own) !== undefined);
    if (signs > numbers) return (side.hasSigns = true);
    const isSlip =
      across.length === 1 &&
      gap === 0 &&
      words > 0 &&
      !isCorner(own) &&
      !quantityIn(page.text(row, across[0]));
    if (words > numbers + marks && !inWarehouse && !isSlip) {
      // A column of remarks may stand between the costs and the supply, but a header row starts a new table.
      return (
        page.block.isTurned &&
        gap === 0 &&
        own !== "" &&
        page.kind(row + 1, labelsAt) === "word" &&
        roleOf(page.text(row + 1, labelsAt)).role !== "place"
      );
    }
    if (own === "" && numbers === 0) return ++gap <= WIDEST_GAP;
    const label = own || marginLabel(page, row, labelsAt);
    const line: Line = {
      at: row,
      label,
      key: keyOf(label),
      ...(inWarehouse ? { role: "warehouse" } : roleOf(label, page.block.isTurned)),
      ...(own === "" && quantityHeaded(label) && { role: quantityHeaded(label), loose: false }),
    };
    if (own === "" && line.role === "place") Object.assign(line, { role: "other", isUnsaid: true });
    if (gap > 0 && (numbers === 0 || isNumberedHeader(page, row, labelsAt, across))) return false;
    if (gap > 0 && line.role === "place" && seen.has(line.key)) return false;
    // Beyond an empty column, a number in the header row is more likely a neighbouring table's.
    if (gap > 0 && page.block.isTurned && page.kind(row, labelsAt) !== "word") return false;
    seen.add(line.key);
    side.lines.push(line);
    if (numbers + words + marks > 0) filled = side.lines.length;
    gap = 0;
    return true;
  };

  for (let first = start; !ended && first < page.block.height; first += LINES_AT_ONCE) {
    await paced(
      Math.min(LINES_AT_ONCE, page.block.height - first),
      32,
      (offset) => (ended ||= !take(first + offset)),
    );
  }
  if (page.block.isTurned) settleDetails(side, across);
  settleRoles(side.lines);
  // Last labels with nothing beside them may be places, or a footnote. In an empty plan they are places.
  for (const line of filled > 0 ? side.lines.slice(filled) : [])
    line.role = line.role === "place" ? "empty" : line.role;
  return side;
}

function settleRoles(lines: Line[]): void {
  // "Supply 1", "Supply 2" and "Supply 3" are places, and so is anything doubtful among places.
  const lastPlace = lines.map(({ role }) => role).lastIndexOf("place");
  const firstPlace = lines.findIndex(({ role }) => role === "place");
  const loose = lines.filter((line) => line.loose && line.role !== "place");
  const isSeries = loose.length > 1 && firstPlace < 0 && loose.every(({ role }) => role === loose[0].role);
  lines.forEach((line, at) => {
    if (
      line.loose &&
      (isSeries ||
        (at > firstPlace &&
          at < lastPlace &&
          !lines.slice(at + 1, at + 2).some((next) => next.role !== "place")))
    )
      line.role = "place";
  });
  endPlaces(lines);
}

/** The places end at the first line of supply or demand after them. */
export function endPlaces(lines: Line[]): void {
  let [hasPlaces, closed] = [false, false];
  for (const line of lines) {
    if (line.role === "place" || line.isPast) {
      line.isPast = closed;
      line.role = closed ? "other" : "place";
    }
    hasPlaces ||= line.role === "place";
    closed ||= hasPlaces && isQuantity(line);
  }
}

export function placesOf({ lines }: Side, emptyToo = false): Line[] {
  return lines.filter(({ role }) => role === "place" || (emptyToo && role === "empty"));
}
