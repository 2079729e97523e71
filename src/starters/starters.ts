/** Sheets to start from. Their names are scoped to the sheet, so none of the user's is redefined. */
import type { Sheet } from "../report/sheet";
import { cities } from "./cities";
import { depotsSheet } from "./depots";
import { modelSheet } from "./model-sheet";
import { PAPER_EXP, PAPER_POWER } from "./paper";
import { sitesSheet } from "./sites";
import { template } from "./template";

export { warehouseCells, warehouseSheet } from "./warehouses";

export type Starter =
  | { kind: "paperPower" | "paperExp" | "cities" | "depots" | "sites" }
  | { kind: "template"; suppliers: number; consumers: number };

/** Throws a RangeError, with a message fit to show, for a template of a size that cannot be made. */
export function starterSheet(starter: Starter): Sheet {
  switch (starter.kind) {
    case "paperPower":
      return modelSheet(PAPER_POWER);
    case "paperExp":
      return modelSheet(PAPER_EXP);
    case "cities":
      return modelSheet(cities());
    case "depots":
      return depotsSheet();
    case "sites":
      return sitesSheet();
    case "template":
      return modelSheet(template(starter.suppliers, starter.consumers));
  }
}
