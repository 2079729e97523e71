/**
 * Times the pane from the click on Solve to the finished sheets: the production bundle in a real browser,
 * against the stand-in Excel.
 *
 *   node test/bench/pane.js [FILE ...]      files as for `npm run bench`
 *
 * Each row is the run with the median total out of three, but for the longest block, which is the worst of them.
 */
import { existsSync, readFileSync } from "node:fs";
import os from "node:os";
import { text } from "node:stream/consumers";
import { installBridge } from "../host/bridge.js";
import { Host } from "../host/host.js";
import { OFFICE_CDN, officeFile } from "../host/office-files.js";
import { gridWorkbook } from "../session/workbooks.js";
import { launchBrowser } from "../support/browser-launch.js";
import { listen, sendFile } from "../support/browser-server.js";
import { builtSite } from "../support/build.js";
import { family, instanceFile } from "./families.js";

const RUNS = 3;
/** 500 × 500 is the largest that gets full grids on its sheets, so it writes the most. */
const SIZES = [
  [250, 400],
  [500, 500],
  [1000, 1000],
  [50_000, 20],
];

/** Runs in the page. It notes when each phase starts, and the longest gap between turns of the event loop. */
function instrument() {
  const marks = (window.marks = { block: 0 });
  // Batches go by fetch, since Playwright's own channel would block the page's thread more than the add-in does.
  window.standInSend = async (message) =>
    (await fetch("/excel", { method: "POST", body: JSON.stringify(message) })).json();
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      marks.solving = performance.now();
    }
    terminate() {
      marks.writing = performance.now();
      super.terminate();
    }
  };
  window.timeSolve = (button) =>
    new Promise((resolve, reject) => {
      let last = (marks.click = performance.now());
      const timer = setInterval(() => {
        const now = performance.now();
        marks.block = Math.max(marks.block, now - last);
        last = now;
        const status = document.querySelector("[role=status]").textContent;
        if (/^(Reading|Solving|Writing|Ready)/.test(status)) return;
        clearInterval(timer);
        if (status.startsWith("Proven optimal")) resolve({ ...marks, done: now, status });
        else reject(new Error(status));
      }, 4);
      button.click();
    });
}

/** The peak resident memory of the page's process, worker included. Only Linux tells. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}/status`))
    .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1] / 1024);
  return peaks.length > 0 ? Math.max(...peaks) : NaN;
}

async function measure(site, problem) {
  const excel = new Host({ workbook: gridWorkbook(problem) });
  let inHost = 0;
  const server = await listen(async (request, response) => {
    const [name] = request.url.split("?");
    if (name !== "/excel") return sendFile(response, name, site.get(name));
    const message = JSON.parse(await text(request));
    const start = performance.now();
    const reply = await excel.receive(message);
    inHost += performance.now() - start;
    response.end(JSON.stringify(reply));
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 350, height: 700 } });
    await page.addInitScript(`(${instrument})(); (${installBridge})(${JSON.stringify(excel.startup)});`);
    excel.on("fire", (...event) =>
      page.evaluate((args) => window.standInFire(...args), event).catch(() => {}),
    );
    await page.route(OFFICE_CDN, (route, request) => route.fulfill({ path: officeFile(request.url()) }));
    await page.goto(`${server.origin}/taskpane.html`);
    await page.getByRole("status").getByText("Ready to solve").waitFor({ timeout: 300_000 });
    await page.unrouteAll();
    const before = { trips: excel.roundTrips, inHost };
    const marks = await page
      .getByRole("button", { name: "Solve", exact: true })
      .evaluate((button) => window.timeSolve(button));
    excel.throwIfGaps();
    return {
      optimum: /: (.*)\.$/.exec(marks.status)[1],
      total: marks.done - marks.click,
      reading: marks.solving - marks.click,
      solving: marks.writing - marks.solving,
      writing: marks.done - marks.writing,
      inHost: inHost - before.inHost,
      trips: excel.roundTrips - before.trips,
      block: marks.block,
      memory: await peakMegabytes(browser),
    };
  } finally {
    await browser.close();
    server.close();
  }
}

const COLUMNS = {
  total: "Click to sheets, ms",
  reading: "Reading",
  solving: "Solving",
  writing: "Writing",
  inHost: "Of the total, in the stand-in",
  trips: "Round trips",
  block: "Longest block, ms",
  memory: "Peak memory, MB",
};

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const whole = (value) => (Number.isNaN(value) ? "n/a" : Math.round(value).toLocaleString("en"));

const site = await builtSite();
const cases = [
  ...SIZES.map(([m, n]) => ({ name: "uniform", problem: family({ m, n, costs: "uniform" }) })),
  ...process.argv.slice(2).map(instanceFile),
];
console.log(
  `${os.cpus().length} × ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}, Node ${process.version}\n`,
);
const titles = ["Problem", "Routes", ...Object.values(COLUMNS), "Optimum"];
printRow(titles);
printRow(titles.map(() => "---"));
for (const { name, problem } of cases) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await measure(site, problem));
  const median = runs.sort((a, b) => a.total - b.total)[RUNS >> 1];
  const row = { ...median, block: Math.max(...runs.map(({ block }) => block)) };
  const [m, n] = [problem.supply.length, problem.demand.length];
  printRow([
    `${name}, ${m} × ${n}`,
    whole(m * n),
    ...Object.keys(COLUMNS).map((key) => whole(row[key])),
    row.optimum,
  ]);
}
