/** The work that is kept off the page's thread. */
import { buildDigest, buildSensitivitySheet, buildSheets } from "../report/report";
import { checksumOf } from "../report/runs/checksum";
import { solveModel } from "../solution/solve-model";
import type { Progress } from "../solver/types";
import type { Job, Reply } from "./messages";

const MS_BETWEEN_REPORTS = 50;

type Send = (message: Reply) => void;

export async function runJob({ kind, model, options, notes }: Job, reply: Send): Promise<void> {
  try {
    const solution = await solveModel(model, {
      ...options,
      onSearch: (progress) => reply({ kind: "search", progress }),
      ...(kind === "report" && {
        onProgress: stagesTo(reply),
        onChoice: (choice) => reply({ kind: "choice", choice }),
      }),
      ...(kind === "sensitivity" && { sensitivity: true }),
      ...(kind === "digest" && { marginals: false }),
    });
    if (kind === "solution" || solution.status === "infeasible" || solution.status === "invalid")
      return reply({ kind: "done", value: solution });
    const sheets =
      kind === "report"
        ? buildSheets(model, solution, notes)
        : [kind === "sensitivity" ? buildSensitivitySheet(model, solution) : null];
    for (const sheet of sheets) if (sheet) reply({ kind: "sheet", sheet, checksum: checksumOf(sheet.rows) });
    const { status, solverCells } = solution;
    const digest = buildDigest(model, solution);
    reply({ kind: "done", value: { status, digest, solverValues: solverCells?.values ?? null } });
  } catch (error) {
    reply({ kind: "crashed", message: error instanceof Error ? error.message : String(error) });
  }
}

/** A new stage is reported at once, and a bound that moves only now and then. */
function stagesTo(reply: Send): (progress: Progress) => void {
  let last = { stage: 0, at: 0 };
  return (progress) => {
    const at = performance.now();
    if (progress.stage === last.stage && at - last.at < MS_BETWEEN_REPORTS) return;
    last = { stage: progress.stage, at };
    reply({ kind: "progress", progress });
  };
}
