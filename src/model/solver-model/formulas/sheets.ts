/** The sheets, names and tables that a Solver model's formulas reach. Each is read when it is first needed. */
import { MAX_ROUTES } from "../../../solver/limits";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../workbook/address";
import { Block, around, cellCount } from "../../../workbook/block";
import { labelOf } from "../../../workbook/cells";
import { type Expression, parseExpression } from "../../../workbook/expression";
import { pauseAfter } from "../../../workbook/pause";
import type {
  Area,
  CellValue,
  NameInfo,
  NameTarget,
  Outline,
  WorkbookSource,
} from "../../../workbook/source";
import { tableArea } from "../../../workbook/table-reference";
import { lookUpName } from "../../find/targets";

/** The largest grid, with room for labels and quantities around it. */
export const MOST_CELLS = MAX_ROUTES * 1.1;

export class Sheet {
  /** These two are by `slot`: one more than the cell's variable, and 1 if a formula of the model reads it. */
  readonly variables: Int32Array;
  readonly reached: Uint8Array;

  /** Both blocks start at A1. `box` is around all cells that hold anything or are changing cells. */
  constructor(
    private readonly index: number,
    readonly box: Area,
    readonly values: Block,
    readonly formulas: Block,
  ) {
    this.variables = new Int32Array(cellCount(box));
    this.reached = new Uint8Array(cellCount(box));
  }

  /** A number for the cell that no other cell of the workbook has. */
  id(row: number, column: number): number {
    return (this.index * SHEET_ROWS + row) * SHEET_COLUMNS + column;
  }

  /** Its position in the box, or −1. */
  slot(row: number, column: number): number {
    const down = row - this.box.row;
    const across = column - this.box.column;
    const isInside = down >= 0 && across >= 0 && down < this.box.rows && across < this.box.columns;
    return isInside ? down * this.box.columns + across : -1;
  }
}

export class Sheets {
  private readonly sheets = new Map<string, Sheet>();
  private readonly targets = new Map<NameInfo, NameTarget>();
  private readonly names = new Map<string, NameInfo | undefined>();
  private readonly columns = new Map<string, Area | null>();

  constructor(
    private readonly source: WorkbookSource,
    readonly outline: Outline,
    private readonly changingCells: Area[],
  ) {}

  loaded(name: string): Sheet | undefined {
    return this.sheets.get(name) ?? this.sheets.get(name.toLowerCase());
  }

  async load(name: string): Promise<Sheet | "missing" | "large"> {
    const known = this.loaded(name);
    if (known) return known;
    const index = this.outline.sheets.findIndex((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    if (index < 0) return "missing";
    const { name: title, used } = this.outline.sheets[index];
    const corner = { sheet: title, row: 0, column: 0, rows: 1, columns: 1 };
    const own = this.changingCells.filter(({ sheet }) => sheet === title);
    const box = around([used ?? corner, ...own]) ?? corner;
    if (cellCount(box) > MOST_CELLS) return "large";
    const whole = around([corner, box]) ?? box;
    const [values] = used ? await this.source.values([used]) : [[]];
    await pauseAfter(cellCount(box));
    const [formulas] = used ? await this.source.formulas([used]) : [[]];
    await pauseAfter(cellCount(box));
    const [shown, written] = [values, formulas].map((cells) => Block.of(cells, used ?? corner).view(whole));
    const sheet = new Sheet(index, box, shown, written);
    let variable = 0;
    for (const { sheet: on, row, column, rows, columns } of this.changingCells) {
      for (let at = 0; on === title && at < rows * columns; at++)
        sheet.variables[sheet.slot(row + Math.floor(at / columns), column + (at % columns))] =
          variable + at + 1;
      variable += rows * columns;
    }
    this.sheets.set(title, sheet).set(title.toLowerCase(), sheet);
    return sheet;
  }

  /** The cell with this `Sheet.id`. */
  cell(id: number): Area {
    const line = Math.floor(id / SHEET_COLUMNS);
    const sheet = this.outline.sheets[Math.floor(line / SHEET_ROWS)].name;
    return { sheet, row: line % SHEET_ROWS, column: id % SHEET_COLUMNS, rows: 1, columns: 1 };
  }

  /** What the first cell shows. */
  value({ sheet, row, column }: Area): CellValue {
    return this.loaded(sheet)?.values.at(row, column) ?? "";
  }

  formula({ sheet, row, column }: Area): string {
    return (this.loaded(sheet)?.formulas.at(row, column) ?? "") as string;
  }

  /** Whether the model reads any of these cells. */
  reaches({ sheet: name, row, column, rows, columns }: Area): boolean {
    const sheet = this.loaded(name);
    if (!sheet) return false;
    const [bottom, right] = [
      Math.min(row + rows, sheet.values.height),
      Math.min(column + columns, sheet.values.width),
    ];
    for (let down = row; down < bottom; down++)
      for (let across = column; across < right; across++)
        if (sheet.reached[sheet.slot(down, across)]) return true;
    return false;
  }

  /** Whole columns or rows, cut at the same length on every sheet so that they still pair up. */
  clip(area: Area): Area {
    if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) return area;
    const boxes = [...this.outline.sheets.flatMap(({ used }) => used ?? []), ...this.changingCells];
    const rows = Math.max(...boxes.map(({ row, rows }) => row + rows));
    const columns = Math.max(...boxes.map(({ column, columns }) => column + columns));
    return {
      ...area,
      rows: area.rows === SHEET_ROWS ? rows : area.rows,
      columns: area.columns === SHEET_COLUMNS ? columns : area.columns,
    };
  }

  /** What a name stands for in a formula on `sheet`. */
  async target(text: string, sheet: string): Promise<NameTarget | undefined> {
    const key = `${sheet}!${text}`;
    if (!this.names.has(key)) this.names.set(key, lookUpName(this.outline, text, sheet));
    const name = this.names.get(key);
    if (name && !this.targets.has(name)) this.targets.set(name, (await this.source.resolve([name]))[0]);
    return name && this.targets.get(name);
  }

  /** The cells of Table[selector] for a formula in `here`. Without a name, it is the table that holds `here`. */
  async table(name: string, selector: string, here: Area): Promise<Area | null> {
    const holds = ({ sheet, row, column, rows, columns }: Area): boolean =>
      sheet === here.sheet &&
      here.row >= row &&
      here.row < row + rows &&
      here.column >= column &&
      here.column < column + columns;
    const table = this.outline.tables.find((each) =>
      name ? each.name.toLowerCase() === name.toLowerCase() : holds(each.area),
    );
    const sheet = table && (await this.load(table.area.sheet));
    if (!table || typeof sheet !== "object") return null;
    const key = `${table.name}[${selector}`;
    const isThisRow = /^@|#this row/i.test(selector);
    if (!this.columns.has(key)) {
      const rest = selector.replace(/^@|\[#this row\],? ?/i, "");
      this.columns.set(key, tableArea(table, rest, sheet.values.view(table.area).row(0).map(labelOf)));
    }
    const area = this.columns.get(key) ?? null;
    return area && isThisRow ? { ...area, row: here.row, rows: 1 } : area;
  }
}

/** A name's own formula where it has one that can be read, else its cells or its value. */
export function expressionOf(target: NameTarget, sheet: string): Expression | null {
  if (target.kind === "area") return target;
  if (target.kind === "broken" && target.areas)
    return { kind: "call", name: ",", args: target.areas.map((area) => ({ kind: "area", area })) };
  return target.formula ? parseExpression(target.formula, sheet) : null;
}
