/** What a route list holds beyond two sides: depots, parallel routes, curves, decisions and today's plan. */
import { describe, expect, test } from "vitest";
import { edited, faultsOf, like, modelOf, questionOf } from "../support";
import { LANES, ROUTES, WAYS, answered, routesOf, withColumn } from "./support";

const VIA_HUB = [...ROUTES, ["Arden", "Leeds", 1], ["Leeds", "Frome", 2]];
const DEPOTS = { more: { D: [["Depot"], ["Leeds"]] } };

describe.each(WAYS)("%s", (_, make) => {
  test("a label that is both a From and a To is a depot, with a warning unless Depots lists it", async () => {
    const model = await modelOf(make({ routes: VIA_HUB }));
    expect(model).toMatchObject({ depots: ["Leeds"], warnings: [like(/"Leeds" .* was taken as a depot/)] });
    expect(routesOf(model)).toEqual(expect.arrayContaining(["Arden>Leeds 1", "Leeds>Frome 2"]));
    expect(await modelOf(make({ routes: VIA_HUB, ...DEPOTS }, { Depots: "D!A1:A2" }))).toMatchObject({
      depots: ["Leeds"],
      warnings: [],
    });
  });

  test.each([
    [
      "a supplier",
      [
        ["Arden", "Brilll", 1],
        ["Brilll", "Hythe", 1],
      ],
      /"Brilll" .* Is it "Brill"/,
    ],
    ["a depot on the way in", [["Brill", "Leads", 1]], /"Leads" .* Is it "Leeds"/],
    ["a depot on the way out", [["Leds", "Dover", 1]], /"Leds" .* Is it "Leeds"/],
  ])("a misspelling of %s is a fault, not a place", async (_, more, fault) => {
    expect(await faultsOf(make({ routes: [...VIA_HUB, ...more] }))).toEqual([like(fault)]);
  });

  test("a route that leaves a consumer brings a warning", async () => {
    const model = await modelOf(make({ routes: [...ROUTES, ["Dover", "Frome", 1]] }));
    expect(routesOf(model)).toContain("Dover>Frome 1");
    expect(model.warnings).toEqual([like(/Routes leave "Dover"/)]);
  });

  test("a cycle that gains without limit is a fault", async () => {
    const routes = [...VIA_HUB, ["Leeds", "York", -3], ["York", "Leeds", 1]];
    expect(await faultsOf(make({ routes }))).toEqual([like(/^L!.*Leeds.*York/)]);
  });

  const twice = (header, first, second) => [
    ...withColumn(ROUTES, header, first),
    ["Arden", "Dover", 3, second],
  ];

  test.each(["Carrier", "Mode"])("%s tells parallel routes apart", async (header) => {
    const model = await modelOf(make({ routes: twice(header, "Road", "Rail") }));
    expect(routesOf(model).slice(0, 3)).toEqual(["Arden>Dover 4", "Arden>Dover 3", "Arden>Epsom 6"]);
    expect(model.routeColumns).toEqual([
      { header, identifies: true, values: ["Road", "Rail", ...LANES.slice(1).map(() => "Road")] },
    ]);
    expect(await faultsOf(make({ routes: twice(header, "Road", "Road") }))).toEqual([like(/a second time/)]);
  });

  test("lanes for two products are never parallel routes, whatever their carriers", async () => {
    const workbook = make({
      routes: withColumn(twice("Carrier", "Road", "Rail"), "Product", [..."AAAAAAB"]),
    });
    expect(routesOf(await answered(workbook, await questionOf(workbook), /Only A/))).toHaveLength(6);
  });

  test("another column may be said to tell them apart", async () => {
    const workbook = make({ routes: twice("Service", "Standard", "Economy") });
    expect(routesOf(await answered(workbook, await questionOf(workbook), /parallel/))).toHaveLength(7);
  });

  test("curves, fixed costs, minimums if used and today's plan are read by their headers", async () => {
    const columns = [
      ["Curve", ["0.1*y^2"]],
      ["Fixed cost", ["", 50]],
      ["Minimum if used", ["", "", 10]],
      ["Current plan", [20, "-", 0, "", 35, 25]],
    ];
    const routes = columns.reduce(
      (rows, [header, values]) => withColumn(rows, header, values),
      edited(ROUTES, { C7: "x" }),
    );
    const { network, currentPlan } = await modelOf(make({ routes }));
    expect([...network.routes.curves]).toEqual([[0, { shape: "formula", formula: "0.1*y^2" }]]);
    expect([[...network.routes.fixedCost], [...network.routes.minimumIfUsed]]).toEqual([
      [NaN, 50, NaN, NaN, NaN],
      [NaN, NaN, 10, NaN, NaN],
    ]);
    expect([[...currentPlan.flows], currentPlan.offRoute]).toEqual([
      [20, 0, 0, 0, 35],
      [{ from: "Brill", to: "Frome", quantity: 25 }],
    ]);
    expect(await faultsOf(make({ routes: edited(routes, { D2: "SQRT(y)", E3: -1 }) }))).toEqual(
      expect.arrayContaining([like(/^L!D2: /), like(/^L!E3: /)]),
    );
  });
});
