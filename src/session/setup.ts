/** Starting from a sheet that has the names: an example, or the blank template. */
import { addSheets } from "../excel/add-sheets";
import { PROTECTED_WORKBOOK } from "../excel/errors";
import { takeInventory } from "../excel/inventory";
import type { Sheet } from "../report/sheet";
import { starterSheet, type Starter } from "../starters/starters";

export async function insertStarter(starter: Starter): Promise<void> {
  const sheet = drawUp(starter);
  if ((await takeInventory()).isProtected) throw new Error(PROTECTED_WORKBOOK);
  await addSheets([sheet], {});
}

function drawUp(starter: Starter): Sheet {
  try {
    return starterSheet(starter);
  } catch (error) {
    // A template's size that is out of range is the user's to mend, and no bug.
    throw error instanceof RangeError ? new Error(error.message, { cause: error }) : error;
  }
}
