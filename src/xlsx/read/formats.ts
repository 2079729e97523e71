/** The number format of each of a workbook's styles. */
import { attribute, elements, firstElement } from "./xml";

export const GENERAL = "General";

const SHORT_DATE = "m/d/yyyy";
const MONEY = ["#,##0_);(#,##0)", "#,##0.00_);(#,##0.00)"];

/** Formats that a file gives by number alone (ECMA-376 part 1, 18.8.30). Those that vary by country are stand-ins. */
const BUILT_IN: Record<number, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: SHORT_DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yyyy h:mm",
  37: MONEY[0],
  38: MONEY[0],
  39: MONEY[1],
  40: MONEY[1],
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

/** The dates of East Asian and Thai Excel. */
function isLocalDate(id: number): boolean {
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
}

export function readFormats(styles: string): string[] {
  const listed = (list: string, item: string): ReturnType<typeof elements> =>
    elements(firstElement(styles, list)?.content ?? "", item);
  const own = new Map(
    Array.from(listed("numFmts", "numFmt"), (format) => [
      Number(attribute(format, "numFmtId")),
      attribute(format, "formatCode"),
    ]),
  );
  return Array.from(listed("cellXfs", "xf"), (style) => {
    const id = Number(attribute(style, "numFmtId") ?? 0);
    return own.get(id) ?? BUILT_IN[id] ?? (isLocalDate(id) ? SHORT_DATE : GENERAL);
  });
}
