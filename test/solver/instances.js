/** The stages' own form of a problem, for the tests of their parts. */
import { flattenNetwork } from "../../src/solver/input/flatten-network.ts";
import { prepare } from "../../src/solver/input/prepare.ts";
import { layOut } from "../../src/solver/layout.ts";

/** It has no instance if the network is invalid. */
export function instanceFor(network) {
  const prepared = prepare(flattenNetwork(network).flat);
  if (prepared.status) return {};
  return { instance: layOut(prepared).instance, tolerance: prepared.tolerance };
}
