import { describe, expect, test } from "vitest";
import { columnIndex, columnName, formatArea, parseArea } from "../../src/workbook/address";
import { parseNumber } from "../../src/workbook/numbers";
import { seeded, times } from "../support/random";
import { readBook } from "../support/workbooks";
import { PLAIN, faultsOf, like, modelOf, tableau } from "./support";

const [ENGLISH, GERMAN, FRENCH] = [
  [".", ","],
  [",", "."],
  [",", "\u00a0"],
].map(([decimal, thousands]) => ({ decimal, thousands }));

describe("addresses", () => {
  test.each([
    "Plan!B2",
    "'My sheet'!B2:D4",
    "'It''s'!A:C",
    "'2024'!2:4",
    "'A1'!XFD1048576",
    "Données!AA10:AB11",
  ])("%s reads back", (text) => {
    expect(formatArea(parseArea(text, "Other"))).toBe(text);
  });

  test.each(["", "B", "7", "B0", "XFE1", "B2:C", "A1,B2", "Supply", "[1]Plan!A1"])("%j is none", (text) => {
    expect(parseArea(text, "Plan")).toBeNull();
  });

  test("columns count from 0", () => {
    expect([0, 25, 26, 701, 702].map(columnName)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]);
    expect(columnIndex("xfd")).toBe(16383);
  });
});

describe("numbers stored as text", () => {
  test.each([
    [" 12 ", 12],
    ["12,5", 12.5],
    ["0,125", 0.125],
    ["1234.567", 1234.567],
    [".5", 0.5],
    ["1,234.50", 1234.5],
    ["1.234,50", 1234.5],
    ["1\u202f234,5", 1234.5],
    ["1'234.5", 1234.5],
    ["1,234,567", 1234567],
    ["12,34,567", 1234567],
    ["$4", 4],
    ["4,50 €", 4.5],
    ["EUR 7", 7],
    ["120 руб.", 120],
    ["-$3", -3],
    ["$-3", -3],
    ["−3", -3],
    ["(3.50)", -3.5],
    ["$(3)", -3],
    ["3-", -3],
    ["1.5E+3", 1500],
    ["１２．５", 12.5],
    ["٤٢", 42],
  ])("%j is %d", (text, value) => {
    expect(parseNumber(text, null).value).toBe(value);
  });

  test.each([
    "",
    "ten",
    "1-2",
    "1/2",
    "5%",
    "12 kg",
    "1 2",
    "1,23,4",
    "1.2.3",
    "01.02.2024",
    "10²",
    "0x10",
    "1e999",
    "--1",
    "(-1)",
    "12,-",
    "$4€",
    "NaN",
    ".",
  ])("%j is no number", (text) => {
    expect(parseNumber(text, ENGLISH)).toBeNull();
  });

  test("an ambiguous one follows the workbook's separators, or is not guessed", () => {
    expect([ENGLISH, GERMAN, FRENCH].map((separators) => parseNumber("1,234", separators).value)).toEqual([
      1234, 1.234, 1.234,
    ]);
    expect([ENGLISH, GERMAN].map((separators) => parseNumber("1.234", separators).value)).toEqual([
      1.234, 1234,
    ]);
    expect([parseNumber("1,234", null), parseNumber("1.234", FRENCH)]).toEqual(
      times(2, () => ({ ambiguous: [1234, 1.234] })),
    );
  });

  test("whatever Intl writes is read back", () => {
    const random = seeded(1);
    for (const locale of ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "ru-RU", "pt-BR"]) {
      const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
      const [decimal, thousands] = ["decimal", "group"].map(
        (type) => parts.find((part) => part.type === type).value,
      );
      const formats = [{}, { style: "currency", currency: "EUR" }].map(
        (style) => new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 4 }),
      );
      for (let round = 0; round < 1000; round++) {
        const value =
          random.int(-(10 ** random.int(1, 10)), 10 ** random.int(1, 10)) / 10 ** random.int(0, 4);
        const text = random.pick(formats).format(value);
        expect(parseNumber(text, { decimal, thousands })?.value, text).toBe(value);
        const unaided = parseNumber(text, null);
        expect(unaided.ambiguous ?? [unaided.value], text).toContain(value);
      }
    }
  });

  test("random text is refused, or keeps every digit", () => {
    const random = seeded(2);
    const digitsOf = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
    let read = 0;
    for (let round = 0; round < 50_000; round++) {
      const text = times(random.int(1, 9), () => random.pick([..."0112359.,,' -+()$€x\u00a0"])).join("");
      const parsed = parseNumber(text, random.pick([null, ENGLISH, GERMAN]));
      if (parsed?.value === undefined) continue;
      read++;
      expect(digitsOf(parsed.value.toExponential().split("e")[0]), text).toBe(digitsOf(text));
      expect(parsed.value < 0, text).toBe(/[-(]/.test(text) && /[1-9]/.test(text));
    }
    expect(read).toBeGreaterThan(5000);
  });

  test("give the same model as clean ones", async () => {
    const model = await modelOf(tableau({ B2: "€ 4,00", C2: " 6", E2: "50", B4: "20.0" }));
    expect(model).toMatchObject({
      ...PLAIN,
      notes: expect.arrayContaining(["Read 4 numbers stored as text."]),
      warnings: [],
    });
    expect((await modelOf({ ...tableau({ E2: "1,234" }), separators: ENGLISH })).supply[0]).toBe(1234);
    expect(await faultsOf(tableau({ E2: "1,234" }))).toEqual([like(/^Plan!E2: .*may mean 1234 or 1\.234/)]);
  });

  test("in two currencies bring a warning", async () => {
    expect((await modelOf(tableau({ B2: "€4", C2: "$6" }))).warnings).toEqual([
      like(/different currency signs/),
    ]);
  });
});

