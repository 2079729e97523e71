/** Sentences that may state a rule for the plan. A title, or a word on how to use the sheet, states none. */
import { indices, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { bracketed } from "../../findings";
import { Header } from "../../words/header";
import { anyOf } from "../../words/patterns";
import { BINDS, HINTS, NET_OF_TAX, statesAmount } from "../../words/rules";
import type { Excerpt } from "../search/excerpt";
import type { KnownPlaces, Namesakes } from "../search/known-places";
import type { Leftover } from "../search/tables";
import { basisIn, batchIn, isPerDistance, LOADS, scaleIn, unitIn } from "../units/measures";
import type { Scene } from "./scene";
import { saysOff } from "../../words/out-of-use";

/** Longer text describes the model, as an example's notes do, so only its plainest rules count. */
const LONGEST_REMARK = 140;
const [FEWEST_WORDS, WORDS_OF_A_SENTENCE, WORDS_IN_A_NAME] = [4, 5, 3];
const [LONGEST_TITLE, LONGEST_FOREIGN_TITLE] = [11, 8];
const MOST_REMARKS = 5;
const TITLE =
  /^(\S+ ){0,3}(costs?|rates?|plan|orders?|stock|report|list|tariff)\b|\b(printed|exported|source|prepared)\b/;
const VERBS = anyOf("is are was were has have had will would does do can may goes go takes? gets? wants?");
const OF_THE_GOODS =
  anyOf(`goods stock* suppl* demand* order* unit* pallet* load* lane* route* deliver* ship* serve*
  send* customer* plant* site* depot* warehouse* store* truck* carrier* rates? costs? charges? freight price* figure* quantit*`);
/** How to work the sheet. */
const INSTRUCTS =
  anyOf(`filter* type typed enter fill_in edit* sort* formula* font* click arrow_keys pane solver problem exercise
  chapter optimal constraints send_it`);
/** Where it comes from, and whom it is for. */
const OF_THE_SHEET =
  anyOf(`print* page cell cells tab tabs file saved refresh* quer* questions? contact extension version
  copyright confiden* rights prepared checked approved updated exported generated gedruckt erstellt imprimé impreso afgedrukt report source colou?r* hello morning_all dear
  thanks regards shred retention`);
/** The model does all this anyway. */
const RESTATES = new RegExp(
  [
    /\b(demands?|orders?|requirements?)( \w+){0,3} (met|satisfied|fulfilled)\b/,
    /\b(cannot|not) exceed (\w+ ){0,2}(supply|capacity|stock)/,
    NET_OF_TAX,
    /\bup to (its|their) capacit|\bfixed costs? (is|are) paid only/,
    /\b(blank|empty|x|dash|-)\W* (\w+ )?(means|=) (that )?(no|closed)/,
    /\b(minimi[sz]e|least|lowest|minimum)( \w+){0,3} costs?\b/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const COUNTS_GOODS = /\d+ (units|pallets|cases|tonnes|loads)\b|\d (a|per) (unit|pallet|case|tonne)\b/;
const BETWEEN_SENTENCES = /(?<=\p{L}{4}[.!;])(?<!(?:ex|in)cl\.)\s+|\n/u;
const FOOTNOTE = /^([¹²³⁴⁵⁶⁷⁸⁹]|\(?\d[.)]\s)/;
const LEADS_IN = /^(notes?|nb|\*+|remark|rule|policy)\W*$/;
const IN_ENGLISH = anyOf("the of for and to from by with this our per on at &");
const IN_TITLE_CASE = /^(?=.*\p{Lu}\p{Ll})(?!.*(^|\P{L})\p{Ll})/u;
const has = (words: RegExp, key: string): boolean => key.search(words) >= 0;

function placesNamed(remark: string, known: KnownPlaces): Namesakes[] {
  const words = remark.split(/[\s,.;:()→>]+/).filter((word) => /\p{L}/u.test(word));
  const names = words.flatMap((_, first) =>
    indices(WORDS_IN_A_NAME).map((more) => words.slice(first, first + more + 1).join(" ")),
  );
  return [...new Set(names.flatMap((name) => (name.length > 2 && known.find(name)) || []))];
}

/** Whether it only says what one place has or needs, as the model does. */
function givesQuantity(remark: string, { known, draft }: Scene): boolean {
  const numbers = remark.match(/(?<![\p{L}\d])\d[\d,]*/gu) ?? [];
  if (numbers.length !== 1 || /keep|stay|reserv|least|more|less|extra|plus/i.test(remark)) return false;
  const named = placesNamed(remark, known);
  if (named.length !== 1) return false;
  return Object.values(named[0]).some((at) => {
    const { supply, demand } = draft.network.places[at];
    return (supply ?? demand) === Number(numbers[0].replaceAll(",", ""));
  });
}

/** Scripts without spaces have a word to about every two signs. */
function wordsIn(key: string): number {
  const signs = key.match(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/gu)?.length ?? 0;
  return (key.match(/[^\s;|]*[\p{L}\p{N}][^\s;|]*/gu)?.length ?? 0) + Math.floor(signs / 2.5);
}

function statesMeasure(remark: string, { headers }: Scene): boolean {
  const isPerLoad = basisIn(remark) === LOADS && unitIn(headers.consumer ?? "") !== LOADS;
  return Boolean(scaleIn(remark) ?? batchIn(remark)) || isPerLoad || isPerDistance(remark);
}

/** Anywhere in the workbook: it plainly binds the goods, or says that a place or a route is off. */
function isRule(remark: string, key: string, known: KnownPlaces): boolean {
  if (saysOff(remark) && placesNamed(remark, known).length > 0) return true;
  const words = wordsIn(key);
  const isFigured = statesAmount(key) && words >= FEWEST_WORDS && !TITLE.test(key);
  const isSentence = words > WORDS_OF_A_SENTENCE && !TITLE.test(key);
  if (!has(BINDS, key) && !has(HINTS, key) && !isFigured && !isSentence) return false;
  const places = placesNamed(remark, known).length;
  const fewestPlaces = isFigured || (isSentence && has(VERBS, key)) ? 1 : 2;
  if (places >= fewestPlaces && remark.length <= LONGEST_REMARK) return true;
  const isOfGoods = has(OF_THE_GOODS, key) && !has(INSTRUCTS, key);
  if (isFigured && isOfGoods && COUNTS_GOODS.test(key) && remark.length <= LONGEST_REMARK) return true;
  return has(BINDS, key) && words >= FEWEST_WORDS && (places > 0 || isOfGoods);
}

/** In any language, a title may start with its word for costs, or end with its week. */
function isShapedAsTitle(key: string): boolean {
  if (wordsIn(key) > LONGEST_FOREIGN_TITLE || /[:;]|[.!]$/.test(key)) return false;
  const isDated = /, \p{L}+ \d\d?$/u.test(key) && new Header(key.split(",").pop() ?? "").has("period");
  return (
    (isDated || new Header(key.split(" ")[0]).has("cost")) &&
    !new Header(key).has("extra", "minimum", "capacity")
  );
}

/** On its own beside the model, a text passes only as a title or as a word about the sheet. */
function isMoreThanTitle(remark: string, key: string, known: KnownPlaces): boolean {
  const words = wordsIn(key);
  if (placesNamed(remark, known).length > 0)
    return (
      has(BINDS, key) || has(HINTS, key) || (words >= FEWEST_WORDS && (has(VERBS, key) || !TITLE.test(key)))
    );
  const hasAmount = statesAmount(key);
  const isOfSheet = has(INSTRUCTS, key) || has(OF_THE_SHEET, key);
  const isOfGoods = has(OF_THE_GOODS, key) && (hasAmount || (has(HINTS, key) && !has(INSTRUCTS, key)));
  if ((isOfSheet && !isOfGoods) || words < 2) return false;
  if (has(BINDS, key) || key.includes("%")) return true;
  // "All rates are in EUR per pallet" only repeats what headers say.
  const rest = new Header(key.replace(/\b(all|each|one|is|are|figures?|values?)\b/g, ""));
  if (rest.only("cost", "currency", "quantity", "supply", "demand", "from", "to")) return false;
  if (words < FEWEST_WORDS) return hasAmount && has(HINTS, key);
  if (hasAmount) return true;
  if (/^(what|where|who|how)\b/.test(key)) return false;
  if (
    (words > LONGEST_TITLE && has(OF_THE_GOODS, key)) ||
    (words > LONGEST_FOREIGN_TITLE && key.endsWith("."))
  )
    return true;
  return (
    has(HINTS, key) ||
    has(VERBS, key) ||
    (words > WORDS_OF_A_SENTENCE &&
      !IN_TITLE_CASE.test(remark) &&
      !isShapedAsTitle(key) &&
      !has(IN_ENGLISH, key) &&
      new Header(key).unknown.length > 2)
  );
}

/** `isBeside`: it stands on its own beside the model. What heads an input has its units judged with the others. */
function bears(sentence: string, scene: Scene, isBeside: boolean, isHeading: boolean): boolean {
  const key = keyOf(sentence.replace(FOOTNOTE, "")).replace(RESTATES, " ");
  const isFound =
    isRule(sentence, key, scene.known) ||
    (isBeside &&
      (isMoreThanTitle(sentence, key, scene.known) ||
        scene.leftOut.some((value) => ` ${key} `.includes(` ${value} `)) ||
        (!isHeading && statesMeasure(sentence, scene))));
  return isFound && !givesQuantity(sentence, scene);
}

/** `tabled` are the cells that have been judged as parts of tables, and `headings` the texts that head the inputs. */
export function leftoverRemarks(
  { sheet, cells, locate }: Excerpt,
  scene: Scene,
  tabled: Area[],
  headings: string[],
  isHome: boolean,
): Leftover[] {
  const { known } = scene;
  const isExample = /^example\b/.test(keyOf(cells.at(0, 0)));
  const found: Leftover[] = [];
  const passed = new Set<string>();
  for (let row = 0; row < cells.height; row++) {
    for (let column = 0; column < cells.width && found.length < MOST_REMARKS; column++) {
      const text = cells.at(row, column);
      if (
        typeof text !== "string" ||
        text.length < 7 ||
        known.find(text) ||
        text.replace(/^\w+: /, "") === sheet
      )
        continue;
      const [left, right] = [-1, 1].map((by) => cells.at(row, column + by));
      const isAlone = isBlank(left) && isBlank(right);
      if (!isAlone && (passed.has(text) || text.split(" ").length < FEWEST_WORDS)) continue;
      const area = locate(cells.cell(row, column));
      const isHeader =
        !isAlone &&
        [{ row: area.row + 1 }, { column: area.column + 1 }].some((next) =>
          overlapsAny({ ...area, ...next }, tabled),
        );
      if (isHeader || overlapsAny(area, tabled)) continue;
      const isBeside =
        isHome && !isExample && text.length <= LONGEST_REMARK && (isAlone || LEADS_IN.test(keyOf(left)));
      const remark = text.trim();
      if (
        !remark
          .split(BETWEEN_SENTENCES)
          .some((sentence) => bears(sentence, scene, isBeside, headings.includes(remark)))
      ) {
        if (!isAlone) passed.add(text);
        continue;
      }
      found.push({
        header: remark,
        area,
        found: `The remark ${quote(remark)}${bracketed(area)} had no effect on the plan.`,
        cure: "If it counts, type x as the cost of a closed route, give a limit as RouteCapacity, or change the numbers; if not, list its text in IgnoreColumns.",
      });
    }
  }
  return found;
}
