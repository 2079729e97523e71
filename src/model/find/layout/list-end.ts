/** Where a list on a sheet ends. It runs on past gaps, totals, remarks and page breaks, but not into another list. */
import { pause } from "../../../workbook/pause";
import { mentions } from "../../words/labels";
import { Header } from "../../words/header";
import { quantityIn } from "./lines";
import type { Page } from "./page";

/** Blank rows that any line may follow, and those that only one with a label of the list's own may. */
const [SHORT_GAP, LONG_GAP] = [2, 60];
const ROWS_BETWEEN_PAUSES = 5000;

/** `first` is the first row under `header` that has a number. */
export async function lastLine(
  page: Page,
  header: number,
  first: number,
  columns: number[],
): Promise<number> {
  const [numbered, worded] = (["number", "word"] as const).map((kind) =>
    columns.filter((column) => page.kind(first, column) === kind),
  );
  const texts = (row: number): string[] => columns.map((column) => page.text(row, column));
  const isAlike = (row: number): boolean =>
    page.count(row, numbered, "number") + page.count(row, numbered, "mark") >
      page.count(row, numbered, "word") &&
    page.count(row, worded, "number") * 2 < Math.max(1, worded.length) &&
    page.count(row, columns, "blank") * 2 <= columns.length + Number(page.count(row, worded, "word") > 0);
  const recurs = (row: number, last: number): boolean =>
    worded.some((column) => {
      for (let above = first; above <= last; above++)
        if (page.kind(row, column) === "word" && page.text(above, column) === page.text(row, column))
          return true;
      return false;
    });
  const isOwnHeader = (row: number): boolean => texts(row).join() === texts(header).join();
  const isOtherHeader = (row: number): boolean => {
    const corner = new Header(page.text(row, columns[0]));
    const isPlain = corner.only("from", "to", "place", "label", "cost") && !/\d|\b\w$/.test(corner.text);
    return isPlain && page.count(row, numbered, "word") > 0;
  };

  let [last, titled] = [first, false];
  for (let row = first + 1; row - last <= LONG_GAP && row < page.block.height; row++) {
    if (row % ROWS_BETWEEN_PAUSES === 0) await pause();
    const filled = columns.length - page.count(row, columns, "blank");
    const gap = row - last - 1;
    if (filled === 0) continue;
    if (page.count(row, columns, "number") > 0) {
      const isTotal = gap === 1 && texts(row).some((text) => mentions(text, "total"));
      const isNear = gap <= SHORT_GAP + Number(titled);
      if (gap > 0 && !isTotal && !(isAlike(row) && (isNear || (!titled && recurs(row, last))))) break;
      [last, titled] = [row, false];
    } else if (isOwnHeader(row)) {
      // Under a title of its own, or far below, it is another list.
      if (titled || gap > 2 * SHORT_GAP) break;
      last = row;
    } else if (filled === 1) {
      const text = texts(row).join("");
      if (gap > 0 && quantityIn(text) && !isOwnHeader(row + 1)) break;
      if (gap === 0 && !isOwnHeader(row + 1) && !quantityIn(text)) last = row;
      else titled = !/page|seite|continued/i.test(text);
    } else if (gap > 0 ? gap > SHORT_GAP || page.count(row, numbered, "mark") === 0 : isOtherHeader(row))
      break;
    else last = row;
  }
  return last;
}
