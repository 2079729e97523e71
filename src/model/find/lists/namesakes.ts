/** Namesakes: cells level with a route list that bear the name of one of its columns, and mean something else. */
import { indices } from "../../../workbook/block";
import { isBlank, roughNumber } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { BoundList, Column } from "../../binding";
import { holdsNumbers } from "./columns";

/** Whether the cells are in a block that is at most half as long as the list, such as a look-up or a menu's choices. */
export function standsBeside({ body }: BoundList, { at }: Column, { row, rows }: Area): boolean {
  const end = row + rows - body.area.row;
  return (
    end * 2 <= body.height &&
    body
      .column(at)
      .slice(body.height / 2)
      .every(isBlank)
  );
}

/** The rate and the plan's quantity of which a column is the product. A plan leaves some route unused. */
export function lineTotalOf({ body, columns }: BoundList, total: Column): [Column, Column] | undefined {
  const others = columns.filter((column) => column !== total && holdsNumbers(column));
  const at = (row: number, column: Column): number => roughNumber(body.at(row, column.at)) || 0;
  for (const rate of others.filter(({ meaning }) => meaning === "rate")) {
    const rows = indices(body.height).filter((row) => at(row, rate) !== 0);
    const quantity = others.find(
      (factor) =>
        factor !== rate &&
        rows.every((row) => Math.abs(at(row, total) - at(row, rate) * at(row, factor)) < 0.01) &&
        rows.some((row) => at(row, factor) === 0 && roughNumber(body.at(row, total.at)) === 0),
    );
    if (quantity) return [rate, quantity];
  }
  return undefined;
}
