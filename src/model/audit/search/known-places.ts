/** The model's places, by every label that they go by. */
import { keyOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import type { BoundList } from "../../binding";
import type { Draft } from "../../read/draft";
import type { Labels } from "../../read/places/axis";
import { currencyIn } from "../units/measures";
import { saysOff } from "../../words/out-of-use";

const LABELS_SAMPLED = 20;
const MOST_TRAITS = 200;

export const PLACE_KINDS = ["supplier", "consumer", "depot"] as const;
export type PlaceKind = (typeof PLACE_KINDS)[number];

/** The places that a label may mean, as indices in the network. One town may have a place of each kind. */
export type Namesakes = Partial<Record<PlaceKind, number>>;

/** The words just beside a quantity pass for its labels, even where they are currencies or statuses. */
function namePlaces({ keys, texts }: Labels, rank: number): boolean {
  const isOther = (text: string): boolean =>
    (text.length <= 3 && currencyIn(text) !== undefined) || saysOff(text);
  return rank === 0 || (new Set(keys).size === keys.length && !texts.slice(0, LABELS_SAMPLED).some(isOther));
}

export class KnownPlaces {
  readonly counts: Record<PlaceKind, number>;
  private readonly byKey = new Map<string, Namesakes>();
  private readonly byValue = new Map<CellValue, Namesakes | undefined>();
  private readonly traits: Set<CellValue>;
  private hasNumbers = false;

  constructor({ suppliers, consumers, depots, routeColumns = [] }: Draft, lists: BoundList[]) {
    const sorting = lists
      .flatMap(({ columns }) => columns)
      .filter(
        ({ role, holds, values, ignored }) =>
          !role && !ignored && holds === "text" && values.length <= MOST_TRAITS,
      );
    const carriers = routeColumns.filter(({ identifies }) => identifies);
    this.traits = new Set([...carriers, ...sorting].flatMap(({ values }) => values));
    const [m, n] = [suppliers.labels.length, consumers.labels.length];
    this.counts = { supplier: m, consumer: n, depot: depots.length };
    for (const { keys } of suppliers.aliases.filter(namePlaces)) this.add("supplier", keys, 0);
    for (const { keys } of consumers.aliases.filter(namePlaces)) this.add("consumer", keys, m);
    this.add("depot", depots.map(keyOf), m + n);
  }

  private add(kind: PlaceKind, keys: string[], first: number): void {
    keys.forEach((key, at) => {
      if (key === "") return;
      this.byKey.set(key, { [kind]: first + at, ...this.byKey.get(key) });
      this.hasNumbers ||= /^\d+$/.test(key);
    });
  }

  /** Whether some of the model's lines have this carrier, zone or the like. */
  isTrait(value: CellValue): boolean {
    return typeof value === "string" && value !== "" && this.traits.has(value) && !this.find(value);
  }

  find(value: CellValue): Namesakes | undefined {
    if (value === "" || (typeof value !== "string" && !(this.hasNumbers && Number.isInteger(value))))
      return undefined;
    if (!this.byValue.has(value)) this.byValue.set(value, this.byKey.get(keyOf(value)));
    return this.byValue.get(value);
  }
}
