/** Finds the tables that carry the model's labels, whatever their layout, by looking for the labels themselves. */
import { type Block, indices, overlapsAny } from "../../../workbook/block";
import { isBlank, labelOf } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import { mentions, saysOnly } from "../../words/labels";
import type { Excerpt } from "./excerpt";
import type { KnownPlaces } from "./known-places";
import { type Run, Runs } from "./runs";
import type { Grid, Series, Table } from "./tables";

/** A table's cells. */
interface Frame {
  header: number;
  rows: number[];
  labelsAt: number;
  /** All but the labels'. */
  columns: number[];
  /** A second column of labels gives each line another end. */
  hasTwoEnds: boolean;
}

const MOST_TABLES = 300;
/** The second line of a header, such as "(EUR)" or "per t". */
const UNITS_ONLY = /^[([].*[)\]]$|^(in |per )?[^\s]{1,4}(\/\S+)?$/;

class Scan {
  private readonly runs: Runs;
  private readonly byColumn: Run[][];
  /** For each cell, whether a table has taken it. */
  private readonly taken: Uint8Array;

  constructor(
    private readonly cells: Block,
    private readonly locate: Excerpt["locate"],
    private readonly known: KnownPlaces,
    private readonly used: Area[],
  ) {
    this.runs = new Runs(cells, known);
    this.taken = new Uint8Array(cells.height * cells.width);
    // The model's own numbers may happen to be its places' numbers too.
    const isInput = ({ rows, column }: Run): boolean =>
      this.runs.isNumber(rows[0], column) && overlapsAny(this.area(rows, column), used);
    this.byColumn = indices(cells.width).map((column) => this.runs.in(column).filter((run) => !isInput(run)));
  }

  private area(rows: number[], first: number, last = first): Area {
    return this.locate(
      this.cells.cell(rows[0], first, rows[rows.length - 1] - rows[0] + 1, last - first + 1),
    );
  }

  private isTaken({ rows }: Run, column: number): boolean {
    return rows.some((row) => this.taken[row * this.cells.width + column]);
  }

  /** Whether some labels start a table of their own, hard against this one's numbers. */
  private startsTable(other: Run, run: Run, header: number): boolean {
    const { column, rows } = other;
    const areSame = rows.every((row) => this.cells.at(row, column) === this.cells.at(row, run.column));
    if (areSame || mentions(this.cells.at(header, column + 1), "supply", "demand")) return true;
    const areDistinct = new Set(rows.map((row) => this.cells.at(row, column))).size === rows.length;
    return areDistinct && rows.length !== run.rows.length && this.runs.isNumber(rows[0], column + 1);
  }

  /** Any columns that touch a run's left, and those to its right as far as another table. One spacer is passed. */
  private frame(run: Run): Frame {
    const { cells, runs } = this;
    const [header, own] = [runs.headerOf(run), new Set(run.rows)];
    const isEmpty = (at: number): boolean =>
      isBlank(cells.at(header, at)) && run.rows.every((row) => isBlank(cells.at(row, at)));
    const columns: number[] = [];
    for (let at = run.column - 1; at >= 0 && !isEmpty(at) && !this.isTaken(run, at); at--)
      columns.unshift(at);
    let [gap, pastNumbers] = [0, false];
    let otherEnd: Run | undefined;
    for (let at = run.column + 1; at < cells.width && gap < 2; at++) {
      if (isEmpty(at)) {
        gap++;
        continue;
      }
      const other = this.byColumn[at].find(({ rows }) => rows.some((row) => own.has(row)));
      if (gap > 0 && (other || run.rows.some((row) => runs.isWord(row, at)))) break;
      if (other && pastNumbers && !otherEnd && this.startsTable(other, run, header)) break;
      if (other && !pastNumbers && (other.kinds.length > 1 || other.kinds[0] !== run.kinds[0]))
        otherEnd ??= other;
      pastNumbers ||=
        run.rows.some((row) => runs.isNumber(row, at)) && !mentions(cells.at(header, at), "place");
      columns.push(at);
      gap = 0;
    }
    const rows = [...new Set([...run.rows, ...(otherEnd?.rows ?? [])])].sort((a, b) => a - b);
    return { header, rows, labelsAt: run.column, columns, hasTwoEnds: otherEnd !== undefined };
  }

  /** The corner and the titles of the columns from `left` on, nearest first. */
  private captions({ header, labelsAt }: Frame, left: number): string[] {
    const spots = [[0, left - 1], [1, left], [1, left - 1], [0, labelsAt], [1, labelsAt], [1, left + 1], [2, left], [2, labelsAt]]; // prettier-ignore
    const texts = spots.flatMap(([up, column]) => {
      const [row, value] = [header - up, this.cells.at(header - up, column)];
      const isTitle = this.runs.isWord(row, column) && (up === 0 || !this.runs.isNumber(row, column + 1));
      return isTitle && !this.known.find(value) ? [labelOf(value)] : [];
    });
    return [...new Set(texts)];
  }

