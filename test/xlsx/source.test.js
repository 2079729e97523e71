import * as XLSX from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { WorkbookFileError, openWorkbook } from "../../src/xlsx/source";
import { formatArea, parseArea } from "../../src/workbook/address";
import { readModel } from "../../src/model/read-model";
import { seeded } from "../support/random";
import { partsOf, sourceOf, xlsxOf, zipped } from "../support/workbooks";
import { PLAIN, TABLEAU, like, plain, tableau } from "../model/support";

describe("a name's formula", () => {
  const rows = [
    ["Plant", "Supply", "Rate [€]"],
    ["Turin", 50, 1],
    ["Genoa", 45, 2],
    ["Total", 95],
  ];
  async function resolve(formula) {
    const names = {
      Wanted: formula,
      Top: "'My data'!$B$2",
      Loop: "Wanted",
      "My data!Local": "'My data'!A2:A3",
    };
    const source = sourceOf({
      sheets: { "My data": rows },
      names,
      tables: [{ name: "Plants", sheet: "My data", ref: "A1:C4", totals: true }],
    });
    const [target] = await source.resolve([{ name: "Wanted", scope: null }]);
    return target.area ? formatArea(target.area).replace("'My data'!", "") : (target.values ?? target.reason);
  }

  test.each([
    ["OFFSET('My data'!$B$1,1,0,COUNTA('My data'!$B:$B)-2,1)", "B2:B3"],
    ["OFFSET(Top,,,COUNT('my data'!C:C))", "B2:B3"],
    ["Top:INDEX('My data'!$B:$B,COUNTA('My data'!$A:$A)-1)", "B2:B3"],
    ["INDEX(Plants,0,2)", "B2:B3"],
    ["Plants[Supply]", "B2:B3"],
    ["Plants[]", "A2:C3"],
    ["Plants[#All]", "A1:C4"],
    ["Plants[[#Headers],[#Data],[Supply]:[Rate '[€']]]", "B1:C3"],
    ["'My data'!Local", "A2:A3"],
    [`INDIRECT("'My data'!B2:B"&ROWS(Plants)+1)`, "B2:B3"],
    ['"max"', [["max"]]],
    ["-1/4", [[-0.25]]],
    [
      "{1,2;-3,4}",
      [
        [1, 2],
        [-3, 4],
      ],
    ],
    ["'My data'!#REF!", like(/deleted cells/)],
    ["OFFSET(Top,0,0,0)", like(/no cells/)],
    ["'My data'!A1,'My data'!C1", like(/not one rectangle/)],
    ["[1]Other!A1", like(/another workbook/)],
    ["Loop", like(/defined by itself/)],
    ["Plants[Cost]", like(/does not have/)],
    ["_xlfn._xlws.FILTER(Plants,1)", like(/only Excel can work out .*FILTER/)],
    [`${"(".repeat(3000)}1${")".repeat(3000)}`, like(/only Excel can work out/)],
  ])("%#: is worked out or refused", async (formula, expected) => {
    expect(await resolve(formula)).toEqual(expected);
  });
});

