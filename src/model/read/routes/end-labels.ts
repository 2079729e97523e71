/** The different labels under a route list's From and To, and which are linked. */
import { listNames } from "../../../solver/words";
import { labelOf, quote } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import type { Area } from "../../../workbook/source";
import type { BoundList, Column } from "../../binding";

/** One of the different labels under From, or under To. */
export interface Label {
  end: number;
  text: string;
  key: string;
  cell: Area;
  /** Its place in the network; −1 if it has none. */
  place: number;
  /** The labels at the other ends of its routes. */
  others: Label[];
}

/** For From and for To, the labels by their ids. */
export async function labelsIn({ body, lines }: BoundList, columns: Column[]): Promise<Map<number, Label>[]> {
  const found = columns.map(() => new Map<number, Label>());
  const labelAt = (end: number, row: number): Label => {
    const { ids, values, keys, at } = columns[end];
    const id = ids[row];
    if (!found[end].has(id))
      found[end].set(id, {
        end,
        text: labelOf(values[id]),
        key: keys[id],
        cell: body.cell(row, at),
        place: -1,
        others: [],
      });
    return found[end].get(id)!;
  };
  await paced(lines.length, 4, (line) => {
    if (columns.some(({ ids }) => ids[lines[line]] < 0)) return;
    const [from, to] = [labelAt(0, lines[line]), labelAt(1, lines[line])];
    if (from.key === to.key) return;
    from.others.push(to);
    to.others.push(from);
  });
  return found;
}

export const named = (labels: Label[]): string =>
  listNames(
    labels.map(({ text }) => quote(text)),
    4,
  );
