/** Two ranges that both have labels, but of different kinds, such as names and account numbers, are paired in order. */
import { around } from "../../workbook/block";
import { quote } from "../../workbook/cells";
import { bracketed } from "../findings";
import type { InputName } from "../model";
import type { Labels } from "../read/places/axis";

/** 1, 2, 3 only count the lines, and one word throughout names none of them. */
function namePlaces({ keys }: Labels): boolean {
  return new Set(keys).size > 1 && keys.some((key, at) => key !== String(at + 1));
}

/** `own` are the labels of `input`, and `other` those that it was paired with; each has an entry for every place. */
export function positionWarning(input: InputName, [own, other]: (Labels | undefined)[]): string | null {
  if (!own || !other || !namePlaces(own) || !namePlaces(other)) return null;
  const at = own.keys.findIndex((key, place) => key !== other.keys[place]);
  if (at < 0) return null;
  const [here, there] = [own, other].map(({ cell, keys }) => {
    const area = around([cell(0), cell(keys.length - 1)]);
    return area ? bracketed(area) : "";
  });
  return (
    `The labels of ${input}${here} do not match the places' other labels${there}, so they were paired by position: ` +
    `${quote(own.texts[at])} with ${quote(other.texts[at])}, and so on. Check the order, or give both the same labels.`
  );
}
