/** The session in Node, over the real office.js and the stand-in Excel. */
import { onTestFinished, vi } from "vitest";
import { createSession } from "../../src/session/create";
import { runJob } from "../../src/worker/job";
import { openExcel } from "../host/index.js";
import { planWorkbook } from "./workbooks.js";

let stubs = [];

/** The worker that is kept warm would otherwise serve the next Excel. */
function loseWorkers() {
  for (const worker of stubs) worker.onerror({});
}

/** Runs the worker's jobs on this thread. `workers.act` replaces what a worker does with its job. */
export function stubWorkers() {
  loseWorkers();
  const workers = { started: (stubs = []), act: null };
  vi.stubGlobal(
    "Worker",
    class {
      terminated = false;
      constructor() {
        workers.started.push(this);
      }
      reply = (data) => this.terminated || this.onmessage({ data: structuredClone(data) });
      postMessage(job) {
        this.work = () => runJob(structuredClone(job), this.reply);
        setImmediate(() => {
          this.reply({ kind: "started", locked: false });
          if (workers.act) workers.act(this);
          else this.work();
        });
      }
      terminate() {
        this.terminated = true;
      }
    },
  );
  onTestFinished(() => {
    loseWorkers();
    vi.unstubAllGlobals();
  });
  return workers;
}

export async function openSession(workbook = planWorkbook(), options = {}) {
  // A reading that is still due would otherwise reach the next test's Excel.
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => {
    for (const { value } of timers.mock.results) clearTimeout(value);
    timers.mockRestore();
  });
  const excel = await openExcel({ workbook, ...options });
  return { excel, workbook: excel.workbook, session: createSession(), workers: stubWorkers() };
}

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
