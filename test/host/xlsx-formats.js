/** Enough of a saved sheet's look for the preview: widths, and the styles of its first cells. */
import { contains, mapBox, parseBox, WHOLE_SHEET } from "./address.js";

const STYLED = { row: 0, column: 0, rows: 200, columns: 50 };
const POINTS_PER_CHARACTER = 5.25;

/** Theme colours are left out. */
const colourOf = (colour) => (colour?.rgb ? `#${colour.rgb.slice(-6)}` : null);

function formatsOf({ fontId, fillId, alignment }, { fonts, fills }) {
  const font = fonts.font[fontId] || {};
  return {
    "font.bold": "b" in font ? !["0", "false"].includes(font.b.val) : null,
    "font.size": Number(font.sz?.val) || null,
    "font.color": colourOf(font.color),
    "fill.color": colourOf(fills.fill[fillId]?.patternFill?.fgColor),
    horizontalAlignment: { left: "Left", center: "Center", right: "Right" }[alignment?.horizontal] ?? null,
    wrapText: ["1", "true"].includes(alignment?.wrapText) || null,
  };
}

export function loadFormats(sheet, xml, styles, columns = []) {
  columns.forEach(({ width }, column) => {
    const box = { ...WHOLE_SHEET, column, columns: 1 };
    if (width) sheet.formats.push({ box, key: "columnWidth", value: width * POINTS_PER_CHARACTER });
  });
  for (const [, address] of xml.matchAll(/<mergeCell ref="([^"]+)"/g)) {
    const box = parseBox(address);
    if (box.rows === 1) sheet.formats.push({ box, key: "merged", value: address });
  }
  const grids = {};
  for (const [, address, index] of xml.matchAll(/<c r="(\w+)"[^>]*? s="(\d+)"/g)) {
    const { row, column } = parseBox(address);
    if (row >= STYLED.rows) break;
    if (!contains(STYLED, row, column)) continue;
    for (const [key, value] of Object.entries(formatsOf(styles.cellXfs.xf[index], styles))) {
      (grids[key] ??= mapBox(STYLED, () => null))[row][column] = value;
    }
  }
  for (const [key, value] of Object.entries(grids)) sheet.formats.push({ box: STYLED, key, value });
}
