/** Runs of the model's labels down a column, and the row that heads each. A turned block gives those along a row. */
import { type Block, indices } from "../../../workbook/block";
import { isBlank, kindOf } from "../../../workbook/cells";
import { mentions } from "../../words/labels";
import { type KnownPlaces, PLACE_KINDS, type PlaceKind } from "./known-places";

export interface Run {
  column: number;
  rows: number[];
  /** The kinds of place that all its labels could be; or, where there is none, that any could. */
  kinds: PlaceKind[];
}

const DEEPEST_HEADER = 200;
/** The columns that are looked at, counted from the labels'. */
const NEAR = [1, 2, 3, 4, -1];
const ENOUGH_NUMBERS = 10;

export class Runs {
  constructor(
    private readonly cells: Block,
    private readonly known: KnownPlaces,
  ) {}

  isNumber(row: number, column: number): boolean {
    return kindOf(this.cells.at(row, column)) === "number";
  }

  isWord(row: number, column: number): boolean {
    return kindOf(this.cells.at(row, column)) === "word";
  }

  /** Whether a row heads the values of a later one: with places' labels, or with a word over one of its numbers. */
  private heads(row: number, below: number, column: number): boolean {
    const { cells, known } = this;
    const [corner, next] = [cells.at(row, column), cells.at(row, column + 1)];
    if (known.find(next) && this.isNumber(row, column + 1))
      return isBlank(corner) || mentions(corner, "cost", "capacity", "plan", "from", "to", "distance");
    if (known.find(next) && (this.isNumber(below, column + 1) || !known.find(cells.at(below, column + 1))))
      return true;
    return NEAR.some((by) => this.isWord(row, column + by) && this.isNumber(below, column + by));
  }

  /** Numbers are labels only at a table's edge, all different. One word alone is a label only under headers. */
  private areLabels({ column, rows, kinds }: Run): boolean {
    const places = Math.min(...kinds.map((kind) => this.known.counts[kind]));
    const [first] = rows;
    if (!this.isNumber(first, column)) {
      const isHeaded = NEAR.some(
        (by) => by > 0 && this.isNumber(first, column + by) && this.isWord(first - 1, column + by),
      );
      const isRoute =
        this.known.find(this.cells.at(first, column + 1)) &&
        (mentions(this.cells.at(first - 1, column), "from") ||
          (kinds[0] === "supplier" &&
            !this.known.find(this.cells.at(first, column + 2)) &&
            this.isWord(first - 1, column)));
      return rows.length > 1 || places === 1 || isHeaded || Boolean(isRoute);
    }
    return (
      rows.length >= Math.max(2, Math.min(places / 2, ENOUGH_NUMBERS)) &&
      rows.every((row) => !this.isNumber(row, column - 1)) &&
      new Set(rows.map((row) => this.cells.at(row, column))).size === rows.length
    );
  }

  /** Other labels may stand between two of the model's, but no empty row, no header and no value. */
  private carriesOn({ column, rows }: Run, row: number): boolean {
    const last = rows[rows.length - 1];
    const isBreak = (between: number): boolean =>
      [0, 1].every((by) => isBlank(this.cells.at(between, column + by))) ||
      (this.isNumber(between, column) && !this.isNumber(row, column)) ||
      this.heads(between, row, column);
    return (
      this.isNumber(last, column) === this.isNumber(row, column) &&
      !indices(row - last - 1).some((offset) => isBreak(last + 1 + offset))
    );
  }

  in(column: number): Run[] {
    const runs: Run[] = [];
    for (let row = 0; row < this.cells.height; row++) {
      const places = this.known.find(this.cells.at(row, column));
      if (!places) continue;
      const [run, kinds] = [runs.at(-1), PLACE_KINDS.filter((kind) => kind in places)];
      if (run && this.carriesOn(run, row)) {
        const common = run.kinds.filter((kind) => kinds.includes(kind));
        run.kinds = common.length > 0 ? common : [...run.kinds, ...kinds];
        run.rows.push(row);
      } else runs.push({ column, rows: [row], kinds });
    }
    return runs.filter((run) => this.areLabels(run));
  }

  /** The row just above the labels, unless a nearby one plainly heads them. */
  headerOf({ column, rows: [first] }: Run): number {
    let blanks = 0;
    for (let row = first - 1; row >= Math.max(0, first - DEEPEST_HEADER) && blanks < 2; row--) {
      if (this.heads(row, first, column)) return row;
      if (isBlank(this.cells.at(row, column))) blanks++;
    }
    return first - 1;
  }
}
