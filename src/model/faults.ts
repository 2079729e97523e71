/** Faults in a workbook, as a planner reads them. */
import { formatArea } from "../workbook/address";
import type { Fault } from "./model";

/** "Plan!B4: Found the text "ten". Type a number." Without a cell, the input's name stands in. */
export function describeFault({ message, area, input }: Fault): string {
  const where = area ? formatArea(area) : input;
  return where ? `${where}: ${message}` : message;
}
