/** Finds the tables that carry the model's labels, whatever their layout, by looking for the labels themselves. */
import { type Block, indices, overlapsAny } from "../../workbook/block";
import { isBlank, kindOf, labelOf } from "../../workbook/cells";
import type { Area, CellValue } from "../../workbook/source";
import { mentions, saysOnly } from "../vocabulary";
import type { Excerpt } from "./excerpt";
import { type KnownPlaces, PLACE_KINDS, type PlaceKind } from "./known-places";
import type { Grid, Series, Table } from "./series";

/** Rows of one column that hold labels of one kind of place. */
interface Run {
  column: number;
  rows: number[];
  kinds: PlaceKind[];
}

const WIDEST_GAP = 1;
const DEEPEST_HEADER = 200;
const UNITS_ONLY = /^[([].*[)\]]$|^(in |per )?[^\s]{1,4}(\/\S+)?$/;

class Scan {
  /** For each column, the rows that a table has taken. */
  private readonly claimed = new Map<number, Set<number>>();

  constructor(
    private readonly cells: Block,
    private readonly excerpt: Excerpt,
    private readonly known: KnownPlaces,
    private readonly used: Area[],
  ) {}

  private area(rows: number[], column: number, width = 1): Area {
    return this.excerpt.locate(this.cells.cell(rows[0], column, rows[rows.length - 1] - rows[0] + 1, width));
  }

  private isNumber(row: number, column: number): boolean {
    return kindOf(this.cells.at(row, column)) === "number";
  }

  /** Whether a row heads the values of a later one: it has a word, or a place's number, over one of their numbers. */
  private heads(row: number, below: number, column: number): boolean {
    const { cells, known } = this;
    const isPlace = (at: number): boolean =>
      !this.isNumber(at, column + 1) && known.find(cells.at(at, column + 1)) !== undefined;
    if (isPlace(row) && !isPlace(below)) return true;
    if (
      !this.isNumber(row, column) &&
      typeof cells.at(row, column + 1) === "number" &&
      known.find(cells.at(row, column + 1))
    )
      return (
        isBlank(cells.at(row, column)) ||
        mentions(cells.at(row, column), "cost", "capacity", "plan", "from", "to", "distance")
      );
    return [1, 2, 3, 4, -1].some(
      (by) => kindOf(cells.at(row, column + by)) === "word" && this.isNumber(below, column + by),
    );
  }

  /** Numbers stand as labels only at the edge of a table, and where no two are the same. */
  private areLabels({ column, rows, kinds }: Run): boolean {
    const values = rows.map((row) => this.cells.at(row, column));
    if (values.some((value) => kindOf(value) !== "number")) return true;
    const isEdge = rows.every((row) => !this.isNumber(row, column - 1));
    const enough = rows.length > 1 && rows.length * 2 >= Math.min(this.known.counts[kinds[0]], 20);
    return (
      isEdge &&
      enough &&
      new Set(values).size === rows.length &&
      !overlapsAny(this.area(rows, column), this.used)
    );
  }

  private runsIn(column: number): Run[] {
    const { cells, known } = this;
    const runs: Run[] = [];
    for (let row = 0; row < cells.height; row++) {
      const places = known.find(cells.at(row, column));
      if (!places) continue;
      const kinds = PLACE_KINDS.filter((kind) => kind in places);
      const run = runs.at(-1);
      const last = run?.rows.at(-1) ?? row;
      const isBreak = (between: number): boolean =>
        [0, 1].every((by) => isBlank(cells.at(between, column + by))) || this.heads(between, row, column);
      if (
        run &&
        this.isNumber(last, column) === this.isNumber(row, column) &&
        !indices(row - last - 1).some((offset) => isBreak(last + 1 + offset))
      ) {
        const common = run.kinds.filter((kind) => kinds.includes(kind));
        run.kinds =
          common.length > 0 ? common : PLACE_KINDS.filter((kind) => [...run.kinds, ...kinds].includes(kind));
        run.rows.push(row);
      } else runs.push({ column, rows: [row], kinds });
    }
    return runs.filter((run) => this.areLabels(run));
  }

  private headerRow({ column, rows: [first] }: Run): number {
    for (
      let row = first - 1, blanks = 0;
      row >= Math.max(0, first - DEEPEST_HEADER) && blanks <= WIDEST_GAP;
      row--
    ) {
      if (this.heads(row, first, column)) return row;
      if (isBlank(this.cells.at(row, column))) blanks++;
    }
    return first - 1;
  }

  /** The titles of a grid, nearest first. */
  private captions(header: number, labelsAt: number, left: number): string[] {
    const spots = [[0, left - 1], [1, left], [1, left - 1], [0, labelsAt], [1, labelsAt], [1, left + 1], [2, left], [2, labelsAt]]; // prettier-ignore
    const texts = spots.flatMap(([up, column]) => {
      const value = this.cells.at(header - up, column);
      const isTitle =
        kindOf(value) === "word" &&
        !this.known.find(value) &&
        (up === 0 || !this.isNumber(header - up, column + 1));
      return isTitle ? [labelOf(value)] : [];
    });
    return [...new Set(texts)];
  }

