/** Longest-path layering: each place comes after all that ship to it, except where a cycle had to be cut. */
import type { Lane } from "./flows";

/** By place, from 0. */
export function layersOf(places: number, lanes: Lane[]): Int32Array {
  const next = Array.from({ length: places }, (): number[] => []);
  const waiting = new Int32Array(places);
  for (const { source, target } of lanes) {
    next[source].push(target);
    waiting[target]++;
  }
  const layers = new Int32Array(places);
  const placed = new Uint8Array(places);
  const ready = [...waiting.keys()].filter((place) => waiting[place] === 0);
  /** Places that goods have reached. A cycle is cut where goods enter it. */
  const reached: number[] = [];
  let [entry, any] = [0, 0];
  for (let count = 0; count < places; count++) {
    let place = ready.pop();
    if (place === undefined) {
      while (entry < reached.length && (placed[reached[entry]] || next[reached[entry]].length === 0)) entry++;
      while (placed[any] || next[any].length === 0) any++;
      place = reached[entry] ?? any;
    }
    placed[place] = 1;
    for (const target of next[place]) {
      if (placed[target]) continue;
      layers[target] = Math.max(layers[target], layers[place] + 1);
      if (--waiting[target] === 0) ready.push(target);
      else reached.push(target);
    }
  }
  return layers;
}
