/** What is said of depots, parallel routes and sites. */
import { describe, expect, it } from "vitest";
import { LOOK } from "../../src/report/look";
import { functionOutput, spillSize } from "../../src/report/outputs";
import { buildDigest, buildSheets, listedRoutes } from "../../src/report/report";
import { readRouteList, routeChanges } from "../../src/report/routes";
import {
  CARRIERS,
  cellsOf,
  DEPOTS,
  digestOf,
  planOf,
  power,
  rowOf,
  sheetsOf,
  SITES,
  styleAt,
  textOf,
} from "./plans";

const listOf = ({ Allocation }) => cellsOf(Allocation, Allocation.names[0].box);
const figuresOf = (sheet, ...labels) => labels.map((label) => rowOf(sheet, label)[1]);

describe("a plan through depots", async () => {
  const { model, result } = await planOf(DEPOTS, CARRIERS);
  const sheets = await sheetsOf(DEPOTS, CARRIERS, { steps: true });

  it("gives the costs by kind and by leg", () => {
    expect(
      figuresOf(sheets.Summary, "Total cost", "Transport cost", "Production cost", "Handling cost"),
    ).toEqual([520, 390, 100, 30]);
    expect(
      figuresOf(sheets.Summary, "Supplier to depot", "Supplier to consumer", "Depot to consumer"),
    ).toEqual([125, 150, 115]);
    expect(rowOf(sheets.Summary, "Units delivered")[1]).toBe(50);
    expect(textOf(sheets.Summary)).toMatch(/full: Hub \(30\)\.\n.*not used: Idle\./);
  });

  it("lists the used routes leg by leg, with the list's other columns", () => {
    expect(listOf(sheets)).toEqual([
      ["From", "To", "Quantity", "Unit cost", "Cost", "Leg", "Carrier", "km"],
      ["Plant", "Hub", 10, 4, 40, "Supplier to depot", "Road", 200],
      ["Plant", "Hub", 20, 2, 40, "Supplier to depot", "Rail", 240],
      ["Plant", "Spare", 5, 9, 45, "Supplier to depot", "Road", 400],
      ["Plant", "Kiosk", 15, 10, 150, "Supplier to consumer", "Road", 310],
      ["Hub", "Shop", 30, 3, 90, "Depot to consumer", "Road", 60],
      ["Spare", "Shop", 5, 5, 25, "Depot to consumer", "Road", 90],
      ["Total", "", 85, "", 390, "All", "All", ""],
    ]);
  });

  it("adds parallel routes up in a leg's grid", () => {
    expect(rowOf(sheets.Allocation, "Plant")).toEqual(["Plant", 30, 5, 0, 35]);
  });

  it("sets each depot's throughput against its capacity", () => {
    expect(["Hub", "Spare", "Idle"].map((name) => rowOf(sheets.Throughput, name).slice(1, 7))).toEqual([
      ["Full", 30, 30, 1, 1, 30],
      ["", 5, "no limit", "", "", 0],
      ["Unused", 0, "no limit", "", "", 0],
    ]);
  });

  it("gives prices from which the stated rule yields every share", () => {
    const { rows, freeze } = sheets.Coefficients;
    const titles = rows[freeze.rows - 1];
    const price = (title, name) => {
      const row = rows.find((row) => row.indexOf(name, 7) > 0);
      return row[titles.indexOf(title, row.indexOf(name, 7))];
    };
    for (const [from, to, , cost, sender, receiver] of rows.slice(freeze.rows, freeze.rows + 8)) {
      const [u, v] = [price("Price u", from), price("Price v", to)];
      expect(sender).toBeCloseTo(u + (cost - u - v) / 2, 9);
      expect(sender + receiver).toBeCloseTo(cost, 9);
    }
  });

  it("has steps whose first optima add up to the first bound", () => {
    const { rows, freeze } = sheets.Steps;
    const optimum = rows[freeze.rows - 1].indexOf("Optimum");
    const optima = rows.filter(([step]) => /^1\.\d+$/.test(step)).map((row) => row[optimum]);
    expect(optima.reduce((a, b) => a + b)).toBeCloseTo(
      rows.find((row) => row[1] === "After stage 1").at(-1),
      9,
    );
  });

  it("reads back as it was listed, with what reaches consumers", () => {
    const read = readRouteList(listOf(sheets));
    expect(read.delivered).toBe(50);
    expect(listedRoutes(model, result)).toMatchObject(read);
    expect(read.routes.slice(0, 2).map(({ via }) => via)).toEqual(["Road", "Rail"]);
  });

  it("spills a labelled list where a grid cannot hold it", () => {
    expect(functionOutput(model, result, "allocation").slice(0, 3)).toEqual([
      ["From", "To", "Quantity", "Unit cost", "Cost", "Carrier"],
      ["Plant", "Hub", 10, 4, 40, "Road"],
      ["Plant", "Hub", 20, 2, 40, "Rail"],
    ]);
    expect(functionOutput(model, result, "supplier coefficients")).toHaveLength(9);
    expect(spillSize(model, "allocation")).toBe(0);
  });
});

