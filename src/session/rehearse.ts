/** The workbook as it would be after a change, so that the change can be checked before it is made. */
import { overlaid } from "../excel/overlay";
import { around } from "../workbook/block";
import type { Area, CellValue, NameInfo, Outline, WorkbookSource } from "../workbook/source";
import type { SheetCell } from "../report/sheet";

export interface Change {
  /** It may be on a sheet that does not exist yet. */
  area: Area;
  rows: SheetCell[][];
  /** A name that is to be defined, or redefined. */
  naming?: { name: NameInfo; area: Area };
}

export function rehearse(
  source: WorkbookSource,
  before: Outline,
  { area, rows, naming }: Change,
): WorkbookSource {
  const exists = (sheet: string): boolean => before.sheets.some(({ name }) => name === sheet);
  const isRenamed = ({ name, scope }: NameInfo): boolean =>
    name === naming?.name.name && scope === naming.name.scope;
  const sheets = exists(area.sheet)
    ? before.sheets
    : [...before.sheets, { name: area.sheet, hidden: false, used: null }];
  const outline: Outline = {
    ...before,
    sheets: sheets.map((sheet) =>
      sheet.name === area.sheet ? { ...sheet, used: around([area, sheet.used ?? area]) } : sheet,
    ),
    names: [...before.names.filter((name) => !isRenamed(name)), ...(naming ? [naming.name] : [])],
  };

  async function read<T extends CellValue>(
    areas: Area[],
    fromSource: (areas: Area[]) => Promise<T[][][]>,
    convert: (cell: SheetCell) => T,
  ): Promise<T[][][]> {
    const real = await fromSource(areas.filter(({ sheet }) => exists(sheet)));
    return areas.map((asked) => {
      const cells = exists(asked.sheet)
        ? real.shift()!
        : Array.from({ length: asked.rows }, () => Array<T>(asked.columns).fill(convert("")));
      return asked.sheet === area.sheet
        ? overlaid(cells, asked, area, (i, j) => convert(rows[i]?.[j] ?? ""))
        : cells;
    });
  }

  return {
    outline: () => Promise.resolve(outline),
    async resolve(names) {
      const targets = await source.resolve(names.filter((name) => !isRenamed(name)));
      return names.map((name) =>
        naming && isRenamed(name) ? { kind: "area", area: naming.area } : targets.shift()!,
      );
    },
    values: (areas) =>
      read<CellValue>(
        areas,
        (real) => source.values(real),
        (cell) => (typeof cell === "object" ? "" : cell),
      ),
    formulas: (areas) =>
      read(
        areas,
        (real) => source.formulas(real),
        (cell) => (typeof cell === "object" ? cell.formula : ""),
      ),
    formats: (areas) =>
      read(
        areas,
        (real) => source.formats(real),
        () => "General",
      ),
  };
}
