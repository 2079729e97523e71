/** How text and numbers are shown, and the room that they need: characters across and points down. */
import { formatNumber, listNames } from "../solver/words";

const LINE_HEIGHT = 15;
const TALLEST_ROW = 409;
/** How much wider than a digit some characters are. */
const EXTRA_WIDTHS: [RegExp, number][] = [
  [/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g, 1],
  [/[mwMW]/g, 0.5],
  [/\p{Lu}/gu, 0.25],
  [/[ fijlrt.,:;'()]/g, -0.35],
];
const SPACE_WIDTH = 0.65;

export function textWidth(text: string): number {
  let width = text.length;
  for (const [characters, extra] of EXTRA_WIDTHS) width += (text.match(characters)?.length ?? 0) * extra;
  return width;
}

/** How many lines `text` takes when it wraps in a cell `width` characters wide. */
export function lineCount(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      const length = textWidth(word);
      if (used + SPACE_WIDTH + length <= width) used += SPACE_WIDTH + length;
      else {
        const taken = Math.max(1, Math.ceil(length / width));
        lines += taken;
        used = length - (taken - 1) * width;
      }
    }
  }
  return lines;
}

export function rowHeight(lines: number): number {
  return Math.min(TALLEST_ROW, lines * LINE_HEIGHT + 3);
}

/** A quantity is shown in full. Money is rounded to suit its size, and a headline figure less so. */
export type NumberKind = "quantity" | "money" | "headline" | "percent";

const SIGNIFICANT_DIGITS: Record<NumberKind, number> = { quantity: 15, money: 5, headline: 9, percent: 3 };
const MOST_DECIMALS = 6;
/** Outside these, fixed decimals would show a row of digits that mean nothing, or only zeros. */
const LARGEST_FIXED = 1e15;
const SMALLEST_FIXED = 1e-5;
const GENERAL_WIDTH = 12;
/** Relative error below which a difference is the arithmetic's and not the data's. */
export const ROUNDING_NOISE = 1e-13;

/** Looks at a column's numbers one by one and gives the one format that suits them all. */
export class NumberScale {
  private largest = 0;
  private smallest = Infinity;
  private decimals = 0;

  constructor(private readonly kind: NumberKind) {}

  add(value: number): void {
    const size = Math.abs(value);
    if (size === 0) return;
    if (size > this.largest) this.largest = size;
    if (size < this.smallest && size >= SMALLEST_FIXED) this.smallest = size;
    while (this.decimals <= MOST_DECIMALS && !isWhole(size * 10 ** this.decimals)) this.decimals++;
  }

  format(): { code: string; width: number } {
    if (this.kind === "percent") return { code: "0%", width: 5 };
    const tooFine = this.kind === "quantity" && this.decimals > MOST_DECIMALS;
    if (tooFine || this.largest >= LARGEST_FIXED || (this.largest > 0 && this.largest < SMALLEST_FIXED)) {
      return { code: "General", width: GENERAL_WIDTH };
    }
    const digits = Math.floor(Math.log10(Math.max(1, this.largest))) + 1;
    const toSeeSmallest = this.smallest < 1 ? 1 - Math.floor(Math.log10(this.smallest)) : 0;
    const wanted = Math.max(2, SIGNIFICANT_DIGITS[this.kind] - digits, Math.min(toSeeSmallest, 8 - digits));
    let decimals = Math.min(this.decimals, wanted, MOST_DECIMALS);
    if (decimals === 1 && this.kind !== "quantity") decimals = 2;
    const fraction = decimals > 0 ? `.${"0".repeat(decimals)}` : "";
    const signAndSeparators = 1 + Math.floor((digits - 1) / 3);
    return { code: `#,##0${fraction}`, width: digits + signAndSeparators + fraction.length };
  }
}

/** Money within a sentence: 17.30, never 17.3. */
export function formatMoney(value: number): string {
  return formatNumber(value).replace(/\.\d$/, "$&0");
}

/** To cents, or to three digits if that is finer. */
export function roundMoney(value: number): number {
  return Math.abs(value) >= 1 ? Number(value.toFixed(2)) : Number(value.toPrecision(3));
}

/** 0.1234 gives "12.3%", and 0.00002 gives "0.002%": a small share never looks like none. */
export function formatPercent(share: number): string {
  const percent = share * 100;
  return `${formatNumber(Number(percent >= 1 ? percent.toFixed(1) : percent.toPrecision(2)))}%`;
}

/** "A, B and 3 more". Only the items shown are described, for formatting many numbers is slow. */
export function listSome<Item>(items: Item[], describe: (item: Item) => string, shown = 6): string {
  return listNames(
    items.map((item, at) => (at < shown ? describe(item) : "")),
    shown,
  );
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= Math.abs(value) * ROUNDING_NOISE;
}

/** Drops the noise that binary arithmetic leaves in sums of decimals: 0.1 + 0.2 gives 0.3. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15));
}
