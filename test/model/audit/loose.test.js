/** What stands on its own beside the model: sentences, single numbers, and columns of names. */
import { describe, expect, test } from "vitest";
import { like } from "../support";
import { grid, lists, namedWarnings, warningsOf } from "./support";

const withNotes = (rows, name = "Notes") => grid({}, [], { [name]: rows });

describe("a sentence beside the model", () => {
  test.each([
    "Twenty units must stay behind at every site",
    "No goods may cross a border",
    "All figures in thousands",
    "Each order must come from one source",
    "Rates go up by 8%",
    "Kuljetukset pohjoiseen ovat tällä viikolla kokonaan tauolla",
    "每个仓库必须保留二十件",
  ])("%j is named", async (text) => {
    expect(await warningsOf(grid({}, [[text]]))).toEqual([
      like(new RegExp(`^The remark "${text}" \\(Plan!A7\\)`)),
    ]);
  });

  test.each([
    "Weekly distribution plan for the northern region, week 41",
    "All rates are in EUR per pallet",
    "No filters applied",
    "Transport cost between each source and customer",
    "Printed 03.02.2026",
    "Unit 4, Ferry Lane",
    "Demand must be met",
    "Genoa has 45 units",
    "Repartiment de cava",
  ])("%j is not", async (text) => {
    expect(await warningsOf(grid({}, [[text]]))).toEqual([]);
  });

  test("is named after a label, and within a long paragraph", async () => {
    const paragraph = `${"This sheet comes from the transport office. ".repeat(4)}Each lane can take at most 20 pallets.`;
    for (const row of [["Note:", "Drivers load two tiers"], [paragraph]])
      expect(await warningsOf(grid({}, [row]))).toEqual([like(/^The remark/)]);
  });

  test("on another sheet is named only if it binds the goods", async () => {
    expect(await namedWarnings(withNotes([["Only half of the stock may ship"]]))).toEqual([like(/Notes!A1/)]);
    expect(await namedWarnings(withNotes([["We meet every Monday at nine"]]))).toEqual([]);
  });

  test("can be set aside with IgnoreColumns", async () => {
    const extraNames = { IgnoreColumns: '{"No goods may cross a border"}' };
    expect(await warningsOf({ ...grid({}, [["No goods may cross a border"]]), extraNames })).toEqual([]);
  });
});

describe("a single number", () => {
  test.each([
    [[["Wage per mule day", 14]], /^"Wage per mule day" \(Plan!B7\) was not used/],
    [[["Tolerance"], [0.1]], /^"Tolerance" \(Plan!A8\) was not used/],
  ])("%j is named", async (rows, pattern) => {
    expect(await namedWarnings(grid({}, rows))).toEqual([like(pattern)]);
  });

  test.each(["Version", "Week", "Total cost", "Number of customers"])("labelled %j is not", async (label) => {
    expect(await namedWarnings(grid({}, [[label, 3]]))).toEqual([]);
  });

  test("is not where a formula works it out", async () => {
    expect(
      await namedWarnings(grid({}, [["Headroom", { value: 15, formula: "=SUM(E2:E3)-SUM(B4:D4)" }]])),
    ).toEqual([]);
  });

  test("on another sheet is named only among settings", async () => {
    const rows = [["Vans on the road", 4]];
    expect(await namedWarnings(withNotes(rows, "Assumptions"))).toEqual([like(/"Vans on the road"/)]);
    expect(await namedWarnings(withNotes(rows, "Quiz"))).toEqual([]);
  });
});

describe("a column of words under an unknown header", () => {
  test.each([
    ["Keyholder", ["Ivo", "Mara", "Tam"]],
    ["Head brewer", ["I Moss", "I Moss", "T Vale"]],
    ["Keyed by", ["jholt", "apraz"]],
    ["Main road", ["M4", "A40"]],
    ["Open", ["Mon 9-12", "Tue 13-17"]],
  ])("%s = %j only names something", async (header, values) => {
    expect(await warningsOf(lists({ Rates: { [header]: values } }))).toEqual([]);
  });

  test.each([
    ["Bridge", ["Standing", "Collapsed"]],
    ["Lamp", ["Green", "Green", "Green", "Green", "Green", "Red"]],
    ["Contract", ["Vigente", "Vigente", "Vigente", "Vigente", "Vigente", "Reziliat"]],
    ["Lane ref", ["R1-NOK", "R2-EUR"]],
    ["Line effect", ["first", "instead of first", "added"]],
    ["Snoozed until", ["", "next year"]],
    ["Currency", ["", "", "USD"]],
    ["Direction", ["North", "South"]],
    ["Feeder", ["Turin", "Genoa"]],
    ["Status", ["", "", "Frozen"]],
  ])("%s = %j may be more", async (header, values) => {
    expect(await warningsOf(lists({ Rates: { [header]: values } }))).toEqual([
      like(new RegExp(`^"${header}"`)),
    ]);
  });

  test("may be a status in a language that is not known", async () => {
    const headers = { Stock: { B1: "Tarjonta" }, Orders: { B1: "Kysyntä" } };
    expect(await warningsOf(lists({ Rates: { Tila: ["Auki", "Kiinni"] } }, headers))).toEqual([
      like(/"Tila"/),
    ]);
  });

  test("may have to match where both lists have it", async () => {
    const both = { Species: ["Oak", "Ash"] };
    expect(await warningsOf(lists({ Stock: both, Orders: both }))).toEqual([like(/"Species"/)]);
  });
});

