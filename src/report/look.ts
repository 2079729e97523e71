/** The colours and type of every sheet that we write. */
import type { Style } from "./sheet";

const INK = "#17365D";
const RULE = "#8EA9CB";

export const LOOK = {
  title: { bold: true, size: 16, color: INK },
  heading: { bold: true, size: 12, color: INK },
  verdict: { bold: true, color: "#1E5C2E", fill: "#E5F3E6" },
  warning: { color: "#7A3B00", fill: "#FFF1D6" },
  note: { color: "#595959" },
  header: { bold: true, color: "#FFFFFF", fill: INK, wrap: true, verticalAlign: "center" },
  band: { bold: true, color: INK, fill: "#DEE7F3" },
  total: { bold: true, borderTop: RULE, fill: "#F2F5FA" },
  input: { fill: "#FFFBE6", borderInside: "#E6DCB0" },
  quantityInput: { bold: true, fill: "#FFF0B8", borderInside: "#E6DCB0" },
} satisfies Record<string, Style>;

/** What stands for a closed route. Reading a workbook takes it the same way. */
export const CLOSED = "x";
