/** A Solver model on the Summary: each constraint under the new plan, and the changing cells that are no route. */
import { variableCell } from "../model/solver-model/wording";
import { formatNumber } from "../solver/words";
import type { Columns, SheetBuilder } from "./builder";
import { addFigures } from "./figures";
import { LOOK } from "./look";
import type { Plan } from "./plan";
import type { SheetCell } from "./sheet";

/** The two lists share the Summary's rows. */
const MOST_ROWS = 500_000;

export function addConstraints(sheet: SheetBuilder, { solution }: Plan): void {
  const constraints = solution.solverCells?.constraints ?? [];
  const rows = constraints
    .slice(0, MOST_ROWS)
    .map(({ cells, label, left, right, slack, binds }) => [
      cells,
      slack === null ? "" : binds ? 0 : slack,
      `${slack === null ? "Holds" : binds ? "Binds" : slack < 0 ? "Is not met" : "Does not bind"}${label && `: ${label}`}`,
      left ?? "",
      right ?? "",
    ]);
  const sides: Columns = { title: ["Left side", "Right side"], kind: "money" };
  addFigures(sheet, ["Solver's constraint", "Slack", "Whether it binds"], "money", rows, [sides]);
  if (constraints.length > rows.length) {
    const all = formatNumber(constraints.length);
    sheet.paragraph(
      `Only the first ${formatNumber(rows.length)} of ${all} are listed. All were checked.`,
      LOOK.warning,
    );
  }
}

/** Such as the yes/no cells that open a site. Those at 0 are left out. */
export function addOtherCells(sheet: SheetBuilder, { model: { solverModel }, solution, names }: Plan): void {
  const values = solution.solverCells?.values;
  if (!solverModel || !values) return;
  const isRoute = new Uint8Array(values.length);
  for (const variable of solverModel.variableOf) isRoute[variable] = 1;
  const opens = new Map(solverModel.switches.map(({ variable, place }) => [variable, place]));
  const rows: SheetCell[][] = [];
  let zeros = 0;
  for (const [variable, value] of values.entries()) {
    if (isRoute[variable]) continue;
    const place = opens.get(variable);
    if (value === 0) zeros++;
    else
      rows.push([
        variableCell(solverModel, variable),
        value,
        place === undefined ? "" : `Opens ${names[place]}.`,
      ]);
  }
  const table = addFigures(sheet, ["Other changing cells", "Value", ""], "money", rows);
  if (table && zeros > 0)
    sheet.paragraph(zeros === 1 ? "The other one is 0." : `The other ${formatNumber(zeros)} are 0.`);
}
