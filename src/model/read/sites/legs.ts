/** A network laid out as grids: InboundCost to the depots, OutboundCost from them, and Cost for any direct routes. */
import type { FlatRoutes } from "../../../solver/network";
import { indices } from "../../../workbook/block";
import { quote } from "../../../workbook/cells";
import { pause } from "../../../workbook/pause";
import type { Area } from "../../../workbook/source";
import type { Binding } from "../../binding";
import type { Findings, Range, Ranges } from "../../findings";
import type { InputName } from "../../model";
import { othersThan } from "../complete";
import { type Draft, type Source, draftOf } from "../draft";
import { CostReader } from "../network";
import type { Axis, Labels } from "../places/axis";
import type { List } from "../places/list";
import type { Pairing } from "../places/match-labels";
import { type Places, SIDES, makePlaces } from "../places/places";
import { readCells, spanned } from "../routes/cost-grid";
import { findDepotTable } from "./depot-table";
import { type Depots, labelsAmong, readDepotTable } from "./depots";
import { type LegFit, axisOf, depotsOn, fitLeg } from "./leg-fit";
import { passOver } from "./unfit";

/** A grid's costs, between the places that are on its rows and its columns. */
interface Leg {
  range: Range;
  costs: Float64Array;
  ends: number[][];
  cell: (from: number, to: number) => Area;
}

const LABEL_THEM =
  "Give InboundCost the suppliers' and the depots' labels, and OutboundCost the depots' and the consumers'.";

/** Those of the table if it fits, else those that the inbound grid labels. */
function findDepots(
  { ranges: { Depots: range }, filters }: Binding,
  named: Labels,
  findings: Findings,
): Depots & { input: InputName } {
  if (range) {
    const table = findDepotTable(range.block, filters.keep);
    const keys = new Set(named.keys);
    const shown = labelsAmong(table, (key) => keys.has(key));
    if (shown) return { input: "Depots", ...readDepotTable(range, table, shown, findings) };
    passOver(range, "It has none of the grids' depots.", "Spell each depot as InboundCost does.", findings);
  }
  return {
    input: "InboundCost",
    places: named.texts.map((name) => ({ name })),
    aliases: [named],
    source: ({ place = -1 }) => (place in named.texts ? ["InboundCost", named.cell(place)] : undefined),
  };
}

/** A list's places. Each may be left out of one of its grids, but not of both. */
function placesOf(list: List, fits: [Pairing, Axis][], ranges: Ranges, findings: Findings): Places {
  const [[first, axis]] = fits;
  const served = new Set(
    fits.flatMap(([{ pairs }]) => pairs.filter(([, at]) => at >= 0).map(([line]) => line)),
  );
  const pairs = [...first.pairs].sort(([a], [b]) => a - b);
  const labels = first.labels?.[0];
  for (const [line] of pairs.filter(([line]) => !served.has(line))) {
    const found = `Found ${quote(labels?.texts[line] ?? "")} in ${list.input} but not in ${axis.input}`;
    findings.fault(list.input, labels?.cell(line) ?? null, `${found}, so add it there or remove it here.`);
  }
  const names = ranges[SIDES[list.input as Places["input"]].names];
  const places = makePlaces(list, labels ? null : axis, { ...first, pairs }, names, findings);
  return { ...places, gridOrder: places.listOrder };
}

/** `placeAt` gives, for each end, the place on each line of its list. */
async function readLeg(
  range: Range,
  { axes, pairings, isToss }: LegFit,
  placeAt: Map<number, number>[],
  findings: Findings,
): Promise<Leg> {
  const pairs = pairings.map((pairing, end) =>
    pairing!.pairs.filter(([line, at]) => at >= 0 && placeAt[end].has(line)),
  );
  const [rows, columns] = pairs.map((each) => each.map(([, at]) => at));
  const body = axes[0].block;
  const reader = new CostReader(range.name, findings);
  const costs = await readCells(body, rows, columns, (row, column) =>
    reader.read(body.at(row, column), body.cell(row, column)),
  );
  const size = reader.finish(rows.length, columns.length);
  findings.took({ name: range.name, foundBy: range.foundBy, area: spanned(body, rows, columns), size });
  if (isToss) {
    findings.warnings.push(
      `Nothing shows which way round ${range.name} is, so goods were taken to go from its rows to its columns. ` +
        "If they do not, type To in its corner.",
    );
  }
  return {
    range,
    costs,
    ends: pairs.map((each, end) => each.map(([line]) => placeAt[end].get(line)!)),
    cell: (from, to) => body.cell(rows[from], columns[to]),
  };
}

