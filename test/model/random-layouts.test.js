/** Random models in random layouts must be read back exactly, with names and without, and never misread when damaged. */
import { describe, expect, test } from "vitest";
import { formatArea, parseArea } from "../../src/workbook/address";
import { seeded, total as sum } from "../support/random";
import { readBook } from "../support/workbooks";
import { plain, transpose } from "./support";

const CITIES = [
  "Turin",
  "Genoa",
  "Lyon",
  "Nice",
  "Bern",
  "Köln",
  "Москва",
  "東京",
  "São Paulo",
  "St. John's",
  "Plant 7",
  "Graz",
];
const ROUNDS = Number(process.env.LAYOUT_ROUNDS ?? 400);

function randomModel({ int, shuffled, chance }) {
  const [m, n] = [int(2, 5), int(2, 5)];
  const labels = chance(0.2) ? shuffled(CITIES.map((_, at) => 101 + at)) : shuffled(CITIES);
  const [suppliers, consumers] = [labels.slice(0, m), labels.slice(m, m + n)];
  return {
    suppliers,
    consumers,
    supply: suppliers.map(() => int(200, 900)),
    demand: consumers.map(() => int(200, 900)),
    cost: suppliers.map((_, i) =>
      consumers.map((_, j) => (i !== j % m && j !== i % n && chance(0.2) ? null : int(1, 30))),
    ),
  };
}

/** Puts blocks on sheets, one under another or side by side. */
class Desk {
  sheets = {};

  constructor(roll) {
    this.roll = roll;
    this.across = roll.chance(0.3);
    this.origin = [roll.int(0, 2), roll.int(0, 2)];
  }

  /** Returns a function from a rectangle within the block to its address. */
  put(sheet, block, title, turned) {
    const rows = (this.sheets[sheet] ??= []);
    const gap = rows.length > 0 ? this.roll.int(1, 3) : 0;
    const width = Math.max(0, ...Array.from(rows, (row) => row?.length ?? 0));
    let [top, left] = this.origin;
    if (gap > 0 && this.across) left = width + gap;
    else if (gap > 0) top = rows.length + gap;
    const lines = [...(title ? [[title]] : []), ...(turned ? transpose(block) : block)];
    lines.forEach((line, row) =>
      line.forEach((value, column) => ((rows[top + row] ??= [])[left + column] = value)),
    );
    for (let row = 0; row < rows.length; row++) rows[row] ??= [];
    return (row, column, height, length) => {
      const box = turned ? [column, row, length, height] : [row, column, height, length];
      return formatArea({
        sheet,
        row: top + Number(Boolean(title)) + box[0],
        column: left + box[1],
        rows: box[2],
        columns: box[3],
      });
    };
  }
}

function layOut(model, roll) {
  const { chance, pick, shuffled, int } = roll;
  const { suppliers, consumers, supply, demand } = model;
  const [m, n] = [suppliers.length, consumers.length];
  const asText = chance(0.2);
  const number = (value) =>
    asText && chance(0.7) ? pick([`${value}`, ` ${value} `, `€${value}`, `${value},00`]) : value;
  const spelt = (label) => (typeof label === "string" && chance(0.2) ? ` ${label.toUpperCase()}` : label);
  const costs = model.cost.map((row) =>
    row.map((value) => (value === null ? pick(["", "-", "x", "M"]) : number(value))),
  );
  const corner = pick(["", "From / To", "Unit cost"]);
  const [desk, turned, form] = [new Desk(roll), chance(0.4), pick(["tableau", "lists", "beside plan"])];
  const names = {};
  const shipped = suppliers.map((_, i) =>
    consumers.map((_, j) => (i === j && chance(0.8) ? Math.min(supply[i], demand[j]) : 0)),
  );
  const plan = (margins) => [
    ["", ...consumers, margins ? "Shipped" : "Supply", ...(margins ? ["", "Supply"] : [])],
    ...suppliers.map((label, i) => [
      label,
      ...shipped[i],
      sum(shipped[i]),
      ...(margins ? ["<=", number(supply[i])] : []),
    ]),
    [margins ? "Received" : "Demand", ...transpose(shipped).map(sum)],
    ...(margins
      ? [
          ["", ...consumers.map(() => ">=")],
          ["Demand", ...demand.map(number)],
        ]
      : []),
  ];
  if (form !== "beside plan" && chance(0.25)) desk.put("Plan", plan(false), pick(["", "Shipments"]), turned);

  const inTableau = form === "tableau";
  const grid = desk.put(
    "Plan",
    [
      [corner, ...consumers, ...(inTableau ? [pick(["Supply", "Capacity (t)", "AVAILABLE"])] : [])],
      ...suppliers.map((label, i) => [label, ...costs[i], ...(inTableau ? [number(supply[i])] : [])]),
      ...(inTableau ? [[pick(["Demand", "Required"]), ...demand.map(number), pick(["", sum(supply)])]] : []),
    ],
    pick(["", "Freight rates"]),
    turned,
  );
  const [header, labels, margins] = [int(0, 1), int(0, 1), Number(inTableau && chance(0.3))];
  names.Cost = grid(1 - header, 1 - labels, m + header + margins, n + labels + margins);
  const [before, after] = [int(0, 1), int(0, 1)];
  if (inTableau) {
    names.Supply = grid(1 - before, n + 1, m + before + after, 1);
    names.Demand = grid(m + 1, 1 - before, 1, n + before + after);
  } else if (form === "beside plan") {
    const block = desk.put("Plan", plan(true), pick(["", "Shipments"]), turned);
    names.Supply = block(1 - before, n + 3, m + before, 1);
    names.Demand = block(m + 3, 1 - before, 1, n + before);
  } else {
    for (const [name, places, quantities] of [
      ["Supply", suppliers, supply],
      ["Demand", consumers, demand],
    ]) {
      const rows = shuffled(places.map((label, at) => [spelt(label), number(quantities[at])]));
      const total = chance(0.4) ? [["Total", sum(quantities)]] : [];
      const list = desk.put(
        pick(["Plan", "Lists", name]),
        [["Site", name], ...rows, ...total],
        "",
        chance(0.3),
      );
      const wide = int(0, 1);
      names[name] = list(1 - before, 1 - wide, rows.length + before + after * total.length, 1 + wide);
    }
  }
  return { sheets: desk.sheets, names, active: "Plan" };
}

