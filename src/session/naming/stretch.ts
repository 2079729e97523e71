/** Lets the name of a list, or of its column, run on to the sheet's last row, to cover next week's longer export. */
import type { InputName, Reading } from "../../model/model";
import { fingerprintOf } from "../../report/runs/fingerprint";
import { parseArea, SHEET_ROWS } from "../../workbook/address";
import { overlap } from "../../workbook/block";
import { referenceTo } from "../../workbook/constant";
import type { Area } from "../../workbook/source";
import type { Names } from "./change";
import { routeListOf, type Trial } from "./trial";

/** All that must not change. */
function essence(reading: Reading): string {
  const lists = reading.lists?.map(({ lines, linesLeftOut, columns }) => [
    lines,
    linesLeftOut,
    columns.map(({ role }) => role),
  ]);
  if (reading.status === "ready")
    return JSON.stringify([lists, fingerprintOf(reading.model).all, reading.model.warnings.length]);
  return JSON.stringify([lists, reading.status === "faults" && reading.faults.map(({ input }) => input)]);
}

/** It starts at the headers, so that it outlasts the deletion of every line. */
function stretchedOver(list: Area, names: Names): Names {
  const stretched: Names = {};
  for (const [input, text] of Object.entries(names) as [InputName, string][]) {
    const area = parseArea(text, "");
    if (!area || !overlap(area, list)) continue;
    const row = Math.min(area.row, list.row);
    stretched[input] = referenceTo({ ...area, row, rows: SHEET_ROWS - row });
  }
  return stretched;
}

/** A list that would then read differently, such as one with another beneath it, keeps its names as given. */
export async function stretch(names: Names, trial: Trial): Promise<Names> {
  if (!Object.values(names).some((text) => parseArea(text, ""))) return names;
  const exact = await trial.readWith(names);
  // Beside a grid of costs, a list cannot grow by itself.
  if (!routeListOf(exact)) return names;
  const wanted = essence(exact);
  let kept = names;
  for (const { area } of exact.lists ?? []) {
    const longer = stretchedOver(area, names);
    if (Object.keys(longer).length === 0) continue;
    if (essence(await trial.readWith({ ...kept, ...longer })) === wanted) kept = { ...kept, ...longer };
  }
  return kept;
}