/** The legs' open routes, one leg after another. */
function join(legs: Leg[]): { routes: FlatRoutes; source: Source } {
  const count = legs.reduce(
    (sum, { costs }) => costs.reduce((n, cost) => n + Number(!Number.isNaN(cost)), sum),
    0,
  );
  const routes = { from: new Int32Array(count), to: new Int32Array(count), cost: new Float64Array(count) };
  const cells = new Int32Array(count);
  let route = 0;
  const stops = legs.map(({ costs, ends: [from, to] }) => {
    costs.forEach((cost, cell) => {
      if (Number.isNaN(cost)) return;
      routes.from[route] = from[Math.floor(cell / to.length)];
      routes.to[route] = to[cell % to.length];
      routes.cost[route] = cost;
      cells[route++] = cell;
    });
    return route;
  });
  const source: Source = ({ route }) => {
    if (route === undefined) return undefined;
    const { range, ends, cell } = legs[stops.findIndex((stop) => route < stop)];
    return [range.name, cell(Math.floor(cells[route] / ends[1].length), cells[route] % ends[1].length)];
  };
  return { routes, source };
}

/** Undefined if there are no legs, or they give way to Cost or Routes. Null if they do not fit the lists. */
export async function readLegs(
  binding: Binding,
  lists: List[],
  findings: Findings,
): Promise<Draft | null | undefined> {
  const { ranges } = binding;
  const { InboundCost: inbound, OutboundCost: outbound, Cost: direct } = ranges;
  const rest = { ...ranges };
  delete rest.Depots;
  const giveWay = (why: string, cure: string): undefined => {
    for (const range of [inbound, outbound]) if (range) passOver(range, why, cure, findings);
    return undefined;
  };
  if (ranges.Routes) return giveWay("The routes come from a list.", "Add this leg's routes to the list.");
  if (!inbound || !outbound)
    return giveWay(
      "Goods need a way into the depots and a way out.",
      "Name both InboundCost and OutboundCost.",
    );

  const fit = async (range: Range, ends: (Axis | null)[]): Promise<LegFit> => {
    await pause();
    // The name Depots may cover a grid's own labels.
    return fitLeg(range, ends, othersThan(range, rest));
  };
  const [supply, demand] = lists;
  const named = depotsOn((await fit(inbound, [supply, null])).axes[1]);
  const onward = named && (await fit(outbound, [axisOf("InboundCost", [named]), demand]));
  if (!named || !onward?.pairings[0]?.shared) {
    const why = "InboundCost and OutboundCost have no depot's label in common.";
    if (direct) return giveWay(why, LABEL_THEM);
    findings.fault("InboundCost", inbound.block.area, `${why} ${LABEL_THEM}`);
    return null;
  }
  const { input, ...depots } = findDepots(binding, named, findings);
  const middle = axisOf(input, depots.aliases);
  const fits = [await fit(inbound, [supply, middle]), await fit(outbound, [middle, demand])];
  if (direct) fits.push(await fit(direct, lists));
  for (const pairing of fits.flatMap(({ pairings }) => pairings)) findings.adopt(pairing!.findings);
  if (fits.some(({ faults }) => faults > 0)) return null;

  const sides = lists.map((list, end) => {
    const own = [fits[end], ...fits.slice(2)];
    return placesOf(
      list,
      own.map((each) => [each.pairings[end]!, each.axes[end]]),
      ranges,
      findings,
    );
  });
  const [m, n] = sides.map(({ labels }) => labels.length);
  const numbered = (lines: number[], first: number): Map<number, number> =>
    new Map(lines.map((line, at) => [line, first + at]));
  const [suppliers, consumers] = sides.map(({ listOrder }, end) => numbered(listOrder.lines, end * m));
  const between = numbered(indices(depots.places.length), m + n);
  const legs = [
    await readLeg(inbound, fits[0], [suppliers, between], findings),
    await readLeg(outbound, fits[1], [between, consumers], findings),
  ];
  if (direct) legs.push(await readLeg(direct, fits[2], [suppliers, consumers], findings));
  else findings.notes.push("There is no Cost grid, so all goods pass through a depot.");
  const { routes, source } = join(legs);
  const draft = draftOf(sides, depots.places, routes, source);
  draft.sources.push((spot) => depots.source({ ...spot, place: (spot.place ?? -1) - m - n }));
  return draft;
}
