/** Enters a cell. A call of the add-in's function spills its result once; the preview never recalculates it. */
import { mapBox } from "../host/address.js";

const isCall = (text) => /^=\s*TRANSPORTDECOMP\(/i.test(text);

/** Resolves with something to tell the user, or with "". */
export async function enterFormula(host, address, text) {
  const { workbook } = host;
  const { sheet, box } = workbook.locate(address);
  const earlier = sheet.cell(box.row, box.column).spill;
  workbook.type(address, text);
  const anchor = sheet.cell(box.row, box.column);
  if (earlier) mapBox(earlier, (row, column) => sheet.put(row, column, ""));
  sheet.put(box.row, box.column, anchor);
  if (!isCall(text)) return "";

  const { values, error, message } = await host.call(text);
  if (error) {
    anchor.value = { error };
    return `${error} ${message}`;
  }
  const spill = { ...box, rows: values.length, columns: values[0].length };
  const covered = mapBox(spill, (row, column) => sheet.cell(row, column)).flat();
  if (covered.some((cell) => cell !== "" && cell !== anchor)) {
    anchor.value = { error: "#SPILL!" };
    return "#SPILL! The result would cover filled cells.";
  }
  sheet.fill(address, values).put(box.row, box.column, Object.assign(anchor, { value: values[0][0], spill }));
  workbook.changed(sheet, spill);
  return "The preview does not recalculate this result. Enter the formula again after a change.";
}
