/**
 * The runs stored in the workbook. Each has a setting of its own, so storing one never rewrites another:
 * not a co-author's, not a damaged one, and not one from a later version.
 */
import { batch, type BatchOptions } from "./batch";
import type { Inventory, SheetEntry } from "./inventory";

const KEY_PREFIX = "TransportDecomp.run.";
const VERSION = 1;

export interface StoredRun {
  id: string;
  at: string;
  sense: "min" | "max";
  total: number;
  /** Sheet ids by the sheets' base names: "Summary", "Allocation" and so on. */
  sheets: Record<string, string>;
}

export interface StoredRuns {
  /** Newest first. */
  runs: StoredRun[];
  damaged: number;
  later: number;
}

export function storedRuns({ settings }: Inventory): StoredRuns {
  const entries = settings
    .filter(({ key }) => key.startsWith(KEY_PREFIX))
    .map(({ key, value }) => parseRun(key.slice(KEY_PREFIX.length), value));
  return {
    runs: entries
      .filter((entry) => typeof entry === "object")
      .sort((a, b) => Date.parse(b.at) - Date.parse(a.at)),
    damaged: entries.filter((entry) => entry === "damaged").length,
    later: entries.filter((entry) => entry === "later").length,
  };
}

function parseRun(id: string, text: unknown): StoredRun | "damaged" | "later" {
  let record: unknown;
  try {
    record = JSON.parse(String(text));
  } catch {
    return "damaged";
  }
  if (!isRecord(record)) return "damaged";
  const { version, at, sense, total, sheets } = record;
  if (typeof version === "number" && version > VERSION) return "later";
  const isSound =
    version === VERSION &&
    typeof at === "string" &&
    !Number.isNaN(Date.parse(at)) &&
    (sense === "min" || sense === "max") &&
    typeof total === "number" &&
    isRecord(sheets) &&
    Object.values(sheets).every((sheetId) => typeof sheetId === "string");
  return isSound ? { id, at, sense, total, sheets: sheets as StoredRun["sheets"] } : "damaged";
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * A run's sheets that still exist. Both the id and the mark must agree: a copy that she made has the mark but
 * not the id, and a sheet of hers that a damaged record points to has the id but not the mark.
 */
export function sheetsOf(run: StoredRun, sheets: SheetEntry[]): SheetEntry[] {
  return Object.values(run.sheets).flatMap((id) =>
    sheets.filter((sheet) => sheet.id === id && sheet.run === run.id),
  );
}

export function storeRun({ id, ...run }: StoredRun, options?: BatchOptions): Promise<void> {
  return batch(async (context) => {
    context.workbook.settings.add(KEY_PREFIX + id, JSON.stringify({ version: VERSION, ...run }));
    await context.sync();
  }, options);
}

/** The record goes last, so that a run whose sheets could not all be deleted stays listed. */
export function deleteRun(run: StoredRun, { sheets }: Inventory): Promise<void> {
  return batch(async (context) => {
    const { worksheets, settings } = context.workbook;
    for (const { id } of sheetsOf(run, sheets)) worksheets.getItem(id).delete();
    settings.getItem(KEY_PREFIX + run.id).delete();
    await context.sync();
  });
}
