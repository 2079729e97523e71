/** The inputs that are a single value: Objective, LotSize and SuppliersIn. */
import { cellCount, indices } from "../../workbook/block";
import { describeCell, isBlank, keyOf, labelOf } from "../../workbook/cells";
import type { Findings, Range, Ranges } from "../findings";
import { inputNameOf } from "../find/names";
import type { Area, CellValue } from "../../workbook/source";

export interface Settings {
  sense?: "min" | "max";
  lotSize?: number;
  suppliersIn?: "rows" | "columns";
}

const MOST_CELLS = 1000;

/** The range's one value, which may have its label beside it. */
function single(range: Range | undefined, findings: Findings): { value: CellValue; cell: Area } | undefined {
  if (!range) return undefined;
  const { name, block, foundBy } = range;
  const filled = indices(Math.min(cellCount(block.area), MOST_CELLS))
    .map((at) => [Math.floor(at / block.width), at % block.width])
    .map(([row, column]) => ({ value: block.at(row, column), cell: block.cell(row, column) }))
    .filter(({ value }) => !isBlank(value) && inputNameOf(keyOf(value).replace(/[ :]/g, "")) !== name);
  if (filled.length > 1) {
    findings.fault(name, block.area, `${name} covers several values. Give it a single cell.`);
    return undefined;
  }
  const [found] = filled;
  findings.took({
    name,
    foundBy,
    area: found?.cell ?? block.area,
    size: found ? labelOf(found.value) : "blank",
  });
  return found;
}

export function senseIn(value: CellValue): Settings["sense"] {
  const match = /^(min|max)(imi[sz]e|imum)?( (total )?(costs?|profits?))?\.?$/.exec(keyOf(value));
  return match?.[1] as Settings["sense"];
}

export function readSettings(ranges: Ranges, findings: Findings): Settings {
  const settings: Settings = {};
  const objective = single(ranges.Objective, findings);
  if (objective) {
    const found = describeCell(objective.value);
    settings.sense = senseIn(objective.value);
    // Solver's users often give this name to the cell with the total.
    if (typeof objective.value === "number" && ranges.Objective?.foundBy === "name") {
      findings.warnings.push(`The name Objective holds ${found}, not min or max, so it was not used.`);
    } else if (!settings.sense)
      findings.fault("Objective", objective.cell, `Found ${found}. Type min for costs or max for profits.`);
  }
  const lot = single(ranges.LotSize, findings);
  const lotSize = lot
    ? findings.number(lot.value, "LotSize", lot.cell, "the size of one lot, or clear the cell")
    : NaN;
  if (!Number.isNaN(lotSize)) settings.lotSize = lotSize;
  const way = single(ranges.SuppliersIn, findings);
  if (way) {
    const key = keyOf(way.value);
    if (/^rows?\.?$/.test(key)) settings.suppliersIn = "rows";
    else if (/^col(umn)?s?\.?$/.test(key)) settings.suppliersIn = "columns";
    else findings.fault("SuppliersIn", way.cell, `Found ${describeCell(way.value)}. Type rows or columns.`);
  }
  return settings;
}
