/** Takes the linear program from a sheet's Solver model. Nothing here knows of shipping. */
import { formatNumber, listNames, plural } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { cellCount } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import type { Findings } from "../../findings";
import { Evaluator } from "../formulas/evaluator";
import { Linear } from "../formulas/linear";
import type { Sheets } from "../formulas/sheets";
import { Trouble } from "../formulas/values";
import { Pacer } from "../pacer";
import type { SolverModel } from "../program";
import { cellAt, listSome } from "../wording";
import { type Lines, readConstraints } from "./constraints";
import { type Objective, closes, findTotal, readObjective, scalarAt, tidy } from "./objective";
import { refuse } from "./refusals";
import { reproduce } from "./reproduce";
import { type Limits, limitsOf } from "./rows";
import type { StoredModel } from "./stored";
import { Scratch, SumsBuilder } from "./sums";

export const MAX_CHANGING_CELLS = 250_000;

/** The program, and where on the sheets each of its parts came from. */
export interface Taken
  extends
    Pick<SolverModel, "sheet" | "changingCells" | "objectiveCell" | "present" | "program">,
    Omit<Lines, "cut">,
    Pick<Objective, "costCells" | "isPriced">,
    Pick<Limits, "lowerLine" | "upperLine" | "idleLines"> {
  sheets: Sheets;
  pacer: Pacer;
  /** By variable: its area among the changing cells, and its position in that. */
  areaOf: Int32Array;
  positionOf: Int32Array;
}

/** The model no longer fits its sheet. `stale` completes "The Solver model could not be followed: …". */
export interface Stale {
  stale: string;
}

export function cellOf({ changingCells, areaOf, positionOf }: Taken, variable: number): Area {
  return cellAt(changingCells[areaOf[variable]], positionOf[variable]);
}

function layOut(
  changingCells: Area[],
  variables: number,
  sheets: Sheets,
): Pick<Taken, "present" | "areaOf" | "positionOf"> {
  const [present, areaOf, positionOf] = [
    new Float64Array(variables),
    new Int32Array(variables),
    new Int32Array(variables),
  ];
  let variable = 0;
  changingCells.forEach((area, index) => {
    for (let at = 0; at < cellCount(area); at++, variable++) {
      const value = sheets.value(cellAt(area, at));
      present[variable] = typeof value === "number" ? value : 0;
      areaOf[variable] = index;
      positionOf[variable] = at;
    }
  });
  return { present, areaOf, positionOf };
}

/** Null where it is refused, with its faults in `findings`. A bad cost or limit is a fault too, but leaves a program. */
export async function takeProgram(
  stored: StoredModel,
  sheets: Sheets,
  findings: Findings,
): Promise<Taken | Stale | null> {
  const { sheet, changingCells } = stored;
  const variables = changingCells.reduce((count, area) => count + cellCount(area), 0);
  if (variables === 0) return { stale: "its changing cells were deleted" };
  if (variables > MAX_CHANGING_CELLS) {
    const found = `Found ${plural(variables, "changing cell")}, and the most is ${formatNumber(MAX_CHANGING_CELLS)}.`;
    findings.fault(
      null,
      changingCells[0],
      `${found} Split the Solver model, or leave out routes that are never used.`,
    );
    return null;
  }
  const pacer = new Pacer();
  let evaluator = new Evaluator(sheets, pacer, variables);
  for (const area of changingCells) await evaluator.matrix(await evaluator.cells(area));

  let objectiveCell = stored.objectiveCell ?? cellAt(changingCells[0], 0);
  let total = stored.objectiveCell && (await scalarAt(objectiveCell, evaluator));
  if (
    total instanceof Trouble &&
    total.isError &&
    total.causes.every(({ what }) => what === "#REF!") &&
    sheets.formula(objectiveCell).includes("#REF!")
  )
    return { stale: `its objective, ${formatArea(objectiveCell)}, refers to deleted cells` };
  if (!(total instanceof Linear || total instanceof Trouble)) {
    const found = await findTotal(sheet, variables, evaluator);
    const own =
      stored.objectiveCell &&
      `its objective, ${formatArea(objectiveCell)}, does not depend on its changing cells`;
    if (!found) return { stale: own ?? "it has no objective cell" };
    ({ cell: objectiveCell, total } = found);
    findings.warnings.push(found.warning);
  }
  if (total instanceof Trouble) refuse(total, objectiveCell, findings);
  if (stored.goal === "value")
    findings.fault(
      null,
      objectiveCell,
      'Solver aims at a given value of this cell ("Value Of"), not at the best. Choose Min or Max in Solver.',
    );
  let lines = await readConstraints(stored.constraints, variables, evaluator, findings);
  if (lines.cut.length > 0)
    return { stale: `the limit of its constraint ${listNames(lines.cut)} was deleted` };

  const layout = layOut(changingCells, variables, sheets);
  let objective = total instanceof Linear ? await readObjective(total, variables, evaluator) : null;
  if (objective && total instanceof Linear && findings.faults.length === 0) {
    const builder = new SumsBuilder(new Scratch(variables));
    builder.add(total);
    const hasMarks =
      typeof sheets.value(objectiveCell) === "object" &&
      objective.costCells.some((cell) => closes(cell, sheets) === "mark");
    await reproduce(
      lines.written,
      { cell: objectiveCell, sums: builder.finish(), hasMarks },
      layout.present,
      evaluator,
      findings,
    );
  }
  if (evaluator.text.size > 0) {
    evaluator = new Evaluator(
      sheets,
      pacer,
      variables,
      readTextNumbers([...evaluator.text.keys()], sheets, findings),
    );
    total = await scalarAt(objectiveCell, evaluator);
    objective = total instanceof Linear ? await readObjective(total, variables, evaluator) : null;
    lines = await readConstraints(stored.constraints, variables, evaluator, findings.fork());
  }
  if (!objective || !(total instanceof Linear) || findings.faults.some(({ input }) => input === null))
    return null;

  const { lowerLine, upperLine, idleLines, ...limits } = await limitsOf(
    lines.written,
    variables,
    stored.nonNegative,
    pacer,
  );
  const { coefficients, costCells, isPriced, texts } = objective;
  for (const [id, variable] of texts) {
    const cell = sheets.cell(id);
    if (limits.upper[variable] > 0)
      findings.number(sheets.value(cell), "Cost", cell, "the cost of one unit, or x to close the route");
  }
  const sense = stored.goal === "max" ? "max" : "min";
  const program = { sense, objective: coefficients, constant: tidy(total.constant), ...limits } as const;
  return {
    sheet,
    changingCells,
    objectiveCell,
    program,
    sheets,
    pacer,
    costCells,
    isPriced,
    lowerLine,
    upperLine,
    idleLines,
    ...lines,
    ...layout,
  };
}

function readTextNumbers(ids: number[], sheets: Sheets, findings: Findings): Map<number, number> {
  const cells = ids.map((id) => sheets.cell(id));
  findings.warnings.push(
    `Excel takes a number that is stored as text for 0 in SUMPRODUCT (${listSome(cells, formatArea)}). Here it counts as the number, so the sheet's own total will differ.`,
  );
  return new Map(
    cells.map((cell, at) => [ids[at], findings.number(sheets.value(cell), "Cost", cell, "a number") || 0]),
  );
}
