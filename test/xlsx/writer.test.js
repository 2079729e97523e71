import * as XLSX from "@e965/xlsx";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import { posix } from "node:path";
import { describe, expect, it } from "vitest";
import { writeWorkbook } from "../../src/xlsx/writer";
import { AWKWARD_LABELS, PAPER, sheetsOf } from "../report/plans";

const plain = (name, rows, rest = {}) => ({ name, rows, styles: [], widths: [], ...rest });
const readBack = (...sheets) => XLSX.read(writeWorkbook(sheets), { cellNF: true, cellStyles: true });
const partsOf = (sheets) =>
  Object.fromEntries(
    Object.entries(unzipSync(writeWorkbook(sheets))).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );

describe("as SheetJS reads it", () => {
  it("keeps text as text, character for character", () => {
    const texts = [
      ...AWKWARD_LABELS,
      "TRUE",
      "#N/A",
      "2024-01-31",
      " padded ",
      "a\nb\tc",
      "a\rb",
      'R&D "x" &amp;',
      "Москва 東京 🚚",
    ];
    texts.push("\u0000\u0001\u001f\ufffe", "_x0041_", "_x005F_x0041_", "_x0041\u0001", "half \ud83d pair");
    const sheet = readBack(plain("Text", [texts])).Sheets.Text;
    const cells = texts.map((_, c) => sheet[XLSX.utils.encode_cell({ r: 0, c })]);
    expect(cells.map(({ t, v, f }) => [t, v, f])).toEqual(texts.map((text) => ["s", text, undefined]));
  });

  it("keeps numbers to the last bit, and refuses one that no cell can hold", () => {
    const numbers = [0, -1.5, 1 / 3, 1e30, 2.5e-9, Number.MAX_SAFE_INTEGER];
    expect(XLSX.utils.sheet_to_json(readBack(plain("N", [numbers])).Sheets.N, { header: 1 })).toEqual([
      numbers,
    ]);
    expect(() => writeWorkbook([plain("N", [[NaN]])])).toThrow(/cannot hold NaN/);
  });

  it("lays later styles over earlier ones, and keeps widths, heights and merges", () => {
    const styles = [
      { box: { row: 0, column: 0, rows: 2, columns: 2 }, style: { fill: "#112233", numberFormat: "0.00" } },
      { box: { row: 1, column: 1, rows: 1, columns: 1 }, style: { numberFormat: '#,##0;-#,##0;"–"' } },
    ];
    const rest = {
      styles,
      widths: [{ column: 1, columns: 2, width: 30 }],
      heights: [{ row: 1, height: 48 }],
      merges: [{ row: 2, column: 0, rows: 1, columns: 3 }],
    };
    const sheet = readBack(plain("S", [[1, 2, 3], [4, 5], [6]], rest)).Sheets.S; // prettier-ignore
    const looks = ["B1", "B2", "C1", "A3"].map((cell) => [sheet[cell].z, sheet[cell].s?.fgColor?.rgb]);
    expect(looks).toEqual([
      ["0.00", "112233"],
      ['#,##0;-#,##0;"–"', "112233"],
      ["General", undefined],
      ["General", undefined],
    ]);
    expect(sheet["!cols"][2].width).toBeCloseTo(30.71);
    expect(sheet["!rows"][1].hpt).toBe(48);
    expect(sheet["!merges"].map(XLSX.utils.encode_range)).toEqual(["A3:C3"]);
  });

  it("scopes names to their sheet", () => {
    const names = [{ name: "Cost", box: { row: 1, column: 26, rows: 2, columns: 2 } }];
    const { Workbook } = readBack(plain("First", [[1]]), plain("Bob's R&D", [[1]], { names }));
    expect(Workbook.Names).toEqual([{ Name: "Cost", Sheet: 1, Ref: "'Bob''s R&D'!$AA$2:$AB$3" }]);
  });

  it("writes a sheet that is packed in several pieces", () => {
    const rows = Array.from({ length: 30_000 }, (_, row) => [`🚚 ${row}`, row / 7]);
    expect(XLSX.utils.sheet_to_json(readBack(plain("Long", rows)).Sheets.Long, { header: 1 })).toEqual(rows);
  });
});

describe("the package", async () => {
  const sheets = Object.values(await sheetsOf(PAPER, { suppliers: ["<img src=x>", "R&D\u0001", "=1+1"] }));
  const parts = partsOf(sheets);
  const childrenOf = (path) => {
    const root = new XMLParser({ preserveOrder: true, ignoreDeclaration: true }).parse(parts[path])[0];
    return Object.values(root)[0].map((child) => Object.keys(child)[0]);
  };

  it("is well-formed XML, with a content type for every part and a part for every link", () => {
    for (const [path, xml] of Object.entries(parts)) {
      expect(XMLValidator.validate(xml), path).toBe(true);
      expect(xml).not.toContain("\u0001");
      if (path.startsWith("xl/") && path.endsWith(".xml"))
        expect(parts["[Content_Types].xml"]).toContain(`"/${path}"`);
      for (const [, target] of xml.matchAll(/ Target="([^"]+)"/g)) {
        expect(Object.keys(parts)).toContain(posix.join(posix.dirname(path), "..", target));
      }
    }
  });

  it("keeps the element order of ECMA-376, which Excel insists on", () => {
    expect(childrenOf("xl/workbook.xml").join(" ")).toBe("bookViews sheets definedNames");
    expect(childrenOf("xl/styles.xml").join(" ")).toBe(
      "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles",
    );
    expect(childrenOf("xl/worksheets/sheet3.xml").join(" ")).toBe(
      "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells pageMargins pageSetup drawing",
    );
  });

  it("freezes the header, and charts the cells that hold the volumes", () => {
    expect(parts["xl/worksheets/sheet2.xml"]).toContain(
      'xSplit="1" ySplit="3" topLeftCell="B4" activePane="bottomRight" state="frozen"',
    );
    const [name, labels, values] = [
      ...parts["xl/charts/chart1.xml"].matchAll(/<c:f>'Warehouses'!(.*?)<\/c:f>/g),
    ].map(([, range]) =>
      XLSX.utils.sheet_to_json(readBack(...sheets).Sheets.Warehouses, {
        header: 1,
        range: range.replaceAll("$", ""),
      }),
    );
    expect([name[0], labels[0], values[0]]).toEqual([["Surplus"], ["<img src=x>"], [2]]);
  });

  it("writes a formula only when asked to", () => {
    const xml = partsOf([plain("F", [[{ formula: '=IF(A2<1,"a")' }, "=1+1"]])])["xl/worksheets/sheet1.xml"];
    expect(xml.match(/<f>.*?<\/f>/g)).toEqual(["<f>IF(A2&lt;1,&quot;a&quot;)</f>"]);
  });

  it("is the same for the same sheets", () => {
    expect(writeWorkbook(sheets).equals(writeWorkbook(sheets))).toBe(true);
  });
});
