/** `transportdecomp solve`: the add-in's flow, over a file. */
import type { ReadOptions } from "../model/model";
import { readModel } from "../model/read-model";
import { buildSheets, solverOptions } from "../report/report";
import { solveFlat } from "../solver/solve";
import { checkOutput, readWhole, writeWhole } from "./files";
import type { Outcome } from "./outcome";
import { noPlan, refusal, solved } from "./print";
import { openWorkbook } from "../xlsx/source";
import { writeWorkbook } from "../xlsx/writer";

export async function solveFile(
  file: string,
  where: ReadOptions,
  { out, json, steps }: { out?: string; json: boolean; steps: boolean },
): Promise<Outcome> {
  const bytes = readWhole(file);
  if (out) checkOutput(out, file);

  const reading = await readModel(openWorkbook(bytes), where);
  if (reading.status === "faults") return refusal(reading.faults, json);
  if (reading.status === "missing") {
    const message = `${reading.message} Here you can also give --sheet, or --supply, --demand and --cost.`;
    return refusal([{ message, area: null, input: null }], json);
  }

  const { model } = reading;
  const result = solveFlat(model.problem, { ...solverOptions(model), steps });
  if (result.status === "invalid") {
    return refusal(
      result.issues.map(({ message }) => ({ message, area: null, input: null })),
      json,
    );
  }
  if (result.status === "infeasible") return noPlan(reading, result, json);
  if (out) writeWhole(out, writeWorkbook(buildSheets(model, result)));
  return solved(reading, result, json, out);
}
