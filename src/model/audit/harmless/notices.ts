/** Words in a header or a cell that lay down a rule for the goods, as against an instruction for the delivery. */
import { keyOf, kindOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import { Header } from "../../words/header";
import { anyOf } from "../../words/patterns";
import { BINDS, HINTS, statesAmount } from "../../words/rules";

export const NOTES = anyOf(
  "note notes notice* reason alert* messages? remark* comment* instruction* bemerkung* hinweis* notiz* observa* commentaire* opmerking*",
);
/** What a driver or a clerk is told. */
const AT_THE_DOOR =
  anyOf(`stack* tail* fork* dock* call ring phone email park* gate door* entrance lunch book* slot
  appointment entered emailed portal edi po verified address reviewed signed repeat attached matches thanks new_(?:buyer|customer|account) ask contact invoice* paperwork fragile checked confirmed ok (?:mon|tues|wednes|thurs|fri|satur|sun)days?`);
export const FOR_THE_DRIVER = anyOf(
  "info* driver* access deliver* unload* loading gate door* dock* directions text memo",
);
/** It is about how much goes, or whether anything does. */
export const STOPS_GOODS =
  /\b(no|not|nothing)\b.*\b(deliver|ship|load|send|suppl|access|more than)|\b(nothing|same again|double|twice|half|extra|cancel\w*|instead|shut|until)\b|\b(at most|max\w*) \d+(?! ?(m|t)\b)|\d+ (units|pallets|cases)/;
/** In "No more than", "no" is no number. */
export const NO_LABEL =
  /^no (more|less|fewer|deliver|goods|ship|driver|load|suppl|service|access|split|stock|route)|\b(suppl|deliver|serv|ship)\w* by$/u;
const WORDS_OF_A_NOTICE = 3;

/** Whether a header itself lays down a rule, whatever stands under it. */
export function forbids(header: string): boolean {
  const { text } = new Header(header);
  return STOPS_GOODS.test(text) || NO_LABEL.test(text) || text.search(BINDS) >= 0;
}

export function isForTheDoor(value: CellValue): boolean {
  return keyOf(value).search(AT_THE_DOOR) >= 0 && !STOPS_GOODS.test(keyOf(value));
}

export function laysDownRule(value: CellValue): boolean {
  const key = keyOf(value);
  return STOPS_GOODS.test(key) || (key.includes(" ") && key.search(BINDS) >= 0 && !isForTheDoor(value));
}

export function hintsAtRule(value: CellValue): boolean {
  const key = keyOf(value);
  return (
    key.split(" ").length > 2 &&
    !isForTheDoor(value) &&
    (key.search(HINTS) >= 0 || (statesAmount(key) && /\b[a-z]{2}/.test(labelOf(value))))
  );
}

/** A sentence, or any remark under a header that says so, other than an instruction for the delivery. */
export function isNotice(header: string, value: CellValue): boolean {
  const isSentence =
    (labelOf(value).match(/(^| )\p{Ll}+/gu)?.length ?? 0) >= WORDS_OF_A_NOTICE &&
    !/\brue\b|voie|add?ress?|direcci|stra(ss|ß)e|street|name|descr/i.test(header);
  return kindOf(value) === "word" && (isSentence || keyOf(header).search(NOTES) >= 0) && !isForTheDoor(value);
}
