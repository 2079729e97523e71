/** Short tables that no run of labels shows: lots on hold by their numbers, one line about a place, or one more customer. */
import { type Block, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf, quote } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import { bracketed } from "../../findings";
import { Header } from "../../words/header";
import type { Excerpt } from "../search/excerpt";
import { type Leftover, cite } from "../search/tables";
import type { Scene } from "./scene";

const REFERENCE = /^(?=.*\d)[\p{L}\d][\p{L}\d./#_-]{4,}$/u;

/** `column` is the cells under a header. They pick lines out if they are at most half of a list's references. */
function byReferences(column: Block, { locate }: Excerpt, { references }: Scene): Leftover[] {
  const keys = column.column(0).map(keyOf);
  if (!keys.every((key) => REFERENCE.test(key))) return [];
  const listed = new Set(keys);
  const list = references.find((each) => {
    const count = each.keys.filter((key) => listed.has(key)).length;
    return count * 2 > listed.size && count * 2 <= each.keys.length;
  });
  if (!list) return [];
  const [header, area] = [labelOf(column.at(-1, 0)), locate(column.area)];
  const found = `${cite({ header, area })} lists some lines of ${list.input} by their ${quote(list.header)}, but they were planned like the rest.`;
  return [{ header, area, found, cure: "If they do not belong, take them out of that list." }];
}

function inOneLine(column: Block, { locate }: Excerpt, { known }: Scene): Leftover[] {
  if (column.height > 1 || !isBlank(column.at(0, -1))) return [];
  const line: CellValue[] = [];
  while (!isBlank(column.at(0, line.length)) && kindOf(column.at(-1, line.length)) === "word")
    line.push(column.at(0, line.length));
  const hasNumber = line.some((value) => typeof value === "number");
  // A small number is a place's code by chance, but hardly two side by side.
  const place = line.find(
    (value, at) =>
      known.find(value) &&
      (typeof value === "string" ? at === 0 || hasNumber : at === 0 && known.find(line[1])),
  );
  if (line.length < 2 || place === undefined) return [];
  const [header, area] = [labelOf(column.at(-1, 1)), locate(column.cell(0, 0, 1, line.length))];
  const found = `A line about ${quote(labelOf(place))} under ${quote(header)}${bracketed(area)} had no effect on the plan.`;
  return [{ header, area, found, cure: "If it counts, work it into the routes or the quantities." }];
}

/** Numbers under the very header of the supply or the demand, for places that the model does not know. */
function underOwnHeader(column: Block, { locate }: Excerpt, { headers }: Scene): Leftover[] {
  const header = labelOf(column.at(-1, 0));
  const isOwn = Object.values(headers).some((own) => keyOf(own) === keyOf(header));
  if (!isOwn || kindOf(column.at(0, 0)) !== "number") return [];
  return [{ header, area: locate(column.area), cure: "add its places to the model, with their routes" }];
}

/** So much for each unit, beside bands of distance. */
function byDistance(column: Block, { locate }: Excerpt): Leftover[] {
  const header = labelOf(column.at(-1, 0));
  const words = new Header(header);
  const isBanded = new Header(column.at(-1, -1)).has("distance") && kindOf(column.at(0, -1)) === "number";
  const isCharge =
    words.has("cost", "charge", "extra", "currency") ||
    (words.per !== null && !words.has("time", "distance"));
  return isBanded && isCharge && kindOf(column.at(0, 0)) === "number"
    ? [
        {
          header,
          area: locate(column.area),
          cure: "look it up by each route's distance, and work it into the costs",
        },
      ]
    : [];
}

/** `tabled` are the cells that have been judged as parts of tables, or that are inputs. */
export function leftoverMentions(
  excerpt: Excerpt,
  scene: Scene,
  tabled: Area[],
  isHome: boolean,
): Leftover[] {
  const { cells, locate } = excerpt;
  const found: Leftover[] = [];
  for (let at = 0; at < cells.width; at++) {
    for (let top = 0; top < cells.height; top++) {
      const header = cells.at(top, at);
      if (isBlank(header)) continue;
      let height = 0;
      while (!isBlank(cells.at(top + 1 + height, at))) height++;
      const column = height > 0 && kindOf(header) === "word" && cells.slice(top + 1, at, height, 1);
      if (column && !scene.known.find(header) && !overlapsAny(locate(column.area), tabled))
        found.push(
          ...inOneLine(column, excerpt, scene),
          ...byReferences(column, excerpt, scene),
          ...byDistance(column, excerpt),
          ...(isHome ? [] : underOwnHeader(column, excerpt, scene)),
        );
      top += height;
    }
  }
  return found;
}
