/** Writes a network out as a Solver model, in one of the layouts that people use, with every result saved. */
import { columnName } from "../../../src/workbook/address";
import { total } from "../../support/random";
import { solverBook } from "./support";

class Page {
  rows = [];

  constructor(top, left) {
    Object.assign(this, { top, left });
  }

  at(row, column) {
    return `${columnName(this.left + column)}${this.top + row + 1}`;
  }

  range(row, column, rows, columns) {
    return `${this.at(row, column)}:${this.at(row + rows - 1, column + columns - 1)}`;
  }

  put(row, column, ...values) {
    values.forEach((value, k) => ((this.rows[this.top + row] ??= [])[this.left + column + k] = value));
    return this.at(row, column);
  }
}

/** Each layout gives every route its `cell`, and returns the changing cells, the total's formula and its height. */
function grids({ legs, routes }, page, random) {
  const [adj, terms] = [[], []];
  let row = 0;
  for (const [starts, ends] of legs) {
    const turned = random.chance(0.3);
    const [down, across] = turned ? [ends, starts] : [starts, ends];
    const left = across.length + 3;
    for (const column of [1, left]) page.put(row, column, ...across.map(({ name }) => name));
    down.forEach((a, i) => {
      const line = across.map((b) =>
        routes.find(({ from, to }) => from === (turned ? b : a) && to === (turned ? a : b)),
      );
      page.put(row + 1 + i, 0, a.name, ...line.map(({ cost }) => cost), "", a.name);
      line.forEach((route, j) => (route.cell = page.put(row + 1 + i, left + j, route.present)));
    });
    adj.push(page.range(row + 1, left, down.length, across.length));
    terms.push(`SUMPRODUCT(${page.range(row + 1, 1, down.length, across.length)},${adj.at(-1)})`);
    row += down.length + 3;
  }
  return { adj: random.shuffled(adj), bill: terms.join("+"), height: row };
}

function interleaved({ legs, routes }, page) {
  const [adj, terms] = [[], []];
  let row = 0;
  for (const [starts, ends] of legs) {
    page.put(row++, 1, ...ends.map(({ name }) => name));
    for (const start of starts) {
      const line = routes.filter(({ from, to }) => from === start && ends.includes(to));
      page.put(row, 0, start.name);
      line.forEach((route, j) => (route.cell = page.put(row, 1 + j, route.present)));
      page.put(row + 1, 1, ...line.map(({ cost }) => cost));
      adj.push(page.range(row, 1, 1, line.length));
      terms.push(`SUMPRODUCT(${adj.at(-1)},${page.range(row + 1, 1, 1, line.length)})`);
      row += 2;
    }
    row += 2;
  }
  return { adj, bill: terms.join("+"), height: row };
}

function flat({ routes }, page, random) {
  random.shuffled(routes).forEach((route, k) => {
    page.put(0, 1 + k, `x${k + 1}`);
    route.cell = page.put(1, 1 + k, route.present);
    page.put(2, 1 + k, route.cost);
  });
  const [plan, costs] = [1, 2].map((row) => page.range(row, 1, 1, routes.length));
  return { adj: [plan], bill: `SUMPRODUCT(${plan},${costs})`, height: 5 };
}

function list({ routes }, page, random) {
  const isTable = random.chance(0.4);
  page.put(0, 0, "From", "To", "Rate", "Units", "Freight");
  random.shuffled(routes).forEach((route, k) => {
    const { from, to, cost, present } = route;
    route.cell = page.at(1 + k, 3);
    const freight = isTable ? "=Lanes[[#This Row],[Rate]]*[@Units]" : `=${page.at(1 + k, 2)}*${route.cell}`;
    page.put(1 + k, 0, from.name, to.name, cost, present, [freight, cost * present]);
  });
  const column = (k) =>
    isTable
      ? `Lanes[${["From", "To", "", "Units", "Freight"][k]}]`
      : `Model!${page.range(1, k, routes.length, 1)}`;
  const sum = random.pick([
    (keys, name) => `SUMIF(${keys},${name},${column(3)})`,
    (keys, name) => `SUMIFS(${column(3)},${keys},${name})`,
    (keys, name) => `SUMPRODUCT((${keys}=${name})*${column(3)})`,
  ]);
  return {
    adj: [page.range(1, 3, routes.length, 1)],
    bill: `SUM(${column(4)})`,
    height: routes.length + 3,
    sumOf: (end, name) => sum(column(end === "from" ? 0 : 1), name),
    tables: isTable ? [{ name: "Lanes", sheet: "Model", ref: page.range(0, 0, routes.length + 1, 5) }] : [],
  };
}

