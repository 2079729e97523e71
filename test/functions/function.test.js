import { describe, expect, test } from "vitest";
import { until } from "../session/support.js";
import { diagonalWorkbook, planWorkbook } from "../session/workbooks.js";
import { openFunction, TOTAL } from "./support.js";

test("every output comes from one solve", async () => {
  const { call, workers } = await openFunction();
  const names = ["allocation", "Total", "routes", "surplus", "shortfall"];
  for (const kind of ["coefficients", "prices"]) names.push(`supplier ${kind}`, `consumer ${kind}`);
  const outputs = await Promise.all(names.map(async (name) => (await call(`,,,"${name}"`)).values));
  const [allocation, total, routes, surplus, shortfall, supplierShares, consumerShares, u, v] = outputs;
  expect(allocation).toEqual([
    [10, 0],
    [5, 15],
  ]);
  expect(total).toEqual([[55]]);
  expect(routes.slice(1).map((row) => row.slice(2))).toEqual([
    [10, 1, 10],
    [5, 3, 15],
    [15, 2, 30],
  ]);
  expect([surplus.flat(), shortfall.flat()]).toEqual([
    [0, 0],
    [0, 0],
  ]);
  expect(supplierShares.flat().map((share, route) => share + consumerShares.flat()[route])).toEqual([
    1, 4, 3, 2,
  ]);
  expect(10 * u[0][0] + 20 * u[1][0] + 15 * v[0][0] + 15 * v[0][1]).toBe(55);
  expect((await call()).values).toEqual(allocation);
  expect(workers.started).toHaveLength(1);
});

test("capacity, minimum, objective and lot size reach the solver", async () => {
  const { call } = await openFunction();
  expect((await call(`${TOTAL},{8,99;99,99}`)).values).toEqual([[63]]);
  expect((await call(`${TOTAL},,{0,1;0,0}`)).values).toEqual([[59]]);
  expect((await call(`${TOTAL},,,"max"`)).values).toEqual([[95]]);
  expect((await call(`${TOTAL},{8,99;99,99},,,5`)).values).toEqual([[75]]);
});

describe.each([null, "", 0])("where a blank cell arrives as %j", (blankArgument) => {
  const open = (sheets) => openFunction(planWorkbook({ sheets }), { blankArgument });

  test("a closed route stays closed, and a typed 0 is a free one", async () => {
    const { call, workbook, excel } = await open();
    workbook.type("Plan!B2", "");
    expect((await call()).values).toEqual([
      [0, 10],
      [15, 5],
    ]);
    workbook.type("Plan!B2", "0");
    expect((await call()).values).toEqual([
      [10, 0],
      [5, 15],
    ]);
    expect(excel.trips.log.filter(({ writes }) => writes)).toEqual([]);
  });

  test("a blank capacity is no limit, and blank options are left out", async () => {
    const { call } = await open({ "Q&A's": [["", 0]] });
    const blank = "'Q&A''s'!E9";
    expect((await call(`,,,${blank},'Q&A''s'!A1:B2,,${blank},${blank}`)).values).toEqual([
      [10, 0],
      [5, 15],
    ]);
  });

  test("a blank warehouse is none, and a blank limit is no limit", async () => {
    const { call, workbook } = await open({ Store: [[], [1]] });
    workbook.type("Plan!D2", "40");
    workbook.type("Plan!B4", "25");
    expect((await call(',Store!A1:D2,,"surplus"')).values).toEqual([[0], [20]]);
  });
});

test("a list in another order than the grid is matched by its labels, as in the pane", async () => {
  const { excel } = await openFunction(
    planWorkbook({
      sheets: {
        Stock: [
          ["Genoa", 20],
          ["Turin", 10],
        ],
      },
    }),
  );
  expect((await excel.call("=TRANSPORTDECOMP(Stock!B1:B2, Demand, Cost)")).values).toEqual([
    [10, 0],
    [5, 15],
  ]);
});

test("a 0 with no cells behind it is refused, and is taken as text", async () => {
  const { excel } = await openFunction();
  expect(await excel.call("=TRANSPORTDECOMP(Supply, Demand, {0,4;3,2})")).toEqual({
    error: "#VALUE!",
    message: expect.stringMatching(/^cost holds a 0.*closed route.*"0"/),
  });
  expect(await excel.call(`=TRANSPORTDECOMP({10,20}, {15,15}, {"0",4;3,2}${TOTAL})`)).toEqual({
    values: [[45]],
  });
});

test("blanks that cannot be checked give an error, never a guess", async () => {
  const { call, workbook, excel } = await openFunction(planWorkbook(), { blankArgument: 0 });
  workbook.type("Plan!B2", "");
  excel.trips.fail(1);
  expect(await call()).toEqual({
    error: "#N/A",
    message: expect.stringContaining("Excel reported an error"),
  });
});

test("numbers stored as text follow the workbook's separators", async () => {
  const { call, workbook } = await openFunction(
    planWorkbook({ separators: { decimal: ",", thousands: "." } }),
  );
  workbook.sheet("Plan").put(1, 1, "1,500");
  expect((await call(TOTAL)).values).toEqual([[60]]);
});

test("bad input is #VALUE! with its cell", async () => {
  const { call, workbook } = await openFunction();
  expect(await call(',,,"totals"')).toEqual({
    error: "#VALUE!",
    message: expect.stringMatching(/"totals".*allocation/),
  });
  workbook.sheet("Plan").put(2, 2, { error: "#DIV/0!" });
  expect(await call()).toEqual({ error: "#VALUE!", message: expect.stringMatching(/^Plan!C3: .*#DIV\/0!/) });
  workbook.type("Plan!D2", "-1");
  expect((await call()).message).toContain("1 more fault");
});

test("no plan is #N/A with the cause", async () => {
  const { call } = await openFunction();
  expect(await call(",,,,{1,99;1,99}")).toEqual({
    error: "#N/A",
    message: expect.stringMatching(/Lyon.*15/),
  });
});

test("a grid too large to spill points to the pane, before any solving", async () => {
  const { call, workers } = await openFunction(diagonalWorkbook(501));
  expect(await call()).toEqual({ error: "#VALUE!", message: expect.stringMatching(/251,001 cells.*pane/) });
  expect(workers.started).toEqual([]);
  expect((await call(TOTAL)).values).toEqual([[501]]);
});

test("a solve is ended only when every cell that shares it is cancelled", async () => {
  const { call, workers } = await openFunction();
  workers.act = () => {};
  const [first, second] = [call(), call(TOTAL)];
  await until(() => expect(workers.started).toHaveLength(1));
  // Readings take turns, so once this one has been refused the second cell has joined the solve.
  expect((await call(',,,,,,"sideways"')).error).toBe("#VALUE!");
  await first.cancel();
  // Messages arrive in order, so this answer comes after the cancellation.
  await call(',,,"nothing"');
  expect(workers.started[0].terminated).toBe(false);
  await second.cancel();
  await until(() => expect(workers.started[0].terminated).toBe(true));
  workers.act = null;
  expect((await call(TOTAL)).values).toEqual([[55]]);
});

test("a worker that dies is #N/A, and is tried afresh", async () => {
  const { call, workers } = await openFunction();
  workers.act = (worker) => worker.onerror({});
  expect(await call()).toEqual({ error: "#N/A", message: expect.stringContaining("solver stopped") });
  workers.act = null;
  expect((await call(TOTAL)).values).toEqual([[55]]);
});
