/**
 * The runs stored in the workbook. Each has a setting of its own, so storing one never rewrites another:
 * not a co-author's, not a damaged one, and not one from a later version.
 */
import type { Fingerprint } from "../report/runs/fingerprint";
import { batch, type BatchOptions } from "./batch";
import type { Inventory, SheetEntry } from "./inventory";

const KEY_PREFIX = "TransportDecomp.run.";
const VERSION = 2;

export interface StoredRun {
  id: string;
  at: string;
  sense: "min" | "max";
  total: number;
  /** Sheet ids by the sheets' base names: "Summary", "Allocation" and so on. */
  sheets: Record<string, string>;
  /** What the user calls it, or "". */
  name: string;
  status: "optimal" | "stopped" | "partial";
  /** The id of its model's sheet, and whether the names or Solver's model were read there. */
  model: string | null;
  from: "names" | "solver";
  /** The units that reach consumers. This and the rest are null or empty for a run of format 1. */
  delivered: number | null;
  inputs: Fingerprint | null;
  /** The id of the run before it, and the inputs that had changed since, in words. */
  since: { run: string; changed: string[] } | null;
  /** By base name: the checksum of each sheet's cells as they were written, and its number of charts. */
  written: Record<string, { cells: string; charts: number }>;
}

export interface StoredRuns {
  /** Newest first. */
  runs: StoredRun[];
  damaged: number;
  later: number;
}

export function storedRuns({ settings, sheets }: Inventory): StoredRuns {
  const entries = settings
    .filter(({ key }) => key.startsWith(KEY_PREFIX))
    .map(({ key, value }) => parseRun(key.slice(KEY_PREFIX.length), value, sheets));
  return {
    runs: entries
      .filter((entry) => typeof entry === "object")
      .sort((a, b) => Date.parse(b.at) - Date.parse(a.at)),
    damaged: entries.filter((entry) => entry === "damaged").length,
    later: entries.filter((entry) => entry === "later").length,
  };
}

function parseRun(id: string, text: unknown, sheets: SheetEntry[]): StoredRun | "damaged" | "later" {
  let record: unknown;
  try {
    record = JSON.parse(String(text));
  } catch {
    return "damaged";
  }
  if (!isRecord(record)) return "damaged";
  const { version } = record;
  if (typeof version === "number" && version > VERSION) return "later";
  if (version !== 1 && version !== VERSION) return "damaged";
  const fields = version === 1 ? fromFormat1(record, id, sheets) : record;
  const entries = Object.keys(FIELDS).map((key) => [key, fields[key]] as const);
  const isSound = entries.every(([key, value]) => FIELDS[key as keyof typeof FIELDS](value));
  return isSound ? ({ id, ...Object.fromEntries(entries) } as StoredRun) : "damaged";
}

/** Format 1 has the time, the sense, the total and the sheets. Its record is rewritten only if the run is named. */
function fromFormat1(
  record: Record<string, unknown>,
  id: string,
  sheets: SheetEntry[],
): Record<string, unknown> {
  const model = sheets.find(({ run }) => run === id)?.model ?? null;
  const unknown = { delivered: null, inputs: null, since: null, written: {} };
  return { ...record, name: "", status: "optimal", model, from: "names", ...unknown };
}

const isText = (value: unknown): boolean => typeof value === "string";
const isNumber = (value: unknown): boolean => typeof value === "number";
const hasOnly = (value: unknown, isSound: (item: unknown) => boolean): value is Record<string, unknown> =>
  isRecord(value) && Object.values(value).every(isSound);

/** The check of each stored field. */
const FIELDS: Record<Exclude<keyof StoredRun, "id">, (value: unknown) => boolean> = {
  at: (at) => typeof at === "string" && !Number.isNaN(Date.parse(at)),
  sense: (sense) => sense === "min" || sense === "max",
  total: isNumber,
  sheets: (sheets) => hasOnly(sheets, isText),
  name: isText,
  status: (status) => status === "optimal" || status === "stopped" || status === "partial",
  model: (model) => model === null || isText(model),
  from: (from) => from === "names" || from === "solver",
  delivered: (delivered) => delivered === null || isNumber(delivered),
  inputs: (inputs) => inputs === null || (hasOnly(inputs, isText) && "all" in inputs),
  since: (since) =>
    since === null ||
    (isRecord(since) && isText(since.run) && Array.isArray(since.changed) && since.changed.every(isText)),
  written: (written) =>
    hasOnly(written, (sheet) => isRecord(sheet) && isText(sheet.cells) && isNumber(sheet.charts)),
};

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * A run's sheets that still exist. Both the id and the mark must agree: a copy that the user made has the mark but
 * not the id, and a sheet of theirs that a damaged record points to has the id but not the mark.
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
