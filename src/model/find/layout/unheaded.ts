/** Questions about costs whose supply or demand has no heading that is known. */
import { listNames } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { type Block, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf, quote } from "../../../workbook/cells";
import { referenceTo } from "../../../workbook/constant";
import { areaOf, holdsNumbers } from "../lists/columns";
import { SIDES, type Side, labelCandidates } from "../lists/quantities";
import type { Candidate } from "./candidates";
import type { Contents } from "./contents";
import { type Doubt, addresses } from "./layout";
import { isQuantity, placesOf } from "./lines";
import { pastMargin } from "./margins";
import type { Offer } from "./offers";
import { alongPlaces, areSamePlaces } from "./quantities";

/** Undefined unless a row and a column at its edges are full of numbers, and the corner where they meet is blank. */
export function askOfMargins({ grid, block }: Candidate): Doubt | undefined {
  const [height, width] = [block.height - 1, block.width - 1];
  const corners = [height, 0].flatMap((row) => [width, 0].map((column) => [row, column]));
  const corner = corners.find(([row, column]) => isBlank(block.at(row, column)));
  if (!grid || height < 2 || width < 2 || !corner) return undefined;
  const [row, column] = corner;
  const costs = block.slice(Number(row === 0), Number(column === 0), height, width);
  const margins = [
    block.slice(Number(row === 0), column, height, 1),
    block.slice(row, Number(column === 0), 1, width).turned(),
  ];
  const areFull = margins.every((margin) => margin.column(0).every((value) => kindOf(value) === "number"));
  const headers = [labelOf(block.at(-1, column)), labelOf(block.at(row, -1))];
  // A table of distances has a blank diagonal.
  if (!areFull || keyOf(headers[0]) === keyOf(headers[1])) return undefined;
  const labels = margins.map((margin, at) => named(headers[at], margin));
  const choices = margins.map(({ area }, at) => ({
    label: labels[at],
    names: {
      Cost: referenceTo(costs.area),
      Supply: referenceTo(area),
      Demand: referenceTo(margins[1 - at].area),
    },
  }));
  const doubt = `Which is the supply: ${labels.join(" or ")}? The other is then the demand.`;
  return { doubt, weak: true, question: { input: "Supply", choices } };
}

type Choices = NonNullable<Doubt["question"]>["choices"];

function named(label: string, { area }: Pick<Block, "area">): string {
  return `${quote(label)} (${formatArea(area)})`;
}

/** The last lines of a grid that have nothing in its one known margin. */
function inMargins({ grid }: Candidate, input: Side): Choices {
  const at = grid?.table.sides.findIndex(({ lines }) => !lines.some(isQuantity)) ?? -1;
  const margin = at < 0 ? undefined : grid?.table.sides[1 - at].lines.find(isQuantity);
  if (!grid || !margin) return [];
  const [side, other] = [grid.table.sides[at], grid.table.sides[1 - at]];
  const lines = pastMargin(grid.table, at, margin);
  const [inner, across] = [placesOf(side).filter((line) => !lines.includes(line)), placesOf(other)];
  return lines.map((line) => {
    const block = alongPlaces(side, line, across);
    const costs = block.slice(inner[0].at - line.at, 0, inner[inner.length - 1].at - inner[0].at + 1);
    const names = {
      Cost: referenceTo(costs.area),
      [input]: referenceTo(block.area),
      [margin.role]: referenceTo(alongPlaces(other, margin, inner).area),
    };
    return { label: named(line.label, block), names };
  });
}

/** Every column of numbers in the lists of the places at the far end from `found`. */
function inLists(all: Contents[], cost: Candidate, input: Side, found: Offer): Choices {
  const end = cost.directed ? SIDES.indexOf(input) : Number(areSamePlaces(found.keys, cost.keys[0]));
  const taken = [cost.block.area, found.block.area];
  return all
    .flatMap(({ lists }) => lists)
    .flatMap((list) => {
      const label = labelCandidates(list, cost.keys[end]).at(0);
      if (
        !label ||
        !areSamePlaces(new Set(label.keys), cost.keys[end]) ||
        overlapsAny(list.body.area, [taken[0]])
      )
        return [];
      return list.columns
        .filter(
          (column) => column !== label && holdsNumbers(column) && !overlapsAny(areaOf(list, column), taken),
        )
        .map((column) => {
          const area = areaOf(list, column);
          return { label: named(column.header, { area }), names: { [input]: referenceTo(area) } };
        });
    });
}

/** `found` is the other of the two. Undefined if no numbers could be `input`. */
export function askOfOther(all: Contents[], cost: Candidate, input: Side, found: Offer): Doubt | undefined {
  const choices = [...inMargins(cost, input), ...inLists(all, cost, input, found)];
  if (choices.length === 0) return undefined;
  const labels = listNames(
    choices.map(({ label }) => label),
    4,
    "or",
  );
  const doubt =
    `Nothing for the costs in ${addresses([cost])} is headed ${input}. Is it ${labels}? ` +
    `If it has to be worked out, do so in new cells, and name them ${input}.`;
  return { doubt, weak: true, question: { input, choices } };
}
