/** Finds numbers that have the model's labels and no role. */
import { formatArea } from "../../../workbook/address";
import { overlapsAny } from "../../../workbook/block";
import { quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Candidate } from "./candidates";
import type { Contents } from "./contents";
import { placesOf } from "./lines";
import { alongPlaces, areSamePlaces, keysOf } from "./quantities";
import { holdsSums } from "./table";

/** Numbers for the same places that the model does not use, such as a production cost. */
export function unusedLines(sheets: Contents[], cost: Candidate, used: Area[]): string[] {
  return sheets.flatMap(({ tables, quantities }) =>
    tables.flatMap((table) =>
      table.sides.flatMap((side, at) => {
        const across = table.sides[1 - at];
        const ours = (keys: Set<string>): boolean => cost.keys.some((own) => areSamePlaces(own, keys));
        if (placesOf(across).length === 0 || !ours(keysOf(across))) return [];
        const [isGrid, places] = [ours(keysOf(side)), placesOf(across)];
        return side.lines.flatMap((line) => {
          const block = alongPlaces(side, line, places);
          const explained =
            (isGrid && line.role === "place") ||
            line.role === "total" ||
            quantities.some((each) => each.line === line);
          if (explained || overlapsAny(block.area, used) || holdsSums(table, at, line)) return [];
          if (!block.row(0).some((value) => typeof value === "number" && value !== 0)) return [];
          return line.label ? `${quote(line.label)} (${formatArea(block.area)})` : formatArea(block.area);
        });
      }),
    ),
  );
}
