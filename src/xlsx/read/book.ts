/** The parts of an .xlsx that matter here: sheets, names and tables. */
import { posix } from "node:path";
import { parseArea } from "../../workbook/address";
import type { NameInfo, Outline, TableInfo } from "../../workbook/source";
import type { Archive } from "./archive";
import { SheetCells } from "./cells";
import { WorkbookFileError, damaged, noWorkbook } from "./error";
import { readFormats } from "./formats";
import { readLinked } from "./linked";
import { attribute, decode, elements, firstElement, richText } from "./xml";

export interface Book {
  outline: Omit<Outline, "names"> & { names: (NameInfo & { formula: string })[] };
  /** By name in lower case. */
  sheets: Map<string, SheetCells>;
}

interface Link {
  id?: string;
  type: string;
  path: string;
}

function linksOf(archive: Archive, part: string): Link[] {
  const folder = posix.dirname(part);
  const path = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  if (!archive.has(path)) return [];
  return Array.from(elements(archive.text(path), "Relationship"), (link) => ({
    id: attribute(link, "Id"),
    type: posix.basename(attribute(link, "Type") ?? ""),
    path: posix.resolve("/", folder, attribute(link, "Target") ?? "").slice(1),
  }));
}

function readTables(archive: Archive, sheet: string, part: string): TableInfo[] {
  return linksOf(archive, part)
    .filter(({ type }) => type === "table")
    .map(({ path }) => {
      const table = firstElement(archive.text(path), "table");
      const area = table && parseArea(attribute(table, "ref") ?? "", sheet);
      if (!area) throw damaged();
      return {
        name: attribute(table, "displayName") ?? attribute(table, "name") ?? "",
        area,
        hasHeaders: attribute(table, "headerRowCount") !== "0",
        hasTotals: (attribute(table, "totalsRowCount") ?? "0") !== "0",
      };
    });
}

export function readBook(archive: Archive): Book {
  const part = linksOf(archive, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (part.endsWith(".bin"))
    throw new WorkbookFileError(
      "The workbook is a binary one (.xlsb). Open it in Excel and save it as .xlsx.",
    );
  const xml = archive.has(part) ? archive.text(part) : "";
  if (!firstElement(xml, "workbook")) throw noWorkbook();
  const links = linksOf(archive, part);
  const partOf = (wanted: string, usual: string): string => {
    const path = links.find(({ type }) => type === wanted)?.path ?? usual;
    return archive.has(path) ? archive.text(path) : "";
  };
  const lookups = {
    strings: Array.from(elements(partOf("sharedStrings", "xl/sharedStrings.xml"), "si"), ({ content }) =>
      richText(content),
    ),
    formats: readFormats(partOf("styles", "xl/styles.xml")),
    linked: readLinked(
      partOf("sheetMetadata", "xl/metadata.xml"),
      partOf("rdRichValue", "xl/richData/rdrichvalue.xml"),
      partOf("rdRichValueStructure", "xl/richData/rdrichvaluestructure.xml"),
    ),
  };

  // Chart sheets have no cells, but they count in the numbering of tabs.
  const tabs = Array.from(elements(xml, "sheet"), (tab) => {
    const link = links.find(({ id }) => id === attribute(tab, "id"));
    if (!link) throw damaged();
    return {
      name: attribute(tab, "name") ?? "",
      hidden: (attribute(tab, "state") ?? "visible") !== "visible",
      ...link,
    };
  });
  const worksheets = tabs.filter(({ type }) => type === "worksheet");
  if (worksheets.length === 0) throw noWorkbook();
  const cells = worksheets.map(({ name, path }) => new SheetCells(name, archive.text(path), lookups));

  // Some programs that cannot calculate store 0 for every formula, and ask Excel to put that right.
  const calculation = firstElement(xml, "calcPr");
  const recalculates = calculation && /^(1|true)$/.test(attribute(calculation, "fullCalcOnLoad") ?? "");
  if (recalculates && !cells.some((sheet) => sheet.hasResults()))
    for (const sheet of cells) sheet.forgetResults();

  const view = firstElement(xml, "workbookView");
  const active = tabs[Number((view && attribute(view, "activeTab")) ?? 0)];
  const names = Array.from(elements(xml, "definedName"), (name) => ({
    name: attribute(name, "name") ?? "",
    scope: tabs[Number(attribute(name, "localSheetId"))]?.name ?? null,
    formula: decode(name.content),
  }));
  const outline = {
    sheets: worksheets.map(({ name, hidden }, at) => ({
      name,
      hidden,
      used: cells[at].used,
      ...(cells[at].hidesRows && { hidesRows: true }),
    })),
    activeSheet: (worksheets.includes(active) ? active : worksheets[0]).name,
    names,
    tables: worksheets.flatMap(({ name, path }) => readTables(archive, name, path)),
    // They are a setting of the computer, and are not saved in the file.
    separators: null,
  };
  return { outline, sheets: new Map(cells.map((sheet) => [sheet.name.toLowerCase(), sheet])) };
}
