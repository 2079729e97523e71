/** Writes sheets as an .xlsx file. The same sheets always give the same bytes. */
import { Zip, ZipDeflate } from "fflate";
import type { Sheet } from "../report/sheet";
import { absoluteReference, chartXml, drawingXml } from "./write/chart";
import { StyleTable } from "./write/styles";
import { sharedStringsXml, worksheetXml } from "./write/worksheet";
import {
  Catalogue,
  DECLARATION,
  element,
  escapeText,
  relationships,
  RELATIONSHIPS,
  SCHEMAS,
  SPREADSHEET,
} from "./write/xml";

/** How many characters are packed at a time. */
const CHUNK = 1 << 20;

export function writeWorkbook(sheets: Sheet[]): Uint8Array {
  const file = new Package();
  const styles = new StyleTable();
  const strings = new Catalogue();

  file.link("", [{ type: "officeDocument", target: "xl/workbook.xml" }]);
  file.add("xl/workbook.xml", "spreadsheetml.sheet.main", [workbookXml(sheets)]);
  file.link("xl/workbook.xml", [
    ...sheets.map((_, at) => ({ type: "worksheet", target: `worksheets/sheet${at + 1}.xml` })),
    { type: "styles", target: "styles.xml" },
    { type: "sharedStrings", target: "sharedStrings.xml" },
  ]);
  let chartCount = 0;
  sheets.forEach((sheet, at) => {
    const path = `xl/worksheets/sheet${at + 1}.xml`;
    file.add(path, "spreadsheetml.worksheet", worksheetXml(sheet, at === 0, styles, strings));
    if (!sheet.charts?.length) return;
    const drawing = `drawings/drawing${at + 1}.xml`;
    file.link(path, [{ type: "drawing", target: `../${drawing}` }]);
    file.add(`xl/${drawing}`, "drawing", [drawingXml(sheet.charts)]);
    const links = sheet.charts.map((chart) => {
      const part = `charts/chart${++chartCount}.xml`;
      file.add(`xl/${part}`, "drawingml.chart", [chartXml(sheet, chart)]);
      return { type: "chart", target: `../${part}` };
    });
    file.link(`xl/${drawing}`, links);
  });
  file.add("xl/styles.xml", "spreadsheetml.styles", [styles.xml()]);
  file.add("xl/sharedStrings.xml", "spreadsheetml.sharedStrings", sharedStringsXml(strings));
  return file.finish();
}

function workbookXml(sheets: Sheet[]): string {
  const tabs = sheets.map(({ name }, at) =>
    element("sheet", { name, sheetId: at + 1, "r:id": `rId${at + 1}` }),
  );
  const names = sheets.flatMap((sheet, localSheetId) =>
    (sheet.names ?? []).map(({ name, box }) =>
      element("definedName", { name, localSheetId }, escapeText(absoluteReference(sheet.name, box))),
    ),
  );
  return element("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS }, [
    element("bookViews", {}, element("workbookView", { activeTab: 0 })),
    element("sheets", {}, tabs),
    names.length > 0 ? element("definedNames", {}, names) : "",
  ]);
}

/** The zip file, with the list of content types that it must carry. */
class Package {
  private readonly packed: Uint8Array[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.packed.push(bytes);
  });
  private readonly types = [
    element("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
  ];

  add(path: string, type: string, xml: Iterable<string>): void {
    const ContentType = `application/vnd.openxmlformats-officedocument.${type}+xml`;
    this.types.push(element("Override", { PartName: `/${path}`, ContentType }));
    this.pack(path, xml);
  }

  /** Says which parts the part at `path` refers to. "" is the package itself. */
  link(path: string, links: Parameters<typeof relationships>[0]): void {
    this.pack(path.replace(/[^/]*$/, "_rels/$&.rels"), [relationships(links)]);
  }

  finish(): Uint8Array {
    const xmlns = `${SCHEMAS}/package/2006/content-types`;
    this.pack("[Content_Types].xml", [element("Types", { xmlns }, this.types)]);
    this.zip.end();
    return Buffer.concat(this.packed);
  }

  private pack(path: string, xml: Iterable<string>): void {
    const entry = new ZipDeflate(path, { level: 3 });
    entry.mtime = new Date(2000, 0, 1);
    this.zip.add(entry);
    let pending = DECLARATION;
    for (const piece of xml) {
      pending += piece;
      if (pending.length < CHUNK) continue;
      entry.push(Buffer.from(pending));
      pending = "";
    }
    entry.push(Buffer.from(pending), true);
  }
}
