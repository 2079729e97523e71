/** Reads the model that the user is working on, and remembers enough of the workbook to follow it. */
import type { BatchOptions } from "../excel/batch";
import { calculatedParts } from "../excel/calculated";
import { takeInventory, type Inventory, type SheetEntry } from "../excel/inventory";
import type { ReadCellsOptions } from "../excel/read-cells";
import { excelSource } from "../excel/source";
import type { InputName, Reading } from "../model/model";
import { inputNameOf, pickName, sameName } from "../model/find/names";
import { fingerprintOf, type Fingerprint } from "../report/runs/fingerprint";
import type { Outline, WorkbookSource } from "../workbook/source";
import { CellCache } from "./cell-cache";
import { onDemand } from "./on-demand";
import type { ModelSource, State } from "./session";

const modelCode = onDemand(() => import("../model/read-model"));

const BACK_TO_NAMES = { from: "names", difference: "Solver's model cannot be solved as it stands." } as const;

/** One look at one model. */
export interface Sight {
  inventory: Inventory;
  reading: Reading;
  /** The sheet that stands for the model. Where none could be read, the sheet that was tried. */
  home: SheetEntry;
  from: ModelSource;
  /** The other of the names and Solver's model, where the user has that choice. */
  alternative: State["alternative"];
  /** Null unless the model is ready. It is worked out when first asked for. */
  readonly fingerprint: Fingerprint | null;
}

/** `fresh` takes no cell from the cache. Whatever writes to the workbook reads it so. */
type Options = ReadCellsOptions & { fresh?: boolean };

export class Reader {
  readonly cache = new CellCache();
  private sheets: SheetEntry[] = [];
  /** The id of the sheet that was last taken as active. */
  private inViewId: string | null = null;
  /** The ids of the sheets whose cells have been read. */
  private readonly visited = new Set<string>();
  /** The ids of the sheets where the user prefers Solver's model to the names. */
  private readonly preferSolver = new Set<string>();

  /** On a sheet that TransportDecomp added for a model, the model's own sheet counts as the active one. */
  async inventory(options?: BatchOptions): Promise<Inventory> {
    const inventory = await takeInventory(options);
    options?.signal?.throwIfAborted();
    const { outline, sheets } = inventory;
    const active = sheetNamed(inventory, outline.activeSheet);
    const inView = sheets.find(({ id }) => id === active.model) ?? active;
    this.sheets = sheets;
    this.inViewId = inView.id;
    return seenFrom(inventory, inView);
  }

  async read(inventory: Inventory, options: Options = {}): Promise<Reading> {
    if (options.fresh) this.cache.clear();
    const { readModel } = await modelCode();
    const reading = await readModel(this.cached(inventory, options).source, { from: this.fromOf(inventory) });
    options.signal?.throwIfAborted();
    return reading;
  }

  async look(inventory: Inventory, options?: Options): Promise<Sight> {
    const from = this.fromOf(inventory) ?? "names";
    const reading = await this.read(inventory, options);
    const model = reading.status === "ready" ? reading.model : null;
    const home =
      reading.status === "ready"
        ? homeOf(inventory, reading)
        : sheetNamed(inventory, inventory.outline.activeSheet);
    if (from === "solver") this.preferSolver.add(home.id);
    let fingerprint: Fingerprint | null | undefined;
    return {
      inventory,
      reading,
      home,
      from,
      alternative: reading.alternative ?? (from === "solver" && !model ? BACK_TO_NAMES : null),
      get fingerprint() {
        return (fingerprint ??= model && fingerprintOf(model));
      },
    };
  }

  /** The model of a sheet that need not be in view. Null if the sheet has gone. */
  async lookAt(inventory: Inventory, sheetId: string, options?: Options): Promise<Sight | null> {
    const sheet = inventory.sheets.find(({ id }) => id === sheetId);
    return sheet ? this.look(seenFrom(inventory, sheet), options) : null;
  }

  cached(inventory: Inventory, options?: ReadCellsOptions): { source: WorkbookSource } {
    const source = this.cache.over({
      source: excelSource(inventory.outline, options),
      idOf: (name) => {
        const { id } = sheetNamed(inventory, name);
        this.visited.add(id);
        return id;
      },
      calculatedParts: (areas) => calculatedParts(areas, options),
    });
    return { source };
  }

  /** For the sheet in view, until the workbook closes. */
  prefer(from: ModelSource): void {
    if (from === "names") this.preferSolver.clear();
    else if (this.inViewId) this.preferSolver.add(this.inViewId);
  }

  private fromOf(inventory: Inventory): "solver" | undefined {
    return this.preferSolver.has(sheetNamed(inventory, inventory.outline.activeSheet).id)
      ? "solver"
      : undefined;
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

  hasRead(sheetId: string): boolean {
    return this.visited.has(sheetId);
  }
}

function seenFrom(inventory: Inventory, sheet: SheetEntry): Inventory {
  return { ...inventory, outline: { ...inventory.outline, activeSheet: sheet.name } };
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

/**
 * The sheet to take as active in order to find this model again, whatever other models are added later. It is
 * the same from whichever sheet the model is seen, so it also tells which runs are of one model.
 */
export function homeOf(inventory: Inventory, reading: Extract<Reading, { status: "ready" }>): SheetEntry {
  const { outline } = inventory;
  const { inputs, solverModel } = reading.model;
  const activeHasInputs = inputs.some(
    ({ name, foundBy }) => foundBy === "name" && pickName(outline, name)?.scope === outline.activeSheet,
  );
  if (solverModel || activeHasInputs) return sheetNamed(inventory, solverModel?.sheet ?? outline.activeSheet);
  const costs = (
    inputs.find(({ name }) => name === "Cost" || name === "Routes") ?? inputs.find(({ area }) => area)
  )?.area?.sheet;
  // Seen from the sheet of its costs, workbook names could give way to that sheet's own.
  const isShadowed = outline.names.some(({ name, scope }) => scope === costs && inputNameOf(name));
  const home = reading.guessed ? costs : (scopeOfModel(outline) ?? (isShadowed ? null : costs));
  return sheetNamed(inventory, home ?? outline.activeSheet);
}
