/** The two ends of the routes that a Solver model's plan stands for. */
import { type Labels, makeAxis, shownLabels } from "../read/places/axis";
import { type Block, indices } from "../../workbook/block";
import { keyOf, labelOf } from "../../workbook/cells";
import { labelsFrom } from "../read/places/places";
import { columnsIn } from "../find/route-columns";
import { mentions } from "../vocabulary";
import type { Area } from "../../workbook/source";
import type { Bound } from "./rules";

/** The plan's rows, or its columns; in a route list, the places under From, or under To. */
export interface End {
  /** For each cell of the plan, its place at this end. */
  placeOf: number[];
  /** For each place, how many cells of the plan it has. */
  sizes: number[];
  /** Those beside the costs, then those beside the plan. */
  labels: Labels[];
  /** Above 0 if a header calls these suppliers, and below if consumers. */
  hint: number;
  most: (Bound | undefined)[];
  least: (Bound | undefined)[];
}

function endOf(placeOf: number[], labels: Labels[], hint = 0): End {
  const sizes: number[] = [];
  for (const place of placeOf) sizes[place] = (sizes[place] ?? 0) + 1;
  return { placeOf, sizes, labels, hint, most: [], least: [] };
}

/** The labels left of a block's rows. */
export function labelsBeside(block: Block, others: Area[]): Labels | undefined {
  const lines = indices(block.height);
  return shownLabels(
    makeAxis(
      "Cost",
      block,
      lines.map(() => "number"),
      others,
    ),
    lines,
  );
}

/** `costs` is the grid that the plan is multiplied by, if it has the plan's shape. */
export function gridEnds(plan: Block, costs: Block | undefined): End[] {
  const cells = indices(plan.height * plan.width);
  const blocks = costs ? [costs, plan] : [plan];
  const areas = blocks.map(({ area }) => area);
  const labels = (turn: boolean): Labels[] =>
    blocks.flatMap((block) => labelsBeside(turn ? block.turned() : block, areas) ?? []);
  return [
    endOf(
      cells.map((cell) => Math.floor(cell / plan.width)),
      labels(false),
    ),
    endOf(
      cells.map((cell) => cell % plan.width),
      labels(true),
    ),
  ];
}

const WIDEST_LIST = 30;

/** The columns that SUMIF looks through, or else those headed From and To. Null if there are not two. */
export function listEnds(plan: Block, criteria: Area[]): End[] | null {
  const left = Math.max(-plan.area.column, -WIDEST_LIST);
  const headed = columnsIn(plan.slice(-1, left, 1, 2 * WIDEST_LIST).row(0));
  const summed = criteria
    .filter(({ sheet, columns }) => sheet === plan.area.sheet && columns === 1)
    .map((area) => plan.view(area));
  const columns =
    summed.length === 2
      ? summed
      : headed && [headed.from, headed.to].map((column) => plan.slice(0, left + column, plan.height, 1));
  return (
    columns
      ?.sort((a, b) => a.area.column - b.area.column)
      .map((column) => {
        const places = new Map<string, number>();
        const firstRows: number[] = [];
        const placeOf = column.column(0).map((value, row) => {
          if (!places.has(keyOf(value))) places.set(keyOf(value), firstRows.push(row) - 1);
          return places.get(keyOf(value)) ?? 0;
        });
        const labels = labelsFrom(
          firstRows.map((row) => labelOf(column.at(row, 0))),
          (place) => column.cell(firstRows[place], 0),
          true,
        );
        return endOf(
          placeOf,
          [labels],
          Number(mentions(column.at(-1, 0), "from")) - Number(mentions(column.at(-1, 0), "to")),
        );
      }) ?? null
  );
}

/** Whether two sets of labels put one place at different positions. */
export function areShuffled(a: Labels, b: Labels): boolean {
  const keys = new Set(a.keys);
  return !a.weak && !b.weak && b.keys.some((key, at) => key !== "" && key !== a.keys[at] && keys.has(key));
}
