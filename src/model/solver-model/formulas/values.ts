/** What a formula can come to: Excel's values, linear expressions, and trouble, singly or in arrays. */
import { kindOf, roughNumber } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Sheet } from "./sheets";
import { Linear, NO_CELL, sumOf } from "./linear";

export interface Cause {
  /** "error": one of Excel's, named by `what`. "nonlinear", "unknown": `what` is what the formula does or uses. */
  kind: "error" | "nonlinear" | "unknown" | "circular" | "large";
  what: string;
  /** Null until the cell's formula has been worked out. */
  cell: Area | null;
}

const MOST_CAUSES = 200;

/** Why there is no linear expression. Like an error value, it spreads to whatever uses it, and only there. */
export class Trouble {
  constructor(readonly causes: Cause[]) {}

  static of(kind: Cause["kind"], what: string, cell: Area | null = null): Trouble {
    return new Trouble([{ kind, what, cell }]);
  }

  /** Excel sees the same, so IFERROR catches it. */
  get isError(): boolean {
    return this.causes.every(({ kind }) => kind === "error");
  }

  and(other: Trouble | null): Trouble {
    if (!other) return this;
    return other.causes.length >= MOST_CAUSES ? other : new Trouble([...other.causes, ...this.causes]);
  }

  at(cell: Area): Trouble {
    return new Trouble(this.causes.map((cause) => (cause.cell ? cause : { ...cause, cell })));
  }
}

export type Plain = number | string | boolean;
export type Scalar = Plain | Linear | Trouble;

export interface Matrix {
  rows: number;
  columns: number;
  /** Row by row. */
  items: Scalar[];
  /** The cells that the items stand for, one each and in order. */
  from?: Cells;
}

/** Cells that need not have been read. */
export interface Cells {
  sheet: Sheet;
  area: Area;
}

export type Value = Matrix | Cells;

export const excelError = (code: string): Trouble => Trouble.of("error", code);
export const single = (item: Scalar): Matrix => ({ rows: 1, columns: 1, items: [item] });

/** Whether it may depend on the changing cells. */
export function varies(item: Scalar): boolean {
  return typeof item === "object" && (item instanceof Linear || !item.isError);
}

export function sourceOf({ from }: Matrix, at: number): number {
  if (!from) return NO_CELL;
  const { row, column, columns } = from.area;
  return from.sheet.id(row + Math.floor(at / columns), column + (at % columns));
}

/** As arithmetic takes it: a blank is 0, and text must be a number. */
export function toNumber(item: Plain): number | Trouble {
  if (typeof item !== "string") return Number(item);
  const number = item === "" ? 0 : roughNumber(item);
  return Number.isNaN(number) ? excelError("#VALUE!") : number;
}

export function toText(item: Plain): string {
  if (typeof item === "number") return String(Number(item.toPrecision(15)));
  return typeof item === "string" ? item : String(item).toUpperCase();
}

/** For what needs a value and not an expression. `does` completes "This formula …". */
export function fixed(item: Scalar, does: string): Plain | Trouble {
  return item instanceof Linear ? Trouble.of("nonlinear", does) : item;
}

/** A number that multiplies is kept with its cell, so that a route's cost can be traced, even a blank one. */
export function multiply(a: Scalar, b: Scalar, sourceA: number, sourceB: number): Scalar {
  if (typeof a === "number" && typeof b === "number") return a * b;
  if (a instanceof Trouble) return a;
  if (b instanceof Trouble) return b;
  if (b instanceof Linear) {
    if (a instanceof Linear) return Trouble.of("nonlinear", "multiplies one changing cell by another");
    return multiply(b, a, sourceB, sourceA);
  }
  const factor = factorOf(b);
  if (factor instanceof Trouble) return factor;
  if (!(a instanceof Linear)) return multiply(factorOf(a), factor, NO_CELL, NO_CELL);
  return factor === 0 && sourceB === NO_CELL
    ? 0
    : a.times(factor, sourceB, typeof b === "string" && factor === 0);
}

/** A mark that closes a route counts as 0, and is seen again when the costs are read. */
function factorOf(item: Plain): number | Trouble {
  return typeof item === "string" && item !== "" && kindOf(item) === "mark" ? 0 : toNumber(item);
}

/** Adds as SUM does, which passes over text. */
export class Total {
  private readonly parts: Linear[] = [];
  private constant = 0;
  private anchor = NO_CELL;
  private numbers = 0;
  private trouble: Trouble | null = null;

  add(item: Scalar, source = NO_CELL): void {
    if (typeof item === "number") {
      if (item === 0 && source === NO_CELL) return;
      this.constant += item;
      this.anchor = this.numbers++ === 0 ? source : NO_CELL;
    } else if (item instanceof Linear) this.parts.push(item);
    else if (item instanceof Trouble) this.trouble = item.and(this.trouble);
  }

  get value(): number | Linear | Trouble {
    return (
      this.trouble ?? (this.parts.length > 0 ? sumOf(this.parts, this.constant, this.anchor) : this.constant)
    );
  }
}

/** Item by item. A single row or column is repeated to fit, as in Excel; `at` has each operand's position. */
export function broadcast(operands: Matrix[], join: (items: Scalar[], at: number[]) => Scalar): Matrix {
  let [rows, columns] = [1, 1];
  for (const operand of operands)
    [rows, columns] = [Math.max(rows, operand.rows), Math.max(columns, operand.columns)];
  const items = new Array<Scalar>(rows * columns);
  const [picked, at]: [Scalar[], number[]] = [[], []];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      for (let k = 0; k < operands.length; k++) {
        const operand = operands[k];
        const down = operand.rows === 1 ? 0 : row;
        const across = operand.columns === 1 ? 0 : column;
        at[k] = down * operand.columns + across;
        picked[k] =
          down < operand.rows && across < operand.columns ? operand.items[at[k]] : excelError("#N/A");
      }
      items[row * columns + column] = join(picked, at);
    }
  }
  return { rows, columns, items };
}

/** The cells that a product or sum of some operands stands for: a grid rather than a rate, and a blank above all. */
export function leadingCells(operands: Matrix[], size: number): Cells | undefined {
  const full = operands.filter(
    ({ from, items }) => from && items.length === size && typeof items[0] !== "object",
  );
  return ((size === 1 && full.find(({ items }) => typeof items[0] === "string")) || full.at(0))?.from;
}
