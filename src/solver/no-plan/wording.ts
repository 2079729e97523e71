/** Words one bottleneck for a planner, with what would cure it. */
import type { Prepared } from "../input/prepare";
import type { Side } from "../types";
import { formatNumber, listNames, routeName } from "../words";

/** Lists hold places of the network, and amounts are in lots. */
export interface Shortage {
  side: Side;
  /** The places on `side` that cannot all be served, and those on the other that they could draw on. */
  needy: number[];
  partners: number[];
  /** The places on the way that are at their capacity, and the depots on the way that are not. */
  fullPlaces: number[];
  passing: number[];
  /** The routes on the way that are at their capacity, and what they and the minimums toward the needy carry. */
  fullRoutes: number[];
  routeRoom: number;
  /** The places whose minimums draw goods away from the needy, and how many. */
  committed: number[];
  elsewhere: number;
  missing: number;
}

/** Each pair is [singular, plural]. */
const WORDS = {
  consumer: {
    own: ["needs", "need"],
    other: ["has", "have"],
    store: "supply",
    partner: "supplier",
    way: "to",
  },
  supplier: {
    own: ["must ship", "must ship"],
    other: ["needs", "need"],
    store: "hold",
    partner: "consumer",
    way: "from",
  },
} as const;

const NAMED_ROUTES = 4;

export function describeShortage(prepared: Prepared, shortage: Shortage): string {
  const { network, quantity, warehouses, slack, throughputCapacity, lots } = prepared;
  const { side, needy, partners, fullPlaces, passing, fullRoutes, routeRoom, elsewhere } = shortage;
  const words = WORDS[side];
  const units = (count: number): string => formatNumber(lots.toUnits(count));
  const total = (places: number[], values: Float64Array): number =>
    places.reduce((sum, place) => sum + values[place], 0);
  const names = (places: number[]): string => listNames(places.map((place) => network.places[place].name));
  const subjects = needy.length > 0 ? needy : shortage.committed;
  const many = +(subjects.length > 1);
  const [they, them, their] = many ? ["they", "them", "their"] : ["it", "it", "its"];
  const stored = needy.reduce(
    (sum, place) => sum + Math.min(quantity[place], warehouses[place].most) - slack[place],
    0,
  );
  const hasRoutes = fullRoutes.length > 0 || routeRoom > 0;
  const hasOthers = hasRoutes || fullPlaces.length > 0;

  let need = `${names(needy)} ${words.own[many]} ${units(total(needy, quantity) - stored)}`;
  if (stored > 0)
    need += ` beyond the ${units(stored)} that ${their} warehouse${many ? "s" : ""} can ${words.store}`;
  if (needy.length === 0)
    need = `The minimums on routes ${side === "consumer" ? "from" : "to"} ${names(subjects)} add up to ${units(elsewhere)}`;

  const limits: string[] = [];
  if (partners.length > 0) {
    const who = `${words.partner}${partners.length > 1 ? "s" : ""}`;
    const reach = side === "consumer" ? `that can reach ${them}` : `that ${they} can reach`;
    const have = `${words.other[+(partners.length > 1)]} ${units(total(partners, quantity))}`;
    limits.push(`${hasOthers ? names(partners) : `the only ${who} ${reach}, ${names(partners)},`} ${have}`);
  }
  if (fullPlaces.length > 0) {
    const verb = fullPlaces.every((place) => prepared.role[place] > 0) ? "ship" : "pass on";
    limits.push(`${names(fullPlaces)} can ${verb} only ${units(total(fullPlaces, throughputCapacity))}`);
  }
  if (elsewhere > 0 && needy.length > 0) {
    if (limits.length > 0)
      limits[limits.length - 1] += `, of which minimums on other routes take ${units(elsewhere)}`;
    else need += `, and minimums on other routes take ${units(elsewhere)} on the way`;
  }
  const toward =
    passing.length > 0
      ? `${words.way} ${them}, or ${words.way} ${names(passing)} on the way,`
      : `${words.way} ${them}`;
  if (hasRoutes)
    limits.push(
      `the ${limits.length > 0 ? "other " : ""}routes ${toward} can carry only ${units(routeRoom)}`,
    );
  if (limits.length === 0) {
    const end = side === "consumer" ? `no supplier can reach ${them}` : `${they} can reach no consumer`;
    limits.push(
      passing.length > 0
        ? `${end}, even through ${names(passing)}`
        : `every route ${words.way} ${them} is closed`,
    );
  }

  const [own, other] = side === "consumer" ? ["demand", "supply"] : ["supply", "demand"];
  const cures = fullPlaces.length > 0 ? [`raise the capacity of ${names(fullPlaces)}`] : [];
  const subject = fullPlaces.length > 0 ? names(subjects) : them;
  if (hasRoutes && passing.length > 0) cures.push("raise the capacity of those routes");
  else
    cures.push(
      `${hasRoutes ? "raise the capacity of routes" : "open another route"} ${words.way} ${subject}`,
    );
  if (needy.length === 0) cures.push("lower those minimums");
  else if (prepared.shortage) cures.push(`lower ${their} ${own}`, "give the consumers warehouses");
  else
    cures.push(
      `lower ${their} ${own}`,
      stored > 0 ? `raise ${their} warehouse limit` : `give ${them} a warehouse`,
    );
  // Last, or a later "its" would seem to mean the partner.
  if (partners.length > 0) cures.push(`raise the ${other} of ${names(partners)}`);

  const cure = `${cures.slice(0, -1).join(", ")}, or ${cures[cures.length - 1]}`;
  const sentences = [
    `${need}, but ${limits.join(", and ")}.`,
    `To close the gap of ${units(shortage.missing)}, ${cure}.`,
  ];
  if (fullRoutes.length > 0) {
    const named = fullRoutes.map((route, k) => (k < NAMED_ROUTES ? routeName(network, route) : ""));
    sentences.push(
      `The full ${fullRoutes.length > 1 ? "routes are" : "route is"} ${listNames(named, NAMED_ROUTES)}.`,
    );
  }
  return sentences.join(" ");
}
