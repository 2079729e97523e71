/**
 * What a header means, taken as a whole. One word never settles it: "Cost center" is a label, "Min charge" is
 * money and "Max transit days" is a time. A limit is plain only if every word of its header is understood.
 */
import type { CellValue } from "../../workbook/source";
import type { Meaning } from "../binding";
import { Header } from "./header";

const PER_PERIOD = /(\/|\b(per|pro|par|por|a)\b) ?(day|hour|week|wk|month|year|tag|woche|monat|jour|dia)\b/g;
const MOST_TO_SHIP = /^((?:max|min)\w* (?:\w+ )?)to (ship|send|carry)\b/;
const IF_USED = /\b(if|when) (\w+ )?(is )?used\b/;
/** Alone, it may head quantities or references: its contents must say. */
const ORDER =
  /^(?:(?:customer|store|shop|branch|dealer|outlet|client|buyer) )?(order|pedido|commande|ordine|auftrag|bestellung)s?$/;
const CURRENT = /^(current|today'?s?|as[- ]is|existing|baseline)\b/;

/** A header that names something, or a sort of thing. */
function labelMeaning(header: Header): Meaning | undefined {
  if (header.has("status")) return "status";
  if (header.has("carrier")) return "carrier";
  if (header.has("currencyName")) return "currency";
  if (header.has("product") && !header.has("from", "to", "place", "supply"))
    return (header.has("order") && header.has("label")) || header.head.has("remark") ? "remark" : "product";
  if (header.has("period") && !header.has("quantity")) return "period";
  // A plant may receive, and a store may send.
  if (/^(receiv|requesting|deliver(y|ed)? to)/.test(header.text) && header.has("from", "to", "place"))
    return "to";
  if (
    /^(ex|sending|supplying|shipping|issuing|donor)\b/.test(header.text) &&
    header.has("from", "to", "place")
  )
    return "from";
  const [from, to] = [header.has("from"), header.has("to")];
  if (from !== to) return from ? "from" : "to";
  // "To depot" and "From customer".
  if (from)
    return /^(ship.?)?to\b|^dest/.test(header.text)
      ? "to"
      : /^(ship.?)?from\b|^orig/.test(header.text)
        ? "from"
        : "place";
  if (!header.has("place")) return undefined;
  return header.has("supply") ? "from" : header.has("demand") || /deliver/.test(header.text) ? "to" : "place";
}

/** The kind of place that a header names, where its column holds names: "Duty-free shop" is then no money. */
export function placeMeaning(value: CellValue): Meaning | undefined {
  const meaning = labelMeaning(new Header(value));
  return meaning === "from" || meaning === "to" || meaning === "place" ? meaning : undefined;
}

function moneyMeaning(header: Header): Meaning {
  const { per } = header;
  // In "Cost per vat" the last word names the goods.
  if (new Header(header.text.replace(/ per \p{L}+$/u, "")).has("extra"))
    return header.has("cost") && /\b(incl|excl?|with|and\b)|[+&]|^cost value/.test(header.text)
      ? "rate"
      : "money";
  if (header.has("share") || /(rank|ranking|score|band|tier)$/.test(header.text)) return "remark";
  if (header.has("minimum", "capacity")) return "money";
  if (header.has("fixed"))
    return (!per || /lane|route/.test(per.text)) &&
      !/rate/.test(header.text) &&
      header.only("fixed", "cost", "charge", "currency")
      ? "fixedCost"
      : "money";
  if (header.has("distance")) return "ratePerDistance";
  if (header.has("profit") && !header.has("cost")) return "profit";
  if (header.has("total")) return "totalCost";
  if (!per && /\b(weight|volume|qty|quantity)\b/.test(header.text) && !header.has("currency"))
    return "quantity";
  // Whatever the goods are called in "$ / Skid", it is money for each of them.
  const before = new Header(header.text.split(/\/|\b(?:per|pro|par|por|je)\b/)[0]);
  const isForEach = per !== null && !per.has("time", "period") && before.only("charge", "currency");
  return header.has("cost") || isForEach || header.only("charge", "currency", "quantity", "vehicle")
    ? "rate"
    : "money";
}

function limitMeaning(header: Header): Meaning {
  const least = header.has("minimum", "leastOrder");
  if (
    header.has("vehicle") ||
    /temp|height|length|width|dimension|speed|stops|shelf|age\b(?<!\w{4})/.test(header.text)
  )
    return "remark";
  if (/\b(used|booked|consumed)\b/.test(header.text)) return "quantity";
  // "Committed, at most" says both.
  if (least && /\b(max\w*|at most|up to)\b/.test(header.text)) return "someCapacity";
  if (!least && header.has("from") && !header.has("to")) return "supply";
  const isSize = /\b(weight|wt|gewicht|poids|loads?|trucks|truckloads|containers)\b/.test(header.text);
  const plain = !isSize && header.only(least ? "minimum" : "supply", "capacity", "quantity", "total");
  if (least) return plain ? "minimum" : "someMinimum";
  return plain ? "capacity" : "someCapacity";
}

function quantityMeaning(header: Header): Meaning | undefined {
  const [supply, demand] = [
    header.has("supply"),
    header.has("demand") && !/^avail\w* to (ship|deliver)/.test(header.text),
  ];
  if (supply === demand) return undefined;
  if (/safety|reorder|buffer|sicherheit|melde/.test(header.text)) return "remark";
  if (header.has("otherwise")) return "quantity";
  if (header.has("minimum")) return /^\S+ required$/.test(header.text) ? "minimum" : "someMinimum";
  return supply ? "supply" : "demand";
}

export function meaningOf(value: CellValue): Meaning {
  const whole = new Header(value);
  const header = new Header(
    whole.text.replace(PER_PERIOD, " ").replace(MOST_TO_SHIP, "$1").replace(IF_USED, " "),
  );
  const { text } = header;
  if (text === "#" || /^(test|specific) w(eigh)?t\b/.test(text)) return "remark";
  if (/^stock (code|ref|no|number|desc\w*)\W*$/.test(text)) return "product";
  // The length for which the tariff is reckoned.
  if (/^tari\w*[- ]?(km|kilomet\w*|miles)$/.test(text)) return "distance";
  if (/\bcurve\b/.test(text)) return "curve";
  if (header.has("minimum") && IF_USED.test(whole.text)) return "minimumIfUsed";
  if (header.head.has("carrier") && !header.per && header.only("carrier", "cost")) return "carrier";
  const isMoney =
    header.has("cost", "profit", "currency") ||
    (header.has("charge") && !header.head.has("supply", "demand")) ||
    (header.has("extra") && !header.has("supply", "order", "capacity"));
  if (/^(demand|supply|production) rate$/.test(text)) return text.startsWith("demand") ? "demand" : "supply";
  if (header.has("validity") && (!isMoney || header.has("date", "from", "to") || text.endsWith("until")))
    return "validity";
  if (/^(deliver|ship|needed|required|due) by$/.test(text)) return "date";
  if (header.has("date"))
    return header.has("order") ||
      /creat|updat|modif|entry|entered|erfasst|angelegt|cree|^receipt|^received|incoming|submitted|placed|raised|booked/.test(
        text,
      )
      ? "remark"
      : "date";
  const isAmount =
    header.head.has("cost", "supply", "demand", "capacity") &&
    !/^(code|no|nr|n°|numero|id|cod|codigo|ref|centro|centre)\b/.test(text);
  const labels = (header.has("label") && !isAmount) || text.includes("#");
  if (labels) return labelMeaning(header) ?? (header.has("unit") && !isMoney ? "unit" : "remark");
  if (header.has("currencyName") && !header.per) return "currency";
  if (/^(rate|price|cost) (basis|unit|uom|per)$/.test(text)) return "unit";
  if (isMoney || /value|wert\b/.test(text)) return moneyMeaning(header);
  if (header.has("share")) return "remark";
  const isLimit = header.has("capacity", "minimum", "allotment", "leastOrder");
  if (header.has("time")) return isLimit && !/\(min\)|\bin min\b/.test(text) ? "remark" : "time";
  if (header.has("distance")) return isLimit ? "remark" : "distance";
  if (/\b(status|statut)\b/.test(text)) return "status";
  if (
    header.has("place") &&
    !isLimit &&
    header.only("place", "supply", "demand", "from", "to") &&
    /(site|point|location|node)$/.test(text)
  )
    return labelMeaning(header) ?? "place";
  const quantity =
    header.has("capacity") && !header.has("demand") && /avail/.test(text)
      ? undefined
      : quantityMeaning(header);
  if (quantity) return quantity;
  if (isLimit) return limitMeaning(header);
  if (CURRENT.test(text) && new Header(text.replace(CURRENT, "").replace("plan", "")).only("quantity"))
    return "currentPlan";
  if (text === "amount") return "unknown";
  if (
    /^((shipping|transport|delivery) )?amount/.test(text) &&
    header.per &&
    !header.per.has("vehicle", "period")
  )
    return "rate";
  // In "Delivery per unit" the unit is what something is paid for.
  if (
    header.per &&
    /^(transport|deliver|ship)\w*( \S{2,3})? (per|pro|par|por|a la|\/)/.test(text) &&
    !header.per.has("vehicle", "period", "time")
  )
    return "rate";
  if (header.has("unit") && header.only("unit")) return "unit";
  if (header.has("vehicle") && header.per) return "remark";
  if (/\buom\b|\bunit$/.test(text) && !header.per) return "unit";
  if (/^co2/.test(text)) return "remark";
  if (ORDER.test(text)) return "unknown";
  if (
    (new Header(text.replace(/ (per|pro|par|por|je) .*/, "")).has("quantity", "otherwise") &&
      !/^blocked\W*$/.test(text)) ||
    (header.has("period") && /\d|^(this|next)\b/.test(text))
  )
    return "quantity";
  return labelMeaning(header) ?? (header.has("remark", "order") ? "remark" : "unknown");
}

const MONEY: Meaning[] = ["rate", "profit", "ratePerDistance", "totalCost", "fixedCost", "money"];

export function isMoney(meaning: Meaning): boolean {
  return MONEY.includes(meaning);
}
