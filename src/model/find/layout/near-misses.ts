/** Rate cards that cannot be read as they stand, because From and To are not a column each. It says how to mend them. */
import { formatArea } from "../../../workbook/address";
import { indices } from "../../../workbook/block";
import { isBlank, keyOf, labelOf, quote } from "../../../workbook/cells";
import type { BoundList, Column } from "../../binding";
import { areaOf, holdsNumbers } from "../lists/columns";
import type { Contents } from "./contents";
import type { Doubt } from "./layout";

const BETWEEN_ENDS = /\s*(?:→|⇒|-+>|=>|[>/|-]|\bto\b)\s*/;
const VALUES_TRIED = 20;

function joinsEnds({ keys }: Column, isPlace: (text: string) => boolean): boolean {
  const tried = keys.slice(0, VALUES_TRIED);
  const joined = tried.filter((key) => !isPlace(key) && key.split(BETWEEN_ENDS).filter(isPlace).length === 2);
  return joined.length * 2 > tried.length;
}

/** The rows that have a place's label, perhaps after "From:", and no rate. */
function bandsIn(
  { body }: BoundList,
  labels: Column,
  rate: Column,
  isPlace: (text: string) => boolean,
): number[] {
  return indices(body.height).filter(
    (row) => isBlank(body.at(row, rate.at)) && isPlace(labelOf(body.at(row, labels.at)).replace(/^.*:/, "")),
  );
}

export function nearMiss(all: Contents[]): Doubt | undefined {
  const lists = all.flatMap((sheet) => sheet.lists);
  for (const list of lists) {
    const rate = list.columns.find((column) => column.meaning === "rate" && holdsNumbers(column));
    if (!rate) continue;
    const places = new Set(
      lists.flatMap((other) =>
        other === list ? [] : other.columns.flatMap(({ holds, keys }) => (holds === "text" ? keys : [])),
      ),
    );
    const isPlace = (text: string): boolean => places.has(keyOf(text));
    const texts = list.columns.filter(({ holds }) => holds === "text");
    const lanes = texts.find((column) => joinsEnds(column, isPlace));
    if (lanes)
      return {
        doubt:
          `${quote(lanes.header)} (${formatArea(areaOf(list, lanes))}) has both ends of each route in one cell. ` +
          "Split it into a From and a To column, as Text to Columns on Excel's Data tab does.",
        final: true,
        weak: true,
      };
    const bands = texts.length === 1 ? bandsIn(list, texts[0], rate, isPlace) : [];
    if (bands.length > 1 && texts[0].values.length < list.body.height - bands.length) {
      const [row, { at }] = [bands[0], texts[0]];
      return {
        doubt:
          `${quote(labelOf(list.body.at(row, at)))} (${formatArea(list.body.cell(row, at))}) stands as a heading over its routes. ` +
          "Give such headings a column of their own, so that each line has a From and a To.",
        final: true,
        weak: true,
      };
    }
  }
  return undefined;
}
