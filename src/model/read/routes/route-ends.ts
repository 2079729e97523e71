/** The places that a route list's From and To name: suppliers, consumers, depots, and those that are not in this plan. */
import type { Place } from "../../../solver/network";
import { listNames, plural } from "../../../solver/words";
import { exactKeyOf, keyOf, quote } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import type { BoundList, Column } from "../../binding";
import { type Findings, bracketed } from "../../findings";
import type { InputName } from "../../model";
import { isWildcard } from "../../words/labels";
import type { Places } from "../places/places";
import { Speller } from "../places/spelling";
import type { Depots } from "../sites/depots";
import { type Label, labelsIn, named } from "./end-labels";

export interface Ends {
  /** For From and for To, each value's place. */
  places: Int32Array[];
  depots: Place[];
}

const MOST_GAPS = 10;

function numbered(keys: string[], first: number): Map<string, number> {
  return new Map(keys.map((key, at) => [key, first + at]));
}

function lookUp(places: Map<string, number>, { text }: Label): number | undefined {
  return places.get(exactKeyOf(text)) ?? places.get(keyOf(text));
}

class Matcher {
  private readonly names: string[];
  /** The suppliers' and the consumers' places, by key. */
  private readonly own: Map<string, number>[];
  private readonly firstDepot: number;
  readonly depots: Place[];

  constructor(
    private readonly input: InputName,
    private readonly labels: Label[][],
    private readonly sides: Places[],
    private readonly listed: Depots | null,
    private readonly findings: Findings,
  ) {
    const m = sides[0].labels.length;
    this.own = sides.map(({ matched }, side) => numbered(matched ?? [], side * m));
    this.firstDepot = m + sides[1].labels.length;
    this.depots = [...(listed?.places ?? [])];
    this.names = [...sides.flatMap((side) => side.labels), ...this.depots.map(({ name }) => name)];
  }

  /** Gives the labels that are both a From and a To, and that no list has; each is then a depot. */
  place(): Label[] {
    const known = new Map(this.listed?.aliases.flatMap(({ keys }) => [...numbered(keys, this.firstDepot)]));
    const passing: Label[] = [];
    for (const label of this.labels.flat()) {
      const place = lookUp(this.own[label.end], label) ?? lookUp(known, label);
      label.place = place ?? lookUp(this.own[1 - label.end], label) ?? -1;
      if (place === undefined && label.place >= 0 && label.others.length > 0) passing.push(label);
    }
    for (const end of [0, 1]) {
      const some = passing.filter((label) => label.end === end);
      const [list, way] = end === 0 ? ["Demand", "leave"] : ["Supply", "lead to"];
      if (some.length > 0)
        this.findings.doubt(
          `Routes ${way} ${named(some)}${bracketed(some[0].cell)} of ${list}, so goods may pass through there. If From and To are swapped, swap them back.`,
        );
    }
    const isOpen = ({ place, others }: Label): boolean => place < 0 && others.length > 0;
    const arrivals = new Map(this.labels[1].filter(isOpen).map((label) => [label.key, label]));
    const found = this.labels[0].filter((label) => isOpen(label) && arrivals.has(label.key));
    for (const label of found) {
      label.place = arrivals.get(label.key)!.place = this.names.push(label.text) - 1;
      this.depots.push({ name: label.text });
    }
    return found;
  }

  /** A label near a place's is no slip if both have a route with the same other end, or one between them. */
  async misspelt(strays: Label[]): Promise<Set<Label>> {
    const slips = new Set<Label>();
    if (strays.length === 0) return slips;
    const speller = new Speller();
    const keys = [
      ...this.sides.flatMap(({ matched }) => matched ?? []),
      ...this.depots.map(({ name }) => keyOf(name)),
    ];
    await paced(keys.length, 64, (place) => speller.add(keys[place], place));
    const byPlace = this.labels.map((labels) => new Map(labels.map((label) => [label.place, label])));
    await paced(strays.length, 64, (at) => {
      const stray = strays[at];
      if (stray.place < 0 && isWildcard(stray.key)) {
        slips.add(stray);
        const found = `Found ${quote(stray.text)}, which may stand for several places.`;
        return this.findings.fault(this.input, stray.cell, `${found} Give each route a line of its own.`);
      }
      const others = new Set(stray.others);
      const meant = speller.near(stray.key, stray.place < 0).find((place) => {
        const isOwnSide =
          place >= this.firstDepot || place < this.sides[0].labels.length === (stray.end === 0);
        if (place === stray.place || (stray.place < 0 && !isOwnSide)) return false;
        const isLinked = stray.others.some((other) => other.place === place);
        return !isLinked && !byPlace[stray.end].get(place)?.others.some((other) => others.has(other));
      });
      if (meant === undefined) return;
      slips.add(stray);
      const list = this.sides[stray.end].input;
      const cure = `If it is a place of its own, list it in ${stray.place < 0 ? `${list}, if only with 0` : "Depots"}.`;
      const found = `Found ${quote(stray.text)} in ${this.input} but not in ${list}. Is it ${quote(this.names[meant])}?`;
      this.findings.fault(this.input, stray.cell, `${found} Spell each place the same everywhere. ${cure}`);
    });
    return slips;
  }

