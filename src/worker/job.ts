/** The work that is kept off the page's thread. */
import { buildDigest, buildSensitivitySheet, buildSheets } from "../report/report";
import { checksumOf } from "../report/runs/checksum";
import type { SolveOptions } from "../solution/solution";
import { solveModel } from "../solution/solve-model";
import type { Job, Reply } from "./messages";

const MS_BETWEEN_REPORTS = 50;

type Send = (message: Reply) => void;

export async function runJob({ kind, model, options, notes }: Job, reply: Send): Promise<void> {
  try {
    const solution = await solveModel(model, {
      ...options,
      ...(kind === "report" && reporting(reply)),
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

/** A bound that moves is reported now and then; a new stage or a better plan, at once. */
function reporting(reply: Send): SolveOptions {
  let last: { milestone: string; at: number } | null = null;
  const sometimes = (milestone: string, message: Reply): void => {
    const at = performance.now();
    if (milestone === last?.milestone && at - last.at < MS_BETWEEN_REPORTS) return;
    last = { milestone, at };
    reply(message);
  };
  return {
    onProgress: (progress) => sometimes(`stage ${progress.stage}`, { kind: "progress", progress }),
    onSearch: (progress) => sometimes(`best ${progress.best}`, { kind: "search", progress }),
    onChoice: (choice) => reply({ kind: "choice", choice }),
  };
}
