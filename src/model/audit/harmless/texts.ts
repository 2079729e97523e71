/** Whether a column of words is harmless: by its header, or because it holds only records or names. */
import { isBlank, keyOf, labelOf } from "../../../workbook/cells";
import type { Meaning } from "../../binding";
import { isOfThePast, isReading } from "../../words/descriptive";
import { Header } from "../../words/header";
import { PLACE_KINDS } from "../search/known-places";
import type { Series, Table } from "../search/tables";
import type { Scene } from "../unused/scene";
import { DESCRIBES_ROUTES, isHarmless } from "./columns";
import { areNames } from "./names";
import { forbids } from "./notices";
import { DATE, areRecords } from "./records";

/** Whether it names another of the model's places on some line, which may tie the two. */
function namesPlaces({ values }: Series, { places }: Table, { known, draft }: Scene): boolean {
  return values.some((value, line) => {
    const named = typeof value === "string" && known.find(value);
    // The words beside a place's label, such as its town, pass for it too, but tie nothing.
    const isLabel =
      named && Object.values(named).some((at) => keyOf(draft.network.places[at].name) === keyOf(value));
    return isLabel && !PLACE_KINDS.some((kind) => kind in named && named[kind] === places[line]?.[kind]);
  });
}

/** A rate's days that fall on both sides of the last order's may be when it starts or ends, under any header but a record's. */
function partsByDate({ header, values }: Series, { about }: Table, { due }: Scene): boolean {
  if (about[0] !== "route" || due === "" || isOfThePast(header)) return false;
  const days = values.map(labelOf).filter((label) => /^\d{4}-\d\d-\d\d/.test(label));
  return days.some((day) => day < due) && days.some((day) => day.slice(0, 10) > due);
}

/** Some lines give the reference of another, which they may replace or reverse. */
function namesOtherLines(own: Series, { series }: Table): boolean {
  const named = own.values.flatMap((value, line) => (isBlank(value) ? [] : { key: keyOf(value), line }));
  if (named.length * 2 > own.values.length || !named.every(({ key }) => /\d/.test(key))) return false;
  return series.some(({ values }) => {
    const lines = new Map(values.map((value, line) => [keyOf(value), line]));
    return (
      lines.size * 2 > values.length &&
      !lines.has("") &&
      named.every(({ key, line }) => (lines.get(key) ?? line) !== line)
    );
  });
}

/** Among bins such as A-05-70, one called REJECTS says what its stock is. So does a word among dates, of any line. */
function hasWordAmongCodes({ values }: Series, { about }: Table): boolean {
  const labels = values.map(labelOf);
  const usual = about[0] === "supplier" ? /^\S*\d\S*$/ : DATE;
  return (
    labels.filter((label) => usual.test(label)).length * 2 > labels.length &&
    labels.some((label) => /^\D*\p{L}{4}\D*$/u.test(label) && !/^(asap|today|open)$/i.test(label))
  );
}

export function areHarmlessWords(series: Series, meaning: Meaning, table: Table, scene: Scene): boolean {
  const { header, values } = series;
  const [isKnown, isRule] = [
    isHarmless(series, meaning, table.about[0], scene.mayFallShort),
    forbids(header),
  ];
  if (partsByDate(series, table, scene) || namesOtherLines(series, table) || hasWordAmongCodes(series, table))
    return false;
  if (namesPlaces(series, table, scene))
    return isKnown && !isRule && (new Header(header).unknown.length === 0 || DESCRIBES_ROUTES.test(header));
  // A trait that two lists share may have to match.
  const isShared = values.some((value) => scene.shared.has(keyOf(value)));
  return (
    (isKnown && !(isShared && isReading(new Header(header)))) ||
    (!isRule && areRecords(header, values, scene.isEnglish, isShared)) ||
    (!isShared && !values.some(isBlank) && areNames(header, values, scene.isEnglish))
  );
}
