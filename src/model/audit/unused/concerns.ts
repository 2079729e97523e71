/** What a line of numbers that the model does not use could do to the plan, and how to bring it in. */

import type { Meaning } from "../../binding";
import { isMoney } from "../../words/meaning";
import { Header } from "../../words/header";
import { DESCRIPTIVE, KEPT_FOR_THE_RECORD } from "../../words/descriptive";
import { areCodes } from "../harmless/columns";
import { anyOf } from "../../words/patterns";
import { type Series, type Subject, numbersOf } from "../search/tables";

export type Concern =
  | "cost"
  /** A whole cost of its own. */
  | "rate"
  | "perDistance"
  /** A later figure for the supply or the demand. */
  | "revision"
  | "fixedCost"
  | "curve"
  /** What surplus or shortfall costs. */
  | "storage"
  /** What goods sell for. */
  | "price"
  | "capacity"
  | "minimum"
  | "minimumIfUsed"
  /** Stock that may not be shipped, or demand that has been met. */
  | "reserve"
  /** The same, where the quantity is headed as what is left. */
  | "netted"
  | "factor"
  /** A limit on a share, which no input can hold. */
  | "share"
  | "exchange"
  /** How many units a rate is for. */
  | "basis"
  | "unknown";

/** No amount in a plan has ten digits. */
const LONG_REFERENCE = 1e9;
const FIXED = anyOf(
  "fixed fix* setup set-up opening rent lease overhead* fixe* fijo* per_(?:year|month|week|trip|run)",
);
const STORAGE =
  anyOf(`storage holding carrying disposal penalt* shortage shortfall stock-?out* backorder* lost unmet
  lagerkosten fehlmengen* strafe*`);
const RESERVE = anyOf(
  "safety reserved reserve blocked quarantine* damaged allocated sicherheit* reserviert gesperrt",
);
const ROOM = anyOf("capacity cap limit max space area m sqm location loc bin type");
const DELIVERED = anyOf(
  "already delivered_(?:qty|quantity) (?:qty|quantity)_delivered to_date so_far bereits geliefert",
);
const NET = anyOf(
  "open outstanding remaining balance offen* rest* avail* free net unrestricted atp verfügbar* frei* disponib*",
);
const LATER = anyOf(
  "revised revision updated corrected amended adjusted final latest new this_week override extra additional neu*",
);
const EARLIER = anyOf("original initial old previous prior last draft provisional cumul* ytd alt*");
const FACTOR = anyOf(
  "yield loss losses shrink* spoil* scrap waste uptime downtime oee efficiency derat* ausbeute",
);
const EXCHANGE = anyOf("exchange fx conversion *kurs");
const SHARE = anyOf("share shares percent* pct *anteil");
const BACKLOG = anyOf("back-?orders? backlog arrears rückstand");
function moneyConcern(header: Header, meaning: Meaning, about: Subject): Concern | null {
  const says = (words: RegExp): boolean => header.text.search(words) >= 0;
  if (says(KEPT_FOR_THE_RECORD)) return null;
  if (meaning === "ratePerDistance") return "perDistance";
  if (about === "route" && meaning === "rate") return meaning;
  if (about === "route") return header.has("fixed") && !header.per ? "fixedCost" : "cost";
  if (says(STORAGE)) return "storage";
  if (says(FIXED)) return "fixedCost";
  if (about !== "consumer") return "cost";
  if (header.has("profit") || /price|preis|prix|precio|sales|discount|rebate/.test(header.text))
    return "price";
  // Money with no more said of it is what the order is worth.
  return header.only("currency", "quantity", "total", "order", "demand") ||
    /betrag|montant|importe/.test(header.text)
    ? null
    : "cost";
}

