/** The parts of an .xlsx that SheetJS does not hand over: tables, the active sheet, and cells' styles. */
import path from "node:path";
import { XMLParser } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";

const LISTS = ["sheet", "workbookView", "Relationship", "xf", "font", "fill"];
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  removeNSPrefix: true,
  isArray: (tag) => LISTS.includes(tag),
});

export function openPackage(bytes) {
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const text = (part) => (parts[part] ? strFromU8(parts[part]) : "");
  const read = (part) => parser.parse(text(part));
  const links = (part) => {
    const { dir, base } = path.posix.parse(part);
    const all = read(`${dir}/_rels/${base}.rels`).Relationships?.Relationship ?? [];
    return all.map((link) => ({ ...link, part: path.posix.resolve("/", dir, link.Target).slice(1) }));
  };
  const { workbook } = read("xl/workbook.xml");
  const sheets = workbook.sheets.sheet.map(({ id }) => {
    const { part } = links("xl/workbook.xml").find((link) => link.Id === id);
    const tables = links(part).filter(({ Type }) => Type.endsWith("/table"));
    return { xml: text(part), tables: tables.map((link) => read(link.part).table) };
  });
  const activeTab = workbook.bookViews?.workbookView?.[0].activeTab ?? 0;
  return { sheets, activeTab, styles: read("xl/styles.xml").styleSheet };
}
