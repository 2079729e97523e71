/** Collects a network's faults, each worded as "The capacity of Lyon is -3. Give …". */
import type { FlatNetwork, NetworkIssue, Place, Route } from "../network";
import { describeValue, routeName } from "../words";

export const NOT_NEGATIVE = ". Give a number of 0 or more.";
export const NOT_NEGATIVE_OR_NONE = ". Give a number of 0 or more, or none.";

const IN_WORDS: Partial<Record<NetworkIssue["field"], string>> = {
  sense: "objective",
  lotSize: "lot size",
  maxOpen: "most places that may be open",
  unitCost: "unit cost",
  fixedCost: "fixed cost",
  singleSource: "single source",
  minimumIfUsed: "minimum if used",
};

export class Faults {
  readonly issues: NetworkIssue[] = [];

  constructor(private readonly network: FlatNetwork) {}

  /** `rest` goes on from the value. */
  ofNetwork(field: "sense" | "lotSize" | "maxOpen", rest: string): void {
    this.add({ field }, "", this.network[field], rest);
  }

  ofPlace(place: number, field: keyof Place, rest: string): void {
    const given = this.network.places[place];
    this.add({ field, place }, ` of ${given.name}`, given[field], rest);
  }

  ofRoute(route: number, field: Exclude<keyof Route, "from" | "to" | "curve">, rest: string): void {
    this.add(
      { field, route },
      ` from ${routeName(this.network, route)}`,
      this.network.routes[field]?.[route],
      rest,
    );
  }

  private add(where: Omit<NetworkIssue, "message">, owner: string, value: unknown, rest: string): void {
    const message = `The ${IN_WORDS[where.field] ?? where.field}${owner} is ${describeValue(value)}${rest}`;
    this.issues.push({ ...where, message });
  }
}