/** `quantityHeader` heads the supplies or the demands that the model uses, whichever the line is about. */
export function concernOf(
  series: Series,
  meaning: Meaning,
  about: Subject,
  quantityHeader: string,
): Concern | null {
  const header = new Header(series.header);
  const says = (words: RegExp): boolean => header.text.search(words) >= 0;
  const numbers = numbersOf(series).filter((value) => !Number.isNaN(value));
  const isLimit = header.has("capacity", "minimum");
  const areShares =
    numbers.length > 0 &&
    numbers.every((value) => value > 0 && value <= 1) &&
    numbers.some((value) => value < 1);
  if (areCodes(series.values) && numbers.every((value) => value >= LONG_REFERENCE)) return null;
  if (says(EXCHANGE)) return about !== "consumer" && numbers.some((value) => value !== 1) ? "exchange" : null;
  if (isLimit && (says(SHARE) || header.text.includes("%"))) return "share";
  if (says(FACTOR) || (areShares && about === "supplier" && (meaning === "supply" || isLimit)))
    return "factor";
  if (about === "consumer" && says(BACKLOG) && !header.has("cost", "charge", "currency", "extra"))
    return "revision";
  // Room to store goods in says nothing of how much may be shipped.
  if (says(STORAGE) && says(ROOM) && !header.has("cost", "charge", "currency"))
    return about === "depot" ? "unknown" : null;
  if (isMoney(meaning) || (meaning === "unknown" && (says(FIXED) || says(STORAGE))))
    return moneyConcern(header, meaning, about);

  const isHeld =
    about === "supplier"
      ? says(RESERVE)
      : about === "consumer" && says(DELIVERED) && !says(KEPT_FOR_THE_RECORD);
  if (isHeld) return new Header(quantityHeader).text.search(NET) >= 0 ? "netted" : "reserve";
  // Last year's limit is a record, but a budget's still holds.
  if (says(KEPT_FOR_THE_RECORD) && !(isLimit && /budget|target/.test(header.text))) return null;
  const isQuantity = ["quantity", "unknown", "period", about === "supplier" ? "supply" : "demand"].includes(
    meaning,
  );
  const isSuperseded = meaning !== "unknown" && new Header(quantityHeader).text.search(EARLIER) >= 0;
  const isLater = isQuantity ? says(LATER) || isSuperseded : /override|revis/.test(header.text);
  if (quantityHeader !== "" && isLater) return "revision";
  switch (meaning) {
    case "minimumIfUsed":
      return meaning;
    case "minimum":
    case "someMinimum":
      return header.has("leastOrder") ? "minimumIfUsed" : "minimum";
    case "capacity":
    case "someCapacity":
      return "capacity";
    case "supply":
    case "demand":
      if (about === "route" || says(DESCRIPTIVE)) return null;
      if (header.has("capacity") || about === "depot") return "capacity";
      return meaning === (about === "supplier" ? "supply" : "demand") ? "revision" : null;

    case "unknown":
      return says(DESCRIPTIVE) || (about !== "depot" && areCodes(series.values)) ? null : "unknown";
    case "unit":
      if (numbers.some((count) => !Number.isInteger(Math.log10(count)))) return "unknown";
      return about === "route" && numbers.some((count) => count > 1) ? "basis" : null;
    default:
      return null;
  }
}

const IN_DEPOTS = "make it a column of Depots, headed";
const INTO_COSTS = "work it into the costs";

/** Each completes "If it counts, …". */
const CURES: Record<Subject, Partial<Record<Concern, string>>> = {
  route: {
    cost: "work it into the cost of one unit",
    rate: "put its lines in the one route list, or add it to the costs there",
    basis: "divide the costs by it, so that each is of one unit",
    fixedCost: "give it as the route list's column RouteFixedCost",
    curve: "give it as the route list's column RouteCurve",
    capacity: "give it, in the units of Demand, as RouteCapacity",
    minimum: "give it, in the units of Demand, as RouteMinimum",
    minimumIfUsed: "give it as the route list's column RouteMinimumIfUsed",
    unknown: `${INTO_COSTS}, or name it RouteCapacity or RouteMinimum`,
  },
  supplier: {
    cost: "name it SupplierUnitCost, or SupplierFixedCost if it is paid once",
    fixedCost: "name it SupplierFixedCost",
    storage: "name it SupplierWarehouses",
    capacity: "give the lesser of the two as Supply",
    minimum: "limit the surplus in SupplierWarehouses",
    reserve: "take it off the Supply",
    revision: "name it Supply, or add it to that",
    unknown: "name it SupplierUnitCost or SupplierFixedCost, or work it into Supply",
  },
  consumer: {
    storage: "name it ConsumerWarehouses",
    price: "give each route's profit as its value, and max as the Objective",
    capacity: "give the lesser of the two as Demand",
    reserve: "take it off the Demand",
    revision: "name it Demand, or add it to that",
    minimum: "work it into Demand, or limit the shortfall in ConsumerWarehouses",
    unknown: `${INTO_COSTS} or into Demand`,
  },
  depot: {
    cost: `${IN_DEPOTS} Unit cost`,
    fixedCost: `${IN_DEPOTS} Fixed cost`,
    curve: `${IN_DEPOTS} Curve`,
    capacity: `${IN_DEPOTS} Capacity`,
    unknown: `${IN_DEPOTS} Capacity, Unit cost, Fixed cost or Curve`,
  },
};

export function cureFor(concern: Concern, about: Subject): string {
  if (concern === "perDistance") return "multiply it by the distances, and take that as the costs";
  if (concern === "share") return "turn it into a quantity for each route, as RouteCapacity or RouteMinimum";
  if (concern === "exchange") return "convert the costs by it";
  const rule = ["minimum", "minimumIfUsed"].includes(concern)
    ? "give it as a limit on the routes"
    : INTO_COSTS;
  return CURES[about][concern] ?? (concern === "factor" ? "work it into the quantities" : rule);
}
