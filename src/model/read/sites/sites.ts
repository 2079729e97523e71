/** The inputs about what each site costs and which may be used, and today's plan. */
import { formatNumber, plural } from "../../../solver/words";
import { around, cellCount, indices } from "../../../workbook/block";
import { describeCell, isBlank, keyOf, kindOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import type { Findings, Range, Ranges } from "../../findings";
import { othersThan } from "../complete";
import type { Draft } from "../draft";
import { isUnlimited } from "../network";
import { saysNone } from "../warehouses/table";
import { readCurrentPlan } from "./current-plan";
import { type Entry, type Wanted, lineUp } from "./per-place";
import { passOver } from "./unfit";

const COSTS = [
  ["SupplierUnitCost", "unitCost", "the cost of one unit"],
  ["SupplierFixedCost", "fixedCost", "the cost of shipping at all"],
] as const;

const YES = /^(true|yes|y|1|x|✓|✔|ja|oui|s[ií]|да|wahr|vrai)$/;
const NO = /^(false|no|n|0|-+|nein|nee|non|нет|falsch|faux)$/;
const FLAGS: Wanted = {
  what: "TRUE or FALSE",
  isValue: (value) => YES.test(keyOf(value)) || NO.test(keyOf(value)),
};
const MOST_CELLS = 1000;

/** Its first cells that hold anything. */
function filledIn({ block }: Range): Entry[] {
  return indices(Math.min(cellCount(block.area), MOST_CELLS))
    .map((at) => [Math.floor(at / block.width), at % block.width])
    .map(([row, column]) => ({ value: block.at(row, column), cell: block.cell(row, column) }))
    .filter(({ value }) => !isBlank(value));
}

function took(
  { name, foundBy, block }: Range,
  entries: (Entry | undefined)[],
  size: string,
  findings: Findings,
): void {
  const area = around(entries.flatMap((entry) => entry?.cell ?? []));
  findings.took({ name, foundBy, area: area ?? block.area, size });
}

function readCosts(ranges: Ranges, draft: Draft, findings: Findings): void {
  const isValue = (value: CellValue): boolean => kindOf(value) === "number";
  for (const [name, field, what] of COSTS) {
    const range = ranges[name];
    if (!range) continue;
    const isEmpty = filledIn(range).length === 0;
    const entries = isEmpty
      ? []
      : lineUp(range, draft.suppliers, { what, isValue }, othersThan(range, ranges), findings);
    if (!entries) continue;
    let count = 0;
    entries.forEach((entry, place) => {
      if (!entry || saysNone(entry.value)) return;
      draft.network.places[place][field] =
        findings.number(entry.value, name, entry.cell, `${what}, or clear the cell`) || 0;
      count++;
    });
    took(range, entries, plural(count, "supplier"), findings);
    draft.sources.push(({ field: at, place = -1 }) => {
      const entry = entries[place];
      return at === field && entry ? [name, entry.cell] : undefined;
    });
  }
}

function readSingleSource(range: Range, ranges: Ranges, draft: Draft, findings: Findings): void {
  const isEmpty = filledIn(range).length === 0;
  const entries = isEmpty ? [] : lineUp(range, draft.consumers, FLAGS, othersThan(range, ranges), findings);
  if (!entries) return;
  let count = 0;
  entries.forEach((entry, consumer) => {
    if (!entry || NO.test(keyOf(entry.value))) return;
    if (!YES.test(keyOf(entry.value)))
      return findings.fault(
        range.name,
        entry.cell,
        `Found ${describeCell(entry.value)}. Type TRUE or FALSE.`,
      );
    draft.network.places[draft.suppliers.labels.length + consumer].singleSource = true;
    count++;
  });
  took(range, entries, plural(count, "consumer"), findings);
}

/** The range may take in the number's label. */
function readMaxOpen(range: Range, { network }: Draft, findings: Findings): null | void {
  const filled = filledIn(range).filter(({ value }) => !/open/.test(keyOf(value)));
  if (filled.every(({ value }) => saysNone(value) || isUnlimited(value)))
    return took(range, filled, "no limit", findings);
  const [{ value, cell }] = filled;
  if (filled.length > 1 || kindOf(value) !== "number")
    return passOver(range, "It is not a single number.", "Type how many places may be open.", findings);
  if (network.places.every(({ fixedCost }) => fixedCost === undefined)) {
    const cure =
      "Give each place that may close one, if only 0, in SupplierFixedCost or in the Fixed cost column of Depots.";
    return passOver(range, "It counts the places with a fixed cost, and there are none.", cure, findings);
  }
  const most = findings.number(value, range.name, cell, "how many places may be open");
  if (!Number.isNaN(most)) network.maxOpen = most;
  took(range, filled, formatNumber(most), findings);
}

export async function readSites(ranges: Ranges, draft: Draft, findings: Findings): Promise<void> {
  const { SingleSource, MaxOpen, CurrentPlan } = ranges;
  readCosts(ranges, draft, findings);
  if (SingleSource) readSingleSource(SingleSource, ranges, draft, findings);
  if (MaxOpen) readMaxOpen(MaxOpen, draft, findings);
  if (CurrentPlan) await readCurrentPlan(CurrentPlan, draft, othersThan(CurrentPlan, ranges), findings);
}
