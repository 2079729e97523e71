/** Runs the solver's input checks, and points each issue at its cell. */
import type { FlatProblem, Issue } from "../../solver/types";
import { validate } from "../../solver/validate";
import type { Findings } from "../findings";
import type { InputName } from "../model";
import type { Network } from "./network";
import type { Places } from "./places/places";
import type { Warehouses } from "./warehouses/warehouses";
import type { Area } from "../../workbook/source";

function locate(
  issue: Issue,
  network: Network,
  warehouses: (Warehouses | undefined)[],
  findings: Findings,
): [InputName, Area | null] {
  const { field, supplier, consumer, part } = issue;
  const whole = (name: InputName): [InputName, Area | null] => [
    name,
    findings.inputs.find((input) => input.name === name)?.area ?? null,
  ];
  const quantity = ({ input, cells }: Places, place?: number): [InputName, Area | null] =>
    place === undefined ? whole(input) : [input, cells[place]];
  switch (field) {
    case "supply":
      return quantity(network.suppliers, supplier);
    case "demand":
      return quantity(network.consumers, consumer);
    case "sense":
      return whole("Objective");
    case "lotSize":
      return whole("LotSize");
    case "supplierWarehouses":
    case "consumerWarehouses": {
      const [given, places, place] =
        field === "supplierWarehouses"
          ? [warehouses[0], network.suppliers, supplier]
          : [warehouses[1], network.consumers, consumer];
      if (!given) return quantity(places, place);
      return place === undefined ? whole(given.input) : [given.input, given.cell(place, part)];
    }
    default: {
      const { input, cell } = network[field] ?? network.cost;
      return supplier === undefined || consumer === undefined
        ? whole(input)
        : [input, cell(supplier, consumer)];
    }
  }
}

/** `warehouses` are the suppliers' and the consumers'. */
export function checkProblem(
  problem: FlatProblem,
  network: Network,
  warehouses: (Warehouses | undefined)[],
  findings: Findings,
): void {
  const names = { supplierNames: network.suppliers.labels, consumerNames: network.consumers.labels };
  // One cell may serve many places, as one warehouse row for all does.
  const seen = new Set<string>();
  for (const issue of validate(problem, names)) {
    const [input, area] = locate(issue, network, warehouses, findings);
    const key =
      area?.rows === 1 && area.columns === 1 ? `${input} ${area.row} ${area.column}` : issue.message;
    if (!seen.has(key)) findings.fault(input, area, issue.message);
    seen.add(key);
  }
}

/** Checks one side alone, against a single place that needs or has nothing. */
export function checkSide(places: Places, warehouses: Warehouses | undefined, findings: Findings): void {
  const nobody = { ...places, labels: [""], quantities: [0] };
  const isSupply = places.input === "Supply";
  const [suppliers, consumers] = isSupply ? [places, nobody] : [nobody, places];
  const cost = { input: "Cost", values: new Float64Array(places.labels.length), cell: () => null } as const;
  const problem = {
    supply: suppliers.quantities,
    demand: consumers.quantities,
    cost: cost.values,
    [isSupply ? "supplierWarehouses" : "consumerWarehouses"]: warehouses?.list,
  };
  checkProblem(
    problem,
    { suppliers, consumers, suppliersIn: "rows", cost },
    [warehouses, warehouses],
    findings,
  );
}
