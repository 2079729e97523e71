/** HiGHS in the real worker: a long search, and the choice between the names and a Solver model. */
import { expect, test } from "vitest";
import { sitesWorkbook, solverWorkbook } from "../session/workbooks.js";
import { useAddin } from "../support/browser.js";
import { checksOf, LOOKS } from "../taskpane/looks.js";
import { button, heading, insertExample, liveCard, shown, solve, totalShown } from "../taskpane/planner.js";

const openAddin = useAddin();
const numberOf = (text) => Number(text.replace(/[,%]/g, ""));
const stopButton = (page) => page.getByRole("button", { name: "Stop and keep this plan", disabled: false });

test("the example that chooses among depots is solved from our own origin, and only then is HiGHS fetched", async () => {
  const { page, requests, errors, origin } = await openAddin();
  const wasm = () => [...new Set(requests.filter((url) => url.includes(".wasm")))];
  await insertExample(page, "Depots and carriers");
  await solve(page);
  expect(wasm()).toEqual([]);
  await page.getByRole("tab", { name: "Set up" }).click();
  await insertExample(page, "Which depots to open");
  await solve(page);
  expect(await shown(page)).toMatch(/Flows proven optimal[^]*Sites: \d of 5 open/);
  expect(wasm()).toEqual([expect.stringContaining(origin)]);
  expect(errors).toEqual([]);
});

test.each(["light", "dark"])(
  "%s: a long search shows its gap, and is stopped with its plan",
  async (look) => {
    const { page, excel, errors } = await openAddin({ ...LOOKS[look], workbook: sitesWorkbook(30, 120) });
    const { check } = checksOf(page, `search-${look}`);
    await button(page, "Solve").click();
    await stopButton(page).waitFor();
    await check("searching");
    const [best, bound, gap] = (await page.locator("footer dd").allInnerTexts()).map(numberOf);
    expect(gap).toBeCloseTo((100 * (best - bound)) / best, 0);
    await stopButton(page).click();

    const total = numberOf(await totalShown(page));
    expect(total).toBeLessThanOrEqual(best);
    expect(total).toBeGreaterThan(bound);
    expect(await shown(page)).toMatch(/Stopped early[^]*a gap of/);
    expect(excel.workbook.sheet("Summary").rows().flat().join()).toMatch(/stopped early.*a gap of/);
    await check("stopped");

    await page.getByRole("switch", { name: "Live" }).check();
    excel.workbook.type("Plan!B2", "0");
    await liveCard(page).getByText("Best total").waitFor();
    await check("live-search");
    await page.getByRole("switch", { name: "Live" }).uncheck();
    await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
    expect(errors).toEqual([]);
  },
);

test("Cancel ends a search, and leaves nothing", async () => {
  const { page, excel } = await openAddin({ workbook: sitesWorkbook(30, 120) });
  const before = excel.workbook.snapshot();
  await button(page, "Solve").click();
  await stopButton(page).waitFor();
  await button(page, "Cancel").click();
  await heading(page, "Cancelled").waitFor();
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
  expect(excel.workbook.snapshot()).toEqual(before);
});

test.each(["light", "dark"])(
  "%s: where the names and Solver's model differ, the pane offers both",
  async (look) => {
    const { page, errors } = await openAddin({ ...LOOKS[look], workbook: solverWorkbook() });
    const { check } = checksOf(page, `solver-${look}`);
    await button(page, "Use Solver's model").waitFor();
    await check("names");
    expect(await solve(page)).toBe("55");
    await button(page, "Use Solver's model").click();
    await button(page, "Use the names").waitFor();
    await button(page, "Solve").click();
    await button(page, "Yes, solve").click();
    expect(await totalShown(page)).toBe("75");
    await check("solver");
    expect(errors).toEqual([]);
  },
);
