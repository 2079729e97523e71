/**
 * A network with its decisions as a mixed-integer program, in the strong formulation: every route is tied to its own
 * decision and to its site's. Flows may be fractions here, since for any choice some best plan is in whole lots.
 */
import { shapeCost, type Curve } from "../solver/costs/curve";
import { missable } from "../solver/what-if/partial";
import type { Cuts } from "./cuts";
import type { Decisions } from "./decisions";
import { ProgramBuilder, type Program, type Term } from "./program-builder";
import { reachOf, type Reach } from "./reach";
import { Scale, STEEPEST } from "./scale";

export interface Aim {
  /** What is minimised: the cost, the lots that are missed, the number of sites, or nothing. */
  least: "cost" | "missed" | "sites" | "nothing";
  /** How many lots may be missed in all. */
  mostMissed: number;
}

export class Formulation {
  readonly program: Program;
  /** By place: the variable for what it misses, or −1. */
  readonly missed: Int32Array;
  /** By entry of a choice: its variable, or −1. */
  private readonly yes: Int32Array;
  private readonly builder = new ProgramBuilder();
  private readonly reach: Reach;
  private readonly scale: Scale;
  private readonly curved: { curve: Curve; variable: number; most: number }[] = [];
  /** By place: its routes in and out. Route r's flow is variable r. */
  private readonly routesIn: number[][];
  private readonly routesOut: number[][];

  /** @param size About how large the aim's value is. */
  constructor(
    private readonly decisions: Decisions,
    private readonly aim: Aim,
    size = 1,
    private readonly cuts?: Cuts,
    excluded: Float64Array[] = [],
  ) {
    const { prepared, isDecided, fixedCost, firstPlace, rules } = decisions;
    const { places, routes } = prepared.network;
    const { builder } = this;
    this.reach = reachOf(decisions);
    this.scale = new Scale(prepared, this.reach, size);
    [this.routesIn, this.routesOut] = [routes.to, routes.from].map((ends) => {
      const lists = places.map((): number[] => []);
      ends.forEach((place, route) => lists[place].push(route));
      return lists;
    });

    this.reach.routes.forEach((most, route) => {
      const price = prepared.cost[route] + prepared.unitCost[routes.from[route]];
      this.quantity(price, prepared.minimum?.[route] ?? 0, most, prepared.routeCurves.get(route));
    });
    this.yes = Int32Array.from(isDecided, (decided, entry) => {
      const counted = Number(aim.least === "sites" && entry >= firstPlace);
      const cost = this.scale.money(aim.least === "cost" ? fixedCost[entry] : counted);
      return decided ? builder.variable(Math.min(STEEPEST, cost), 0, 1, true) : -1;
    });
    const perLot = aim.least === "missed" ? this.scale.money(this.scale.unit) : 0;
    this.missed = Int32Array.from(missable(prepared), (most) =>
      aim.mostMissed > 0 && most > 0 ? builder.variable(perLot, 0, most / this.scale.unit) : -1,
    );
    for (const place of places.keys()) {
      this.addBalance(place);
      this.addThroughput(place);
      this.addTies(place);
    }
    this.addAtMost(this.yes.subarray(firstPlace), aim.least === "sites" ? Infinity : rules.maxOpen);
    this.addAtMost(this.missed, aim.mostMissed / this.scale.unit);
    for (const { curve, variable, most } of this.curved)
      cuts?.write(builder, this.scale, curve, variable, most);
    for (const choice of excluded) this.exclude(choice);

    const idleCost = prepared.idle.reduce(
      (sum, units, place) => sum + shapeCost(prepared.warehouses[place].shape, units),
      0,
    );
    this.program = { ...builder.build(), constant: aim.least === "cost" ? this.scale.money(idleCost) : 0 };
  }

  /** The aim's value, from one of HiGHS's. */
  valueOf(objective: number): number {
    return objective / this.scale.money(1);
  }

  objectiveOf(value: number): number {
    return this.scale.money(value);
  }

  lotsOf(value: number): number {
    return Math.max(0, Math.round(value * this.scale.unit));
  }

  /** A site that is open by 1e-7 is closed. */
  choiceOf(values: Float64Array): Float64Array {
    return Float64Array.from(this.yes, (variable) => (variable < 0 || values[variable] > 0.5 ? 1 : 0));
  }

  startAt(choice: Float64Array): { indices: number[]; values: number[] } {
    const entries = [...choice.keys()].filter((entry) => this.yes[entry] >= 0);
    return {
      indices: entries.map((entry) => this.yes[entry]),
      values: entries.map((entry) => choice[entry]),
    };
  }

