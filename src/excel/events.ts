/** Tells of what the user does to the workbook. */
import { parseArea } from "../workbook/address";
import type { Box } from "../report/sheet";
import { batch, QUIETLY } from "./batch";

export type WorkbookEvent =
  /** `box` is null where any cell may have changed or moved, as when a row is inserted. */
  | { kind: "edited" | "formatted"; sheetId: string; box: Box | null }
  | { kind: "calculated" | "activated" | "selected" | "deleted"; sheetId: string };

/** The add-in's own edits are left out. */
export function listen(listener: (event: WorkbookEvent) => void): Promise<void> {
  const tell = (event: WorkbookEvent): Promise<void> => Promise.resolve(listener(event));
  const telling =
    (kind: Exclude<WorkbookEvent, { box: unknown }>["kind"]) =>
    ({ worksheetId }: { worksheetId: string }): Promise<void> =>
      tell({ kind, sheetId: worksheetId });
  const sorted = ({ worksheetId }: { worksheetId: string }): Promise<void> =>
    tell({ kind: "edited", sheetId: worksheetId, box: null });
  return batch(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(async ({ worksheetId, address, changeType, triggerSource }) => {
      if (triggerSource === "ThisLocalAddin") return;
      const box = changeType === "RangeEdited" ? parseArea(address, "") : null;
      await tell({ kind: "edited", sheetId: worksheetId, box });
    });
    worksheets.onRowSorted.add(sorted);
    worksheets.onColumnSorted.add(sorted);
    worksheets.onFormatChanged.add(({ worksheetId, address }) =>
      tell({ kind: "formatted", sheetId: worksheetId, box: parseArea(address, "") }),
    );
    worksheets.onCalculated.add(telling("calculated"));
    worksheets.onActivated.add(telling("activated"));
    worksheets.onSelectionChanged.add(telling("selected"));
    worksheets.onDeleted.add(telling("deleted"));
    await context.sync();
  }, QUIETLY);
}
