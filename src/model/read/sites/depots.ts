/** Depots: a label for each, with its capacity, unit cost, fixed cost and curve. */
import type { Place } from "../../../solver/network";
import { listNames, plural } from "../../../solver/words";
import { around } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, quote } from "../../../workbook/cells";
import type { Binding } from "../../binding";
import { type Findings, type Range, bracketed } from "../../findings";
import { mentions, saysOnly } from "../../words/labels";
import type { Source } from "../draft";
import { isUnlimited } from "../network";
import type { Labels } from "../places/axis";
import type { List } from "../places/list";
import { repeatFault } from "../places/match-labels";
import { saysNone } from "../warehouses/table";
import { readCurve } from "./curve";
import { DEPOT_HEADERS, type DepotPart, type DepotTable, findDepotTable } from "./depot-table";
import { passOver } from "./unfit";

export interface Depots {
  places: Place[];
  /** Every set of labels that they go by. */
  aliases: Labels[];
  /** Its `place` counts from the first depot. */
  source: Source;
}

const CURES = {
  capacity: "the most that can pass through the depot, or clear the cell for no limit",
  unitCost: "what each unit that passes through costs, or 0",
  fixedCost: "what the depot costs if it is used, or clear the cell",
};

/** Each part's column. A column that was surely meant as a part, but does not say which, is a fault. */
function partsOf({ body, rows, columns }: DepotTable, findings: Findings): Map<DepotPart, number> {
  const parts = new Map<DepotPart, number>();
  for (const { at, header, part } of columns) {
    const fault = (message: string): void => findings.fault("Depots", body.cell(0, at, body.height), message);
    const first = part && parts.get(part);
    if (part && first !== undefined) {
      const both = listNames([header, columns.find((column) => column.at === first)!.header].map(quote));
      fault(`${both} could each be the depots' ${DEPOT_HEADERS[part].toLowerCase()}. Keep one in Depots.`);
    } else if (part) parts.set(part, at);
    else if (header === "" && rows.some((row) => kindOf(body.at(row, at)) === "number"))
      fault("Found numbers with no header. Head them Capacity, Unit cost or Fixed cost.");
    else if (saysOnly(header, "cost") && !mentions(header, "total"))
      fault(`${quote(header)} may be paid for each unit, or once. Head it Unit cost or Fixed cost.`);
  }
  return parts;
}

function checkLabels(labels: Labels, findings: Findings): void {
  const seen = new Map<string, number>();
  labels.keys.forEach((key, depot) => {
    const first = seen.get(key);
    if (key === "")
      findings.fault("Depots", labels.cell(depot), "Found values with no label. Type the depot's name here.");
    else if (first === undefined) seen.set(key, depot);
    else repeatFault("Depots", labels, depot, first, findings);
  });
}

/** Reads a table that is known to fit. `shown` are the labels by which the routes know the depots. */
export function readDepotTable(range: Range, table: DepotTable, shown: Labels, findings: Findings): Depots {
  const { body, rows, leftOut, aliases } = table;
  const parts = partsOf(table, findings);
  checkLabels(shown, findings);
  const places = rows.map((row, depot) => {
    const place: Place = { name: shown.texts[depot] };
    if (leftOut.includes(row)) return { ...place, capacity: 0 };
    for (const [part, at] of parts) {
      const [value, cell] = [body.at(row, at), body.cell(row, at)];
      if (part === "curve") {
        const curve = readCurve(value, "Depots", cell, findings);
        if (curve) place.curve = curve;
        // As a capacity, a dash could mean "no limit" or "nothing at all".
      } else if (part === "capacity" ? !isBlank(value) && !isUnlimited(value) : !saysNone(value)) {
        const number = findings.number(value, "Depots", cell, CURES[part]);
        if (!Number.isNaN(number)) place[part] = number;
      }
    }
    return place;
  });
  const closed = shown.texts.filter((_, depot) => leftOut.includes(rows[depot]));
  if (closed.length > 0)
    findings.notes.push(
      `KeepOnly keeps no line of Depots for ${listNames(closed.map(quote))}, so nothing passes through there.`,
    );
  const read = listNames([...parts.keys()].map((part) => DEPOT_HEADERS[part].toLowerCase()));
  findings.took({
    name: "Depots",
    foundBy: range.foundBy,
    area: around(rows.map((row) => body.cell(row, 0, 1, body.width))),
    size: plural(rows.length, "depot") + (read && `, with ${read}`),
  });
  const source: Source = ({ field, place = -1 }) => {
    const at = parts.get(field as DepotPart);
    if (place < 0 || place >= rows.length) return undefined;
    return ["Depots", at === undefined ? shown.cell(place) : body.cell(rows[place], at)];
  };
  return { places, aliases: [shown, ...aliases.filter((labels) => labels !== shown)], source };
}

/** The table's labels that have most entries among some keys; undefined if none has any. */
export function labelsAmong({ aliases }: DepotTable, isAmong: (key: string) => boolean): Labels | undefined {
  const counts = aliases.map(({ keys }) => keys.filter((key) => key !== "" && isAmong(key)).length);
  return aliases[counts.indexOf(Math.max(1, ...counts))];
}

/** The depots of a route list. Null if there is no such name, or its cells do not fit. */
export function readDepots(
  { ranges, lists: bound, filters }: Binding,
  lists: List[],
  findings: Findings,
): Depots | null {
  const range = ranges.Depots;
  if (!range) return null;
  if (!bound.Routes) {
    const cure = "Name the grids InboundCost and OutboundCost, or list the routes.";
    return passOver(range, "No route leads through a depot.", cure, findings);
  }
  const ends = new Set(
    bound.Routes.columns
      .filter(({ role, meaning }) => [role, meaning].some((is) => /^(Route)?(from|to)$/i.test(is ?? "")))
      .flatMap(({ keys }) => keys),
  );
  const listed = new Map(
    lists.flatMap((list) =>
      list.labels
        .filter(({ own }) => own)
        .flatMap((labels) =>
          labels.keys.flatMap((key, line) =>
            list.content[line] === "number" && list.block.at(line, 0) !== 0
              ? [[key, { input: list.input, cell: labels.cell(line) }] as const]
              : [],
          ),
        ),
    ),
  );
  const table = findDepotTable(range.block, filters.keep);
  const shown = labelsAmong(table, (key) => ends.has(key) && !listed.has(key));
  if (!shown) {
    const why = "None of its labels is a place of the routes that has neither a supply nor a demand.";
    return passOver(range, why, "List each depot in it, as the routes spell it.", findings);
  }
  shown.texts.forEach((text, depot) => {
    const twin = listed.get(keyOf(text));
    if (!twin || text === "") return;
    const found = `Found ${quote(text)} in ${twin.input} too${bracketed(twin.cell)}`;
    const cure = "Give one of the two another label, and list a route between them.";
    findings.fault("Depots", shown.cell(depot), `${found}, but a depot has no quantity of its own. ${cure}`);
  });
  return readDepotTable(range, table, shown, findings);
}