  /** Adds cuts where a solution of HiGHS's stands, for the next program. */
  cutAt(values: Float64Array): void {
    for (const { curve, variable } of this.curved) this.cuts?.add(curve, this.lotsOf(values[variable]));
  }

  /** A variable for some lots, at a price for each unit and along a curve. */
  private quantity(price: number, least: number, most: number, curve?: Curve): number {
    const { scale, builder } = this;
    const counts = this.aim.least === "cost";
    const slope = curve?.isLinear && most > 0 ? curve.marginal(most) : 0;
    const cost = counts ? Math.min(STEEPEST, scale.price(price + slope)) : 0;
    const variable = builder.variable(cost, least / scale.unit, most / scale.unit);
    if (counts && curve && !curve.isLinear) this.curved.push({ curve, variable, most });
    return variable;
  }

  private addBalance(place: number): void {
    const { role, quantity, warehouses, network } = this.decisions.prepared;
    const { from, to } = network.routes;
    const side = role[place] || 1;
    const terms = [this.routesOut[place], this.routesIn[place]].flatMap((routes, isIn) =>
      routes.filter((route) => from[route] !== to[route]).map((route): Term => [route, isIn ? -side : side]),
    );
    const most = Math.min(quantity[place], warehouses[place].most);
    if (most > 0) terms.push([this.quantity(0, 0, most, warehouses[place]), 1]);
    if (this.missed[place] >= 0) terms.push([this.missed[place], 1]);
    const lots = quantity[place] / this.scale.unit;
    this.builder.rows.add(lots, terms, lots);
  }

  private addThroughput(place: number): void {
    const { rows } = this.builder;
    const [routes, most] = [this.routesOut[place], this.reach.places[place]];
    const out = routes.map((route): Term => [route, 1]);
    const curve = this.decisions.prepared.throughputCurves.get(place);
    if (curve) rows.add(0, [...out, [this.quantity(0, 0, most, curve), -1]], 0);
    if (routes.reduce((sum, route) => sum + this.reach.routes[route], 0) <= most) return;
    const open = this.yes[this.decisions.firstPlace + place];
    if (open >= 0) rows.add(-Infinity, [...out, [open, -most / this.scale.unit]], 0);
    else if (this.decisions.prepared.throughputCapacity[place] < Infinity)
      rows.add(-Infinity, out, most / this.scale.unit);
  }

  /** Ties each route into a place to its own decision, and to those of the sites that it needs. */
  private addTies(place: number): void {
    const { prepared, rules, firstPlace } = this.decisions;
    const { role, quantity, warehouses, network } = prepared;
    const { rows } = this.builder;
    const { yes, scale } = this;
    const isSingle = rules.singleSource[place] === 1;
    const mustGet =
      isSingle && role[place] < 0 && this.missed[place] < 0 ? quantity[place] - warehouses[place].most : 0;
    for (const route of this.routesIn[place]) {
      const from = network.routes.from[route];
      const [least, most] = [Math.max(rules.leastIfUsed[route], mustGet), this.reach.routes[route]];
      const tie = (variable: number, lots: number): Term[] => [
        [route, 1],
        [variable, -lots / scale.unit],
      ];
      const sites = [from, ...(role[place] === 0 && place !== from ? [place] : [])]
        .map((site) => yes[firstPlace + site])
        .filter((open) => open >= 0);
      if (yes[route] < 0) {
        for (const open of most > 0 ? sites : []) rows.add(-Infinity, tie(open, most), 0);
        continue;
      }
      if (most === 0 || least > most) rows.add(0, [[yes[route], 1]], 0);
      rows.add(least === most ? 0 : -Infinity, tie(yes[route], most), 0);
      if (least > 0 && least < most) rows.add(0, tie(yes[route], least), Infinity);
      for (const open of sites)
        rows.add(
          -Infinity,
          [
            [yes[route], 1],
            [open, -1],
          ],
          0,
        );
    }
    if (isSingle)
      this.addAtMost(
        Int32Array.from(this.routesIn[place], (route) => yes[route]),
        1,
      );
  }

  private addAtMost(variables: Int32Array, most: number): void {
    const terms = [...variables].filter((variable) => variable >= 0).map((variable): Term => [variable, 1]);
    if (terms.length > 0 && most < Infinity) this.builder.rows.add(-Infinity, terms, most);
  }

  /** A no-good cut: some decision must differ from this choice. */
  private exclude(choice: Float64Array): void {
    const { indices, values } = this.startAt(choice);
    const terms = indices.map((variable, at): Term => [variable, values[at] ? -1 : 1]);
    this.builder.rows.add(1 - values.filter(Boolean).length, terms, Infinity);
  }
}
