/** Sheets to start from. Their names are scoped to the sheet, so none of the user's is redefined. */
import type { Sheet } from "../report/sheet";
import { cities } from "./cities";
import { modelSheet } from "./model-sheet";
import { PAPER_EXP, PAPER_POWER } from "./paper";
import { template } from "./template";

export { warehouseCells, warehouseSheet } from "./warehouses";

export type Starter =
  { kind: "paperPower" | "paperExp" | "cities" } | { kind: "template"; suppliers: number; consumers: number };

/** Throws a RangeError, with a message fit to show, for a template of a size that cannot be made. */
export function starterSheet(starter: Starter): Sheet {
  switch (starter.kind) {
    case "paperPower":
      return modelSheet(PAPER_POWER);
    case "paperExp":
      return modelSheet(PAPER_EXP);
    case "cities":
      return modelSheet(cities());
    case "template":
      return modelSheet(template(starter.suppliers, starter.consumers));
  }
}