describe("cells", () => {
  const row = async (source, ref, what = "values") => (await source[what]([parseArea(ref, "S")]))[0].flat();

  test("keep their kinds and their text", async () => {
    const cells = [
      {
        xml: ' t="inlineStr"><is><r><t>Tō</t></r><r><rPr><b/></rPr><t>kyō</t></r><rPh sb="0" eb="1"><t>トウ</t></rPh></is>',
      },
      "a_x000A_b_x005F_x0041_ &lt; 😀",
      { error: "#SPILL!" },
      { formula: 'IF(1,"")', value: "" },
      { formula: "1+1" },
      { xml: "><f>1+1</f><v></v>" },
      { formula: "0", value: 0 },
    ];
    const unsaved = { error: "not calculated" };
    expect(await row(sourceOf({ sheets: { S: [cells] } }), "A1:G1")).toEqual([
      "Tōkyō",
      "a\nb_x0041_ &lt; 😀",
      { error: "#SPILL!" },
      "",
      unsaved,
      unsaved,
      0,
    ]);
  });

  test("share formulas with their references moved", async () => {
    const rows = [
      [{ xml: '><f t="shared" ref="A1:A2" si="0">SUM(B1:$C1)+LOG10(D$1)+"B1"</f><v>1</v>' }],
      [{ xml: '><f t="shared" si="0"/><v>2</v>' }],
    ];
    expect((await row(sourceOf({ sheets: { S: rows } }), "A1:A2", "formulas"))[1]).toBe(
      '=SUM(B2:$C2)+LOG10(D$1)+"B1"',
    );
  });

  test("are not believed where a program saved 0 for every formula", async () => {
    const parts = partsOf(tableau({ B2: { formula: "2+2", value: 0 } }));
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
      "</workbook>",
      '<calcPr fullCalcOnLoad="1"/></workbook>',
    );
    expect((await readModel(openWorkbook(zipped(parts)))).faults).toMatchObject([
      { message: like(/no saved result/) },
    ]);
  });

  test("are read with namespace prefixes and without addresses", async () => {
    const parts = partsOf({
      sheets: {
        S: [
          [1, "a"],
          [2, "b"],
        ],
      },
    });
    const path = "xl/worksheets/sheet1.xml";
    parts[path] = parts[path].replace(/ r="\w+"/g, "").replace(/<(\/?)/g, "<$1x:");
    expect(await row(openWorkbook(zipped(parts)), "A1:B2")).toEqual([1, "a", 2, "b"]);
  });
});

describe("files", () => {
  function bySheetJs(bookType) {
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(TABLEAU), "Plan");
    return XLSX.write(book, { type: "buffer", bookType, bookSST: true });
  }

  test.each(["xlsx", "xlsm"])("another library's %s is read", async (type) => {
    expect(plain(await readModel(openWorkbook(bySheetJs(type))))).toMatchObject(PLAIN);
  });

  function encrypted() {
    const container = XLSX.CFB.utils.cfb_new();
    XLSX.CFB.utils.cfb_add(container, "EncryptedPackage", Buffer.alloc(5000, 7));
    return XLSX.CFB.write(container, { type: "buffer" });
  }

  test.each([
    ["an empty file", () => new Uint8Array(), /not an Excel workbook/],
    ["text", () => Buffer.from("From,To,Cost"), /not an Excel workbook/],
    ["another zip archive", () => zipped({ "word/document.xml": "<document/>" }), /not an Excel workbook/],
    ["an old workbook", () => bySheetJs("xls"), /old Office format/],
    ["a binary workbook", () => bySheetJs("xlsb"), /\.xlsb/],
    ["an encrypted workbook", encrypted, /is encrypted/],
    ["half a workbook", () => xlsxOf(tableau()).slice(0, 700), /damaged/],
  ])("%s is named as such", (_, bytes, message) => {
    expect(() => openWorkbook(bytes())).toThrow(message);
  });

  test("the unpacked size is counted, whatever the file declares", () => {
    const parts = partsOf(tableau());
    parts["xl/worksheets/sheet1.xml"] += " ".repeat(3_000_000);
    const bytes = Buffer.from(zipped(parts));
    const entry = bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 46;
    bytes.writeUInt32LE(100, entry + 24);
    expect(() => openWorkbook(bytes, 2)).toThrow(/unpacks to more than 2 MB/);
    expect(() => openWorkbook(bytes, 4)).not.toThrow();
  });

  test("a damaged byte never gives other numbers", async () => {
    const random = seeded(3);
    const whole = xlsxOf(tableau());
    for (let round = 0; round < 500; round++) {
      const bytes = whole.with(random.int(0, whole.length - 1), random.int(0, 255));
      const outcome = await (async () => readModel(openWorkbook(bytes)))().catch((error) => error);
      if (!(outcome instanceof WorkbookFileError)) expect(plain(outcome)).toMatchObject(PLAIN);
    }
  });
});
