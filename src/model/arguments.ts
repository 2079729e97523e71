/** Reads a model from the custom function's arguments. */
import { assemble } from "./read/assemble";
import { Block } from "../workbook/block";
import { listNames } from "../solver/words";
import { findDepotTable } from "./read/sites/depot-table";
import { NOT_USED } from "./read/sites/unfit";
import { isBlank, keyOf, quote } from "../workbook/cells";
import { Findings, type Range, type Ranges } from "./findings";
import { type Target, loadRanges } from "./find/load";
import type { InputName, Model, Reading } from "./model";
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

const NO_NAMES =
  "The function takes no names, so give it only the columns and the lines that count, under plain headers such as From, To and Cost.";

/** In the pane these are warnings, which a cell cannot show. */
function checkDepots({ depots, inputs }: Model, range: Range | undefined, findings: Findings): void {
  const listed = new Set(range && findDepotTable(range.block).aliases.flatMap(({ keys }) => keys));
  const unlisted = depots.filter((depot) => !listed.has(keyOf(depot)));
  if (unlisted.length > 0) {
    const found = `Found ${listNames(unlisted.map(quote), 4)} as a From and a To, but in neither supply nor demand.`;
    findings.fault(
      "Routes",
      null,
      `${found} Spell each place the same everywhere, and list every depot in the argument depots.`,
    );
  } else if (listed.size > 0 && inputs.some(({ name, size }) => name === "Depots" && size === NOT_USED)) {
    const cure = "Give cost as a route list that leads through them, or leave depots out.";
    findings.fault("Depots", range!.block.area, `No route passes through these depots. ${cure}`);
  }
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
  const all = { ...ranges, ...loaded };
  const reading = await assemble(all, false, findings);
  if (reading.status === "ready") checkDepots(reading.model, all.Depots, findings);
  else for (const fault of findings.faults) if (fault.choices) fault.message += ` ${NO_NAMES}`;
  return findings.faults.length > 0 ? findings.refusal() : reading;
}
