/** `transportdecomp solve`: the add-in's flow, over a file. */
import type { ReadOptions } from "../model/model";
import { readModel } from "../model/read-model";
import { buildSheets } from "../report/report";
import type { SolveOptions } from "../solution/solution";
import { solveModel } from "../solution/solve-model";
import { checkOutput, readWhole, writeWhole } from "./files";
import { UsageError, type Outcome } from "./outcome";
import { noPlan, refusal, solved } from "./print";
import { openWorkbook } from "../xlsx/source";
import { writeWorkbook } from "../xlsx/writer";

export async function solveFile(
  file: string,
  where: ReadOptions,
  options: SolveOptions,
  { out, json }: { out?: string; json: boolean },
): Promise<Outcome> {
  const bytes = readWhole(file);
  if (out) checkOutput(out, file);

  const reading = await readModel(openWorkbook(bytes), where);
  if (reading.status === "faults") return refusal(reading.faults, json);
  if (reading.status === "missing") {
    const message = `${reading.message} Here you can also give --sheet, or --supply, --demand and --cost, or --name NAME=REF.`;
    return refusal([{ message, area: null, input: null }], json);
  }

  const { model } = reading;
  if (where.from === "solver" && !model.solverModel) {
    throw new UsageError(
      "--from solver was given, but no Solver model was found. Give its --sheet, or leave --from out.",
    );
  }
  const result = await solveModel(model, options);
  if (result.status === "invalid") {
    return refusal(
      result.issues.map(({ message }) => ({ message, area: null, input: null })),
      json,
    );
  }
  if (result.status === "infeasible") return noPlan(reading, result, json, !options.partial);
  if (out) writeWhole(out, writeWorkbook(buildSheets(model, result)));
  return solved(reading, result, json, out);
}
