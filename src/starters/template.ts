/** A blank model of any size. */
import { CLOSED } from "../report/look";
import { MAX_LIST_ROWS, SIDE_WORDS } from "../report/plan";
import { SHEET_COLUMNS } from "../report/sheet";
import { MAX_ROUTES } from "../solver/limits";
import type { Side } from "../solver/types";
import { formatNumber } from "../solver/words";
import type { StarterModel, StarterPlaces } from "./model-sheet";

export function numbered(side: Side, count: number): StarterPlaces {
  return { side, names: Array.from({ length: count }, (_, at) => `${SIDE_WORDS[side].Place} ${at + 1}`) };
}

export function template(suppliers: number, consumers: number): StarterModel {
  if (![suppliers, consumers].every((count) => Number.isInteger(count) && count >= 1)) {
    throw new RangeError("Give whole numbers of suppliers and consumers, at least 1 of each.");
  }
  if (suppliers * consumers > MAX_ROUTES) {
    const routes = formatNumber(suppliers * consumers);
    throw new RangeError(
      `That makes ${routes} routes. A model can have at most ${formatNumber(MAX_ROUTES)}.`,
    );
  }
  if (Math.max(suppliers, consumers) > MAX_LIST_ROWS) {
    throw new RangeError(`A sheet has room for at most ${formatNumber(MAX_LIST_ROWS)} places of one kind.`);
  }
  const sides = [numbered("supplier", suppliers), numbered("consumer", consumers)];
  // The labels and the supply take a column each.
  const [down, across] = consumers + 2 > SHEET_COLUMNS ? sides.reverse() : sides;
  return {
    name: "Model",
    title: "Shipping model",
    about:
      "Type your places over the labels. Fill the yellow cells with each route's cost for one unit, the " +
      `supplies and the demands. Leave a cost blank, or type ${CLOSED}, to close that route.`,
    down,
    across,
    notes: [
      "Type max as the objective if the grid holds profits. Unshipped stock costs nothing until you set " +
        "warehouse costs in the pane.",
    ],
  };
}
