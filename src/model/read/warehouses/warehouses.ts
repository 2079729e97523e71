/** SupplierWarehouses and ConsumerWarehouses. */
import type { Issue, Warehouse } from "../../../solver/types";
import { plural } from "../../../solver/words";
import { around, indices } from "../../../workbook/block";
import { describeCell, isBlank, keyOf, kindOf, labelOf, quote } from "../../../workbook/cells";
import type { Findings, Range } from "../../findings";
import { warnOfColumnOutside } from "../../audit/left-out";
import { withoutBlankTail } from "../places/list";
import type { InputName } from "../../model";
import { isUnlimited } from "../network";
import { align } from "../places/align";
import { type Places, SIDES } from "../places/places";
import { mentions } from "../../words/labels";
import {
  PARTS,
  type Part,
  type Table,
  findTable,
  formulaIn,
  looksLikeFormula,
  partNamed,
  saysNone,
} from "./table";
import type { Area, CellValue } from "../../../workbook/source";

export interface Warehouses {
  input: InputName;
  list: (Warehouse | null)[];
  cell: (place: number, part: Issue["part"]) => Area;
}

const SHAPES = new Map<string, Warehouse["shape"]>([
  ["power", "power"],
  ["exp", "exp"],
  ["exponential", "exp"],
  ["formula", "formula"],
]);

function readRow(
  { axis: { input, block }, columns }: Table,
  row: number,
  findings: Findings,
): Warehouse | null {
  const at = (part: Part): CellValue =>
    columns[part] >= 0 && columns[part] < block.width ? block.at(row, columns[part]) : "";
  const cell = (part: Part): Area => block.cell(row, Math.max(0, columns[part]));
  const number = (part: Part, cure: string): number => findings.number(at(part), input, cell(part), cure);
  if (PARTS.every((part) => saysNone(at(part)))) return null;

  const isText = kindOf(at("coefficient")) === "word";
  const unstated = isText ? "formula" : "power";
  const shape = isBlank(at("shape")) ? unstated : SHAPES.get(keyOf(at("shape")).replace(/\.$/, ""));
  if (!shape)
    findings.fault(
      input,
      cell("shape"),
      `Found ${describeCell(at("shape"))} as the shape. Type power, exp or formula.`,
    );
  const unlimited = saysNone(at("limit")) || isUnlimited(at("limit"));
  const limit = unlimited
    ? {}
    : { limit: number("limit", "the most that the warehouse takes, or clear the cell") };
  let warehouse: Warehouse;
  if (shape === "formula") {
    const formula = formulaIn(at("coefficient"));
    if (formula === "") number("coefficient", "a formula in y, such as 2*y^2, with no = before it");
    if (!saysNone(at("exponent"))) {
      const cure =
        isText && !looksLikeFormula(at("coefficient"))
          ? "Type a number as the coefficient"
          : "Clear the exponent beside it";
      findings.fault(
        input,
        cell("coefficient"),
        `Found ${describeCell(at("coefficient"))}, and a formula takes no exponent. ${cure}.`,
      );
      return null;
    }
    if (formula === "") return null;
    warehouse = { shape, formula, ...limit };
  } else {
    const coefficient = number(
      "coefficient",
      "the warehouse's coefficient (0 if it is free), or clear the row for none",
    );
    if (shape === "exp")
      warehouse = { shape, coefficient, rate: number("exponent", "the rate as a number"), ...limit };
    else {
      const exponent = isBlank(at("exponent"))
        ? 1
        : number("exponent", "the exponent as a number, 1 or more");
      warehouse = { shape: "power", coefficient, exponent, ...limit };
    }
  }
  return shape && !Object.values(warehouse).some(Number.isNaN) ? warehouse : null;
}

function isForAll({ axis }: Table, places: Places): boolean {
  const known = new Set(places.aliases.flatMap(({ keys }) => keys));
  const labelled = axis.labels.some(
    ({ own, weak, keys }) => own && !weak && keys.some((key) => known.has(key)),
  );
  return axis.content.length === 1 && (places.labels.length === 1 || !labelled);
}

