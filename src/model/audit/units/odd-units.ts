/** Units that are not known, but that differ between the headers of the supply and the demand. */
import { Header } from "../../words/header";
import { meaningOf } from "../../words/meaning";
import { anyOf } from "../../words/patterns";
import { periodIn, scaleIn, unitIn } from "./measures";

const MEASURE = /[([]([^)\]]+)|(?:,| in| en| em) ([\p{L}\p{M}]+)\.?$/u;
const NO_UNITS =
  anyOf(`\\p{L}+(?:ed|ing|ble|ent|al) units? qty quantity amount volume weight last next this open free firm all now today sites? works stores? plus less
  jan* feb* mar march apr* may jun* jul* aug* sep* oct* nov* dec december north south east west`);

function mayBeUnit(word: string): boolean {
  if (scaleIn(word) ?? periodIn(word)) return false;
  const meaning = meaningOf(word);
  return (
    meaning === "quantity" ||
    (meaning === "unknown" && (new Header(word).unknown.length > 0 || /^[^asij]$/.test(word)))
  );
}

/** The words that may say what a header counts in: those in its bracket, or an English plural. */
function measureOf(text: string): string[] {
  const [, bracket, after] = MEASURE.exec(text.normalize("NFKC")) ?? [];
  // In "Tons in silo" the unit has been given already.
  const said = bracket ?? (after && unitIn(text.replace(after, "")) ? "" : after) ?? "";
  const header = new Header(text);
  const wordsIn = (part: string): string[] =>
    (new Header(part).text.replace(NO_UNITS, " ").match(/\p{L}+/gu) ?? []).filter(mayBeUnit);
  // A field's code, as in "Demand (ORQT)", is no unit.
  const words = /^[A-Z_]{4,}$/.test(said) ? [] : wordsIn(said);
  return words.length > 0 || !header.isEnglish ? words : wordsIn(text).filter((word) => /[^su]s$/.test(word));
}

function stemOf(word: string): string {
  return unitIn(word) ?? word.replace(/e?s$/, "").slice(0, 4);
}

/** What each of two headers counts in, if that differs and either is not known. */
export function oddUnits(headers: string[]): string[] | undefined {
  const measures = headers.map(measureOf);
  const [a, b] = measures.map((words) => words.map(stemOf));
  const differ = a.some((stem) => !b.includes(stem)) && b.some((stem) => !a.includes(stem));
  return differ && measures.flat().some((word) => !unitIn(word))
    ? measures.map((words) => words.join(" "))
    : undefined;
}
