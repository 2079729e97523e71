/** The sentences about a plan that the Summary, the pane and the command line share. */
import { formatArea } from "../workbook/address";
import type { Input } from "../model/model";
import { formatNumber } from "../solver/words";
import { fillerWarning } from "./fillers";
import { formatMoney, listSome } from "./measure";
import { cutNote, sum, type Places, type Plan } from "./plan";

/** Every assumption made, in reading and in solving. */
export function notesOf({ model, result }: Plan): string[] {
  return [...new Set([...model.notes, ...result.notes])];
}

/** What to check before acting on the plan. */
export function warningsOf(plan: Plan): string[] {
  const own = [fillerWarning(plan), cutNote(plan.result.shipments.length, "used routes")];
  return [...plan.model.warnings, ...own.filter((warning) => warning !== null)];
}

export function warehouseLines({ model, suppliers, consumers }: Plan): string[] {
  const { supplierWarehouses, consumerWarehouses } = model.problem;
  const lines = [
    volumeLine(suppliers, supplierWarehouses ? "Put into suppliers' warehouses" : "Left unshipped"),
    volumeLine(consumers, consumerWarehouses ? "Drawn from consumers' warehouses" : "Demand left unmet"),
  ].filter((line) => line !== null);
  return lines.length > 0 ? lines : ["All supply is shipped and all demand is met."];
}

function volumeLine({ names, volumes, volumeCosts }: Places, opening: string): string | null {
  const places = [...volumes.keys()].filter((at) => volumes[at] > 0).sort((a, b) => volumes[b] - volumes[a]);
  if (places.length === 0) return null;
  const total = sum(volumes);
  const cost = sum(volumeCosts);
  const where = listSome(places, (at) =>
    places.length > 1 ? `${names[at]} (${formatNumber(volumes[at])})` : names[at],
  );
  const costing = cost === 0 ? "" : `, costing ${formatMoney(cost)}`;
  return `${opening}: ${formatNumber(total)} ${total === 1 ? "unit" : "units"} at ${where}${costing}.`;
}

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
    where: area ? formatArea(area) : "a constant",
    what: [held, FOUND_BY[foundBy]].filter(Boolean).join("; "),
  };
}
