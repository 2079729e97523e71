/** Why a Solver model cannot be solved, as the user is told. */
import { formatNumber } from "../../../solver/words";
import { NOT_CALCULATED, describeCell } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import type { Findings } from "../../findings";
import type { Cause, Trouble } from "../formulas/values";

function describeCause({ kind, what }: Cause): string {
  switch (kind) {
    case "nonlinear":
      return `This formula ${what}, so the Solver model is not linear, and only linear models are solved. A choice can be made linear with a 0/1 changing cell.`;
    case "unknown":
      return `This formula depends on the changing cells, and uses ${what}, which cannot be followed here. Work that part out in a cell of its own, or write it with SUM, SUMIF or SUMPRODUCT.`;
    case "circular":
      return "This formula of the Solver model depends on itself. Remove the circular reference.";
    case "large":
      return `There are too many cells to read in ${what}. Clear what is not needed, and add up long lists with SUMIF.`;
    case "error":
      return what === NOT_CALCULATED
        ? "Found a formula with no saved result. Open the workbook in Excel and save it."
        : `Found the error ${what}, which the Solver model depends on. Mend its formula, or type a number.`;
  }
}

/** `cell` stands in for a cause that lies in no cell's formula. */
export function refuse({ causes }: Trouble, cell: Area, findings: Findings): void {
  for (const cause of causes) findings.fault(null, cause.cell ?? cell, describeCause(cause));
}

export function notReproduced(shown: CellValue, computed: number): string {
  const found = typeof shown === "number" ? formatNumber(shown) : describeCell(shown);
  return `Found ${found}, but with the plan in the changing cells this formula comes to ${formatNumber(computed)} here, so the Solver model may have been misread. Recalculate the workbook (F9), clear any filter, and save it.`;
}

export function limitsNothing(value: CellValue, constraint: string, isFormula: boolean): string {
  if (isFormula)
    return `This formula takes in no changing cell, so Solver's constraint ${constraint} can never hold. Check its ranges and the spelling of what it looks for.`;
  return `Found ${describeCell(value)}, so Solver's constraint ${constraint} does not depend on the plan. Enter the formula that adds up the plan here, or mend the constraint.`;
}
