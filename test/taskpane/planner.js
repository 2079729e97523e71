/** Workbooks for the pane's browser tests, and the things that a planner does and sees in it. */
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { gridWorkbook } from "../session/workbooks.js";

export { RESULT_SHEETS } from "../session/workbooks.js";

/** Its only best plan costs 290: Turin sends 20 to Lyon and 15 to Basel, Genoa 25 to Nice, and 10 stay behind. */
export function smallWorkbook({
  suppliers = ["Turin", "Genoa"],
  consumers = ["Lyon", "Nice", "Basel"],
  supply = [40, 30],
  demand = [20, 25, 15],
  cost = [
    [5, 6, 6],
    [8, 4, 9],
  ],
  named = true,
} = {}) {
  const { sheets, names } = gridWorkbook({ supply, demand, cost });
  sheets.Plan[0] = ["Cost", ...consumers, "Supply"];
  suppliers.forEach((name, index) => (sheets.Plan[index + 1][0] = name));
  return { sheets, names: named ? names : {} };
}

/** No plan exists. The best partial one delivers 5 units for 8. */
export function shortWorkbook() {
  const cost = [
    [2, "x", "x"],
    [3, 1, 4],
  ];
  return smallWorkbook({ supply: [6, 2], demand: [3, 4, 5], cost });
}

/** Too large to draw in full. `costOf(supplier, consumer)` gives a cell of the grid. */
export function largeWorkbook(size, costOf = (i, j) => 1 + ((i * 7919 + j * 104729 + i * j * 31) % 997)) {
  const each = (make) => Array.from({ length: size }, (_, index) => make(index));
  const supply = each((i) => 10 + ((i * 37) % 90));
  return gridWorkbook({ supply, demand: supply.toReversed(), cost: each((i) => each((j) => costOf(i, j))) });
}

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const heading = (page, name) => page.getByRole("heading", { name, exact: true });
export const inputRow = (page, name) => page.getByRole("listitem").filter({ has: heading(page, name) });
export const liveCard = (page) => page.getByRole("region", { name: "Live" });
export const shown = (page) => page.getByRole("tabpanel").innerText();

/** A tab's view may have to be fetched first. */
export async function openTab(page, name) {
  await page.getByRole("tab", { name }).click();
  await page.getByRole("tabpanel", { name }).getByRole("heading").first().waitFor();
}

/** The text of each cell of a table's body, by row. */
export function tableRows(page, name) {
  return page
    .getByRole("table", { name })
    .evaluate((table) =>
      [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.innerText)),
    );
}

export const routesDrawn = (page) =>
  page.getByRole("list", { name: "Routes in the diagram" }).getByRole("listitem").allTextContents();

/** Waits for the result, and gives its total as the pane shows it. */
export function totalShown(page) {
  return page
    .locator("div:has(> h2:text-matches('(Lowest|Highest) total|partial plan$|so far$')) + p")
    .innerText();
}

export async function solve(page) {
  await button(page, "Solve").click();
  return totalShown(page);
}

export async function insertExample(page, name) {
  await button(page, "Insert example").click();
  await page.getByRole("menuitem", { name }).click();
  await heading(page, "Ready to solve").waitFor();
}

/** Keeps the solver from starting until the function that it returns is called. */
export async function holdSolver(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    window.releaseSolver = () => {
      Worker.prototype.postMessage = postMessage;
      held.forEach((post) => post());
    };
  });
  return () => page.evaluate(() => window.releaseSolver());
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Every violation of axe's default rules, as "rule: element". */
export async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  return page.evaluate(async () => {
    // A colour that is still fading in is not the one that the user reads.
    const passing = document
      .getAnimations()
      .filter(({ effect }) => effect.getTiming().iterations !== Infinity);
    await Promise.allSettled(passing.map(({ finished }) => finished));
    const { violations } = await window.axe.run({ resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  });
}

/** The elements that stick out of the pane's sides or make it scroll sideways. */
export function overflowing(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("html, #root *")]
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const scrolls =
          getComputedStyle(element).overflowX === "auto" && element.scrollWidth > element.clientWidth;
        // The bar of a progress that has no known end slides out of its own track.
        const outside =
          width > 1 &&
          (left < -0.5 || right > innerWidth + 0.5) &&
          !element.closest("[role=progressbar], [aria-label='Routes in the diagram']");
        return scrolls || outside;
      })
      .map((element) => element.outerHTML.slice(0, 200)),
  );
}