describe("two lists of routes", () => {
  const lanes = (...routes) => ({
    places: [
      { name: "A", supply: 10 },
      { name: "B", demand: 10 },
    ],
    routes: routes.map((route) => ({ from: "A", to: "B", ...route })),
  });
  const listed = async (...args) => readRouteList(listOf(await sheetsOf(...args)));

  it("differ where goods move between parallel routes, even with no column to name them", async () => {
    const before = await listed(lanes({ cost: 1, capacity: 6 }, { cost: 2 }));
    const after = await listed(lanes({ cost: 1, capacity: 9 }, { cost: 2 }));
    expect(routeChanges(before, after)).toEqual([
      { from: "A", to: "B", via: "route 1", before: 6, after: 9 },
      { from: "A", to: "B", via: "route 2", before: 4, after: 1 },
    ]);
  });

  it("are matched lane by lane when one names no carriers", async () => {
    expect(
      routeChanges(
        await listed(lanes({ cost: 1 })),
        await listed(lanes({ cost: 1, capacity: 6 }, { cost: 2 })),
      ),
    ).toEqual([]);
  });

  it("do not differ over a column that only describes a route", async () => {
    const km = (value) => ({ routeColumns: [{ header: "Note", values: [value], identifies: false }] });
    expect(
      routeChanges(await listed(lanes({ cost: 1 }), km("All")), await listed(lanes({ cost: 1 }), km("new"))),
    ).toEqual([]);
  });

  it("keep a plant apart from a depot of the same name", async () => {
    const town = (capacity) => ({
      places: [{ name: "Lyon", supply: 10 }, { name: "Nice", demand: 10 }, { name: "Lyon", capacity }], // prettier-ignore
      routes: [{ from: 0, to: 2, cost: 1 }, { from: 2, to: 1, cost: 1 }, { from: 0, to: 1, cost: 5 }], // prettier-ignore
    });
    const changes = routeChanges(await listed(town(4)), await listed(town(7)));
    expect(changes.filter(({ to }) => to === "Nice").map(({ before, after }) => after - before)).toEqual([
      -3, 3,
    ]);
  });

  it("give what a curve adds to each route", async () => {
    const sheets = await sheetsOf(lanes({ cost: 1, curve: power(1, 2) }, { cost: 7.5 }));
    expect(listOf(sheets).map((row) => row[5])).toEqual(["Curve cost", 9, 0, 9]);
    expect(rowOf(sheets.Summary, "Route curve cost")[1]).toBe(9);
  });
});

describe("a choice of sites", async () => {
  const { model, result } = await planOf(SITES);
  const sheets = await sheetsOf(SITES);

  it("says which engine proved what, and claims no more", () => {
    expect(sheets.Summary.rows[1][0]).toBe(
      "The flows are proven optimal for these sites; HiGHS's search found no better choice of sites.",
    );
    expect(textOf(sheets.Summary)).not.toContain("that is the proof");
    expect(textOf(sheets.Coefficients)).toContain("optimal for these sites");
  });

  it("names the open and the closed sites, and the fixed costs", () => {
    expect(figuresOf(sheets.Summary, "Total cost", "Transport cost", "Fixed cost")).toEqual([220, 120, 100]);
    expect(textOf(sheets.Summary)).toMatch(/Open, 1 of 2: North\.\nClosed, 1 of 2: South\./);
    expect(textOf(sheets.Summary)).toContain("Left unshipped: 10 units at North.");
    expect(rowOf(sheets.Throughput, "North").slice(1, 8)).toEqual(["Open", 30, 40, 0.75, "", 0, 100]);
    expect(rowOf(sheets.Throughput, "South").slice(1, 8)).toEqual(["Closed", 0, 40, 0, "", 0, 0]);
  });

  it("states the gap of a search that was stopped, and is not green", () => {
    const stopped = { ...result, status: "stopped", bound: 209 };
    const [summary] = buildSheets(model, stopped);
    expect(summary.rows[1][0]).toMatch(/stopped early.*None costs less than 209: a gap of 11, or 5%/);
    expect(styleAt(summary, 1, 0).fill).toBe(LOOK.warning.fill);
    expect(figuresOf(summary, "Lower bound", "Gap")).toEqual([209, 11]);
    expect(buildDigest(model, stopped).verdict).toMatchObject({
      label: "Stopped early",
      totalName: "Total cost so far",
    });
  });

  it("rounds a search's bound outward", () => {
    expect(buildDigest(model, { ...result, status: "stopped", bound: 209.9999 }).verdict.claims[0]).toContain(
      "less than 209.99: a gap of 10.01",
    );
  });

  it("writes no infinite bound where the search had none", () => {
    const [summary] = buildSheets(model, { ...result, status: "stopped", bound: -Infinity });
    expect(textOf(summary)).toContain("no bound yet");
    expect(textOf(summary)).not.toMatch(/Infinity|NaN/);
  });

  it("speaks of routes where no place has a fixed cost", async () => {
    const places = SITES.places.map((place) => ({ ...place, fixedCost: undefined }));
    const routes = SITES.routes.map((route) => ({ ...route, fixedCost: 7 }));
    expect((await digestOf({ places, routes })).verdict.claims[0]).toMatch(/no better choice of routes/);
    expect(listOf(await sheetsOf({ places, routes })).map((row) => row[5])).toEqual(["Fixed cost", 7, 7, 14]);
  });
});

it("shows an unlimited supply as that, with no surplus", async () => {
  const problem = { supply: [4, 10], demand: [10], cost: [[1], [2]] };
  const { Allocation, Summary } = await sheetsOf(problem, { unlimited: [1] });
  expect(rowOf(Allocation, "S2")).toEqual(["S2", 6, 6, 0, "unlimited"]);
  expect(textOf(Summary)).not.toContain("Left unshipped");
});
