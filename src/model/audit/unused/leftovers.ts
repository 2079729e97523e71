/** Gathers what the model left over: in its own lists, and anywhere else that its labels stand. */
import { listNames } from "../../../solver/words";
import { overlap, overlapsAny } from "../../../workbook/block";
import { keyOf } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";

import type { Book } from "../../book";
import { isMoney, meaningOf } from "../../words/meaning";
import { type Ranges, bracketed } from "../../findings";

import { sideNotes } from "./side-notes";
import { leftoverFigures } from "./figures";
import { leftoverLookUps } from "./look-ups";
import { leftoverMentions } from "./mentions";
import { ordersElsewhere } from "./absent";
import { leftoverRemarks } from "./remarks";
import type { Input } from "../../model";
import { leftoverColumns } from "./columns";
import type { Scene } from "./scene";
import { DESCRIBES_ROUTES } from "../harmless/columns";
import { feeds } from "./derived";
import { holdsModel, isOtherEdition, namedAway, otherModelWarning } from "../elsewhere";
import { takeExcerpts } from "../search/excerpt";
import { leftoverGrids, leftoverLegs } from "./grids";
import { scanExcerpt } from "../search/scan";
import { type Leftover, type Series, type Table, cite, numbersOf } from "../search/tables";

export interface Surroundings {
  /** Those that hold an input. */
  tables: Table[];
  leftovers: Leftover[];
  warnings: string[];
}

export interface Search {
  book: Book;
  ranges: Ranges;
  scene: Scene;
  inputs: Input[];
  /** The texts that head the inputs. */
  headings: string[];
  /** The cells whose values the model uses, and those that have been looked at as its lists. */
  used: Area[];
  listed: Area[];
}

/** A table with less than one place in so many picks them out. One with more may be a directory. */
const FEW_IN = 3;
const LEFTOVERS_LISTED = 4;
/** A table with more columns is a directory, where a town may be named as a place is. */
const WIDEST_PAIRS = 3;

/** Pairs of places with no numbers, such as the lanes that are closed or the only ones allowed. */
function leftoverPairs({ about, series, captions, area, isTurned }: Table): Leftover[] {
  const isBare = series.every(
    (each) => !each.isUsed && !numbersOf(each).some((value) => !Number.isNaN(value)),
  );
  const words = [area.sheet, ...captions, ...series.map(({ header }) => header)].join(" ");

  if (
    about[0] !== "route" ||
    !isBare ||
    isTurned ||
    series.length > WIDEST_PAIRS ||
    DESCRIBES_ROUTES.test(words)
  )
    return [];
  const cure = "Type x as the cost of each route that is closed.";
  return [
    {
      header: "",
      area,
      found: `A list of routes with no numbers${bracketed(area)} had no effect on the plan.`,
      cure,
    },
  ];
}

/** Some of the places with nothing beside them, or on another sheet a few with anything, such as the customers on stop. */
function leftoverPlaces(
  { about, series, grids, places, area, isTurned }: Table,
  isHome: boolean,
  { known }: Scene,
): Leftover[] {
  const [kind] = about;
  if (kind === "route" || isTurned || grids.length > 0 || series.some(({ isUsed }) => isUsed)) return [];
  const isFew = !isHome && places.length > 1 && places.length * FEW_IN < known.counts[kind];
  if (series.length > 0 ? !isFew : places.length >= known.counts[kind]) return [];
  const found = `A list of some of the places${bracketed(area)} had no effect on the plan.`;
  return [{ header: "", area, found, cure: "To leave a place out, set its quantity to 0." }];
}

function wholeColumns(area: Area): Area {
  return { ...area, row: 0, rows: Infinity };
}

function leftoversIn(tables: Table[], isHome: boolean, scene: Scene): Leftover[] {
  const columns = tables.flatMap((table) => {
    const isRead = [...table.series, ...table.grids].some(({ isUsed }) => isUsed);
    const isPriced = table.captions.some((text) => isMoney(meaningOf(text)));
    return leftoverColumns(
      table,
      isRead || isPriced || (isHome && (table.grids.length === 0 || table.about[0] === "depot")),
      scene,
    );
  });
  return [
    ...leftoverGrids(tables, scene),
    ...columns,
    ...tables.flatMap((table) => [...leftoverPairs(table), ...leftoverPlaces(table, isHome, scene)]),
  ];
}

