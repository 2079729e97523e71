/** True marginal values: a lot more or fewer at a place moves along a shortest path to or from the warehouses. */
import { Arcs, Paths } from "./paths";
import type { Residual } from "./residual";
import type { Marginals } from "./types";

export function marginalValues(residual: Residual): Marginals {
  const { prepared, solved, ground, potential, crumbs } = residual;
  const [fromGround, toGround] = groundDistances(residual);
  const none = (): (number | null)[] => Array<number | null>(ground).fill(null);
  const values = { supplyUp: none(), supplyDown: none(), demandUp: none(), demandDown: none() };
  prepared.role.forEach((role, place) => {
    if (role === 0) return;
    const rise = potential[place] - potential[ground];
    const [fetched, sent] = [fromGround[place] + rise, toGround[place] - rise];
    let [up, down] = role > 0 ? [sent, fetched] : [fetched, sent];
    const [quantity, warehouse] = [prepared.quantity[place], prepared.warehouses[place]];
    // A warehouse that holds the whole quantity has a bound that moves with it.
    if (solved.volumes[place] + crumbs >= quantity) {
      if (warehouse.most > quantity) up = Math.min(up, warehouse.marginal(quantity + 1));
      down = quantity > crumbs ? -warehouse.marginal(quantity - crumbs) : Infinity;
    }
    const [ups, downs] =
      role > 0 ? [values.supplyUp, values.supplyDown] : [values.demandUp, values.demandDown];
    if (up < Infinity) ups[place] = residual.tidy(prepared.sign * up, place, ground);
    if (down < Infinity) downs[place] = residual.tidy(prepared.sign * down, place, ground);
  });
  return values;
}

/** The routes in use give first distances, and only an idle route that is shorter than those can improve them. */
function groundDistances(residual: Residual): [from: Float64Array, to: Float64Array] {
  const arcs = new Arcs(residual.nodes, 2 * residual.links);
  const distances = (direction: "along" | "against"): Float64Array => {
    const paths = new Paths(arcs, direction);
    paths.search(residual.ground);
    return paths.distance;
  };
  residual.visitActive(arcs.add);
  const [from, to] = [distances("along"), distances("against")];
  // Where no arc leaves the ground, or none reaches it, no route can change that.
  const [leaves, arrives] = [from, to].map((all) =>
    all.some((far, node) => far < Infinity && node !== residual.ground),
  );
  residual.visitIdle((tail, head, reduced, id) => {
    if ((leaves && reduced < from[head]) || (arrives && reduced < to[tail]))
      arcs.add(tail, head, reduced, id);
  });
  return [leaves ? distances("along") : from, arrives ? distances("against") : to];
}
