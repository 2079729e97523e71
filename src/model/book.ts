/** A workbook whose names have been looked up: what every way of finding a model starts from. */
import type { Outline, WorkbookSource } from "../workbook/source";
import type { SheetCache } from "./find/sheet-cache";
import type { Findings, Ranges } from "./findings";
import type { InputName, ReadOptions } from "./model";

export interface Book {
  source: WorkbookSource;
  /** Its active sheet is the one that counts as active. */
  outline: Outline;
  options: ReadOptions;
  /** Every sheet that is read whole is read through this, once. */
  sheets: SheetCache;
  /** The inputs that have names. They win over what is found. */
  named: Ranges;
  /** Which of Supply, Demand and Cost have none. */
  absent: InputName[];
  /** The costs must be on the active sheet, or in its Solver model. */
  activeOnly: boolean;
  /** What looking up the names had to say. A reading goes on from a `fork` of it. */
  findings: Findings;
}
