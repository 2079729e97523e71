/** A network with no names is read whole, or asked about. It is never solved as something smaller. */
import { expect, test } from "vitest";
import { readModel } from "../../../src/model/read-model";
import { starterSheet } from "../../../src/starters/starters";
import { openWorkbook } from "../../../src/xlsx/source";
import { writeWorkbook } from "../../../src/xlsx/writer";
import { readBook } from "../../support/workbooks";
import { TABLEAU, edited, like, transpose } from "../support";
import { LEGS, LEG_COSTS, networkOf } from "./support";

const sheet = (...parts) => ({ sheets: { Plan: parts.flatMap((rows) => [...rows, [], [], []]) } });
const [INBOUND, OUTBOUND] = [LEGS.slice(0, 3), LEGS.slice(4)];
const DIRECT = [["Direct", "Lyon", "Nice", "Bern"], ["Turin", 11, "x", 12], ["Genoa", "x", 13, "x"]]; // prettier-ignore
const WITH_DIRECT = { ...LEG_COSTS, "Turin>Lyon": 11, "Turin>Bern": 12, "Genoa>Nice": 13 };
const TABLE = [["Depot", "Capacity", "Handling cost"], ["North", 60, 2], ["South", 70, 1]]; // prettier-ignore

test.each([
  ["on one sheet", { sheets: { Plan: LEGS } }],
  ["the outbound first, and turned", sheet(transpose(OUTBOUND), transpose(INBOUND))],
  ["on two sheets", { sheets: { In: INBOUND, Out: OUTBOUND }, active: "Out" }],
  ["beside their plans", sheet(LEGS, [["", "North", "South"], ["Turin", 35, 0], ["Genoa", 45, 0]], [["", "Lyon", "Nice", "Bern"], ["North", 20, 35, 25], ["South", 0, 0, 0]])], // prettier-ignore
  ["beside a copy", { sheets: { Plan: LEGS, Old: edited(LEGS, { B2: 9, B6: 9 }) } }],
])("two grids %s", async (_, book) => {
  expect(await networkOf(book)).toMatchObject({ costs: LEG_COSTS, depots: ["North", "South"], warnings: [] });
});

test("with direct routes and a table of depots", async () => {
  const { costs, at, warnings } = await networkOf(sheet(DIRECT, TABLE, INBOUND, OUTBOUND));
  expect([costs, at.North, warnings]).toEqual([WITH_DIRECT, { capacity: 60, unitCost: 2 }, []]);
});

test.each([
  ["beside the outbound grid", sheet(INBOUND, edited(OUTBOUND, { E1: "Capacity", E2: 60, E3: 70 }))],
  ["under the inbound grid", sheet([...INBOUND, ["Capacity", 60, 70]], OUTBOUND)],
])("the depots' capacities %s are no supply", async (_, book) => {
  const { costs, at, warnings } = await networkOf(book);
  expect([costs, at.South, warnings]).toEqual([LEG_COSTS, { capacity: 70 }, []]);
});

test("two untitled lists with the same further columns may be no legs at all", async () => {
  const { warnings } = await networkOf(sheet(INBOUND, transpose(OUTBOUND)));
  expect(warnings).toEqual([
    like(/^Check that Plan!B2:C3 and Plan!B8:C10 hold the costs to and from depots/),
  ]);
});

test("a grid too many is asked about", async () => {
  const book = sheet(INBOUND, edited(INBOUND, { B2: 8 }), OUTBOUND);
  const [{ message, choices }] = (await readBook(book)).faults;
  expect([message, choices.length]).toEqual([like(/^Which grids hold the costs/), 2]);
  expect((await networkOf(book, { names: choices[1].names })).costs).toEqual({
    ...LEG_COSTS,
    "Turin>North": 8,
  });
});

test("a model on another sheet that starts where this one ends stays apart", async () => {
  const next = [["", "Oslo", "Riga"], ["Lyon", 1, 2], ["Nice", 3, 4], ["Bern", 5, 7], ["Demand", 7, 8]]; // prettier-ignore
  expect(await networkOf({ sheets: { Plan: TABLEAU, Next: next } })).toMatchObject({
    depots: [],
    warnings: [like(/^"Oslo" .* were not used/)],
  });
});

test.each([
  ["sites", []],
  ["depots", [like(/^"Production cost" .* name it SupplierUnitCost/)]],
])("the example %s is the same without its names, or warns of the rest", async (kind, warnings) => {
  const read = async (example) => (await readModel(openWorkbook(writeWorkbook([example])))).model;
  const example = starterSheet({ kind });
  const named = await read({
    ...example,
    names: example.names.filter(({ name }) => name !== "SupplierUnitCost"),
  });
  const found = await read({ ...example, names: [] });
  expect([found.network, found.warnings, named.warnings]).toEqual([named.network, warnings, warnings]);
});
