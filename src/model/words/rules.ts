/** The words by which a remark lays down a rule, in a cell of its own or in a column. */
import { anyOf } from "./patterns";

export const BINDS =
  anyOf(`at_most at_least no_more_than up_to must cannot can't may_not shall only never exceed* exclud*
  excl not_included on_top banned forbidden prohibited double twice triple treble half halve multiply multiplied divide subtract
  deduct muss müssen darf dürfen nur kein* höchstens mindestens doit doivent seulement interdit* debe deben solo sólo
  prohibid* deve devem apenas moet moeten alleen tylko только нельзя *必须* *不得* *禁止*`);
/** Weaker words, which a title or a name seldom has. */
export const HINTS =
  anyOf(`max maximum min minimum limits? limited_to policy beyond no not none nothing nobody without except unless plus
  add means should needs? keep* leave stay* hold held reserve* spare extra more less fewer higher lower dearer cheaper
  bigger biggest highest maximi[sz]e ignore* skip avoid allow* round* whole full same equal* split first before within
  until every* always two three four five six seven eight nine ten eleven twelve (?:thir|four|fif|six|seven|eigh|nine)teen twenty
  thirty forty fifty sixty seventy eighty ninety hundred* thousand* dozen* third quarter fifth tenth percent per_cent`);
/** Costs are planned without the tax that is claimed back. */
export const NET_OF_TAX = /\bex(cl(uding)?)?\.? (vat|gst|hst|tax)\b/;
const ADDRESS =
  /^\W*(unit|suite|floor)? ?\d+\b.*\b(lane|road|street|way|park|estate)\b|^\p{L}+:? \d+ - |(lignes|zeilen|records|rows|lines|registros|regels)\W+\d+$|\d{5}|\d{3} \d{3}/u;
/** Dates, times, weeks and the numbers of pages or forms are no amounts. */
const NO_AMOUNT =
  /\b(page|seite|p[aá]gina|blad) \d+( \S+ \d+)?|\d+\.\d+\.\d+|\d+[/:-]\d+([/:-]\d+)?|\b(19|20)\d\d\b|\b(week|wk|kw|semana|semaine|woche|q|step|phase|page|part|table|no|rev|v)\W*\d[\d.]*|\d+(st|nd|rd|th)?\W+(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(-\d\d\b)?|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d\d?(?=,)|\d+ (rows|records)\b|\b\dpl\b|\p{L}-?\d[\d.]*/gu;

export function statesAmount(key: string): boolean {
  return /\d/.test(key.replace(NO_AMOUNT, "")) && !ADDRESS.test(key);
}
