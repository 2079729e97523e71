/**
 * The words that mark a row or a column of a grid as no place. They are looked for in places' names too, so they are
 * far fewer than a header's: a town may be called Arz or Talab.
 */
import { labelOf } from "../../workbook/cells";
import type { CellValue } from "../../workbook/source";
import { ENGLISH } from "./english";
import { anyOf, wordsOf } from "./patterns";

const TOPICS = {
  supply: anyOf(`supply supplies capacity capacities availab* stock stocks inventory output production
    angebot* kapazität* offre* capacité* oferta* capacidad* offerta disponib* aanbod podaż
    запас* предложени* мощност* наличи* *供应* *供給* *产量*`),
  demand: anyOf(`demand demands demanded wanted requested require* need needs needed order orders ordered
    bedarf* nachfrage demande* demanda* domanda besoin* vraag popyt
    спрос потребност* заявк* *需求* *需要* *销量*`),
  total:
    anyOf(`total totals subtotal* sum totale totaal totaux summe gesamt* insgesamt somme suma soma razem summa totalt i_alt yhteensä toplam celkem összesen ukupno
    jumlah ogółem łącznie kokku kopā iš_viso skupaj spolu tổng_cộng σύνολο укупно разом усього общо סה"כ جمع_کل المجموع الإجمالي รวม 합계
    итого итог всего сумма 合计 总计 合計`),
  moved: anyOf(`shipped received sent delivered supplied used assigned allocated inflow outflow actual
    unused slack remaining surplus shortfall left sign`),
  cost: anyOf(`cost costs price prices tariff* freight rate rates *kosten preis* coût* cout* costo* coste*
    custo custos koszt* стоимост* тариф* затрат* цена цены *运价* *成本* *运费* *費用*`),
  distance: anyOf(`distance* distancia* entfernung* km miles mileage time times hours minutes расстояни*`),
  profit: anyOf(ENGLISH.profit),
  plan: anyOf(`plan shipment* shipped allocation* assignment* decision* solution flow flows quantity quantities
    qty variables result results trans transportplan lösung solución план решение`),
  capacity: anyOf(`capacity capacities cap max maximum limit limits upper kapazität* capacité* capacidad*`),
  minimum: anyOf(
    `minimum minimums min lower mandatory guaranteed committed at_least mindest* mínimo минимум`,
  ),
  from: anyOf(`from origin* source* supplier* plant plants factory factories mill mills
    von quelle de origen* откуда поставщик*`),
  to: anyOf(`to dest destination* consumer* customer* client* market* store stores sink*
    nach ziel vers à destino* куда потребител*`),
  place: anyOf(`id code no name site* depot* warehouse* location* city route* lane*`),
  coefficient: anyOf(`coefficient* coef coeff formula`),
  exponent: anyOf(`exponent* rate power`),
  shape: anyOf(`shape type kind`),
  limit: anyOf(`limit capacity max maximum`),
};

const FILLER = anyOf(`grand sub max maximum min minimum of per in out the all unit units qty quantity amount
  volume day week month year daily weekly monthly annual t tonnes tons kg pallets cases limit`);

export type Topic = keyof typeof TOPICS;

export function mentions(value: CellValue, ...topics: Topic[]): boolean {
  if (typeof value !== "string") return false;
  const words = wordsOf(value);
  return topics.some((topic) => words.search(TOPICS[topic]) >= 0);
}

/** Whether a heading speaks of these topics and of nothing else: "Total supply (t)", but not "Supply 2". */
export function saysOnly(value: CellValue, ...topics: Topic[]): boolean {
  if (!mentions(value, ...topics)) return false;
  const bare = wordsOf(value).replace(/(?<=\S ?)(\([^)]*\)|\[[^\]]*\])/g, "");
  const rest = topics.reduce((text, topic) => text.replace(TOPICS[topic], ""), bare).replace(FILLER, "");
  return !/[\p{L}\p{N}]/u.test(rest);
}

/** A row or column of totals or quantities, which is no place. */
export function isMargin(label: string): boolean {
  // Most labels are places, and there may be very many.
  if (/\d/.test(label.replace(/[([].*/, "")) || !mentions(label, "total", "supply", "demand")) return false;
  return (
    saysOnly(label, "total", "supply", "demand", "moved") ||
    (mentions(label, "total") && saysOnly(label, "total", "cost"))
  );
}

/** A label such as "South Total" or "All customers", which is no place if its number is the sum of others. */
export function maySayTotal(label: string): boolean {
  return (
    mentions(label, "total") ||
    /^\*|^(all|alle|overall|tous|todos)\b|\b(result|ergebnis|page|forward|übertrag)$/i.test(label)
  );
}

/** A label in a rate card that stands for several places. */
export function isWildcard(key: string): boolean {
  return /^(\*|(any|all|every)(where|thing)?|(any|all|every) (other.*|(store|shop|customer|destination|origin|plant|site|location|depot)s?)|others?|rest( of .*)?|else(where)?|default|alle|sonstige|autres?)$/u.test(
    key,
  );
}

/** What may stand in the corner between a grid's row labels and its column labels. */
export function isCorner(value: CellValue): boolean {
  const label = labelOf(value);
  return (
    label === "" ||
    label.includes("\\") ||
    saysOnly(label, "from", "to", "place", "cost", "distance", "profit", "plan")
  );
}