test("IgnoreColumns holds for a grid's margins too", async () => {
  const book = grid({ F1: "Wrapping", F2: 6, F3: 2 });
  expect(await warningsOf(book)).toEqual([like(/^"Wrapping"/)]);
  expect(await warningsOf({ ...book, extraNames: { IgnoreColumns: '{"Wrapping"}' } })).toEqual([]);
});

test("a time that is not the journey's is named", async () => {
  const Rates = { "Transit days": [12, 1, 3], "Goods keep for (days)": [7] };
  expect(await warningsOf(lists({ Rates }))).toEqual([like(/^"Goods keep for \(days\)"/)]);
});

test.each([
  ["Supply (lakh units)", "Demand (units)", /lakhs in "Supply/],
  ["库存（万件）", "需求（件）", /ten thousands in "库存/],
  ["Stock (trays)", "Demand (punnets)", /"trays" in .*"punnets" in/],
])("%j against %j are different units", async (supply, demand, pattern) => {
  expect(await warningsOf(lists({}, { Stock: { B1: supply }, Orders: { B1: demand } }))).toEqual([
    like(pattern),
  ]);
});

test("a currency in a number format need not be known", async () => {
  const book = grid({ B2: { value: 4, format: "0.00 [$KGS]" }, C2: { value: 6, format: "0 [$KZT]" } });
  expect(await namedWarnings(book)).toEqual([like(/different currencies: KGS and KZT/)]);
});

test.each([
  ["Bonus", ["1 free with every 5"]],
  ["Notes", ["", "Gate too narrow, no deliveries"]],
  ["Also order", ["", "same again for the twin shop, same door"]],
  ["Lent by next door, ours to send", [7, 0, 12]],
  ["Of which sheeted for fumigation all week", [7, 3, 12]],
  ["Tempering per unit", [7, 3, 12]],
  ["Fine if it comes by sea, a unit", [1, 2, 3]],
  ["Lot size", [5, 10, 5]],
])("an order's %s of %j is named", async (header, values) => {
  expect(await warningsOf(lists({ Orders: { [header]: values } }))).toEqual([
    like(new RegExp(`^"${header}"`)),
  ]);
});

test.each([
  [[["Zone", "Extra per unit"], ["Hill", 2], ["Coast", 0]], /^"Extra per unit" for "Hill"/],
  [[["Zone", "Bills in"], ["Hill", "NZD"], ["Coast", "AUD"]], /^"Bills in" for "Coast"/],
  [[["Zone", "Population"], ["Hill", 20100], ["Coast", 5400]], null],
  [[["Former buyer", "Now part of"], ["Lyon", "Nice"]], /^"Now part of" for "Lyon"/],
  [[["Never from", "Never to"], ["Turin", "Nice"]], /^"Never to"/],
  [[["Buyer", "No deliveries on"], ["Lyon", "17 March"], ["Nice", "4 May"]], /^"No deliveries on"/],
  [[["On stop"], ["Lyon"], ["Nice"]], /^A list of some of the places \(Other!A2:A3\)/],
  [[["Caller", "Transcript"], ["Turin", "boiler has gone, count us out"]], /^"Transcript" for "Turin"/],
  [[["Site", "Left the gate since the count"], ["Turin", 4], ["Genoa", 9]], /^"Left the gate/],
  [[["Item", "Agreed", "Who"], ["Freight", "Turin to Nice will drop to 1.5", "Bo"]], /^The remark "Turin to Nice/],
  [[["No drivers from", "Bound for"], ["Turin", "Nice"]], /^A list of routes with no numbers/],
  [[["Who", "Said"], ["Noor", "Lyon called, make it 175"]], /^The remark "Lyon called/],
  [[["Buyer", "Manager", "Phone"], ["Lyon", "Ana", "555 0101"], ["Nice", "Leo", "555 0102"]], null],
])("another sheet with %j", async (Other, pattern) => {
  const book = lists({ Orders: { Zone: ["Hill", "Coast"] } });
  expect(await namedWarnings({ ...book, sheets: { ...book.sheets, Other } })).toEqual(pattern ? [like(pattern)] : []);
}); // prettier-ignore

test("four digits are a code only where no quantity is as large", async () => {
  const Stock = { Impounded: [1234, 2871] };
  const large = { Stock: { B2: 5000, B3: 4500 }, Orders: { B2: 2000, B3: 3500, B4: 2500 } };
  expect(await warningsOf(lists({ Stock }))).toEqual([]);
  expect(await warningsOf(lists({ Stock }, large))).toEqual([like(/^"Impounded"/)]);
  expect(await warningsOf(lists({ Rates: { MTWTFSS: ["0000000", "1010100"] } }))).toEqual([
    like(/^"MTWTFSS"/),
  ]);
});

test.each([
  ["Address", ["1000 High Street", "2 Half Moon Lane", "Extra Road"]],
  ["Customer name", ["Double Day Ltd", "Only Socks", "Nothing But Nets"]],
  ["Order no", ["SO-999", "SO-1000", "SO-1001"]],
  ["Lane ref", ["CAD-1", "TRY-2", "ABZ-3", "LHR-4", "MAN-5", "EDI-6"]],
])("a word that stands in %s by chance is no cause", async (header, values) => {
  const sheet = values.length > 3 ? "Rates" : "Orders";
  expect(await warningsOf(lists({ [sheet]: { [header]: values } }))).toEqual([]);
});
