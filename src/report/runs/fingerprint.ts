/**
 * A model's fingerprint: a hash of each input, by which a run knows whether it is out of date. Each is a sum over
 * places or routes (multiset hashing), so sorting a list or moving its cells changes nothing.
 */
import type { Model } from "../../model/model";
import type { LinearProgram } from "../../model/solver-model/program";
import type { CostCurve } from "../../solver/network";
import { Hash, stir } from "./hash";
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
} from "./inputs";

/** By the keys of inputs.ts, for the inputs that the model has. `all` differs if anything does. */
export type Fingerprint = Record<string, string> & { all: string };

export function fingerprintOf(model: Model): Fingerprint {
  const keys = placeKeys(model).map((key) => new Hash().text(key));
  const parts = { ...placeParts(model, keys), ...routeParts(model, keys) };
  for (const setting of keysOf(SETTINGS)) {
    const value = settingValue(model, setting);
    if (value !== undefined) parts[setting] = new Hash().text(String(value)).toString();
  }
  if (model.solverModel) parts.program = programPart(model.solverModel.program);
  const { joint, ...shown } = parts;
  return { ...shown, all: new Hash().text(joint + JSON.stringify(shown)).toString() };
}

function placeParts({ network }: Model, keys: Hash[]): Record<string, string> {
  const parts: Record<string, string> = {};
  for (const input of keysOf(PLACE_INPUTS)) {
    let sum: Hash | undefined;
    network.places.forEach((place, index) => {
      const value = placeValue(place, input);
      if (value === undefined) return;
      const hash = new Hash(keys[index].a, keys[index].b);
      if (typeof value === "number") hash.number(value);
      else hash.text(JSON.stringify(value));
      sum = new Hash(((sum?.a ?? 0) + hash.a) | 0, ((sum?.b ?? 0) + hash.b) | 0);
    });
    if (sum) parts[input] = sum.toString();
  }
  return parts;
}

/** Routes are hashed so many at a time, which keeps the working lists small and in the processor's cache. */
const STRETCH = 4096;

/** By route of a stretch: the hash of its ends and its carrier, and that of all its values. */
interface Lanes {
  a: Int32Array;
  b: Int32Array;
  joint: Int32Array;
}

/** `joint` takes each route's values together, since two parallel routes may have nothing else to tell them apart. */
function routeParts(model: Model, keys: Hash[]): Record<string, string> {
  const { from, to } = model.network.routes;
  const inputs = keysOf(ROUTE_INPUTS).flatMap((input) => {
    const given = routeValues(model, input);
    if (!given) return [];
    const values = given instanceof Map ? curveHashes(given, from.length) : given;
    return { input, values, sum: new Hash(0, 0) };
  });
  const ends = { a: Int32Array.from(keys, ({ a }) => a), b: Int32Array.from(keys, ({ b }) => b) };
  const lanes = { a: new Int32Array(STRETCH), b: new Int32Array(STRETCH), joint: new Int32Array(STRETCH) };
  const carrier = carrierOf(model);
  let joint = 0;
  for (let first = 0; first < from.length; first += STRETCH) {
    const end = Math.min(from.length, first + STRETCH);
    startLanes(lanes, from.subarray(first, end), to.subarray(first, end), ends);
    for (let route = first; carrier && route < end; route++) {
      const via = new Hash().text(carrier(route)).a;
      lanes.a[route - first] += via;
      lanes.b[route - first] -= via;
    }
    for (const { values, sum } of inputs) addValues(sum, values.subarray(first, end), lanes);
    joint = (joint + totalOf(lanes.joint)) | 0;
  }
  const parts: Record<string, string> = {};
  for (const { input, sum } of inputs) if (sum.a !== 0 || sum.b !== 0) parts[input] = sum.toString();
  return { ...parts, joint: String(joint) };
}

function curveHashes(curves: Map<number, CostCurve>, routes: number): Float64Array {
  const values = new Float64Array(routes).fill(NaN);
  for (const [route, curve] of curves) values[route] = new Hash().text(JSON.stringify(curve)).a;
  return values;
}

function startLanes(
  { a, b, joint }: Lanes,
  from: Int32Array,
  to: Int32Array,
  ends: Omit<Lanes, "joint">,
): void {
  joint.fill(0);
  for (let at = 0; at < from.length; at++) {
    a[at] = ends.a[from[at]] + Math.imul(3, ends.b[to[at]]);
    b[at] = Math.imul(5, ends.b[from[at]]) - ends.a[to[at]];
  }
}

function addValues(sum: Hash, values: Float64Array, { a, b, joint }: Lanes): void {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  let sumA = sum.a | 0;
  let sumB = sum.b | 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value)) continue;
    const low = words[2 * at];
    const high = value === 0 ? 0 : words[2 * at + 1];
    const own = stir(stir(a[at], high), low);
    sumA = (sumA + own) | 0;
    sumB = (sumB + stir(stir(b[at], low), high)) | 0;
    joint[at] = stir(joint[at], own);
  }
  sum.a = sumA;
  sum.b = sumB;
}

function totalOf(words: Int32Array): number {
  let total = 0;
  for (let at = 0; at < words.length; at++) total = (total + words[at]) | 0;
  return total;
}

function programPart({ sense, constant, objective, lower, upper, integer, rows }: LinearProgram): string {
  const hash = new Hash().text(sense).number(constant);
  for (const values of [objective, lower, upper, integer, ...Object.values(rows)]) {
    for (const value of values) hash.number(value);
  }
  return hash.toString();
}