describe("closed routes", () => {
  test.each(["", " ", "-", "–", "—", "--", "x", "X", "*", ".", "M", "n/a", "N/A", "inf", "∞"])(
    "%j closes one",
    async (mark) => {
      expect((await modelOf(tableau({ B2: mark }))).cost).toEqual([[null, 6, 9], PLAIN.cost[1]]);
    },
  );

  test("are counted, and a cost of 0 is open", async () => {
    const model = await modelOf(tableau({ B2: "", C2: "x", D2: "x", B3: 0 }));
    expect(model.cost).toEqual([
      [null, null, null],
      [0, 3, 8],
    ]);
    expect(model.notes).toContain("3 routes are closed: 1 with a blank cost, 2 marked as closed.");
  });
});

describe("bad input", () => {
  test("comes all at once, each fault with its cell, what was found and what to type", async () => {
    const book = tableau(
      {
        B2: "ten",
        C3: { error: "#N/A" },
        D3: true,
        E2: -5,
        E3: "",
        C4: { formula: "1+1" },
        A7: "SQRT(y)",
        A8: "maybe",
        A9: "3 t",
      },
      { ConsumerWarehouses: "Plan!A7", Objective: "Plan!A8", LotSize: "Plan!A9" },
    );
    expect((await faultsOf(book)).sort()).toEqual([
      like(/^Plan!A7: .*SQRT\(y\)/),
      'Plan!A8: Found the text "maybe". Type min for costs or max for profits.',
      like(/^Plan!A9: Found the text "3 t"/),
      'Plan!B2: Found the text "ten". Type the cost of one unit, or x to close the route.',
      like(/^Plan!C3: Found the error #N\/A\. Mend its formula/),
      like(/^Plan!C4: Found a formula with no saved result\. Open the workbook in Excel/),
      like(/^Plan!D3: Found TRUE/),
      like(/^Plan!E2: The supply of Turin is -5/),
      "Plan!E3: Found an empty cell. Type the quantity that this supplier has, or 0.",
    ]);
  });

  test("is still reported where the sizes disagree", async () => {
    const book = tableau(
      { C2: "six", B4: -1 },
      { Supply: "S!A1:A4", SupplierWarehouses: "W!A1:B1" },
      { S: [[1], [2], [4], ["some"]], W: [[2, "high"]] },
    );
    expect((await faultsOf(book)).sort()).toEqual([
      like(/^Plan!B4: .*-1/),
      like(/^Plan!C2: Found the text "six"/),
      like(/^S!A1:A4: Supply has 4 values, but Cost \(Plan!B2:D3\) has 2 rows/),
      like(/^S!A4: Found the text "some"/),
      like(/^W!B1: Found the text "high"/),
    ]);
  });

  test("in a first value is not taken for a heading", async () => {
    const book = tableau({}, { Supply: "S!A1:A2" }, { S: [["fifty"], [45]] });
    expect(await faultsOf(book)).toEqual([like(/^S!A1: Found the text "fifty"/)]);
  });

  test("in a whole row or column of costs points at those cells", async () => {
    const broken = { error: "#REF!" };
    expect(await faultsOf(tableau({ B2: broken, C2: broken, D2: broken }))).toEqual(
      ["B2", "C2", "D2"].map((cell) => like(`^Plan!${cell}: Found the error`)),
    );
    expect(await faultsOf(tableau({ B2: "4 km", B3: "5 km" }))).toEqual(
      ["B2", "B3"].map((cell) => like(`^Plan!${cell}: Found the text`)),
    );
  });

  test.each(["B2:AO41", "A1:AO41"])("in every cost of %s is a fault for each", async (cost) => {
    const rows = [
      ["", ...times(40, (j) => `Store ${j}`)],
      ...times(40, (i) => [`Plant ${i}`, ...times(40, () => "tbc"), 5]),
      ["Demand", 5, "many", ...times(38, () => 5)],
    ];
    const { faults } = await readBook({
      sheets: { P: rows },
      names: { Cost: `P!${cost}`, Supply: "P!AP2:AP41", Demand: "P!B42:AO42" },
    });
    expect(faults[0].message).toMatch(/^Found the text "tbc"/);
    expect(faults.reduce((sum, { count = 1 }) => sum + count, 0)).toBe(1601);
  });

  test("in a blank template is a fault for each quantity", async () => {
    const blank = Object.fromEntries(
      ["B2", "C2", "D2", "E2", "B3", "C3", "D3", "E3", "B4", "C4", "D4"].map((cell) => [cell, ""]),
    );
    expect(await faultsOf(tableau(blank))).toEqual(
      ["E2", "E3", "B4", "C4", "D4"].map((cell) => like(`^Plan!${cell}: Found an empty cell`)),
    );
  });

  test("with no values at all is never a model", async () => {
    const reading = await readBook({ sheets: { Plan: [] }, names: tableau().names });
    expect(reading.faults.map(({ input }) => input)).toEqual(expect.arrayContaining(["Supply", "Demand"]));
  });

  test("in very many cells is counted rather than listed", async () => {
    const sheets = { C: times(30, () => times(20, () => ({ error: "#DIV/0!" }))), L: times(30, () => [1]) };
    const faults = await faultsOf({
      sheets,
      names: { Cost: "C!A1:T30", Supply: "L!A1:A30", Demand: "L!A1:A20" },
    });
    expect([faults.length, faults.at(-1)]).toEqual([201, "Cost: Faults not listed here: 400 more."]);
  });
});
