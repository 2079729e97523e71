/**
 * Stage 3 for a lopsided problem: a few hubs on one side and very many clients on the other, such as ten plants and
 * 100,000 customers. There an ordinary group would take in thousands of places to move one of them, so the long
 * side is contracted.
 *
 * It ends as the ordinary stage does: each group lowers the total imbalance by a whole lot, and rounds are few.
 */
import type { Balanced, Instance } from "../../instance";
import type { Trace } from "../../trace";
import { HubGroup } from "./group";
import { Clients } from "./state";
import { Swaps } from "./swaps";

/** With fewer, ordinary groups are fast enough, and the Steps sheet can name all their members. */
const FEWEST_CLIENTS = 1000;
const MOST_HUBS = 2000;
const CLIENTS_PER_HUB = 8;

export function isLopsided({ m, n, routeCurves }: Instance): boolean {
  const [hubs, clients] = [Math.min(m, n), Math.max(m, n)];
  return (
    routeCurves.size === 0 && hubs <= MOST_HUBS && clients >= Math.max(FEWEST_CLIENTS, CLIENTS_PER_HUB * hubs)
  );
}

export function balanceLopsided(instance: Instance, prices: Float64Array, trace?: Trace): Balanced | null {
  const clients = new Clients(instance, prices);
  const swaps = new Swaps(clients);
  const group = new HubGroup(clients, swaps);
  do {
    for (let client = clients.first; client < clients.end; client++) if (!clients.settle(client)) return null;
    swaps.refill();
    for (let hub = 0; hub < clients.hubs; hub++) {
      while (clients.imbalance[clients.firstHub + hub] !== 0) {
        const shipped = group.ship(hub);
        if (shipped === 0) return null;
        trace?.group(clients, group, shipped);
        swaps.tidy();
      }
    }
    clients.updatePrices();
  } while (clients.volumes.refine((place, change) => (clients.imbalance[place] -= change)));
  return { plan: clients.plan(), prices };
}
