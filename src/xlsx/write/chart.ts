/** A native column chart, and the drawing that places it on its sheet. Elements keep the schema's order. */
import { formatBox } from "../../workbook/address";
import type { Box, Chart, Sheet } from "../../report/sheet";
import { element, escapeText, RELATIONSHIPS, SCHEMAS } from "./xml";

const DRAWING = `${SCHEMAS}/drawingml/2006`;
const SERIES_COLOURS = ["2F6DB5", "E08A1E", "5E9B57", "7F7F7F"];
const CATEGORY_AXIS = 1;
const VALUE_AXIS = 2;

/** "'My sheet'!$B$2:$D$4", as names and charts refer to cells. */
export function absoluteReference(sheet: string, box: Box): string {
  return `'${sheet.replaceAll("'", "''")}'!${formatBox(box).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2")}`;
}

const group = (name: string, ...children: string[]): string => element(name, {}, children);
const setting = (name: string, val: string | number): string => element(`c:${name}`, { val });
const solid = (rgb: string): string => group("a:solidFill", element("a:srgbClr", { val: rgb }));
const faintLine = group("c:spPr", group("a:ln", solid("D9D9D9")));

export function drawingXml(charts: Chart[]): string {
  const corner = (name: string, row: number, column: number): string =>
    group(
      name,
      `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`,
    );
  const anchors = charts.map(({ over, title }, at) =>
    group(
      "xdr:twoCellAnchor",
      corner("xdr:from", over.row, over.column),
      corner("xdr:to", over.row + over.rows, over.column + over.columns),
      group(
        "xdr:graphicFrame",
        group(
          "xdr:nvGraphicFramePr",
          element("xdr:cNvPr", { id: at + 2, name: `Chart ${at + 1}`, descr: title }),
          "<xdr:cNvGraphicFramePr/>",
        ),
        '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
        group(
          "a:graphic",
          element(
            "a:graphicData",
            { uri: `${DRAWING}/chart` },
            element("c:chart", {
              "xmlns:c": `${DRAWING}/chart`,
              "xmlns:r": RELATIONSHIPS,
              "r:id": `rId${at + 1}`,
            }),
          ),
        ),
      ),
      "<xdr:clientData/>",
    ),
  );
  return element(
    "xdr:wsDr",
    { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, "xmlns:a": `${DRAWING}/main` },
    anchors,
  );
}

export function chartXml(sheet: Sheet, { title, data }: Chart): string {
  const text = group("a:r", '<a:rPr lang="en-GB" sz="1200" b="1"/>', group("a:t", escapeText(title)));
  const bars = group(
    "c:barChart",
    setting("barDir", "col"),
    setting("grouping", "clustered"),
    setting("varyColors", 0),
    ...Array.from({ length: data.columns - 1 }, (_, at) => series(sheet, data, at)),
    setting("gapWidth", 50),
    setting("axId", CATEGORY_AXIS),
    setting("axId", VALUE_AXIS),
  );
  return element("c:chartSpace", { "xmlns:c": `${DRAWING}/chart`, "xmlns:a": `${DRAWING}/main` }, [
    setting("roundedCorners", 0),
    group(
      "c:chart",
      group(
        "c:title",
        group("c:tx", group("c:rich", "<a:bodyPr/>", group("a:p", text))),
        setting("overlay", 0),
      ),
      setting("autoTitleDeleted", 0),
      group("c:plotArea", "<c:layout/>", bars, axis(CATEGORY_AXIS), axis(VALUE_AXIS)),
      group("c:legend", setting("legendPos", "b"), setting("overlay", 0)),
      setting("plotVisOnly", 1),
      setting("dispBlanksAs", "gap"),
    ),
    group("c:spPr", solid("FFFFFF"), group("a:ln", solid("D9D9D9"))),
  ]);
}

function series(sheet: Sheet, data: Box, index: number): string {
  const column = data.column + 1 + index;
  const body = { row: data.row + 1, rows: data.rows - 1, columns: 1 };
  return group(
    "c:ser",
    setting("idx", index),
    setting("order", index),
    group("c:tx", reference("str", sheet, { row: data.row, column, rows: 1, columns: 1 })),
    group("c:spPr", solid(SERIES_COLOURS[index % SERIES_COLOURS.length])),
    setting("invertIfNegative", 0),
    group("c:cat", reference("str", sheet, { ...body, column: data.column })),
    group("c:val", reference("num", sheet, { ...body, column })),
  );
}

/** A column of cells, with a copy of their values for viewers that do not calculate. */
function reference(kind: "str" | "num", sheet: Sheet, box: Box): string {
  const points = sheet.rows.slice(box.row, box.row + box.rows).map((row, idx) => {
    const cell = row[box.column] ?? "";
    if (cell === "" || typeof cell === "object") return "";
    return element("c:pt", { idx }, group("c:v", escapeText(String(cell))));
  });
  return group(
    `c:${kind}Ref`,
    group("c:f", escapeText(absoluteReference(sheet.name, box))),
    group(`c:${kind}Cache`, setting("ptCount", box.rows), ...points),
  );
}

function axis(id: number): string {
  const values = id === VALUE_AXIS;
  return group(
    values ? "c:valAx" : "c:catAx",
    setting("axId", id),
    group("c:scaling", setting("orientation", "minMax"), values ? setting("min", 0) : ""),
    setting("delete", 0),
    setting("axPos", values ? "l" : "b"),
    values ? group("c:majorGridlines", faintLine) : "",
    element("c:numFmt", { formatCode: values ? "[>=1000]#,##0;General" : "General", sourceLinked: 0 }),
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "nextTo"),
    faintLine,
    setting("crossAx", values ? CATEGORY_AXIS : VALUE_AXIS),
    setting("crosses", "autoZero"),
    values ? setting("crossBetween", "between") : "",
  );
}