/** Each place's row. The table may also lie with a column for each place, if its labels say so. */
function findRows(
  range: Range,
  places: Places,
  others: Area[],
  findings: Findings,
): { table: Table; rows: number[] | null } {
  const block = withoutBlankTail(range.block);
  const [upright, sideways] = [block, block.turned()].map((way) => {
    const table = findTable(range, way, places, others);
    return { table, ...align(places, table.axis, places.listOrder, range.open ?? false) };
  });
  const forAll = isForAll(upright.table, places);
  const { axis, columns } = upright.table;
  const isOneRow =
    axis.block.width <= PARTS.length &&
    (columns.shape < 0 || kindOf(axis.block.at(0, columns.shape)) !== "number") &&
    !axis.block.row(0).some((value, column) => column !== columns.coefficient && looksLikeFormula(value));
  const fits = forAll ? isOneRow : upright.lines !== null;
  const across = sideways.table.axis;
  const labelledAcross = sideways.shared > upright.shared && (!fits || across.labels.some(({ own }) => own));
  const turn =
    sideways.lines !== null && (labelledAcross || (!fits && (forAll || partNamed(across.block.at(-1, 0)))));
  if (forAll && !turn) {
    if (sideways.shared > 1 && axis.block.width > 1) {
      findings.warnings.push(
        `${range.name} stands under the places' labels, but was read as one coefficient and exponent for all of them.`,
      );
    }
    return { table: upright.table, rows: places.labels.map(() => 0) };
  }
  const { table, lines, shared, findings: found } = turn ? sideways : upright;
  findings.adopt(found);
  if (lines && shared === 0 && places.listOrder.lines.some((line, at, all) => line < all[at - 1])) {
    const why = `${range.name} has no labels, and ${places.input} and Cost list the places in different orders.`;
    findings.fault(
      range.name,
      block.area,
      `${why} Type each ${SIDES[places.input].noun}'s name beside its row.`,
    );
  }
  return { table, rows: lines };
}

/** Says how a column was read where its header says something else, or nothing that we know. */
function explainHeaders({ axis: { input, block }, columns }: Table, findings: Findings): void {
  for (const part of PARTS) {
    const column = columns[part];
    const header = column >= 0 && column < block.width ? block.at(-1, column) : "";
    const named = partNamed(header);
    if (kindOf(header) !== "word" || named === part) continue;
    const read = `In ${input}, the values under ${quote(labelOf(header))} were read as the ${part}.`;
    const isCost = mentions(header, "cost");
    if (part === "coefficient" ? named === "limit" && !isCost : named || isCost) {
      findings.warnings.push(`${read} Head them Coefficient, Exponent, Shape or Limit, as they are meant.`);
    } else if (part !== "coefficient") findings.notes.push(read);
  }
}

export function readWarehouses(
  range: Range,
  places: Places,
  others: Area[],
  findings: Findings,
): Warehouses | undefined {
  const { name: input, foundBy } = range;
  const own = findTable(range, withoutBlankTail(range.block), places, others).axis;
  if (own.content.every((content) => content === "blank")) {
    findings.took({ name: input, foundBy, area: own.block.area, size: "none" });
    findings.notes.push(`${input} is empty, so it was left out.`);
    return undefined;
  }
  const { table, rows } = findRows(range, places, others, findings);
  const { block, content } = table.axis;
  const lines = [...new Set(rows ?? indices(content.length))];
  const read = new Map(lines.map((row) => [row, readRow(table, row, findings)]));
  if (!rows) return undefined;
  explainHeaders(table, findings);
  warnOfColumnOutside(range, table, others, findings);
  const extra = block.slice(0, PARTS.length);
  if (lines.some((row) => extra.width > 0 && extra.row(row).some((value) => kindOf(value) === "number"))) {
    const found = `${input} has numbers beyond its four columns: coefficient, exponent or rate, shape and limit.`;
    findings.fault(input, extra.area, `${found} Leave these cells out of the range.`);
  }
  const list = rows.map((row) => read.get(row) ?? null);
  const size =
    lines.length < rows.length ? "one row for all" : plural(list.filter(Boolean).length, "warehouse");
  findings.took({
    name: input,
    foundBy,
    area: around(lines.map((row) => block.cell(row, 0, 1, block.width))),
    size,
  });
  const column = (part: Issue["part"]): number =>
    table.columns[part === "rate" ? "exponent" : !part || part === "formula" ? "coefficient" : part];
  return { input, list, cell: (place, part) => block.cell(rows[place], Math.max(0, column(part))) };
}
