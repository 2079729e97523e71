/** Tells of what she does to the workbook. */
import { parseArea } from "../workbook/address";
import type { Box } from "../report/sheet";
import { batch, QUIETLY } from "./batch";

export type WorkbookEvent =
  /** `box` is null where any cell may have changed or moved, as when a row is inserted. */
  { kind: "edited"; sheetId: string; box: Box | null } | { kind: "activated" | "deleted"; sheetId: string };

/** The add-in's own writes are left out. */
export function listen(listener: (event: WorkbookEvent) => void): Promise<void> {
  const tell = (event: WorkbookEvent): Promise<void> => Promise.resolve(listener(event));
  return batch(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(async ({ worksheetId, address, changeType, triggerSource }) => {
      if (triggerSource === "ThisLocalAddin") return;
      const box = changeType === "RangeEdited" ? parseArea(address, "") : null;
      await tell({ kind: "edited", sheetId: worksheetId, box });
    });
    worksheets.onActivated.add(({ worksheetId }) => tell({ kind: "activated", sheetId: worksheetId }));
    worksheets.onDeleted.add(({ worksheetId }) => tell({ kind: "deleted", sheetId: worksheetId }));
    await context.sync();
  }, QUIETLY);
}
