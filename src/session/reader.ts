/** Reads the model that she is working on, and remembers enough of the workbook to follow it. */
import type { BatchOptions } from "../excel/batch";
import { takeInventory, type Inventory, type SheetEntry } from "../excel/inventory";
import type { ReadCellsOptions } from "../excel/read-cells";
import { excelSource } from "../excel/source";
import type { InputName, Reading } from "../model/model";
import { pickName, sameName } from "../model/find/names";
import { readModel } from "../model/read-model";
import type { Outline, WorkbookSource } from "../workbook/source";
import { CellCache } from "./cell-cache";

export class Reader {
  readonly cache = new CellCache();
  private sheets: SheetEntry[] = [];
  /** The id of the sheet that was last taken as active. */
  private inViewId: string | null = null;

  /** On a sheet that TransportDecomp added for a model, the model's own sheet counts as the active one. */
  async inventory(options?: BatchOptions): Promise<Inventory> {
    const inventory = await takeInventory(options);
    options?.signal?.throwIfAborted();
    const { outline, sheets } = inventory;
    const active = sheetNamed(inventory, outline.activeSheet);
    const inView = sheets.find(({ id }) => id === active.model) ?? active;
    this.sheets = sheets;
    this.inViewId = inView.id;
    return { ...inventory, outline: { ...outline, activeSheet: inView.name } };
  }

  /** `fresh` takes no cell from the cache. Whatever writes to the workbook reads it so. */
  async read(inventory: Inventory, options: ReadCellsOptions & { fresh?: boolean } = {}): Promise<Reading> {
    if (options.fresh) this.cache.clear();
    const { source, prune } = this.cached(inventory, options);
    const reading = await readModel(source);
    options.signal?.throwIfAborted();
    prune();
    return reading;
  }

  cached(inventory: Inventory, options?: ReadCellsOptions): { source: WorkbookSource; prune: () => void } {
    const source = excelSource(inventory.outline, options);
    return this.cache.over(source, (name) => sheetNamed(inventory, name).id);
  }

  /** Takes note of sheets that were just added for the model in view. */
  noteAdded(sheets: SheetEntry[]): void {
    this.sheets = [...this.sheets, ...sheets];
    this.inViewId = sheets[0].model ?? this.inViewId;
  }

  /** Whether the model in view is the same when this sheet is the active one. */
  keepsView(sheetId: string): boolean {
    return (this.sheets.find(({ id }) => id === sheetId)?.model ?? sheetId) === this.inViewId;
  }
}

function sheetNamed({ sheets }: Inventory, name: string): SheetEntry {
  const sheet = sheets.find((entry) => sameName(entry.name, name));
  if (!sheet) throw new Error(`The sheet ${name} was renamed or deleted while it was being read. Try again.`);
  return sheet;
}

const CORE_INPUTS: InputName[] = ["Cost", "Routes", "Supply", "Demand"];

/** The sheet that the model's main names are scoped to; null where they are workbook names or absent. */
export function scopeOfModel(outline: Outline): string | null {
  return CORE_INPUTS.map((input) => pickName(outline, input)?.scope).find((scope) => scope) ?? null;
}

/** The sheet to take as active in order to find this model again, whatever other models are added later. */
export function homeOf(inventory: Inventory, reading: Extract<Reading, { status: "ready" }>): SheetEntry {
  const { outline } = inventory;
  const activeHasInputs = reading.model.inputs.some(
    ({ name, foundBy }) => foundBy === "name" && pickName(outline, name)?.scope === outline.activeSheet,
  );
  const costs = reading.model.inputs.find(({ name }) => name === "Cost" || name === "Routes");
  const home = reading.guessed ? costs?.area?.sheet : scopeOfModel(outline);
  return sheetNamed(inventory, activeHasInputs || !home ? outline.activeSheet : home);
}
