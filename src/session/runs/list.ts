/** The workbook's runs as the pane lists them, and whether each is still for the cells as they are. */
import type { Inventory, SheetEntry } from "../../excel/inventory";
import { sheetsOf, storedRuns, type StoredRun } from "../../excel/runs";
import type { Model } from "../../model/model";
import type { Digest } from "../../report/digest";
import type { Fingerprint } from "../../report/runs/fingerprint";
import type { Choice } from "../../solution/solution";
import { plural } from "../../solver/words";
import type { Sight } from "../reader";
import type { ModelSource } from "../session";
import type { Store } from "../store";

/** What is known of the latest run while the workbook stays open, beyond its record. */
export interface Remembered {
  id: string;
  model: Model;
  fingerprint: Fingerprint | null;
  digest: Digest;
  /** The sites that its search chose. */
  choice: Choice | null;
}

export class RunList {
  remembered: Remembered | null = null;
  /** What the outcome on the Result tab was solved from: its model's sheet and fingerprint. */
  shown: { model: string; inputs: string } | null = null;
  private stored: StoredRun[] = [];
  private sheets: SheetEntry[] = [];
  /** By model's sheet, how it was last read. `inputs` is null if it could not be. */
  private seen = new Map<string, { from: ModelSource | null; inputs: string | null }>();

  constructor(private readonly store: Store) {}

  take(inventory: Inventory): void {
    const { runs, damaged, later } = storedRuns(inventory);
    this.stored = runs;
    this.sheets = inventory.sheets;
    this.publish();
    const reasons = [
      damaged > 0 && `${plural(damaged, "run")} whose stored record is damaged`,
      later > 0 && `${plural(later, "run")} stored by a later version of TransportDecomp`,
    ].filter((reason) => reason !== false);
    const notice = `The list of runs leaves out ${reasons.join(" and ")}. No sheet or record has been changed.`;
    this.store.notify("runs", reasons.length > 0 ? notice : null);
  }

  add(run: StoredRun, sheets: SheetEntry[]): void {
    this.stored = [run, ...this.stored];
    this.sheets = [...this.sheets, ...sheets];
    this.publish();
  }

  /** The newest run of this model. */
  lastOf({ home, inventory }: Sight): StoredRun | null {
    // A run of format 1 may have noted whichever sheet its model was seen from.
    const inView = inventory.sheets.find(({ name }) => name === inventory.outline.activeSheet)?.id;
    return (
      this.stored.find(({ model, inputs }) => model === home.id || (!inputs && model === inView)) ?? null
    );
  }

  /** A solve has read this model, and its outcome will be on show. */
  show(sight: Sight): void {
    this.shown = sight.fingerprint && { model: sight.home.id, inputs: sight.fingerprint.all };
    this.judge(new Map([[sight.home.id, sight]]));
  }

  /** Nothing is said of the runs of other models than these. A null stands for a sheet that has gone. */
  judge(sights: Map<string, Sight | null>): void {
    const matters = (id: string): boolean =>
      id === this.shown?.model || this.stored.some(({ model }) => model === id);
    this.seen = new Map(
      [...sights]
        .filter(([id]) => matters(id))
        .map(([id, sight]) => [id, { from: sight?.from ?? null, inputs: sight?.fingerprint?.all ?? null }]),
    );
    this.publish();
  }

  private isCurrent({ model, from, inputs }: StoredRun): boolean | null {
    const seen = this.seen.get(model ?? "");
    return seen && inputs && (seen.from ?? from) === from ? seen.inputs === inputs.all : null;
  }

  private publish(): void {
    const runs = this.stored.map((run) => {
      const { id, at, name, status, sense, total, since } = run;
      const sheets = sheetsOf(run, this.sheets);
      return {
        id,
        at,
        name,
        status,
        sense,
        total,
        sheets: sheets.map(({ name }) => name),
        hasSensitivity: sheets.some(({ id }) => id === run.sheets.Sensitivity),
        changed: since?.changed ?? null,
        current: this.isCurrent(run),
      };
    });
    const seen = this.seen.get(this.shown?.model ?? "");
    const outOfDate = seen !== undefined && seen.inputs !== this.shown?.inputs;
    // Every reading comes here twice, and most change nothing that needs drawing.
    const { state } = this.store;
    if (outOfDate !== state.outOfDate || JSON.stringify(runs) !== JSON.stringify(state.runs))
      this.store.update({ runs, outOfDate });
  }
}
