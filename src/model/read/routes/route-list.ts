/** A model whose costs are a list of routes. Its time and memory follow the list's lines. */
import { formatNumber, listNames, plural } from "../../../solver/words";
import { labelOf, quote } from "../../../workbook/cells";
import { pauseAfter } from "../../../workbook/pause";
import { type Binding, type BoundList, type Column, columnFor } from "../../binding";
import { Findings, type Ranges } from "../../findings";
import type { Area } from "../../../workbook/source";
import { type Draft, type Source, draftOf } from "../draft";
import { type List, shapeFault } from "../places/list";
import { linesByKey } from "../places/match-labels";
import { sortLines } from "../places/match-positions";
import { type Places, SIDES, labelsFrom, makePlaces } from "../places/places";
import type { Depots } from "../sites/depots";
import { matchEnds } from "./route-ends";
import { RouteLines } from "./route-lines";
import { FIELD_ROLES, addRouteValues, otherColumns } from "./route-values";

/** A list's places, in its own order and spelling, by those of its labels that most of the routes' ends have. */
function placesOf(
  list: List,
  end: Column,
  depots: Depots | null,
  ranges: Ranges,
  findings: Findings,
): Places | null {
  const { noun, names } = SIDES[list.input as Places["input"]];
  const wanted = new Set(end.keys);
  for (const { keys } of depots?.aliases ?? []) for (const key of keys) wanted.delete(key);
  const shares = list.labels.map(({ keys, weak, firm }, at) => {
    const count = new Set(keys.filter((key) => wanted.has(key))).size;
    const isLikely = (firm && !weak) || count * 2 >= Math.min(wanted.size, new Set(keys).size);
    return list.isExport && at > 0 ? 0 : Number(isLikely) * count;
  });
  const live = end.keys.length === 1 ? sortLines(list, new Findings(null), true).live : [];
  let labels =
    list.labels[shares.indexOf(Math.max(1, ...shares))] ?? list.labels.find(({ own, weak }) => own && !weak);
  // A lone place needs no matching.
  if (live.length === 1 && Math.max(0, ...shares) === 0)
    labels = labelsFrom(
      list.content.map((_, line) => (line === live[0] ? labelOf(end.values[0]) : "")),
      (line) => list.block.cell(line, 0),
      true,
    );
  if (!labels) {
    const cure = `Type each ${noun}'s name beside its quantity, as the routes spell it.`;
    findings.fault(list.input, list.block.area, `Found no labels that match the routes. ${cure}`);
    return null;
  }
  if (list.needsLabels && !labels.weak) shapeFault(list.range, findings);
  const found = linesByKey(list, labels, wanted, findings);
  const pairs = [...found.values()].map((line): [number, number] => [line, line]);
  if (pairs.length === 0) return null;
  const places = makePlaces(list, null, { pairs, labels: [labels, labels] }, ranges[names], findings);
  return { ...places, gridOrder: places.listOrder, matched: [...found.keys()] };
}

/** Some rows in the order of a key below `size`, by a counting sort, which keeps ties in order. */
function sortedBy(rows: Int32Array, size: number, key: (row: number) => number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (const row of rows) starts[key(row) + 1]++;
  for (let at = 0; at < size; at++) starts[at + 1] += starts[at];
  const sorted = new Int32Array(rows.length);
  for (const row of rows) sorted[starts[key(row)]++] = row;
  return sorted;
}

function noteColumns({ columns }: BoundList, findings: Findings): void {
  const headers = (some: Column[]): string =>
    listNames(
      some.map(({ header }) => quote(header)),
      Infinity,
    );
  const order = Object.values(FIELD_ROLES);
  const rank = ({ role }: Column): number =>
    (order.findIndex((each) => each === role) + order.length + 1) % (order.length + 1);
  const used = columns.filter(({ role }) => role).sort((a, b) => rank(a) - rank(b));
  const unused = columns.filter(({ role, outside, holds }) => !role && !outside && holds !== "nothing");
  findings.notes.push(
    `The routes were read from the columns ${headers(used)}${unused.length > 0 ? `; not ${headers(unused)}` : ""}.`,
  );
}

