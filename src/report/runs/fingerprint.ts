/**
 * A model's fingerprint: a hash of each input, by which a run knows whether it is out of date. Each is a sum over
 * places or routes (multiset hashing), so sorting a list or moving its cells changes nothing.
 */
import type { Model } from "../../model/model";
import type { LinearProgram } from "../../model/solver-model/program";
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

/** `joint` takes each route's values together, since two parallel routes may have nothing else to tell them apart. */
function routeParts(model: Model, keys: Hash[]): Record<string, string> {
  const lanes = routeLanes(model, keys);
  const joint = new Int32Array(lanes.a.length);
  const parts: Record<string, string> = {};
  for (const input of keysOf(ROUTE_INPUTS)) {
    const given = routeValues(model, input);
    if (!given) continue;
    const values = given instanceof Map ? new Float64Array(joint.length).fill(NaN) : given;
    if (given instanceof Map) {
      for (const [route, curve] of given) values[route] = new Hash().text(JSON.stringify(curve)).a;
    }
    const sum = sumOver(values, lanes, joint);
    if (sum.a !== 0 || sum.b !== 0) parts[input] = sum.toString();
  }
  let total = 0;
  for (let route = 0; route < joint.length; route++) total = (total + joint[route]) | 0;
  return { ...parts, joint: String(total) };
}

/** By route, the hash of its ends and its carrier. */
interface Lanes {
  a: Int32Array;
  b: Int32Array;
}

function routeLanes(model: Model, keys: Hash[]): Lanes {
  const { from, to } = model.network.routes;
  const [keyA, keyB] = [Int32Array.from(keys, ({ a }) => a), Int32Array.from(keys, ({ b }) => b)];
  const [a, b] = [new Int32Array(from.length), new Int32Array(from.length)];
  const carrier = carrierOf(model);
  for (let route = 0; route < from.length; route++) {
    const via = carrier ? new Hash().text(carrier(route)).a : 0;
    a[route] = keyA[from[route]] + 3 * keyB[to[route]] + via;
    b[route] = 5 * keyB[from[route]] - keyA[to[route]] - via;
  }
  return { a, b };
}

function sumOver(values: Float64Array, { a, b }: Lanes, joint: Int32Array): Hash {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  let [sumA, sumB] = [0, 0];
  for (let route = 0; route < values.length; route++) {
    const value = values[route];
    if (Number.isNaN(value)) continue;
    const low = words[2 * route];
    const high = value === 0 ? 0 : words[2 * route + 1];
    const own = stir(stir(a[route], high), low);
    sumA = (sumA + own) | 0;
    sumB = (sumB + stir(stir(b[route], low), high)) | 0;
    joint[route] = stir(joint[route], own);
  }
  return new Hash(sumA, sumB);
}

function programPart({ sense, constant, objective, lower, upper, integer, rows }: LinearProgram): string {
  const hash = new Hash().text(sense).number(constant);
  for (const values of [objective, lower, upper, integer, ...Object.values(rows)]) {
    for (const value of values) hash.number(value);
  }
  return hash.toString();
}