  private series({ header, rows, labelsAt, columns }: Frame, at: number): Series[] {
    const { cells } = this;
    const [own, above] = [header, header - 1].map((row) =>
      this.runs.isWord(row, at) ? labelOf(cells.at(row, at)) : "",
    );
    const values = rows.map((row) => cells.at(row, at));
    // A single figure under a table, such as the total cost, only stands beside its own label.
    const isFigure = cells.isTurned && rows.length > 1 && values.slice(1).every(isBlank);
    if (isFigure && (!columns.includes(at - 1) || mentions(own, "total", "cost"))) return [];
    const hasTwoLines =
      own === "" ? !this.known.find(above) : UNITS_ONLY.test(own) && !isBlank(cells.at(header - 1, labelsAt));
    const area = this.area(rows, at);
    return [
      {
        header: hasTwoLines ? `${above} ${own}`.trim() : own,
        area,
        values,
        isUsed: overlapsAny(area, this.used),
      },
    ];
  }

  /** Columns that are headed by places make a grid, until a place comes again. */
  private grids(frame: Frame, columns: number[]): Grid[] {
    const { cells, known } = this;
    const { header, rows } = frame;
    const groups: number[][] = [];
    const seen = new Set<CellValue>();
    for (const at of columns) {
      const [group, place] = [groups.at(-1), cells.at(header, at)];
      if (group && at - group[group.length - 1] <= 2 && !seen.has(place)) group.push(at);
      else {
        groups.push([at]);
        seen.clear();
      }
      seen.add(place);
    }
    return groups.map((group) => {
      const area = this.area(rows, group[0], group.at(-1));
      return {
        captions: this.captions(frame, group[0]),
        area,
        across: group.map((at) => known.find(cells.at(header, at))!),
        values: rows.map((row) => group.map((at) => cells.at(row, at))),
        isUsed: overlapsAny(area, this.used),
        isTurned: cells.isTurned,
      };
    });
  }

  private table(run: Run): Table {
    const { cells, known } = this;
    const frame = this.frame(run);
    const { header, rows, labelsAt, columns } = frame;
    for (const at of [labelsAt, ...columns]) for (const row of rows) this.taken[row * cells.width + at] = 1;
    const isPlace = (at: number): boolean => known.find(cells.at(header, at)) !== undefined;
    const series = columns.filter((at) => !isPlace(at)).flatMap((at) => this.series(frame, at));
    const grids = this.grids(frame, columns.filter(isPlace));
    // The routes to or from places that the model does not have are known by their headers.
    const isHeaded = (end: "from" | "to"): boolean =>
      [labelsAt, ...columns].some((at) => saysOnly(cells.at(header, at), end));
    const isOnePair =
      rows.length === 1 &&
      run.kinds[0] === "supplier" &&
      grids.length === 0 &&
      known.find(labelOf(cells.at(rows[0], labelsAt + 1)))?.consumer !== undefined;
    const isRoutes =
      frame.hasTwoEnds ||
      isOnePair ||
      (isHeaded("from") && isHeaded("to") && grids.length === 0 && !series.some(({ isUsed }) => isUsed));
    return {
      isTurned: cells.isTurned,
      about: isRoutes ? ["route"] : run.kinds,
      places: rows.map((row) => known.find(cells.at(row, labelsAt))),
      area: this.area(rows, Math.min(labelsAt, ...columns), Math.max(labelsAt, ...columns)),
      captions: this.captions(frame, labelsAt + 1),
      series,
      grids,
    };
  }

  /** Places on only some lines of a table, with more on both sides, are a column of it, and not its labels. */
  private isSparse({ column, rows: [first] }: Run): boolean {
    const isGap = (row: number): boolean =>
      [-1, 0, 1].every((by) => isBlank(this.cells.at(row, column + by)) === (by === 0));
    return [-2, -1, 1, 2].some((by) => isGap(first + by));
  }

  tables(): Table[] {
    const tables: Table[] = [];
    const runs = this.byColumn.flat();
    const sparse = new Set(runs.filter((run) => this.isSparse(run)));
    for (const run of [...runs.filter((each) => !sparse.has(each)), ...sparse])
      if (tables.length < MOST_TABLES && !this.isTaken(run, run.column)) tables.push(this.table(run));
    return tables;
  }
}

/** Those with the places down a column, then those with the places along a row. `used` are the inputs' values. */
export function scanExcerpt({ cells, locate }: Excerpt, known: KnownPlaces, used: Area[]): Table[] {
  return [cells, cells.turned()].flatMap((way) => new Scan(way, locate, known, used).tables());
}
