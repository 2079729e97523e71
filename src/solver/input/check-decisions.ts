/** Checks the fields that ask for yes/no decisions, or refuses them where flows alone are solved. */
import type { FlatNetwork } from "../network";
import { NOT_NEGATIVE_OR_NONE, type Faults } from "./faults";
import { isNegative } from "./lots";

const REFUSED = ", which needs a yes/no decision. Call designNetwork in place of solveNetwork.";

export function checkDecisions(network: FlatNetwork, accepted: boolean, faults: Faults): void {
  const { places, routes, maxOpen } = network;
  const isAmount = (value: number): boolean => Number.isFinite(value) && !isNegative(value);
  if (maxOpen != null && !(accepted && Number.isInteger(maxOpen) && maxOpen >= 0))
    faults.ofNetwork("maxOpen", accepted ? ". Give a whole number of 0 or more." : REFUSED);
  places.forEach(({ fixedCost, singleSource }, place) => {
    if (fixedCost != null && !(accepted && isAmount(fixedCost)))
      faults.ofPlace(place, "fixedCost", accepted ? NOT_NEGATIVE_OR_NONE : REFUSED);
    if (singleSource != null && singleSource !== false && !(accepted && singleSource === true))
      faults.ofPlace(place, "singleSource", accepted ? ". Give true or false." : REFUSED);
  });
  for (const field of ["fixedCost", "minimumIfUsed"] as const) {
    routes[field]?.forEach((value, route) => {
      if (!Number.isNaN(value) && !(accepted && isAmount(value)))
        faults.ofRoute(route, field, accepted ? NOT_NEGATIVE_OR_NONE : REFUSED);
    });
  }
}
