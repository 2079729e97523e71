/** Everything that a reading has to say, gathered as it goes so that all faults come at once. */
import { formatNumber, listNames, plural } from "../solver/words";
import { formatArea } from "../workbook/address";
import { type Block, NO_SHEET, cellCount, overlap } from "../workbook/block";
import { NOT_CALCULATED, describeCell, quote } from "../workbook/cells";
import type { Choice, Fault, Input, InputName, Reading } from "./model";
import { INPUT_NAMES } from "./find/names";
import { type ParsedNumber, type Separators, parseNumber } from "../workbook/numbers";
import type { Area, CellValue } from "../workbook/source";

/** The cells given for an input. */
export interface Range {
  name: InputName;
  block: Block;
  foundBy: Input["foundBy"];
  /** It was cut short where the sheet's cells end, as whole columns are. */
  open?: boolean;
  /** Other cells that could have been meant. */
  rivals?: Area[];
}

export type Ranges = Partial<Record<InputName, Range>>;

/** More than anyone mends one by one; the rest are counted. */
const FAULTS_PER_INPUT = 200;
const TEXTS_REMEMBERED = 50_000;

function onSheet(area: Area | null): Area | null {
  return area?.sheet === NO_SHEET ? null : area;
}

/** " (Plan!B2:B4)", or nothing for values that came from no cells. */
export function bracketed(area: Area, lead = ""): string {
  return onSheet(area) ? ` (${lead}${formatArea(area)})` : "";
}

export class Findings {
  readonly faults: Fault[] = [];
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  /** The warnings that the model may not be the one meant. A cell, which cannot warn, gives an error for them. */
  readonly doubts: string[] = [];
  private readonly taken = new Map<InputName, Input>();
  private readonly faultCounts = new Map<InputName | null, number>();
  private readonly currencies = new Set<string>();
  private readonly parsed = new Map<string, ParsedNumber>();
  private textNumbers = 0;

  constructor(readonly separators: Separators) {}

  /** With `choices`, it is a question. */
  fault(input: InputName | null, area: Area | null, message: string, choices?: Choice[]): void {
    const count = (this.faultCounts.get(input) ?? 0) + 1;
    this.faultCounts.set(input, count);
    if (count > FAULTS_PER_INPUT) return;
    // Two ranges may share their labels, and so a fault in them.
    if (area && this.faults.some((other) => other.message === message && overlap(area, other.area))) return;
    const loose = area?.sheet === NO_SHEET && cellCount(area) === 1;
    const position = loose ? `Row ${area.row + 1}, column ${area.column + 1}: ` : "";
    this.faults.push({
      message: position + message,
      area: onSheet(area),
      input,
      ...(choices && { choices }),
    });
  }

  /** Takes over what a trial reading found. */
  adopt(trial: Findings): void {
    for (const { input, area, message, choices } of trial.faults) this.fault(input, area, message, choices);
    for (const [input, count] of trial.faultCounts) {
      const unlisted = Math.max(0, count - FAULTS_PER_INPUT);
      this.faultCounts.set(input, (this.faultCounts.get(input) ?? 0) + unlisted);
    }
    this.notes.push(...trial.notes);
    this.warnings.push(...trial.warnings);
    this.doubts.push(...trial.doubts);
  }

  doubt(warning: string): void {
    this.warnings.push(warning);
    this.doubts.push(warning);
  }

  /** A copy, for a reading that may be given up. */
  fork(): Findings {
    const copy = new Findings(this.separators);
    copy.adopt(this);
    for (const input of this.inputs) copy.took(input);
    return copy;
  }

  /** Records where an input was read from. */
  took(input: Input): void {
    this.taken.set(input.name, { ...input, area: onSheet(input.area) });
  }

  get inputs(): Input[] {
    return INPUT_NAMES.flatMap((name) => this.taken.get(name) ?? []);
  }

  /** A large grid of text repeats itself. */
  private parse(text: string): ParsedNumber {
    const parsed = this.parsed.get(text) ?? parseNumber(text, this.separators);
    if (this.parsed.size < TEXTS_REMEMBERED) this.parsed.set(text, parsed);
    return parsed;
  }

  /** The cell's number. If it has none: NaN, and a fault that ends "Type `cure`." */
  number(value: CellValue, input: InputName, area: Area, cure: string): number {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    const parsed = typeof value === "string" ? this.parse(value) : null;
    if (parsed && "value" in parsed) {
      this.textNumbers++;
      if (parsed.currency) this.currencies.add(parsed.currency);
      return parsed.value;
    }
    const found = `Found ${describeCell(value)}`;
    if (parsed) {
      const [large, small] = parsed.ambiguous;
      const why = "the workbook does not say which mark separates thousands";
      this.fault(input, area, `${found}, which may mean ${large} or ${small}: ${why}. Type it as a number.`);
    } else if (typeof value !== "object") this.fault(input, area, `${found}. Type ${cure}.`);
    else if (value.error !== NOT_CALCULATED)
      this.fault(input, area, `${found}. Mend its formula, or type ${cure}.`);
    else this.fault(input, area, `${found}. Open the workbook in Excel and save it, or type ${cure}.`);
    return NaN;
  }

  /** Says how text was read as numbers. */
  noteNumbers(): void {
    if (this.textNumbers > 0) this.notes.push(`Read ${plural(this.textNumbers, "number")} stored as text.`);
    if (this.currencies.size < 2) return;
    const signs = listNames([...this.currencies].map((sign) => quote(sign.toUpperCase())));
    this.warnings.push(`The numbers carry different currency signs (${signs}). None was converted.`);
  }

  refusal(): Reading {
    const more = [...this.faultCounts]
      .filter(([, count]) => count > FAULTS_PER_INPUT)
      .map(([input, count]) => ({
        message: `Faults not listed here: ${formatNumber(count - FAULTS_PER_INPUT)} more.`,
        area: null,
        input,
        count: count - FAULTS_PER_INPUT,
      }));
    return { status: "faults", faults: [...this.faults, ...more], inputs: this.inputs };
  }
}
