/** An input in words, for the Summary, the pane and the command line. */
import type { Input } from "../model/model";
import { formatNumber } from "../solver/words";
import { formatArea } from "../workbook/address";

const FOUND_BY: Record<Input["foundBy"], string> = {
  name: "",
  given: "as given",
  solver: "from the Solver model",
  layout: "found from the layout",
  labels: "the labels beside the numbers",
};

/** Where an input was read, and what it held. */
export function describeInput({ area, size, total, foundBy }: Input): { where: string; what: string } {
  const held = total === undefined ? size : `${size}, total ${formatNumber(total)}`;
  return {
    where: area ? formatArea(area) : foundBy === "solver" ? "Solver's constraints" : "a constant",
    what: [held, FOUND_BY[foundBy]].filter(Boolean).join("; "),
  };
}
