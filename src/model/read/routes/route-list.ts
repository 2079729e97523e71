/** A model whose costs are a list of routes. */
import { listNames, plural } from "../../../solver/words";
import type { Axis } from "../places/axis";
import { Block, indices } from "../../../workbook/block";
import {
  describeCell,
  isBlank,
  keyOf,
  kindOf,
  labelOf,
  nearlyEqual,
  quote,
  roughNumber,
} from "../../../workbook/cells";
import { Findings, type Range, type Ranges, bracketed } from "../../findings";
import { type List, shapeFault } from "../places/list";
import { type Pairing, matchLabels } from "../places/match-labels";
import { sortLines } from "../places/match-positions";
import { CostReader, type Network, type RouteValues, readLimit, refuseSize } from "../network";
import { paced } from "../../../workbook/pause";
import { type Places, SIDES, labelsFrom, makePlaces } from "../places/places";
import type { RouteColumns } from "../../find/route-columns";
import { isMargin } from "../../vocabulary";
import type { CellValue } from "../../../workbook/source";

/** The From or To column: its distinct places, and for each row which one it names, or −1. */
interface End {
  axis: Axis;
  placeAt: Int32Array;
}

/** A blank row, a labelled total or a remark. */
function isNoRoute(body: Block, row: number, { from, to, cost }: RouteColumns): boolean {
  const [start, end] = [body.at(row, from), body.at(row, to)];
  if (!isBlank(start) && !isBlank(end)) return false;
  return kindOf(body.at(row, cost)) !== "number" || isMargin(labelOf(start) + labelOf(end));
}

/** The rows under the headers, without a last one that has no places and adds up the costs. */
function routeRows(block: Block, { header, from, to, cost }: RouteColumns): Block {
  const body = block.slice(header + 1, 0);
  let last = body.height - 1;
  while (last > 0 && [from, to, cost].every((column) => isBlank(body.at(last, column)))) last--;
  if (!isBlank(body.at(last, from)) || !isBlank(body.at(last, to))) return body.slice(0, 0, last + 1);
  let sum = 0;
  for (let row = 0; row < last; row++) sum += roughNumber(body.at(row, cost)) || 0;
  return body.slice(0, 0, nearlyEqual(sum, roughNumber(body.at(last, cost))) ? last : last + 1);
}

async function readEnd(
  body: Block,
  column: number,
  columns: RouteColumns,
  range: Range,
  findings: Findings,
): Promise<End> {
  const placeAt = new Int32Array(body.height).fill(-1);
  const byValue = new Map<CellValue, number>();
  const byKey = new Map<string, number>();
  const firstRows: number[] = [];
  await paced(body.height, 4, (row) => {
    if (isNoRoute(body, row, columns)) return;
    const value = body.at(row, column);
    let place = byValue.get(value);
    if (place === undefined) {
      const key = keyOf(value);
      if (key === "") {
        const noun = column === columns.from ? "supplier" : "consumer";
        return findings.fault(
          range.name,
          body.cell(row, column),
          `Found ${describeCell(value)}. Type the ${noun}'s name.`,
        );
      }
      place = byKey.get(key) ?? firstRows.push(row) - 1;
      byKey.set(key, place);
      byValue.set(value, place);
    }
    placeAt[row] = place;
  });
  const texts = firstRows.map((row) => labelOf(body.at(row, column)));
  const labels = [labelsFrom(texts, (place) => body.cell(firstRows[place], column), true)];
  return {
    axis: { input: range.name, block: Block.of([]), content: texts.map(() => "number"), labels },
    placeAt,
  };
}

function pairEnd(list: List, { axis }: End): Pairing {
  const pairing = matchLabels(list, axis, true);
  if (pairing) {
    if (list.needsLabels && !pairing.labels?.[0].weak) shapeFault(list.range, pairing.findings);
    pairing.pairs.sort(([a], [b]) => a - b);
    const idle = pairing.pairs
      .filter(([, line]) => line < 0)
      .map(([line]) => pairing.labels?.[0].texts[line] ?? "");
    if (idle.length > 0)
      pairing.findings.warnings.push(`${axis.input} lists no route for ${listNames(idle)}.`);
    return pairing;
  }
  const findings = new Findings(null);
  const { live } = sortLines(list, findings, true);
  if (live.length === 1 && axis.content.length === 1)
    return { pairs: [[live[0], 0]], labels: null, shared: 0, findings };
  const { noun } = SIDES[list.input as Places["input"]];
  const cure = `Type each ${noun}'s name beside its quantity, as ${axis.input} spells it.`;
  findings.fault(list.input, list.block.area, `Found no labels that match the routes. ${cure}`);
  return { pairs: [], labels: null, shared: 0, findings };
}