export async function lookAround({
  book,
  ranges,
  scene,
  inputs,
  headings,
  used,
  listed,
}: Search): Promise<Surroundings> {
  const [{ activeSheet }, { known }] = [book.outline, scene];
  const all: Surroundings = { tables: [], leftovers: [], warnings: [] };
  const ours: Table[] = [];
  const isOutside = ({ area, isUsed }: Pick<Series, "area" | "isUsed">): boolean =>
    isUsed || !overlapsAny(area, listed);
  for (const excerpt of await takeExcerpts(book, used)) {
    const { sheet } = excerpt;
    const isHome = used.some((area) => area.sheet === sheet);
    if (
      !isHome &&
      sheet !== activeSheet &&
      isOtherEdition(
        sheet,
        used.map((area) => area.sheet),
      )
    )
      continue;
    // A list's line, read along its row, is no table.
    const tables = scanExcerpt(excerpt, known, used)
      .filter(({ isTurned, grids, area }) => !isTurned || grids.length > 0 || !overlapsAny(area, listed))
      .map((table) => ({
        ...table,
        series: table.series.filter(isOutside),
        grids: table.grids.filter(isOutside),
      }))
      .filter(({ series, grids, area }) => series.length + grids.length > 0 || !overlapsAny(area, listed));
    const tabled = [...listed, ...tables.flatMap(({ series }) => series.map(({ area }) => area))];
    const found = [
      ...leftoversIn(tables, isHome, scene),
      ...sideNotes(excerpt, known, listed),
      ...ordersElsewhere(excerpt, scene, [
        ...listed.map(wholeColumns),
        ...tables.map(({ area }) => wholeColumns(area)),
      ]),
      ...leftoverLookUps(excerpt, scene, [...tabled, ...used]),
      ...leftoverFigures(excerpt, ranges, known, [...tabled, ...used], isHome),
      ...leftoverMentions(excerpt, scene, [...tabled, ...used], isHome),
      ...leftoverRemarks(excerpt, scene, [...tabled, ...used], headings, isHome || tables.length > 0),
    ];
    const away = sheet === activeSheet ? namedAway(inputs, sheet) : [];
    if (!isHome && found.length + away.length > 0 && (await holdsModel(excerpt, book))) {
      if (away.length > 0) all.warnings.push(otherModelWarning(away, sheet));
      continue;
    }

    all.leftovers.push(...found);
    ours.push(...tables);
  }
  all.leftovers.unshift(...leftoverLegs(ours));
  all.tables = ours.filter(({ series }) => series.some(({ isUsed }) => isUsed));
  return all;
}

/** Without those that have one of `headers`, that an earlier one covers, or that the model's own formulas take in. */
export async function sift(
  leftovers: Leftover[],
  headers: string[],
  cells: Area[],
  book?: Book,
): Promise<Leftover[]> {
  const ignored = new Set(headers.map(keyOf));
  const left = leftovers.filter(
    ({ header, area }, at) =>
      !ignored.has(keyOf(header)) && !leftovers.slice(0, at).some((other) => overlap(area, other.area)),
  );
  if (!book || cells.length === 0 || left.every(({ found }) => found)) return left;
  const figures = left.filter(({ isFigure }) => isFigure);
  const formulas = (await book.source.formulas([...cells, ...figures.map(({ area }) => area)])).map(
    ([[formula]]) => formula,
  );
  const results = figures.filter((_, at) => /^=.*[a-z]/i.test(formulas[cells.length + at]));
  const isFed = await feeds(book, cells, formulas.slice(0, cells.length));
  return left.filter((leftover) => !results.includes(leftover) && !isFed(leftover));
}

/** One warning for all that have the same cure. */
export function wordLeftovers(leftovers: Leftover[]): string[] {
  const plain = leftovers.filter(({ found }) => !found);
  const cures = [...new Set(plain.map(({ cure }) => cure))];
  const unused = cures.map((cure) => {
    const own = plain.filter((leftover) => leftover.cure === cure);
    const [were, one] = own.length > 1 ? ["were", "one"] : ["was", "it"];
    const otherwise = own.every(({ header }) => header !== "")
      ? "; if not, list its header in IgnoreColumns"
      : "";
    const cited = listNames(
      own.map((each, at) => (at > 0 ? cite(each).replace(/^A /, "a ") : cite(each))),
      LEFTOVERS_LISTED,
    );
    return `${cited} ${were} not used. If ${one} counts, ${cure}${otherwise}.`;
  });
  return [...unused, ...leftovers.flatMap(({ found, cure }) => (found ? `${found} ${cure}` : []))];
}
