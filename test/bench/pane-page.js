/** The production bundle in a browser of its own, against the stand-in Excel, with clocks in the page. */
import { existsSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { installBridge } from "../host/bridge.js";
import { Host } from "../host/host.js";
import { OFFICE_CDN, officeFile } from "../host/office-files.js";
import { launchBrowser } from "../support/browser-launch.js";
import { listen, sendFile } from "../support/browser-server.js";

/** Runs in the page. It notes when each phase starts, and the longest gap between turns of the event loop. */
function instrument() {
  let marks = {};
  // Batches go by fetch, since Playwright's own channel would block the page's thread more than the add-in does.
  window.standInSend = async (message) => {
    marks.reading ??= performance.now();
    return (await fetch("/excel", { method: "POST", body: JSON.stringify(message) })).json();
  };
  window.Worker = class extends Worker {
    constructor(...parameters) {
      marks.solving ??= performance.now();
      super(...parameters);
      this.addEventListener(
        "message",
        ({ data }) => data.kind === "done" && (marks.solved = performance.now()),
      );
    }
    postMessage(job) {
      marks.solving ??= performance.now();
      super.postMessage(job);
    }
  };
  window.timeSolve = (button) =>
    new Promise((resolve, reject) => {
      marks = { block: 0, click: performance.now() };
      let last = marks.click;
      const timer = setInterval(() => {
        const now = performance.now();
        marks.block = Math.max(marks.block, now - last);
        last = now;
        const status = document.querySelector("[role=status]").textContent;
        if (/^(Reading|Solving|Writing|Ready|Live)/.test(status)) return;
        clearInterval(timer);
        if (status.startsWith("Proven optimal")) resolve({ ...marks, done: now, status });
        else reject(new Error(status));
      }, 4);
      button.click();
    });
  /** Call it before an edit. The first round trip marks the end of the pause. */
  window.timeLive = (card) => {
    marks = {};
    window.liveMarks = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (card.ariaBusy === "true") return;
        observer.disconnect();
        // Reading the text lays the page out.
        resolve({ ...marks, text: card.innerText, done: performance.now() });
      });
      observer.observe(card, { attributeFilter: ["aria-busy"] });
    });
  };
}

/** The peak resident memory of the page's process, worker included. Only Linux tells. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}/status`))
    .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1] / 1024);
  return peaks.length > 0 ? Math.max(...peaks) : NaN;
}

/** Opens the pane on a workbook, and gives `use` the means to time a solve or an edit under Live. */
export async function withPane(site, workbook, use) {
  const excel = new Host({ workbook });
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
  const counting = async (action) => {
    const before = { trips: excel.roundTrips, inHost };
    const marks = await action();
    excel.throwIfGaps();
    return { ...marks, inHost: inHost - before.inHost, trips: excel.roundTrips - before.trips };
  };
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 350, height: 700 } });
    page.setDefaultTimeout(300_000);
    await page.addInitScript(`(${instrument})(); (${installBridge})(${JSON.stringify(excel.startup)});`);
    excel.on("fire", (...event) =>
      page.evaluate((args) => window.standInFire(...args), event).catch(() => {}),
    );
    await page.route(OFFICE_CDN, (route, request) => route.fulfill({ path: officeFile(request.url()) }));
    await page.goto(`${server.origin}/taskpane.html`);
    await page.getByRole("status").getByText("Ready to solve").waitFor();
    await page.unrouteAll();
    const card = page.locator("section[aria-label=Live][aria-busy=false]");
    return await use({
      solve: () =>
        counting(() =>
          page
            .getByRole("button", { name: "Solve", exact: true })
            .evaluate((button) => window.timeSolve(button)),
        ),
      async goLive() {
        await page.getByRole("switch", { name: "Live" }).check();
        await card.waitFor();
      },
      async edit(address, value) {
        await card.evaluate((element) => window.timeLive(element));
        return counting(() => {
          excel.workbook.type(address, String(value));
          return page.evaluate(() => window.liveMarks);
        });
      },
      valueAt: (address) => excel.workbook.values(address)[0][0],
      memory: () => peakMegabytes(browser),
    });
  } finally {
    await browser.close();
    server.close();
  }
}
