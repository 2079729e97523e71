/**
 * Stage 3 for a lopsided problem: a few hubs on one side and very many clients on the other, such as ten plants and
 * 100,000 customers. There an ordinary group would take in thousands of places to move one of them, so the long
 * side is contracted.
 *
 * It ends as the ordinary stage does: each group lowers the total imbalance by a whole lot, and rounds are few.
 */
import type { Balanced, Instance } from "../../instance";
import type { BalanceOptions } from "../balance";
import { Watch } from "../watch";
import { HubGroup } from "./group";
import { Clients } from "./state";
import { Swaps } from "./swaps";

/** With fewer, ordinary groups are fast enough, and the Steps sheet can name all their members. */
const FEWEST_CLIENTS = 1000;
const MOST_HUBS = 2000;
/**
 * A search reads each pair of hubs that share a client, and an ordinary one about as much as there are clients. The two
 * draw level at this many clients for each pair; with capacities, which make more groups, at two; in a sparse problem, at one.
 */
const CLIENTS_PER_PAIR = 5;

export function isLopsided({ m, n, cost, capacity }: Instance): boolean {
  const [hubs, clients] = [Math.min(m, n), Math.max(m, n)];
  const pairs = hubs * (cost.length / clients);
  return (
    hubs <= MOST_HUBS &&
    clients >=
      Math.max(FEWEST_CLIENTS, (4 * pairs < hubs * hubs ? 1 : capacity ? 2 : CLIENTS_PER_PAIR) * pairs)
  );
}

export function balanceLopsided(
  instance: Instance,
  prices: Float64Array,
  options: BalanceOptions = {},
): Balanced | null {
  const clients = new Clients(instance, prices);
  const swaps = new Swaps(clients);
  const group = new HubGroup(clients, swaps);
  const watch = new Watch(instance, options.trace);
  do {
    for (let client = clients.first; client < clients.end; client++) if (!clients.settle(client)) return null;
    swaps.refill();
    for (let hub = 0; hub < clients.hubs; hub++) {
      while (clients.imbalance[clients.firstHub + hub] !== 0) {
        const shipped = group.ship(hub);
        if (shipped === 0 || watch.isHopeless) return null;
        watch.record(clients, group, shipped);
        swaps.tidy();
      }
    }
    clients.updatePrices();
  } while (!options.rough && clients.refine());
  return { plan: clients.plan(), prices };
}
