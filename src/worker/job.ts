/** The work that is kept off the page's thread. */
import { buildDigest, buildSheets } from "../report/report";
import { solveModel } from "../solution/solve-model";
import type { Progress } from "../solver/types";
import type { Job, Reply } from "./messages";

const MS_BETWEEN_REPORTS = 50;

export async function runJob({ kind, model, steps }: Job, reply: (message: Reply) => void): Promise<void> {
  let last = { stage: 0, at: 0 };
  const onProgress = (progress: Progress): void => {
    const at = performance.now();
    if (progress.stage === last.stage && at - last.at < MS_BETWEEN_REPORTS) return;
    last = { stage: progress.stage, at };
    reply({ kind: "progress", progress });
  };
  try {
    const result = await solveModel(model, { steps, onProgress });
    if (kind === "result" || result.status === "infeasible" || result.status === "invalid")
      return reply({ kind: "done", value: result });
    for (const sheet of buildSheets(model, result)) reply({ kind: "sheet", sheet });
    reply({ kind: "done", value: { status: "optimal", digest: buildDigest(model, result) } });
  } catch (error) {
    reply({ kind: "crashed", message: error instanceof Error ? error.message : String(error) });
  }
}
