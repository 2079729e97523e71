/** Loads an .xlsx into the stand-in: cells, formulas, names, tables, hidden sheets and column widths. */
import path from "node:path";
import * as XLSX from "@e965/xlsx";
import { XMLParser } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import { quoteSheet, WHOLE_SHEET } from "./address.js";
import { Workbook } from "./workbook.js";

const POINTS_PER_CHARACTER = 5.25;

function cellOf(cell) {
  if (!cell || (cell.t === "z" && !cell.f)) return "";
  const value = cell.t === "e" ? { error: cell.w ?? "#N/A" } : cell.v;
  return cell.f ? { formula: `=${cell.f}`, value } : value;
}

/** SheetJS leaves tables out, so they are found through the package's relationships. */
function readTables(bytes) {
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.rels$|workbook\.xml$|\/tables\//.test(name) });
  const isArray = (tag) => tag === "sheet" || tag === "Relationship";
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    removeNSPrefix: true,
    isArray,
  });
  const read = (part) => (parts[part] ? parser.parse(strFromU8(parts[part])) : {});
  const links = (part) => {
    const { dir, base } = path.posix.parse(part);
    const all = read(`${dir}/_rels/${base}.rels`).Relationships?.Relationship ?? [];
    return all.map((link) => ({ ...link, part: path.posix.resolve("/", dir, link.Target).slice(1) }));
  };
  const tables = {};
  for (const sheet of read("xl/workbook.xml").workbook.sheets.sheet) {
    const { part } = links("xl/workbook.xml").find((link) => link.Id === sheet.id);
    for (const link of links(part).filter(({ Type }) => Type.endsWith("/table"))) {
      const { displayName, ref, headerRowCount, totalsRowCount } = read(link.part).table;
      const address = `${quoteSheet(sheet.name)}!${ref}`;
      tables[displayName] = { address, headers: headerRowCount !== "0", totals: totalsRowCount === "1" };
    }
  }
  return { tables, activeTab: read("xl/workbook.xml").workbook.bookViews?.workbookView?.activeTab ?? 0 };
}

export function workbookOfXlsx(bytes) {
  const { tables, activeTab } = readTables(bytes);
  const file = XLSX.read(bytes, { dense: true, cellStyles: true });
  const workbook = new Workbook({ sheets: {} });
  file.SheetNames.forEach((name, index) => {
    const rows = (file.Sheets[name]["!data"] ?? []).map((line) => line?.map(cellOf) ?? []);
    const sheet = workbook.addSheet(name).fill("A1", rows);
    sheet.visibility = ["Visible", "Hidden", "VeryHidden"][file.Workbook.Sheets[index].Hidden ?? 0];
    file.Sheets[name]["!cols"]?.forEach(({ width }, column) => {
      const box = { ...WHOLE_SHEET, column, columns: 1 };
      if (width) sheet.formats.push({ box, key: "columnWidth", value: width * POINTS_PER_CHARACTER });
    });
  });
  workbook.active = workbook.sheets[activeTab];
  for (const { Name, Sheet, Ref, Hidden } of file.Workbook.Names ?? []) {
    workbook.addName(Name, workbook.sheets[Sheet] ?? null, `=${Ref}`, { visible: !Hidden });
  }
  for (const [name, table] of Object.entries(tables)) workbook.addTable(name, table);
  return workbook;
}
