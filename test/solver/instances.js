/** The stages' own form of a problem, for the tests of their parts. */
import { flattenNetwork } from "../../src/solver/input/flatten-network.ts";
import { prepare } from "../../src/solver/input/prepare.ts";
import { layOut } from "../../src/solver/layout.ts";

export function instanceFor(network) {
  const prepared = prepare(flattenNetwork(network).flat);
  return { instance: layOut(prepared).instance, tolerance: prepared.tolerance };
}
