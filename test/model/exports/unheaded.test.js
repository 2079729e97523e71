/** Layouts whose headers do not say all: the labels of the other lists do, or the user is asked. */
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../../src/model/words/languages";
import { meaningOf } from "../../../src/model/words/meaning";
import { PLAIN, TABLEAU, doubtOf, edited, faultsOf, like, modelOf, questionOf, transpose } from "../support";
import { LANES, MODEL, ORDERS, PLANTS, answered, book, withColumn } from "./support";

const unnamed = (parts) => book(parts, {});
const sheet = (rows) => ({ sheets: { Plan: rows } });

describe("other languages", () => {
  test.each(["supply", "demand", "profit"])("no word for %s means something else", (meaning) => {
    const words = Object.values(LANGUAGES).flatMap((language) => language[meaning]?.split(" ") ?? []);
    const headers = words.map((word) => word.replaceAll("*", "").replaceAll("_", " "));
    expect(headers.length).toBeGreaterThan(50);
    expect(headers.filter((header) => meaningOf(header) !== meaning)).toEqual([]);
  });

  test.each([
    ["Pakkumine", "Nõudlus"],
    ["Ұсыныс", "Сұраныс"],
    ["ການສະໜອງ", "ຄວາມຕ້ອງການ"],
    ["Kapacita", "Požadavek"],
  ])("a grid edged with %s and %s is read either way round", async (E1, A4) => {
    const rows = edited(TABLEAU, { E1, A4 });
    for (const way of [rows, transpose(rows)]) expect(await modelOf(sheet(way))).toMatchObject(PLAIN);
  });

  test("a town whose name is such a word stays a place", async () => {
    const model = await modelOf(sheet(edited(TABLEAU, { D1: "Arz", A3: "Talab" })));
    expect(model).toMatchObject({ cost: PLAIN.cost, consumers: ["Lyon", "Nice", "Arz"] });
  });

  test("a dotless i does not hide a word", () => {
    expect(["Çıkış", "Varış"].map(meaningOf)).toEqual(["from", "to"]);
  });
});

describe("a grid's margins", () => {
  test("may have more columns after them, which are named as unused", async () => {
    const model = await modelOf(sheet(edited(TABLEAU, { E1: "On hand", F1: "Wrapping", F2: 6.1, F3: 2 })));
    expect(model).toMatchObject({ ...PLAIN, warnings: [like(/"Wrapping" \(Plan!F2:F3\)/)] });
  });

  test("that are both unknown are asked about, also where they come first", async () => {
    const rows = edited(TABLEAU, { E1: "Koloa", A4: "Fiemau" }).map(([label, ...rest]) => [
      label,
      rest[3] ?? "",
      ...rest.slice(0, 3),
    ]);
    const question = await questionOf(sheet(rows));
    expect(question.message).toMatch(/"Koloa" \(Plan!B2:B3\) or "Fiemau" \(Plan!C4:E4\)/);
    expect(await answered(sheet(rows), question, /Koloa/)).toMatchObject(PLAIN);
  });

  test("do not swallow a consumer that lacks its demand", async () => {
    const rows = edited(TABLEAU, { E1: "On hand", D4: "" });
    expect(await faultsOf(sheet(rows))).toEqual([like(/^Plan!D4: Found an empty cell/)]);
  });

  test.each([
    [{ E1: "Spare cars" }, /headed Supply\. Is it "Spare cars" \(Plan!E2:E3\)\?/],
    [{ A4: "Call-off" }, /headed Demand\. Is it "Call-off" \(Plan!B4:D4\)\?/],
  ])("are asked about where only one is known: %j", async (changes, pattern) => {
    const workbook = sheet(edited(TABLEAU, changes));
    const question = await questionOf(workbook);
    expect(question.message).toMatch(pattern);
    expect(await answered(workbook, question, /./)).toMatchObject(PLAIN);
  });
});

