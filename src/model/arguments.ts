/** Reads a model from the custom function's arguments. */
import { assemble } from "./read/assemble";
import { Block } from "../workbook/block";
import { isBlank } from "../workbook/cells";
import { Findings, type Ranges } from "./findings";
import { type Target, loadRanges } from "./find/load";
import type { InputName, Reading } from "./model";
import type { Separators } from "../workbook/numbers";
import type { Area, CellValue, WorkbookSource } from "../workbook/source";

const INPUTS = {
  supply: "Supply",
  demand: "Demand",
  cost: "Cost",
  supplierWarehouses: "SupplierWarehouses",
  consumerWarehouses: "ConsumerWarehouses",
  capacity: "RouteCapacity",
  minimum: "RouteMinimum",
  depots: "Depots",
} as const satisfies Record<string, InputName>;

type RangeArgument = keyof typeof INPUTS;

export interface Arguments extends Partial<Record<RangeArgument, CellValue[][]>> {
  supply: CellValue[][];
  demand: CellValue[][];
  cost: CellValue[][];
  objective?: CellValue;
  lotSize?: CellValue;
  /** Where the arguments that are references point. */
  areas?: Partial<Record<RangeArgument, Area>>;
  separators?: Separators;
  /** With it, references are read again with the labels beside them, just as named ranges are. */
  source?: WorkbookSource;
}

export async function readArguments(args: Arguments): Promise<Reading> {
  const { areas, source } = args;
  const outline = await source?.outline();
  const findings = new Findings(args.separators ?? outline?.separators ?? null);
  const ranges: Ranges = {};
  const targets: Target[] = [];
  for (const argument of Object.keys(INPUTS) as RangeArgument[]) {
    const [name, values, area] = [INPUTS[argument], args[argument], areas?.[argument]];
    if (values && area && source) targets.push({ name, foundBy: "given", at: { kind: "area", area } });
    else if (values) ranges[name] = { name, foundBy: "given", block: Block.of(values, area) };
  }
  for (const [name, value] of [
    ["Objective", args.objective],
    ["LotSize", args.lotSize],
  ] as const) {
    if (!isBlank(value ?? "")) ranges[name] = { name, foundBy: "given", block: Block.of([[value ?? ""]]) };
  }
  const loaded = source && outline ? await loadRanges(source, outline, targets, findings) : {};
  return assemble({ ...ranges, ...loaded }, false, findings);
}
