/** Says which inputs differ between two runs: "Supply: Turin (40 → 45)". */
import type { Model } from "../../model/model";
import { formatNumber } from "../../solver/words";
import { listSome } from "../measure";
import type { Fingerprint } from "./fingerprint";
import {
  carrierOf,
  keysOf,
  PLACE_INPUTS,
  placeKeys,
  placeValue,
  ROUTE_INPUTS,
  routeValues,
  SETTINGS,
  settingValue,
  type PlaceInput,
  type RouteInput,
} from "./inputs";

const SHOWN = 3;
/** Matching routes by label is slow, so beyond this they are compared only while they keep their order. */
const MOST_MATCHED = 100_000;

/** With both models at hand, a phrase gives the values too. A stored run has only its fingerprint. */
export interface Inputs {
  fingerprint: Fingerprint;
  model?: Model;
}

interface Difference {
  label: () => string;
  before: unknown;
  after: unknown;
}

/** A phrase for each input that differs; none if the models are the same. */
export function changedInputs(before: Inputs, after: Inputs): string[] {
  if (before.fingerprint.all === after.fingerprint.all) return [];
  const [old, now] = [before.model, after.model];
  const differs = (key: string): boolean => before.fingerprint[key] !== after.fingerprint[key];
  const phrases = <Key extends string>(
    titles: Record<Key, string>,
    find: (old: Model, now: Model, key: Key) => Difference[],
  ): string[] =>
    keysOf(titles)
      .filter(differs)
      .map((key) => phrase(titles[key], old && now ? find(old, now, key) : [], key === "routeCost"));
  const changed = [
    ...phrases(PLACE_INPUTS, placeDifferences),
    ...phrases(ROUTE_INPUTS, routeDifferences),
    ...phrases(SETTINGS, (old, now, key) => [
      { label: () => "", before: settingValue(old, key), after: settingValue(now, key) },
    ]),
  ];
  if (changed.length > 0) return changed;
  return [differs("program") ? "Solver's objective or constraints" : "Parallel routes"];
}

function phrase(title: string, differences: Difference[], isCost: boolean): string {
  const show = (value: unknown): string | null => {
    if (value === undefined) return isCost ? "closed" : "none";
    if (typeof value === "number") return formatNumber(value);
    return typeof value === "string" ? value : null;
  };
  const describe = ({ label, before, after }: Difference): string => {
    if (!show(before) || !show(after)) return label();
    const move = `${show(before)} → ${show(after)}`;
    return label() ? `${label()} (${move})` : move;
  };
  return differences.length > 0 ? `${title}: ${listSome(differences, describe, SHOWN)}` : title;
}

/** A model's values of one input, by the key of their place or route. */
type Entries = Map<string, { label: () => string; value: unknown }>;

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

function differencesOf(old: Entries, now: Entries): Difference[] {
  return [...new Map([...old, ...now])]
    .map(([key, { label }]) => ({ label, before: old.get(key)?.value, after: now.get(key)?.value }))
    .filter(({ before, after }) => !isSame(before, after));
}

function placeDifferences(old: Model, now: Model, input: PlaceInput): Difference[] {
  const entriesOf = (model: Model): Entries =>
    new Map(
      placeKeys(model).map((key, index) => {
        const place = model.network.places[index];
        return [key, { label: () => place.name, value: placeValue(place, input) }];
      }),
    );
  return differencesOf(entriesOf(old), entriesOf(now));
}

function routeDifferences(old: Model, now: Model, input: RouteInput): Difference[] {
  const [before, after] = [routesOf(old, input), routesOf(now, input)];
  if (hasSameRoutes(old, now)) {
    const differences: Difference[] = [];
    const next = (route: number): number =>
      before.numbers && after.numbers ? firstUnequal(before.numbers, after.numbers, route) : route;
    for (let route = next(0); route < after.count; route = next(route + 1)) {
      const a = before.value(route);
      const b = after.value(route);
      if (!isSame(a, b)) differences.push({ label: () => after.label(route), before: a, after: b });
    }
    return differences;
  }
  if (Math.max(before.count, after.count) > MOST_MATCHED) return [];
  const entriesOf = ({ count, label, value }: Routes): Entries => {
    const entries: Entries = new Map();
    for (let route = 0; route < count; route++) {
      let key = label(route);
      while (entries.has(key)) key += "\n";
      entries.set(key, { label: () => label(route), value: value(route) });
    }
    return entries;
  };
  return differencesOf(entriesOf(before), entriesOf(after));
}

interface Routes {
  count: number;
  /** Null unless the input is a number for each route. */
  numbers: Float64Array | null;
  label: (route: number) => string;
  value: (route: number) => unknown;
}

function routesOf(model: Model, input: RouteInput): Routes {
  const { places, routes } = model.network;
  const values = routeValues(model, input);
  const carrier = carrierOf(model);
  return {
    count: routes.from.length,
    numbers: values instanceof Float64Array ? values : null,
    label(route) {
      const via = carrier?.(route);
      return `${places[routes.from[route]].name} to ${places[routes.to[route]].name}${via ? ` by ${via}` : ""}`;
    },
    value(route) {
      if (values instanceof Map) return values.get(route);
      return values && !Number.isNaN(values[route]) ? values[route] : undefined;
    },
  };
}

/** The same places and routes, in the same order. */
export function hasSameRoutes(old: Model, now: Model): boolean {
  const [a, b] = [old.network.routes, now.network.routes];
  if (a.from.length !== b.from.length || !isSame(placeKeys(old), placeKeys(now))) return false;
  if (!isSameList(a.from, b.from) || !isSameList(a.to, b.to)) return false;
  const [carrierA, carrierB] = [carrierOf(old), carrierOf(now)];
  return (!carrierA && !carrierB) || a.from.every((_, route) => carrierA?.(route) === carrierB?.(route));
}

function isSameList(a: Int32Array, b: Int32Array): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** The first position from `start` on where they differ or are NaN; the length of `a` if there is none. */
export function firstUnequal(a: Float64Array, b: Float64Array, start = 0): number {
  let at = start;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}