  /** The columns that go with a run of labels: those to its right as far as another table, and any that touch its left. */
  private extent(run: Run, header: number, runs: Run[]): { columns: number[]; partner?: Run } {
    const { cells } = this;
    const isEmpty = (at: number): boolean => [header, ...run.rows].every((row) => isBlank(cells.at(row, at)));
    const isTaken = (at: number): boolean => run.rows.some((row) => this.claimed.get(at)?.has(row));
    const columns: number[] = [];
    for (let at = run.column - 1; at >= 0 && !isEmpty(at) && !isTaken(at); at--) columns.unshift(at);
    const rows = new Set(run.rows);
    let [gap, numbers] = [0, false];
    let partner: Run | undefined;
    for (let at = run.column + 1; at < cells.width && gap <= WIDEST_GAP; at++) {
      if (isEmpty(at)) {
        gap++;
        continue;
      }
      const other = runs.find((each) => each.column === at && each.rows.some((row) => rows.has(row)));
      if (gap > 0 && (other || run.rows.some((row) => kindOf(cells.at(row, at)) === "word"))) break;
      if (other && numbers && mentions(cells.at(header, at + 1), "supply", "demand")) break;
      const isOtherEnd = other && (other.kinds.length > 1 || other.kinds[0] !== run.kinds[0]);
      if (isOtherEnd && !numbers) partner ??= other;
      else if (
        isOtherEnd &&
        !partner &&
        this.isNumber(other.rows[0], at + 1) &&
        new Set(other.rows.map((row) => cells.at(row, at))).size === other.rows.length &&
        other.rows.length !== run.rows.length
      )
        break;
      numbers ||= run.rows.some((row) => this.isNumber(row, at)) && !mentions(cells.at(header, at), "place");
      columns.push(at);
      gap = 0;
    }
    return { columns, partner };
  }

  private tableOf(run: Run, runs: Run[]): Table {
    const { cells, known } = this;
    const header = this.headerRow(run);
    const { columns, partner } = this.extent(run, header, runs);
    const rows = partner ? [...new Set([...run.rows, ...partner.rows])].sort((a, b) => a - b) : run.rows;
    for (const at of [run.column, ...columns])
      this.claimed.set(at, new Set([...(this.claimed.get(at) ?? []), ...rows]));
    const valuesIn = (at: number): CellValue[] => rows.map((row) => cells.at(row, at));
    const headerOf = (at: number): string => {
      const [own, above] = [0, 1].map((up) =>
        kindOf(cells.at(header - up, at)) === "word" ? labelOf(cells.at(header - up, at)) : "",
      );
      const isSecondLine = above !== "" && !isBlank(cells.at(header - 1, run.column)) && UNITS_ONLY.test(own);
      return isSecondLine || (own === "" && !known.find(above)) ? `${above} ${own}`.trim() : own;
    };

    const grids: number[][] = [];
    const series: Series[] = [];
    for (const at of columns) {
      const [last, top] = [grids.at(-1), cells.at(header, at)];
      // A single figure under a table, such as the total cost, stands beside its own label.
      const isFigure =
        cells.isTurned && rows.length > 1 && rows.slice(1).every((row) => isBlank(cells.at(row, at)));
      if (!known.find(top)) {
        if (isFigure && (!columns.includes(at - 1) || mentions(top, "total", "cost"))) continue;
        const area = this.area(rows, at);
        series.push({
          header: headerOf(at),
          area,
          values: valuesIn(at),
          isUsed: overlapsAny(area, this.used),
        });
      } else if (
        last &&
        at - last[last.length - 1] <= 2 &&
        !last.some((other) => cells.at(header, other) === top)
      )
        last.push(at);
      else grids.push([at]);
    }
    const ends = [run.column, ...columns].map((at) => cells.at(header, at));
    const isRouteList =
      partner !== undefined ||
      ((["from", "to"] as const).every((end) => ends.some((text) => saysOnly(text, end))) &&
        !series.some(({ isUsed }) => isUsed) &&
        grids.length === 0);
    return {
      about: isRouteList ? ["route"] : run.kinds,
      places: valuesIn(run.column).map((value) => known.find(value)),
      captions: this.captions(header, run.column, run.column + 1),
      series,
      grids: grids.map((own): Grid => {
        const area = this.area(rows, own[0], own[own.length - 1] - own[0] + 1);
        return {
          captions: this.captions(header, run.column, own[0]),
          area,
          across: own.map((at) => known.find(cells.at(header, at))!),
          values: rows.map((row) => own.map((at) => cells.at(row, at))),
          isUsed: overlapsAny(area, this.used),
          isTurned: cells.isTurned,
        };
      }),
    };
  }

  tables(): Table[] {
    const runs = indices(this.cells.width).flatMap((column) => this.runsIn(column));
    const tables: Table[] = [];
    for (const run of runs) {
      // One label alone may be a header, or a place that a remark names.
      const isLone = run.rows.length === 1 && run.kinds.every((kind) => this.known.counts[kind] > 1);
      const isHeader =
        isLone &&
        !indices(4).some(
          (by) =>
            this.isNumber(run.rows[0], run.column + 1 + by) &&
            kindOf(this.cells.at(run.rows[0] - 1, run.column + 1 + by)) === "word",
        );
      if (!isHeader && !this.claimed.get(run.column)?.has(run.rows[0])) tables.push(this.tableOf(run, runs));
    }
    return tables;
  }
}

/** Those with the places down a column, then those with the places along a row. `used` are the inputs' values. */
export function scanExcerpt(excerpt: Excerpt, known: KnownPlaces, used: Area[]): Table[] {
  return [excerpt.cells, excerpt.cells.turned()].flatMap((cells) =>
    new Scan(cells, excerpt, known, used).tables(),
  );
}
