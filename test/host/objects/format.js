import { accessDenied, invalidArgument } from "../errors.js";
import { between, FONT, isBoolean, isColour, oneOf, properties } from "./properties.js";

/** Widths and heights are in points. */
const FORMAT = {
  columnWidth: between(0, 1790),
  rowHeight: between(0, 409.5),
  wrapText: isBoolean,
  indentLevel: between(0, 250),
  horizontalAlignment: oneOf("General Left Center Right Fill Justify CenterAcrossSelection Distributed"),
  verticalAlignment: oneOf("Top Center Bottom Justify Distributed"),
  font: FONT,
  fill: { color: isColour },
};
const BORDER = {
  color: isColour,
  style: oneOf("None Continuous Dash DashDot DashDotDot Dot Double SlantDashDot"),
  weight: oneOf("Hairline Thin Medium Thick"),
};
const isEdge = oneOf("EdgeTop EdgeBottom EdgeLeft EdgeRight InsideVertical InsideHorizontal");

export function addFormat(sheet, box, key, value) {
  if (sheet.protected) throw accessDenied();
  sheet.formats.push({ box, key, value });
}

export function rangeFormat(sheet, box) {
  const store = {
    get: (key) => sheet.formatAt(box.row, box.column, key),
    set: (key, value) => addFormat(sheet, box, key, value),
  };
  const getItem = (edge) => {
    if (!isEdge(edge)) throw invalidArgument();
    return properties(BORDER, store, `borders.${edge}.`);
  };
  return Object.assign(properties(FORMAT, store), {
    borders: { getItem },
    autofitColumns: () => store.set("autofitColumns", true),
    autofitRows: () => store.set("autofitRows", true),
  });
}
