/** A sheet with the kind of every cell worked out, for searching. */
import type { Block } from "../../../workbook/block";
import { type Kind, isEndless, kindOf, labelOf } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import type { CellValue } from "../../../workbook/source";
import { isMargin } from "../../words/labels";

const KINDS: Kind[] = ["blank", "number", "mark", "sign", "word"];
const OWN_WORD = /^\D{1,12}$/;
const TEXTS_REMEMBERED = 50_000;

export class Page {
  private other?: Page;

  private constructor(
    readonly block: Block,
    private readonly kinds: Uint8Array,
  ) {}

  static async of(block: Block): Promise<Page> {
    const kinds = new Uint8Array(block.height * block.width);
    const known = new Map<CellValue, number>([["", 0]]);
    await paced(block.height, block.width, (row) => {
      for (let column = 0; column < block.width; column++) {
        const value = block.at(row, column);
        let kind = typeof value === "number" ? 1 : known.get(value);
        if (kind === undefined) {
          kind = KINDS.indexOf(isEndless(value) ? "mark" : kindOf(value));
          if (known.size < TEXTS_REMEMBERED) known.set(value, kind);
        }
        kinds[row * block.width + column] = kind;
      }
    });
    const page = new Page(block, kinds);
    await page.markOwnWords();
    return page;
  }

  /** A word such as "NB" that recurs among a grid's numbers does not break it up. Reading then faults each cell. */
  private async markOwnWords(): Promise<void> {
    const { block, kinds } = this;
    const [number, word, mark] = (["number", "word", "mark"] as const).map((kind) => KINDS.indexOf(kind));
    const isBeside = (at: number, step: number): boolean =>
      kinds[at - step] === number || kinds[at + step] === number;
    const found = new Map<CellValue, Set<number>>();
    await paced(block.height, block.width, (row) => {
      for (let column = 1, at = row * block.width + 1; column < block.width; column++, at++) {
        if (kinds[at] !== word || kinds[at - 1] !== number || !isBeside(at, block.width)) continue;
        const value = block.at(row, column);
        if (OWN_WORD.test(labelOf(value)) && !isMargin(labelOf(value)))
          found.set(value, (found.get(value) ?? new Set<number>()).add(column));
      }
    });
    const marks = new Set([...found].filter(([, columns]) => columns.size > 1).map(([value]) => value));
    if (marks.size === 0) return;
    await paced(block.height, block.width, (row) => {
      for (let column = 0; column < block.width; column++)
        if (marks.has(block.at(row, column))) kinds[row * block.width + column] = mark;
    });
  }

  turned(): Page {
    return (this.other ??= new Page(this.block.turned(), this.kinds));
  }

  kind(row: number, column: number): Kind {
    const { height, width, isTurned } = this.block;
    if (row < 0 || column < 0 || row >= height || column >= width) return "blank";
    return KINDS[this.kinds[isTurned ? column * height + row : row * width + column]];
  }

  text(row: number, column: number): string {
    return labelOf(this.block.at(row, column));
  }

  /** How many of a row's cells in some columns are of a kind. */
  count(row: number, columns: number[], kind: Kind): number {
    return columns.reduce((sum, column) => sum + Number(this.kind(row, column) === kind), 0);
  }
}

/** Our result sheets are known by their titles, since a sheet's name can be changed or be the user's own. */
export function isResultSheet(block: Block): boolean {
  const title = labelOf(block.at(0, 0));
  if (
    /^(Shipping|Partial) plan: (what to ship|the steps of the method|final coefficients|(warehouses|places) and prices|throughput and capacity|changes from today|sensitivity|two runs compared)$/.test(
      title,
    )
  )
    return true;
  return /^(Shipping|Partial) plan$/.test(title) && /^Summary( \(\d+\))?$/.test(block.area.sheet);
}