/** Null if the routes and the lists do not fit together; the costs are checked all the same. */
export async function readRouteList(
  range: Range,
  columns: RouteColumns,
  lists: List[],
  ranges: Ranges,
  findings: Findings,
): Promise<Network | null> {
  const { name: input, foundBy } = range;
  const body = routeRows(range.block, columns);
  const ends = [
    await readEnd(body, columns.from, columns, range, findings),
    await readEnd(body, columns.to, columns, range, findings),
  ];
  const pairings = lists.map((list, side) => pairEnd(list, ends[side]));
  for (const pairing of pairings) findings.adopt(pairing.findings);
  const [m, n] = pairings.map(({ pairs }) => pairs.length);
  if (refuseSize(m, n, input, body.area, findings)) return null;

  const [supplierOf, consumerOf] = pairings.map(
    ({ pairs }) => new Map(pairs.map(([, line], place) => [line, place])),
  );
  const rowOf = new Int32Array(m * n).fill(-1);
  const grid = (column: number): RouteValues => ({
    input,
    values: new Float64Array(m * n).fill(NaN),
    cell: (supplier, consumer) =>
      rowOf[supplier * n + consumer] < 0 ? null : body.cell(rowOf[supplier * n + consumer], column),
  });
  const cost = grid(columns.cost);
  const limits = (["capacity", "minimum"] as const).flatMap((limit) => {
    const column = columns[limit];
    return column === undefined ? [] : [{ limit, column, ...grid(column) }];
  });
  const reader = new CostReader(input, findings);
  let [listed, lastRow] = [0, 0];
  await paced(body.height, 8, (row) => {
    const [from, to] = [ends[0].placeAt[row], ends[1].placeAt[row]];
    if (from < 0 || to < 0) return;
    const route = (supplierOf.get(from) ?? NaN) * n + (consumerOf.get(to) ?? NaN);
    const value = reader.read(body.at(row, columns.cost), body.cell(row, columns.cost));
    const bounds = limits.map(({ limit, column }) =>
      readLimit(body.at(row, column), limit, !Number.isNaN(value), input, body.cell(row, column), findings),
    );
    lastRow = row;
    if (Number.isNaN(route)) return;
    if (rowOf[route] >= 0) {
      const [start, end] = [columns.from, columns.to].map((column) => quote(labelOf(body.at(row, column))));
      const first = bracketed(body.cell(rowOf[route], columns.from), "first at ");
      return findings.fault(
        input,
        body.cell(row, columns.from),
        `Found the route from ${start} to ${end} a second time${first}. Keep one row for it.`,
      );
    }
    listed++;
    rowOf[route] = row;
    cost.values[route] = value;
    limits.forEach(({ values }, at) => (values[route] = bounds[at]));
  });
  const size = `${plural(listed, "row")}: ${reader.finish(m, n, m * n - listed)}`;
  findings.took({ name: input, foundBy, area: body.cell(0, 0, lastRow + 1, body.width), size });
  if (pairings.some((pairing) => pairing.findings.faults.length > 0)) return null;

  const heading = (column: number): string => quote(labelOf(body.at(-1, column)));
  const used = [columns.from, columns.to, columns.cost, ...limits.map(({ column }) => column)];
  const unused = indices(body.width).filter(
    (column) => !used.includes(column) && !isBlank(body.at(-1, column)),
  );
  const rest = unused.length > 0 ? `; not ${listNames(unused.map(heading))}` : "";
  findings.notes.push(`The routes were read from the columns ${listNames(used.map(heading))}${rest}.`);
  const names = [ranges.SupplierNames, ranges.ConsumerNames];
  const [suppliers, consumers] = lists.map((list, side) => {
    // The lists' spelling and order are the planner's own; the routes repeat them.
    const places = makePlaces(
      list,
      pairings[side].labels ? null : ends[side].axis,
      pairings[side],
      names[side],
      findings,
    );
    return { ...places, gridOrder: places.listOrder };
  });
  const [capacity, minimum] = ["capacity", "minimum"].map((wanted) =>
    limits.find(({ limit }) => limit === wanted),
  );
  return {
    suppliers,
    consumers,
    suppliersIn: "rows",
    cost,
    capacity,
    minimum,
    heading: body.at(-1, columns.cost),
  };
}