/** Moves one edge of a name, or the whole of it, by a cell. */
function slipName({ names }, { pick }) {
  const name = pick(Object.keys(names));
  const area = parseArea(names[name], "");
  const [[start, size], step] = [
    pick([
      ["row", "rows"],
      ["column", "columns"],
    ]),
    pick([-1, 1]),
  ];
  const [moved, grown] = pick([
    [step, 0],
    [step, -step],
    [0, step],
  ]);
  names[name] = formatArea({
    ...area,
    [start]: Math.max(0, area[start] + moved),
    [size]: Math.max(1, area[size] + grown),
  });
  return name;
}

/** Spoils one cell that is not blank. */
function slipCell({ sheets }, { pick }) {
  const cells = Object.values(sheets).flatMap((rows) =>
    rows.flatMap((row) => row.flatMap((value, at) => (value === "" ? [] : [[row, at]]))),
  );
  const [row, at] = pick(cells);
  row[at] = pick(["tbc", `${row[at]}q`, { error: "#N/A" }]);
  return JSON.stringify(row[at]);
}

function numbersOf({ supply, demand, cost }) {
  return JSON.stringify([supply, demand, cost]);
}

function expectRead(reading, model) {
  const { suppliers, consumers, supply, demand, cost } = plain(reading);
  expect({ suppliers, consumers, supply, demand, cost }).toEqual({
    ...model,
    suppliers: model.suppliers.map(String),
    consumers: model.consumers.map(String),
  });
}

describe.each([
  ["with names", true],
  ["without names", false],
])("random layouts %s", (_, named) => {
  test("are read exactly", async () => {
    const wrong = [];
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const roll = seeded(seed);
      const model = randomModel(roll);
      const book = layOut(model, roll);
      const reading = await readBook(named ? book : { ...book, names: {} });
      try {
        expectRead(reading, model);
      } catch {
        const why = reading.faults?.[0].message ?? reading.message ?? "misread";
        wrong.push(`seed ${seed}: ${why} ${JSON.stringify(named ? book : book.sheets)}`);
      }
    }
    expect(wrong).toEqual([]);
  });

  test("with one slip bring a refusal or a warning, or still have the right numbers", async () => {
    const wrong = [];
    let refused = 0;
    for (let seed = 1; seed <= 2 * ROUNDS; seed++) {
      const roll = seeded(-seed);
      const model = randomModel(roll);
      const book = layOut(model, roll);
      const slip = named && roll.chance(0.5) ? slipName(book, roll) : slipCell(book, roll);
      const reading = await readBook(named ? book : { ...book, names: {} });
      if (reading.status !== "ready") refused++;
      else if (reading.model.warnings.length === 0 && numbersOf(plain(reading)) !== numbersOf(model))
        wrong.push(`seed ${seed}: misread ${slip} ${JSON.stringify(named ? book : book.sheets)}`);
    }
    expect(wrong).toEqual([]);
    expect(refused).toBeGreaterThan(ROUNDS / 2);
  });
});
