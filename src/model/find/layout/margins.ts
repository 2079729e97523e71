/** Tells a table's margins, the lines of supply and demand along its edges, from its places. */
import { nearlyEqual } from "../../../workbook/cells";
import { Header } from "../../words/header";
import { maySayTotal } from "../../words/labels";
import { meaningOf } from "../../words/meaning";
import { FEWEST_DETAILS, type Line, type Role, endPlaces, isQuantity, placesOf } from "./lines";
import { type Table, holdsSums, numberAt, sumAlong } from "./table";

/** A place called "Stock Island" has a demand of its own. */
function restorePlaces({ sides }: Table, at: number): void {
  for (const line of sides[at].lines.filter((each) => each.loose && each.role !== "place")) {
    const owns = sides[1 - at].lines
      .filter((other) => isQuantity(other) && !other.loose)
      .some((other) => {
        const value = numberAt(sides[at], line, other);
        const sums = [
          sumAlong(sides[1 - at], other, placesOf(sides[at])),
          sumAlong(sides[at], line, placesOf(sides[1 - at])),
        ];
        return !Number.isNaN(value) && !sums.some((sum) => nearlyEqual(sum, value));
      });
    // A margin has none of the details that stand between the places' labels and their costs.
    const detailAt = sides[1 - at].lines[0].at - 1;
    const hasDetails =
      detailAt > sides[at].labelsAt + 1 && sides[at].page.kind(line.at, detailAt) !== "blank";
    if (!owns && !(hasDetails && isQuantity(line))) continue;
    line.role = "place";
    endPlaces(sides[at].lines);
  }
}

/** What a line's label would mean as a list's header, for which more words and languages are known. */
function roleAsHeader({ role, label }: Line): Role | undefined {
  if (role !== "place") return role === "Supply" || role === "Demand" ? role : undefined;
  if (/\d/.test(label)) return undefined;
  const meaning = meaningOf(label);
  if (meaning === "demand") return "Demand";
  return meaning === "supply" || new Header(label).isOutput ? "Supply" : undefined;
}

/** Its label is only a word such as "Pedido (t)", which may be either margin's. */
function isCount({ label }: Line): boolean {
  const header = new Header(label);
  return !/\d/.test(label) && label.length > 2 && header.has("quantity") && header.only("quantity", "order");
}

/** The last places of one side, as far as they have nothing in a margin of the other. */
export function pastMargin({ sides }: Table, at: number, margin: Line): Line[] {
  const places = placesOf(sides[at]);
  let first = places.length;
  while (first > 0 && sides[at].page.kind(places[first - 1].at, margin.at) === "blank") first--;
  return first > 1 ? places.slice(first) : [];
}

const LAST_LINES = 6;

/** A row and a column that are headed as supply and demand, and have nothing where they cross, end the places. */
function settleByHeaders(table: Table): void {
  const said = table.sides.map(({ lines }) => lines.slice(-LAST_LINES).filter(roleAsHeader));
  for (const pair of said[0].flatMap((row) => said[1].map((column) => [row, column]))) {
    const past = pair.map((_, at) => pastMargin(table, at, pair[1 - at]));
    if (pair.every(isQuantity) || roleAsHeader(pair[0]) === roleAsHeader(pair[1])) continue;
    if (!pair.every((line, at) => isQuantity(line) || past[at].includes(line))) continue;
    past.forEach((lines, at) => {
      const role = roleAsHeader(pair[at]);
      // A place just before the margin may only lack its quantity, which is a fault.
      for (const line of lines.filter((each) => each.at >= pair[at].at))
        line.role = role && roleAsHeader(line) === role ? role : "other";
    });
    return;
  }
}

