import { describe, expect, test } from "vitest";
import { TABLEAU, faultsOf, like, modelOf, tableau, transpose } from "./support";

const power = (coefficient, exponent, more) => ({ shape: "power", coefficient, exponent, ...more });

describe("warehouses", () => {
  const book = (rows, ref) => tableau({}, { SupplierWarehouses: `W!${ref}` }, { W: rows });
  const header = ["Plant", "Coefficient", "Exponent or rate", "Shape", "Limit"];

  test.each([
    [
      "a row for each place",
      [
        [2, 3],
        [4, 1.5],
      ],
      "A1:B2",
      [power(2, 3), power(4, 1.5)],
    ],
    ["one row for all", [[2, 3]], "A1:B1", [power(2, 3), power(2, 3)]],
    ["one row for all, under a header", [header, ["Every plant", 2, 3]], "A1:E2", [power(2, 3), power(2, 3)]],
    ["coefficients alone", [[2], ["4,5"]], "A1:A2", [power(2, 1), power(4.5, 1)]],
    ["a blank row for none", [[], [4, 2]], "A1:D2", [null, power(4, 2)]],
    ["a blank last row", [[4, 2]], "A1:D2", [power(4, 2), null]],
    ["the word none", [["none"]], "A1", [null, null]],
    [
      "shapes and limits",
      [
        [2, 0.1, "EXP", 30],
        [0, "", "", 0],
      ],
      "A1:D2",
      [{ shape: "exp", coefficient: 2, rate: 0.1, limit: 30 }, power(0, 1, { limit: 0 })],
    ],
    [
      "formulas",
      [["2*y^2"], ["=3*MAX(0, y-10)", "", "formula", 20]],
      "A1:D2",
      [
        { shape: "formula", formula: "2*y^2" },
        { shape: "formula", formula: "3*MAX(0, y-10)", limit: 20 },
      ],
    ],
    [
      "labels beside, in another order",
      [
        ["genoa", 4, 2],
        ["Turin", 2, 3],
      ],
      "B1:C2",
      [power(2, 3), power(4, 2)],
    ],
    ["headers and labels inside", [header, ["Genoa"], ["Turin", 2, 3]], "A:E", [power(2, 3), null]],
    [
      "columns left out by header",
      [
        ["Coefficient", "Limit"],
        [2, 30],
        [4, 40],
      ],
      "A1:B3",
      [power(2, 1, { limit: 30 }), power(4, 1, { limit: 40 })],
    ],
    [
      "formulas whose MAX or POWER could pass for a header",
      [["2*y + 3*MAX(0, y-100)"], ["POWER(y, 2)"]],
      "A1:A2",
      [
        { shape: "formula", formula: "2*y + 3*MAX(0, y-100)" },
        { shape: "formula", formula: "POWER(y, 2)" },
      ],
    ],
    [
      "headers in another order",
      [
        ["Exponent", "Coefficient"],
        [3, 2],
        [2, 4],
      ],
      "A2:B3",
      [power(2, 3), power(4, 2)],
    ],
    [
      "a planner's own headers",
      [
        ["Cost per unit", "Capacity"],
        [2, 30],
        [4, 40],
      ],
      "A1:B3",
      [power(2, 1, { limit: 30 }), power(4, 1, { limit: 40 })],
    ],
    [
      "a row of formulas, one for each place",
      [["2*y^2", "y^3"]],
      "A1:B1",
      [
        { shape: "formula", formula: "2*y^2" },
        { shape: "formula", formula: "y^3" },
      ],
    ],
    [
      "a column for each place",
      [
        ["", "Genoa", "Turin"],
        ["Coefficient", 4, 2],
        ["Exponent", 2, 3],
      ],
      "B2:C3",
      [power(2, 3), power(4, 2)],
    ],
  ])("take %s", async (_, rows, ref, expected) => {
    expect((await modelOf(book(rows, ref))).supplierWarehouses).toEqual(expected);
  });

  test.each(["tbd", "2*x", "2*y + MAX(0, y-1"])(
    "do not take a first row of %s for a header",
    async (slip) => {
      expect(await faultsOf(book([[slip], [3]], "A1:A2"))).toEqual([like(/^W!A1: /)]);
    },
  );

  test.each([
    [["Capacity"], "warnings", /under "Capacity" were read as the coefficient/],
    [["Fixed cost", "Cost per unit"], "warnings", /under "Cost per unit" were read as the exponent/],
    [["Rent", "Size"], "notes", /under "Size" were read as the exponent/],
  ])("say how the headers %j were read", async (headers, kind, pattern) => {
    const rows = [headers, headers.map(() => 2), headers.map(() => 3)];
    const model = await modelOf(book(rows, `A1:${"AB"[headers.length - 1]}3`));
    expect(model[kind]).toContainEqual(like(pattern));
  });

  test("may stand beside the supply and under the demand", async () => {
    const model = await modelOf(
      tableau(
        { F2: 2, G2: 3, A5: "Shortage cost", B5: 7, C5: 8, D5: 9 },
        { SupplierWarehouses: "Plan!F2:G3", ConsumerWarehouses: "Plan!B5:D5" },
      ),
    );
    expect(model.supplierWarehouses).toEqual([power(2, 3), null]);
    expect(model.consumerWarehouses).toEqual([power(7, 1), power(8, 1), power(9, 1)]);
  });

  test("one row for all stays so under the grid's first columns", async () => {
    const model = await modelOf(tableau({ B6: 2, C6: 3 }, { ConsumerWarehouses: "Plan!B6:C6" }));
    expect(model.consumerWarehouses).toEqual([power(2, 3), power(2, 3), power(2, 3)]);
  });

  test("that are all blank are not given", async () => {
    expect(await modelOf(book([header, ["Turin"], ["Genoa"]], "B2:E3"))).toMatchObject({
      notes: expect.arrayContaining([like(/SupplierWarehouses is empty/)]),
    });
  });

  test.each([
    [
      [
        [2, 0.5],
        [-1, 2],
      ],
      "A1:B2",
      [/^W!B1: .*Turin/, /^W!A2: .*Genoa/],
    ],
    [[[2, 0.5]], "A1:B1", [/^W!B1: /]],
    [
      [
        [2, 2, "cubic"],
        [2, "", "exp"],
      ],
      "A1:C2",
      [/^W!C1: .*"cubic" as the shape/, /^W!B2: Found an empty cell. Type the rate/],
    ],
    [
      [
        ["", "", "", 40],
        ["two", 2],
      ],
      "A1:D2",
      [/^W!A1: Found an empty cell/, /^W!A2: Found the text "two"/],
    ],
    [[["MIN(3*y, y+20)"], ["2*y+"]], "A1:A2", [/^W!A2: /, /^W!A1: .*MIN/]],
    [[[{ error: "#NAME?" }]], "A1", [/^W!A1: Found the error #NAME\?/]],
    [[[1], [2], [3]], "A1:A3", [/has 3 rows for 2 suppliers/]],
    [[["Turin", 2, 2]], "B1:C1", [/"Genoa" in Supply but not in SupplierWarehouses/]],
    [
      [
        ["Turin", 2],
        ["Milan", 2],
      ],
      "A1:B2",
      [/"Genoa" in Supply but not/, /^W!A2: Found "Milan"/],
    ],
  ])("%j is at fault", async (rows, ref, expected) => {
    expect(await faultsOf(book(rows, ref))).toEqual(expected.map((pattern) => like(pattern)));
  });

  test("need labels where Supply and Cost are in different orders", async () => {
    const sheets = {
      W: [[1], [2]],
      S: [
        ["Genoa", 45],
        ["Turin", 50],
      ],
    };
    expect(await faultsOf(tableau({}, { Supply: "S!B1:B2", SupplierWarehouses: "W!A1:A2" }, sheets))).toEqual(
      [like(/different orders/)],
    );
  });
});

describe("route limits", () => {
  const book = (rows, ref, name = "RouteCapacity", changes = {}) =>
    tableau(changes, { [name]: `L!${ref}` }, { L: rows });
  const expected = [
    [null, 10, null],
    [null, null, 0],
  ];
  const labelled = [
    ["", "Bern", "Lyon", "Nice"],
    ["Genoa", 0],
    ["Turin", "", "", 10],
  ];

  test.each([
    [
      "by position",
      [
        ["", 10],
        ["", "inf", 0],
      ],
      "A1:C2",
    ],
    ["by the labels beside", labelled, "B2:D3"],
    ["by the labels inside", labelled, "A1:D3"],
    ["in whole columns", labelled, "A:D"],
    ["turned round, by label", transpose(labelled), "B2:C4"],
  ])("are read %s", async (_, rows, ref) => {
    expect((await modelOf(book(rows, ref))).capacity).toEqual(expected);
  });

  test("lie the same way round as Cost", async () => {
    const names = { Supply: "Plan!B5:C5", Demand: "Plan!D2:D4", Cost: "Plan!B2:C4", RouteMinimum: "L!A1:B3" };
    expect(
      (await modelOf({ sheets: { Plan: transpose(TABLEAU), L: transpose(expected) }, names })).minimum,
    ).toEqual(expected);
  });

  test("may end in blank rows, or be one number for all open routes", async () => {
    expect((await modelOf(book([[5]], "A1:C2"))).capacity).toEqual([
      [5, null, null],
      [null, null, null],
    ]);
    expect((await modelOf(tableau({ B2: "x" }, { RouteMinimum: "2" }))).minimum).toEqual([
      [null, 2, 2],
      [2, 2, 2],
    ]);
  });

  test("are faulted at their cells", async () => {
    expect(await faultsOf(book([["-", "", -1], ["lots"]], "A1:C2"))).toEqual([
      like(/^L!A1: Found the text "-"/),
      like(/^L!A2: /),
      like(/^L!C1: The capacity from Turin to Bern/),
    ]);
    expect(await faultsOf(book([[3]], "A1:C2", "RouteMinimum", { B2: "" }))).toEqual([
      like(/^L!A1: .*route is closed/),
    ]);
    expect(
      await faultsOf(
        book(
          [
            [1, 2],
            [3, 4],
          ],
          "A1:B2",
        ),
      ),
    ).toEqual([like(/RouteCapacity has 2 columns for 3 consumers/)]);
  });
});

describe("settings", () => {
  test("come from cells or constants", async () => {
    expect(
      await modelOf(tableau({ G1: "Objective", H1: " Maximise" }, { Objective: "Plan!G1:H1", LotSize: "5" })),
    ).toMatchObject({ sense: "max", lotSize: 5 });
  });

  test("profits that are minimised bring a warning", async () => {
    expect((await modelOf(tableau({ A1: "Profit" }))).warnings).toEqual([
      like(/headed "Profit", but the total is minimised/),
    ]);
    expect((await modelOf(tableau({ A1: "Profit" }, { Objective: '"max"' }))).warnings).toEqual([]);
  });

  test("that are blank are not given", async () => {
    const { sense, lotSize } = await modelOf(tableau({}, { Objective: "Plan!H1", LotSize: "Plan!H2" }));
    expect([sense, lotSize]).toEqual([undefined, undefined]);
  });

  test("an Objective that holds the total is passed over, with a warning", async () => {
    expect((await modelOf(tableau({ H1: 410 }, { Objective: "Plan!H1" }))).warnings).toEqual([
      like(/Objective holds 410/),
    ]);
  });

  test("a lot size that does not fit is faulted at the quantity", async () => {
    expect(await faultsOf(tableau({ C4: 30, D4: 30 }, { LotSize: "10" }))).toEqual([
      like(/^Plan!E3: .*lots of 10/),
    ]);
    expect(await faultsOf(tableau({ H1: 0 }, { LotSize: "Plan!H1" }))).toEqual([
      like(/^Plan!H1: The lot size is 0/),
    ]);
  });
});