/** Null if the routes and the lists do not fit together; the costs are checked all the same. */
export async function readRouteList(
  { ranges, lists: bound }: Binding,
  lists: List[],
  depots: Depots | null,
  findings: Findings,
): Promise<Draft | null> {
  const [{ name: input, foundBy }, list] = [ranges.Routes!, bound.Routes!];
  const { body } = list;
  const lines = new RouteLines(input, list, findings);
  const sides: Places[] = [];
  for (const [end, each] of lists.entries()) {
    const places = placesOf(each, lines.ends[end], depots, ranges, findings);
    if (places) sides.push(places);
    await pauseAfter(each.content.length);
  }
  const ends = sides.length === 2 ? await matchEnds(input, list, lines.ends, sides, depots, findings) : null;
  const listed = await lines.readLines(ends);
  if (!ends) return null;

  const [m, n] = sides.map(({ labels }) => labels.length);
  const size = m + n + ends.depots.length;
  const [from, to] = [0, 1].map(
    (end) =>
      (row: number): number =>
        ends.places[end][lines.ends[end].ids[row]],
  );
  const pairOf = (row: number): number => from(row) * size + to(row);
  const distinct = await lines.withoutCopies(sortedBy(sortedBy(listed, size, to), size, from), pairOf);
  await pauseAfter(listed.length);
  const rows = distinct.filter((row) => !Number.isNaN(lines.costs[row]));
  const routes = {
    from: rows.map(from),
    to: rows.map(to),
    cost: new Float64Array(rows).map((row) => lines.costs[row]),
  };
  await addRouteValues(routes, list, rows, input, findings);
  lines.checkMinimums(rows, new Set(distinct.filter((row) => Number.isNaN(lines.costs[row]))));

  if (distinct.length < listed.length)
    findings.notes.push(
      `Left out of ${input}: ${plural(listed.length - distinct.length, "line")} that only repeated a route.`,
    );
  const isGrid = distinct.every(
    (row, at) =>
      from(row) < m &&
      to(row) >= m &&
      to(row) < m + n &&
      (at === 0 || pairOf(row) !== pairOf(distinct[at - 1])),
  );
  const grid = lines.reader.finish(m, n, isGrid ? m * n - distinct.length : 0);
  const area = body.cell(0, 0, (list.lines.at(-1) ?? 0) + 1, body.width);
  findings.took({
    name: input,
    foundBy,
    area: narrowed(area, list),
    size: `${plural(distinct.length, "row")}: ${isGrid ? grid : `${formatNumber(rows.length)} open`}`,
  });
  noteColumns(list, findings);
  if (distinct.length === 0 && findings.faults.length === 0)
    findings.fault(
      input,
      area,
      "Found no route between the places of Supply and Demand. Check which column is From and which is To.",
    );

  await pauseAfter(rows.length);
  const source: Source = ({ field, route }) => {
    const column = columnFor(list, FIELD_ROLES[field] ?? "RouteCost");
    if (route === undefined) return field === "routes" ? [input, null] : undefined;
    return [input, body.cell(rows[route], (column ?? lines.ends[0]).at)];
  };
  const draft = draftOf(sides, ends.depots, routes, source);
  if (depots) draft.sources.push((spot) => depots.source({ ...spot, place: (spot.place ?? -1) - m - n }));
  const heading = columnFor(list, "RouteCost")?.header;
  return {
    ...draft,
    rows,
    heading,
    routeColumns: otherColumns(list, rows),
    currentPlan: lines.currentPlan(rows),
  };
}

/** Without the columns that only stand beside the range. */
function narrowed(area: Area, { columns }: BoundList): Area {
  const inside = columns.filter(({ outside, role }) => role ?? !outside);
  return {
    ...area,
    column: area.column + inside[0].at,
    columns: inside[inside.length - 1].at - inside[0].at + 1,
  };
}
