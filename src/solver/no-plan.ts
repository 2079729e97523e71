/** Says why no plan exists: who, by how much, and what would cure it. */
import { findBottlenecks, type Bottleneck } from "./bottleneck";
import { consumerOf, supplierOf } from "./instance";
import type { Prepared } from "./input/prepare";
import type { Infeasible, Options, Side } from "./types";
import { sideOf } from "./input/validate-warehouses";
import { formatNumber, listNames, placeName, plural } from "./words";

interface Reason {
  text: string;
  places: number[];
}

const MOST_REASONS = 5;

/** Null if every constraint can be met. */
export function explainNoPlan(prepared: Prepared, options: Options): Infeasible | null {
  const { instance, allowed, floating, shortage, lots } = prepared;
  const { m, n } = instance;
  const reasons = overcommitted(prepared, options);
  if (reasons.length === 0) {
    const consumers = findBottlenecks(instance, allowed, m, m + n);
    // With equal totals and no warehouses, stock is stranded only because some demand is unmet.
    const suppliers = floating ? [] : findBottlenecks(instance, allowed, 0, m);
    for (const bottleneck of [...consumers, ...suppliers])
      reasons.push(describe(prepared, options, bottleneck));
  }
  if (reasons.length === 0) return null;

  const sentences = reasons.slice(0, MOST_REASONS).map((reason) => reason.text);
  if (shortage && reasons.some(({ places }) => places[0] < m)) {
    sentences.push(
      "Demand exceeds supply and no consumer warehouses are given, so all supply must be shipped.",
    );
  }
  if (reasons.length > MOST_REASONS)
    sentences.push(
      `There ${reasons.length - MOST_REASONS > 1 ? "are" : "is"} ${plural(reasons.length - MOST_REASONS, "more such problem")}.`,
    );
  if (lots.rounds) sentences.push(`Quantities were rounded to lots of ${formatNumber(lots.size)}.`);
  const places = [...new Set(reasons.flatMap((reason) => reason.places))].sort((a, b) => a - b);
  return {
    status: "infeasible",
    message: sentences.join(" "),
    suppliers: places.filter((place) => place < m),
    consumers: places.filter((place) => place >= m).map((place) => place - m),
  };
}

function overcommitted({ instance, stated, lots }: Prepared, options: Options): Reason[] {
  const units = (count: number): string => formatNumber(lots.toUnits(count));
  return [...instance.quantity.keys()]
    .filter((place) => instance.quantity[place] < 0)
    .map((place) => {
      const [side, index] = sideOf(place, instance.m);
      const [way, holds, raise] = side === "supplier" ? ["from", "has", "supply"] : ["to", "needs", "demand"];
      const over = -instance.quantity[place];
      const text =
        `The minimums on routes ${way} ${placeName(options, side, index)} add up to ${units(stated[place] + over)}, ` +
        `but it ${holds} only ${units(stated[place])}. Lower them by ${units(over)}, or raise its ${raise}.`;
      return { text, places: [place] };
    });
}

/** Each pair is [singular, plural]. */
const WORDS = {
  consumer: { own: ["needs", "need"], other: ["has", "have"], store: "supply", partner: "supplier" },
  supplier: { own: ["must ship", "must ship"], other: ["needs", "need"], store: "hold", partner: "consumer" },
} as const;

function describe(prepared: Prepared, options: Options, bottleneck: Bottleneck): Reason {
  const { instance, stated, allowed, lots } = prepared;
  const { needy, partners, fullRoutes, missing } = bottleneck;
  const [side] = sideOf(needy[0], instance.m);
  const words = WORDS[side];
  const units = (count: number): string => formatNumber(lots.toUnits(count));
  const total = (places: number[], values: Float64Array): number =>
    places.reduce((sum, place) => sum + values[place], 0);
  const names = (places: number[]): string =>
    listNames(places.map((place) => placeName(options, ...sideOf(place, instance.m))));
  const many = +(needy.length > 1);
  const [they, them, their] = many ? ["they", "them", "their"] : ["it", "it", "its"];

  const stored = total(needy, allowed);
  const { inward, elsewhere } = minimumsAcross(prepared, bottleneck);
  const limited = fullRoutes.reduce((sum, route) => sum + route.lots, inward);
  const hasOthers = fullRoutes.length > 0 || inward > 0;

  let need = `${names(needy)} ${words.own[many]} ${units(total(needy, stated) - stored)}`;
  if (stored > 0)
    need += ` beyond the ${units(stored)} that ${their} warehouse${many ? "s" : ""} can ${words.store}`;
  const limits: string[] = [];
  if (partners.length > 0) {
    const who = `${words.partner}${partners.length > 1 ? "s" : ""}`;
    const reach = side === "consumer" ? `that can reach ${them}` : `that ${they} can reach`;
    const have = `${words.other[+(partners.length > 1)]} ${units(total(partners, stated))}`;
    const tied = elsewhere > 0 ? `, of which minimums on other routes take ${units(elsewhere)}` : "";
    limits.push(
      `${hasOthers ? names(partners) : `the only ${who} ${reach}, ${names(partners)},`} ${have}${tied}`,
    );
  }
  const way = side === "consumer" ? "to" : "from";
  if (hasOthers)
    limits.push(
      `the ${partners.length > 0 ? "other " : ""}routes ${way} ${them} can carry only ${units(limited)}`,
    );
  if (limits.length === 0) limits.push(`every route ${way} ${them} is closed`);

  const cures = curesFor(side, { them, their, partners: names(partners), hasOthers, stored, prepared });
  const text = `${need}, but ${limits.join(", and ")}. To close the gap of ${units(missing)}, ${cures}.`;
  return { text, places: [...needy, ...partners] };
}

/** The route minimums that join the needy to other places than the partners, and the partners to others. */
function minimumsAcross(
  { instance, minimums }: Prepared,
  bottleneck: Bottleneck,
): { inward: number; elsewhere: number } {
  const needy = new Set(bottleneck.needy);
  const partners = new Set(bottleneck.partners);
  const across = { inward: 0, elsewhere: 0 };
  for (const [route, least] of minimums) {
    const ends = [supplierOf(instance, route), consumerOf(instance, route)];
    const touchesNeedy = ends.some((place) => needy.has(place));
    if (touchesNeedy === ends.some((place) => partners.has(place))) continue;
    across[touchesNeedy ? "inward" : "elsewhere"] += least;
  }
  return across;
}

function curesFor(
  side: Side,
  facts: {
    them: string;
    their: string;
    partners: string;
    hasOthers: boolean;
    stored: number;
    prepared: Prepared;
  },
): string {
  const { them, their, partners, hasOthers, stored, prepared } = facts;
  const [own, other, way] = side === "consumer" ? ["demand", "supply", "to"] : ["supply", "demand", "from"];
  const cures = [
    hasOthers ? `raise the capacity of routes ${way} ${them}` : `open another route ${way} ${them}`,
  ];
  cures.push(`lower ${their} ${own}`);
  if (prepared.shortage) cures.push("give the consumers warehouses");
  else cures.push(stored > 0 ? `raise ${their} warehouse limit` : `give ${them} a warehouse`);
  // Last, or a later "its" would seem to mean the partner.
  if (partners) cures.push(`raise the ${other} of ${partners}`);
  return `${cures.slice(0, -1).join(", ")}, or ${cures[cures.length - 1]}`;
}