/** All places both ways. What is no route is left out of the places' totals. */
function square({ suppliers, depots, consumers, routes }, page, random) {
  const places = random.shuffled([...suppliers, ...depots, ...consumers]);
  const count = places.length;
  for (const row of [0, count + 2]) page.put(row, 1, ...places.map(({ name }) => name));
  places.forEach((start, i) => {
    const line = places.map((end) => routes.find(({ from, to }) => from === start && to === end));
    page.put(1 + i, 0, start.name, ...line.map((route) => route?.cost ?? 0));
    page.put(count + 3 + i, 0, start.name, ...line.map((route) => route?.present ?? 0));
    line.forEach((route, j) => route && (route.cell = page.at(count + 3 + i, 1 + j)));
  });
  const [costs, plan] = [1, count + 3].map((row) => page.range(row, 1, count, count));
  return { adj: [plan], bill: `SUMPRODUCT(${costs},${plan})`, height: 2 * count + 5 };
}

const TURNED = { "<=": ">=", "=": "=", ">=": "<=" };

export function writeOut(network, random) {
  const { suppliers, consumers, depots, routes, sideRule, constant } = network;
  const page = new Page(random.int(0, 3), random.int(0, 3));
  const layout = random.pick([
    grids,
    grids,
    interleaved,
    flat,
    list,
    list,
    ...(routes.length > 19 ? [square] : []),
  ]);
  const { adj, bill, height, sumOf, tables } = layout(network, page, random);

  // The places' totals stand below the plan, or on a sheet of their own.
  const isApart = random.chance(0.3);
  const totals = isApart ? new Page(0, 0) : page;
  const cell = (address) => (isApart ? `Totals!${address}` : address);
  const constraints = [];
  let row = isApart ? 0 : height;
  const sideOf = (place, end) => {
    const own = routes.filter((route) => route[end] === place);
    const formula = sumOf?.(end, totals.at(row, 0)) ?? `SUM(${own.map((route) => `Model!${route.cell}`)})`;
    return [formula, total(own.map(({ present }) => present))];
  };
  const constrain = (name, [formula, value], [relation, limit]) => {
    const [left, right] = [cell(totals.at(row, 1)), cell(totals.at(row, 2))];
    const form = random.pick(["plain", "plain", "turned", "typed", "slack", "doubled"]);
    const written =
      form === "slack"
        ? [`=${totals.at(row, 2)}-(${formula})`, limit - value]
        : form === "doubled"
          ? [`=2*(${formula})`, 2 * value]
          : [`=${formula}`, value];
    totals.put(row++, 0, name, written, limit);
    const forms = {
      turned: [right, TURNED[relation], left],
      typed: [left, relation, limit],
      slack: [left, TURNED[relation], 0],
      doubled: [left, relation, `${right}*2`],
    };
    constraints.push(forms[form] ?? [left, relation, right]);
  };
  for (const [places, end, headings] of [
    [suppliers, "from", ["Sent", "Supply"]],
    [consumers, "to", ["Received", "Demand"]],
  ]) {
    totals.put(row++, 1, ...headings);
    for (const place of places)
      for (const limit of place.limits) constrain(place.name, sideOf(place, end), limit);
    row += 2;
  }
  for (const depot of depots) {
    const [into, out] = [sideOf(depot, "to"), sideOf(depot, "from")];
    constrain(depot.name, [`${into[0]}-${out[0]}`, into[1] - out[1]], depot.limits[0]);
    if (depot.capacity) constrain(depot.name, sideOf(depot, "from"), ["<=", depot.capacity]);
  }
  if (sideRule) {
    const terms = sideRule.routes.map((route, k) => [
      `${sideRule.weights[k]}*Model!${route.cell}`,
      sideRule.weights[k] * route.present,
    ]);
    constrain(
      "Bridge",
      [terms.map(([text]) => text).join("+"), total(terms.map(([, value]) => value))],
      ["<=", sideRule.most],
    );
  }
  for (const { cell: own, limit } of routes) if (limit) constraints.push([own, ...limit]);
  if (network.isWhole) constraints.push(...adj.map((area) => [area, "int"]));
  const opt = page.put((isApart ? height : row) + 2, 1, [
    `=${bill}+${constant}`,
    total(routes.map(({ cost, present }) => cost * present)) + constant,
  ]);
  const book = solverBook({
    rows: Array.from(page.rows, (line = []) => line),
    sheets: isApart ? { Totals: totals.rows } : {},
    constraints: random.shuffled(constraints),
    typ: network.sense === "max" ? 1 : 2,
    ...{ adj: adj.join(), opt, tables },
  });
  return { layout: layout.name, book };
}
