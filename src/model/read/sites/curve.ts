/** A route's or a depot's Curve: a convex cost, written as a warehouse's formula is. */
import type { CostCurve } from "../../../solver/network";
import { describeCell, kindOf } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import type { Findings } from "../../findings";
import type { InputName } from "../../model";
import { formulaIn, saysNone } from "../warehouses/table";

/** Null for none, or for a cell at fault. The solver's checks judge the formula itself. */
export function readCurve(
  value: CellValue,
  input: InputName,
  cell: Area,
  findings: Findings,
): CostCurve | null {
  if (saysNone(value) || value === 0) return null;
  if (typeof value === "string" && kindOf(value) !== "number")
    return { shape: "formula", formula: formulaIn(value) };
  const cure = "Type a formula in y as text, with no = before it, such as 0.1*y^2, or clear the cell.";
  findings.fault(input, cell, `Found ${describeCell(value)} as a curve. ${cure}`);
  return null;
}
