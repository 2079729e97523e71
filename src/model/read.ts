/** Reads a workbook's model from its names. */
import { listNames } from "../solver/words";
import { assemble } from "./assemble";
import { quote } from "./cells";
import { Findings } from "./findings";
import { loadRanges } from "./load";
import type { InputName, ReadOptions, Reading } from "./model";
import { sameName } from "./names";
import { findTargets } from "./targets";
import type { WorkbookSource } from "./workbook";

export async function readModel(source: WorkbookSource, options: ReadOptions = {}): Promise<Reading> {
  const whole = await source.outline();
  const findings = new Findings(whole.separators);
  const active = whole.sheets.find(({ name }) => sameName(name, options.sheet ?? whole.activeSheet));
  if (!active) {
    const sheets = listNames(whole.sheets.map(({ name }) => quote(name)));
    findings.fault(
      null,
      null,
      `There is no sheet ${quote(options.sheet ?? "")}. The workbook has ${sheets}.`,
    );
    return findings.refusal();
  }
  const outline = { ...whole, activeSheet: active.name };
  const { targets, broken } = await findTargets(source, outline, options, findings);
  const present = [...targets.map(({ name }) => name), ...broken].map((name) =>
    name === "Routes" ? "Cost" : name,
  );
  const absent = (["Supply", "Demand", "Cost"] satisfies InputName[]).filter(
    (name) => !present.includes(name),
  );
  const reading = await assemble(await loadRanges(source, outline, targets, findings), false, findings);
  if (absent.length === 0) return reading;
  return { status: "missing", message: `Name the ranges ${listNames(absent)}.`, inputs: findings.inputs };
}
