/** Loads an .xlsx into the stand-in. It shares no code with the product's own reader. */
import * as XLSX from "@e965/xlsx";
import { mapBox, quoteSheet } from "./address.js";
import { Workbook } from "./workbook.js";
import { loadFormats } from "./xlsx-formats.js";
import { openPackage } from "./xlsx-package.js";

function cellOf(cell) {
  if (!cell || (cell.t === "z" && !cell.f)) return "";
  const value = cell.t === "e" ? { error: cell.w ?? "#N/A" } : cell.v;
  return cell.f ? { formula: `=${cell.f}`, value } : value;
}

function loadNumberFormats(sheet, data) {
  const formatOf = (cell) => (cell?.z && cell.z !== "General" ? cell.z : null);
  if (!data.some((line) => line?.some(formatOf))) return;
  const columns = data.reduce((most, line) => Math.max(most, line?.length ?? 0), 0);
  const box = { row: 0, column: 0, rows: data.length, columns };
  const value = mapBox(box, (row, column) => formatOf(data[row]?.[column]));
  sheet.formats.push({ box, key: "numberFormat", value });
}

export function workbookOfXlsx(bytes) {
  const { sheets, activeTab, styles } = openPackage(bytes);
  const file = XLSX.read(bytes, { dense: true, cellStyles: true, cellNF: true });
  const workbook = new Workbook({ sheets: {} });
  file.SheetNames.forEach((name, index) => {
    const { "!data": data = [], "!cols": columns, "!rows": looks = [] } = file.Sheets[name];
    const rows = data.map((line) => line?.map(cellOf) ?? []);
    const sheet = workbook.addSheet(name).fill("A1", rows);
    sheet.visibility = ["Visible", "Hidden", "VeryHidden"][file.Workbook.Sheets[index].Hidden ?? 0];
    looks.forEach((look, row) => look?.hidden && sheet.hiddenRows.add(row));
    loadNumberFormats(sheet, data);
    loadFormats(sheet, sheets[index].xml, styles, columns);
  });
  workbook.active = workbook.sheets[activeTab];
  for (const { Name, Sheet, Ref, Hidden } of file.Workbook.Names ?? []) {
    workbook.addName(Name, workbook.sheets[Sheet] ?? null, `=${Ref}`, { visible: !Hidden });
  }
  sheets.forEach(({ tables }, index) => {
    for (const { displayName, ref, headerRowCount, totalsRowCount } of tables) {
      const address = `${quoteSheet(file.SheetNames[index])}!${ref}`;
      workbook.addTable(displayName, {
        address,
        headers: headerRowCount !== "0",
        totals: totalsRowCount === "1",
      });
    }
  });
  return workbook;
}