describe("lists", () => {
  test.each([
    ["Freight_FromSite", "Freight_ToCustomer", "Freight_UnitCost"],
    ["Bond", "Duty-free shop", "Cost per case"],
    ["Overhaul shop", "Running shed", "Cost per wheelset"],
    ["Importer", "Vessel", "Delivery per rack"],
  ])("headed %s, %s and %s are read by their labels", async (...headers) => {
    expect(await modelOf(unnamed({ routes: [headers, ...LANES] }))).toMatchObject({ ...MODEL, warnings: [] });
  });

  test("with origins left blank need no known headers", async () => {
    const lanes = LANES.map(([from, ...rest], at) => [at % 3 ? "" : from, ...rest]);
    expect(await modelOf(unnamed({ routes: [["Quay", "Island", "Cost"], ...lanes] }))).toMatchObject(MODEL);
  });

  test("may be headed Items ready and Customer order", async () => {
    const parts = {
      plants: edited(PLANTS, { B1: "Items ready" }),
      orders: edited(ORDERS, { B1: "Customer order" }),
    };
    expect(await modelOf(unnamed(parts))).toMatchObject({ ...MODEL, warnings: [] });
  });

  test("may end in their sum under any label", async () => {
    const ended = (quantity) => modelOf(unnamed({ orders: [...ORDERS, ["For the loading list", quantity]] }));
    expect(await ended(80)).toMatchObject({
      ...MODEL,
      warnings: [],
      notes: expect.arrayContaining([like(/^"For the loading list" \(O!B5\) was left out/)]),
    });
    expect((await ended(79)).warnings).toEqual([like(/no route for For the loading list/)]);
  });

  test("go from a store to a farm, where their quantities say so", async () => {
    const parts = {
      routes: [["Store", "Farm", "Cost"], ...LANES],
      plants: edited(PLANTS, { A1: "Store" }),
      orders: edited(ORDERS, { A1: "Farm" }),
    };
    expect(await modelOf(unnamed(parts))).toMatchObject(MODEL);
  });

  test("of suppliers with their branch are no routes", async () => {
    const plants = withColumn([...PLANTS, ["Corby", 0]], "Branch", "HQ");
    expect((await modelOf(unnamed({ plants }))).supply.slice(0, 2)).toEqual(MODEL.supply);
  });

  test("add up the stock in a site's silos", async () => {
    const plants = [
      ["Plant", "Silo", "Supply"],
      ["Arden", "West", 20],
      ["Arden", "East", 30],
      ["Brill", "West", 45],
    ];
    expect(await modelOf(unnamed({ plants }))).toMatchObject(MODEL);
  });

  test("with no column for the demand offer those that they have", async () => {
    const orders = withColumn(edited(ORDERS, { B1: "Target stock" }), "On hand", [3, 4, 5]);
    const workbook = unnamed({ orders });
    const question = await questionOf(workbook);
    expect(question.message).toMatch(/Is it "Target stock" \(O!B2:B4\) or "On hand" \(O!C2:C4\)\?/);
    expect(await answered(workbook, question, /Target/)).toMatchObject(MODEL);
  });

  test.each([" → ", "-", " to "])("with both ends in one cell, joined by %j, get the cure", async (joint) => {
    const routes = [["Lane", "Cost"], ...LANES.map(([from, to, cost]) => [from + joint + to, cost])];
    expect(await doubtOf(unnamed({ routes }))).toMatch(
      /^"Lane" \(L!A2:A7\) has both ends .* Text to Columns/,
    );
  });

  test("with each origin as a heading get the cure", async () => {
    const lanes = LANES.flatMap(([from, ...rest], at) => (at % 3 ? [rest] : [[`From: ${from}`], rest]));
    expect(await doubtOf(unnamed({ routes: [["Destination", "Cost"], ...lanes] }))).toMatch(
      /^"From: Arden" \(L!A2\) stands as a heading over its routes/,
    );
  });
});
