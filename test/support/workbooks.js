/**
 * Small .xlsx files for tests, written from a description:
 *
 *   { sheets: { Plan: rows }, names: { Supply: "Plan!E2:E3", "Plan!Cost": "Plan!B2:D3" },
 *     tables: [{ name, sheet, ref, totals }], active: "Plan", hidden: ["Old"] }
 *
 * A name with "Sheet!" before it is scoped to that sheet. A cell is a number, text, a boolean, null,
 * { error }, { formula, value } (no value: none is saved) or { xml } for what follows its address.
 * { value, format } has a number format.
 */
import { strToU8, zipSync } from "fflate";
import { openWorkbook } from "../../src/xlsx/source";
import { columnName, parseArea } from "../../src/workbook/address";
import { readModel } from "../../src/model/read-model";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

const escape = (text) => String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function cellXml(cell) {
  if (typeof cell === "number") return `><v>${cell}</v>`;
  if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v>`;
  if (typeof cell === "string") return ` t="inlineStr"><is><t xml:space="preserve">${escape(cell)}</t></is>`;
  if (cell.error) return ` t="e"><v>${cell.error}</v>`;
  if (cell.xml) return cell.xml;
  if (!cell.formula) return cellXml(cell.value);
  const value = cell.value === undefined ? "" : `<v>${escape(cell.value)}</v>`;
  return `${typeof cell.value === "string" ? ' t="str"' : ""}><f>${escape(cell.formula)}</f>${value}`;
}

const FIRST_CUSTOM_FORMAT = 164;

function stylesXml(formats) {
  const ids = formats.map((_, at) => `numFmtId="${FIRST_CUSTOM_FORMAT + at}"`);
  const codes = formats.map((code, at) => `<numFmt ${ids[at]} formatCode="${escape(code)}"/>`);
  const styles = ['numFmtId="0"', ...ids].map((id) => `<xf ${id}/>`);
  return `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

function sheetXml(rows, formats) {
  const style = ({ format }) => (format ? ` s="${formats.indexOf(format) + 1}"` : "");
  const lines = rows.map((cells, row) => {
    const xml = cells.map((cell, column) =>
      (cell ?? "") === "" ? "" : `<c r="${columnName(column)}${row + 1}"${style(cell)}${cellXml(cell)}</c>`,
    );
    return `<row r="${row + 1}">${xml.join("")}</row>`;
  });
  return `<worksheet xmlns="${MAIN}"><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

function linksXml(links) {
  const items = links.map(
    ([type, target], at) => `<Relationship Id="rId${at}" Type="${LINKS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`;
}

/** The file's parts by path, for tests that change one before zipping. */
export function partsOf({ sheets, names = {}, tables = [], active, hidden = [] }) {
  const titles = Object.keys(sheets);
  const formats = [
    ...new Set(
      Object.values(sheets)
        .flat(2)
        .flatMap((cell) => cell?.format ?? []),
    ),
  ];
  const tabs = titles.map((title, at) => {
    const state = hidden.includes(title) ? ' state="hidden"' : "";
    return `<sheet name="${escape(title)}" sheetId="${at + 1}"${state} r:id="rId${at}"/>`;
  });
  const defined = Object.entries(names).map(([key, formula]) => {
    const [name, scope] = key.split("!").reverse();
    return `<definedName name="${name}"${scope ? ` localSheetId="${titles.indexOf(scope)}"` : ""}>${escape(formula)}</definedName>`;
  });
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    "_rels/.rels": linksXml([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": linksXml([
      ...titles.map((_, at) => ["worksheet", `worksheets/sheet${at + 1}.xml`]),
      ...(formats.length > 0 ? [["styles", "styles.xml"]] : []),
    ]),
    ...(formats.length > 0 && { "xl/styles.xml": stylesXml(formats) }),
    "xl/workbook.xml":
      `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><bookViews><workbookView activeTab="${Math.max(0, titles.indexOf(active))}"/></bookViews>` +
      `<sheets>${tabs.join("")}</sheets><definedNames>${defined.join("")}</definedNames></workbook>`,
  };
  titles.forEach((title, at) => {
    parts[`xl/worksheets/sheet${at + 1}.xml`] = sheetXml(sheets[title], formats);
    const own = tables.filter(({ sheet }) => sheet === title);
    parts[`xl/worksheets/_rels/sheet${at + 1}.xml.rels`] = linksXml(
      own.map(({ name }) => ["table", `../tables/${name}.xml`]),
    );
  });
  for (const { name, ref, totals } of tables) {
    parts[`xl/tables/${name}.xml`] =
      `<table xmlns="${MAIN}" displayName="${name}" ref="${ref}"${totals ? ' totalsRowCount="1"' : ""}/>`;
  }
  return parts;
}

/** The description of a case that is kept as JSON, with its cells by address: a value, or { v, f, z }. */
export function bookOfCase({ sheets, names = [] }) {
  const rowsOf = (cells) => {
    const rows = [];
    for (const [address, cell] of Object.entries(cells)) {
      const { row, column } = parseArea(address, "");
      const { v: value, f: formula, z: format } = typeof cell === "object" ? cell : { v: cell };
      (rows[row] ??= [])[column] =
        value === "#N/A" ? { error: value } : formula || format ? { value, formula, format } : value;
    }
    return Array.from(rows, (row) => Array.from(row ?? [], (cell) => cell ?? ""));
  };
  return {
    sheets: Object.fromEntries(Object.entries(sheets).map(([name, cells]) => [name, rowsOf(cells)])),
    names: Object.fromEntries(names.map(({ name, ref, sheet }) => [sheet ? `${sheet}!${name}` : name, ref])),
  };
}

export function zipped(parts) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}

export function xlsxOf(book) {
  return zipped(partsOf(book));
}

/** With `separators`, the source knows them, as Excel does. */
export function sourceOf(book) {
  const source = openWorkbook(xlsxOf(book));
  const outline = async () => ({ ...(await source.outline()), separators: book.separators ?? null });
  return { ...source, outline };
}

export function readBook(book, options) {
  return readModel(sourceOf(book), options);
}
