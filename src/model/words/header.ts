/** A header's words, in any language. */
import { exactKeyOf } from "../../workbook/cells";
import { CURRENCY_CODES } from "../../workbook/numbers";
import type { CellValue } from "../../workbook/source";
import { ENGLISH, type Word } from "./english";
import { LANGUAGES } from "./languages";
import { anyOf, unaccented, wordsOf } from "./patterns";

const of = (list: string): RegExp => anyOf(unaccented(exactKeyOf(list)));
const orSign = (sign: string, { source }: RegExp): RegExp => new RegExp(`${sign}|${source}`, "gu");

function inAnyLanguage(word: Word): RegExp {
  return of([ENGLISH, ...Object.values(LANGUAGES)].flatMap((language) => language[word] ?? []).join(" "));
}

const WORDS = {
  ...(Object.fromEntries(Object.keys(ENGLISH).map((word) => [word, inAnyLanguage(word as Word)])) as Record<
    Word,
    RegExp
  >),
  currency: orSign("\\p{Sc}", of(`${CURRENCY_CODES.replaceAll("|", " ")} euro euros dollar* zł kč руб`)),
  share: orSign("%", inAnyLanguage("share")),
};

const ENGLISH_AMOUNTS = of(
  `${ENGLISH.supply} ${ENGLISH.demand} ${ENGLISH.cost} capacity quantity qty units order`,
);

type Topic = keyof typeof WORDS;

/** A header, ready to be searched. */
export class Header {
  readonly text: string;

  constructor(value: CellValue) {
    this.text = unaccented(wordsOf(value)).replace(/(\bno\.?|\bnumber|\bnum|#) of\b/g, "quantity");
  }

  has(...words: Topic[]): boolean {
    return words.some((word) => this.text.search(WORDS[word]) >= 0);
  }

  /** Whether it has nothing but these words, and those that say nothing. */
  only(...words: Topic[]): boolean {
    const rest = [...words, "filler" as const].reduce(
      (text, word) => text.replace(WORDS[word], ""),
      this.text,
    );
    return !/\p{L}/u.test(rest);
  }

  /** Its words that are on none of the lists. */
  get unknown(): string[] {
    const rest = Object.values(WORDS).reduce((text, words) => text.replace(words, " "), this.text);
    return rest.match(/\p{L}{2,}|\p{Lo}/gu) ?? [];
  }

  /** Whether it heads a quantity or a cost in English. */
  get isEnglish(): boolean {
    return this.text.search(ENGLISH_AMOUNTS) >= 0;
  }

  /** Whether it speaks of what a place can make or give, as "Capacity" does and "Max" does not. */
  get isOutput(): boolean {
    return (
      this.has("capacity") &&
      /[ck]apa[czs]|suppl|avail/.test(this.text) &&
      this.only("capacity", "supply", "quantity")
    );
  }

  /** Its last word outside brackets, which in English says what the rest describe: a zone rate, but a rate zone. */
  get head(): Header {
    const words = this.text.replace(/\(.*|\[.*/, "").match(/\p{L}+/gu);
    return new Header(words?.at(-1) ?? "");
  }

  /** What stands after "per" or "/". */
  get per(): Header | null {
    const after = /(?:\/|\b(?:per|by|pro|par|por|je|za|a la)\b)(.*)/.exec(this.text)?.[1];
    return after ? new Header(after) : null;
  }
}
