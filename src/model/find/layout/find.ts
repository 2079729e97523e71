/** Finds a model from the way that the sheets are laid out. */
import { MAX_ROUTES } from "../../../solver/limits";
import { formatNumber } from "../../../solver/words";
import { formatArea, quoteSheet } from "../../../workbook/address";
import { pause } from "../../../workbook/pause";
import type { Book } from "../../book";
import { isSearchable } from "../sheet-cache";
import type { Area } from "../../../workbook/source";
import { type Doubt, type Layout, Search } from "./choose";
import { type Contents, searchSheet } from "./contents";
import { isResultSheet } from "./page";

/** The active sheet's model wins; otherwise, unless `activeOnly`, the only one in the workbook. `plans` are never costs. */
export async function findLayout(book: Book, plans: Area[] = []): Promise<Layout | Doubt> {
  const { sheets: cache, outline, activeOnly } = book;
  const isActive = (name: string): boolean => name === outline.activeSheet;
  const sheets = outline.sheets.filter(({ name, hidden, used }) => used && (!hidden || isActive(name)));
  sheets.sort((a, b) => Number(isActive(b.name)) - Number(isActive(a.name)));
  await cache.load(sheets);
  const all: Contents[] = [];
  for (const { name } of sheets) {
    const block = cache.get(name);
    if (block && !isResultSheet(block)) all.push(await searchSheet(block));
  }
  await pause();
  const search = new Search(all, plans, book.named);
  await pause();
  let layout = search.choose(isActive);
  if ("doubt" in layout && layout.weak && !activeOnly) layout = search.choose(() => true);
  await pause();
  if ("doubt" in layout) {
    const large = sheets.find((sheet) => !isSearchable(sheet));
    const limit = `a model has at most ${formatNumber(MAX_ROUTES)} routes`;
    return large && layout.weak
      ? { doubt: `The sheet ${quoteSheet(large.name)} is too large to search: ${limit}.` }
      : layout;
  }

  const formulas = layout.suspects.length > 0 ? await cache.source.formulas(layout.suspects) : [];
  const totals = layout.suspects.find((_, at) =>
    formulas[at].flat().every((formula) => /^=\+?SUM/i.test(formula)),
  );
  return totals
    ? { doubt: `${formatArea(totals)} adds up a plan, and no other quantities were found.` }
    : layout;
}