/** A last line such as "All branches", which has nothing but the total of the margin that crosses it, is no place. */
function settleTotal({ sides }: Table, at: number): void {
  const [places, margin] = [placesOf(sides[at]), sides[1 - at].lines.find(isQuantity)];
  const last = places.pop();
  if (!last || !margin || places.length < 2 || !maySayTotal(last.label)) return;
  const isBare = placesOf(sides[1 - at]).every((other) => sides[at].page.kind(last.at, other.at) === "blank");
  if (isBare && nearlyEqual(numberAt(sides[at], last, margin), sumAlong(sides[1 - at], margin, places)))
    last.role = "total";
}

/** A first row such as "Tons on the pad" has none of the details that the places have. */
function settleFirstRow({ sides: [{ page, lines, labelsAt }, columns] }: Table): void {
  const [[first, second], detailAt] = [lines, columns.lines[0].at - 1];
  if (first.role !== "place" || !second || detailAt < labelsAt + FEWEST_DETAILS) return;
  const isBare = page.kind(first.at, detailAt) === "blank" && page.kind(first.at, detailAt - 1) === "blank";
  if (isBare && page.kind(second.at, detailAt) !== "blank")
    Object.assign(first, { role: "other", isUnsaid: true });
}

/** Beside such a row, a first or last column that has nothing in it is the other margin. */
function settleCrossing({ sides: [rows, columns] }: Table): void {
  const [margin, places] = [rows.lines.find(({ isUnsaid }) => isUnsaid), placesOf(columns)];
  if (!margin || places.length < 3 || columns.lines.some(isQuantity)) return;
  const bare = places.filter(({ at }) => rows.page.kind(margin.at, at) === "blank");
  if (bare.length === 1 && [places[0], places[places.length - 1]].includes(bare[0]))
    Object.assign(bare[0], { role: "other", isUnsaid: true });
}

/** The last row and column of a tableau, by their totals. */
function settleBySums(table: Table): void {
  const { sides } = table;
  const ends = sides.map(
    ({ lines }) => lines.find(isQuantity) ?? lines.filter(({ role }) => role !== "empty").at(-1) ?? lines[0],
  );
  const inner = sides.map((side, at) => placesOf(side).filter((line) => line !== ends[at]));
  if (ends.every(isQuantity) || inner.some((lines) => lines.length < 2)) return;
  const totals = ends.map((line, at) => sumAlong(sides[at], line, inner[1 - at]));
  const isEmpty = (line: Line, at: number): boolean =>
    inner[1 - at].every((other) => sides[at].page.kind(line.at, other.at) === "blank");
  if (ends.some((line, at) => !isQuantity(line) && isEmpty(line, at))) return;
  const corner = numberAt(sides[0], ends[0], ends[1]);
  if (
    sides[0].page.kind(ends[0].at, ends[1].at) !== "blank" &&
    !totals.some((total) => nearlyEqual(total, corner))
  )
    return;
  if (ends.some((line, at) => !isQuantity(line) && (line.role === "warehouse" || holdsSums(table, at, line))))
    return;
  // A table of distances between the same places is balanced too.
  const mirrored = ends[0].role === "place" && sides[1].lines.some(({ key }) => key === ends[0].key);
  const balanced = !mirrored && totals[0] > 0 && nearlyEqual(totals[0], totals[1]);
  const unnamed =
    ends.some(isQuantity) &&
    ends.some((line) => line.role === "unlabelled" || (!isQuantity(line) && isCount(line)));
  const said = ends.map(roleAsHeader);
  if (!balanced && !unnamed && !(said.includes("Supply") && said.includes("Demand"))) return;
  const demandAt = said[0] === "Supply" || said[1] === "Demand" ? 1 : 0;
  ends[demandAt].role = "Demand";
  ends[1 - demandAt].role = "Supply";
}

export function settleMargins(table: Table): void {
  for (const at of [0, 1]) restorePlaces(table, at);
  settleFirstRow(table);
  settleCrossing(table);
  for (const at of [0, 1]) settleTotal(table, at);
  if (table.sides.some(({ lines }) => lines.some(({ isUnsaid }) => isUnsaid))) return;
  settleBySums(table);
  if (!table.sides.every(({ lines }) => lines.some(isQuantity))) settleByHeaders(table);
}