  /** A place with no route beside a label with no place is likely one place under two names. */
  account(end: number, strays: Label[], slips: Set<Label>): void {
    const { input, labels, quantities, aliases, filtered } = this.sides[end];
    const first = end * this.sides[0].labels.length;
    const reached = new Set(this.labels[end].map(({ place }) => place - first));
    const idle = labels.flatMap((_, place) => (reached.has(place) ? [] : place));
    const unknown = strays.filter((label) => !slips.has(label) && !filtered?.has(label.key));
    const wanting = idle.filter((place) => quantities[place] > 0);
    if (wanting.length > 0 && unknown.length > 0) {
      const cure = `which has ${named(unknown)} unmatched. Spell each place the same in both.`;
      for (const place of wanting)
        this.findings.fault(
          input,
          aliases[0].cell(place),
          `Found ${quote(labels[place])} in ${input} but not in ${this.input}, ${cure}`,
        );
    } else if (wanting.length > 0)
      this.findings.warnings.push(
        `${this.input} lists no route for ${listNames(wanting.map((place) => labels[place]))}.`,
      );
    const stranded = this.labels[end].filter(
      ({ place, others }) =>
        quantities[place - first] > 0 && others.length > 0 && others.every((other) => other.place < 0),
    );
    if (end === 1 && stranded.length > 0)
      this.findings.warnings.push(`Every route to ${named(stranded)} starts at a place that has no supply.`);
    if (end === 0 && unknown.length > 0) {
      this.findings.doubt(
        `Supply has no line for ${named(unknown)}${bracketed(unknown[0].cell)}, so the routes from there were left out. If it can ship, add it to Supply.`,
      );
    } else if (strays.length > 0) {
      const what = `${plural(strays.length, "place")} with no line in ${input}`;
      this.findings.notes.push(
        `The routes ${end === 0 ? "from" : "to"} ${what} were left out: ${named(strays)}.`,
      );
    }
  }

  /** In a rate card that is otherwise full, a label with just the routes that a consumer lacks is likely that consumer. */
  warnOfGapsFilled(strays: Label[]): void {
    const origins = (label: Label): Set<Label> => new Set(label.others.filter(({ place }) => place >= 0));
    const count = this.labels[0].filter(({ place }) => place >= 0).length;
    const consumers = strays.length > 0 ? this.labels[1].filter(({ place }) => place >= 0) : [];
    const lacking = consumers.filter((label) => origins(label).size < count);
    if (lacking.length > Math.min(MOST_GAPS, consumers.length / 2)) return;
    for (const consumer of lacking) {
      const own = origins(consumer);
      const stray = strays.find(
        (label) => origins(label).size + own.size === count && !label.others.some((other) => own.has(other)),
      );
      if (stray)
        this.findings.doubt(
          `${named([stray])}${bracketed(stray.cell)} is not in Demand, so its routes were left out, but they are just those that ${named([consumer])} lacks. If it is the same place, spell it the same.`,
        );
    }
  }

  /** A site list may give a depot 0 in both Supply and Demand, which makes it two places. */
  warnOfEmptyPairs(): void {
    const isEmpty = ({ end, place, others }: Label): boolean =>
      others.length > 0 && this.sides[end].quantities[place - end * this.sides[0].labels.length] === 0;
    const arrivals = new Set(this.labels[1].filter(isEmpty).map(({ key }) => key));
    const both = this.labels[0].filter((label) => isEmpty(label) && arrivals.has(label.key));
    if (both.length > 0)
      this.findings.warnings.push(
        `Nothing passes through ${named(both)}, since Supply and Demand each list it with 0. If it is a depot, list it in Depots.`,
      );
  }
}

export async function matchEnds(
  input: InputName,
  list: BoundList,
  columns: Column[],
  sides: Places[],
  listed: Depots | null,
  findings: Findings,
): Promise<Ends> {
  const byId = await labelsIn(list, columns);
  const labels = byId.map((found) => [...found.values()]);
  const matcher = new Matcher(input, labels, sides, listed, findings);
  const unlisted = matcher.place();
  const strays = labels.map((end) => end.filter(({ place }) => place < 0));
  const suspects = strays.flat().filter(({ end, key }) => !sides[end].filtered?.has(key));
  const slips = await matcher.misspelt([...suspects, ...unlisted]);
  for (const end of [0, 1]) matcher.account(end, strays[end], slips);
  matcher.warnOfGapsFilled(suspects.filter((label) => label.end === 1 && !slips.has(label)));
  matcher.warnOfEmptyPairs();
  if (unlisted.length > 0) {
    const taken = unlisted.length > 1 ? "were taken as depots" : "was taken as a depot";
    findings.warnings.push(
      `${named(unlisted)}${bracketed(unlisted[0].cell)} ${taken}: a From and a To that is in neither Supply nor Demand. If that is right, list the depots in a range named Depots.`,
    );
  }
  const places = columns.map(({ values }, end) =>
    Int32Array.from(values, (_, id) => byId[end].get(id)?.place ?? -1),
  );
  return { places, depots: matcher.depots };
}
