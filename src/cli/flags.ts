/** The flags of `transportdecomp solve`, checked. */
import { parseArgs } from "node:util";
import type { ReadOptions } from "../model/model";
import type { SolveOptions } from "../solution/solution";
import { UsageError } from "./outcome";

export const TEXT = { type: "string" } as const;
export const SWITCH = { type: "boolean" } as const;

interface SolveArguments {
  positionals: string[];
  where: ReadOptions;
  options: SolveOptions;
  output: { out?: string; json: boolean };
}

export function solveArguments(args: string[]): SolveArguments {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: TEXT,
      json: SWITCH,
      steps: SWITCH,
      sensitivity: SWITCH,
      partial: SWITCH,
      sheet: TEXT,
      supply: TEXT,
      demand: TEXT,
      cost: TEXT,
      objective: TEXT,
      name: { type: "string", multiple: true },
      from: TEXT,
      gap: TEXT,
      "time-limit": TEXT,
    },
  });
  const { out, json = false, steps = false, sensitivity, partial, sheet, supply, demand, cost } = values;
  // An unset shell variable must not quietly mean "use the workbook's names".
  const empty = Object.entries(values).find(([, value]) => value === "");
  if (empty) throw new UsageError(`--${empty[0]} is empty. Give it a value, or leave it out.`);
  if (steps && !json && !out)
    throw new UsageError("--steps needs somewhere to go. Add --out RESULT.xlsx or --json.");
  const objective = oneOf("objective", values.objective, ["min", "max"]);
  const from = oneOf("from", values.from, ["names", "solver"]);
  return {
    positionals,
    where: { sheet, supply, demand, cost, objective, from, names: values.name && namesOf(values.name) },
    options: {
      steps,
      sensitivity,
      partial,
      gap: gapOf(values.gap),
      timeLimit: secondsOf(values["time-limit"]),
    },
    output: { out, json },
  };
}

function oneOf<Word extends string>(
  flag: string,
  typed: string | undefined,
  words: Word[],
): Word | undefined {
  const word = words.find((each) => each === typed?.toLowerCase());
  if (typed !== undefined && !word)
    throw new UsageError(`--${flag} is "${typed}". Give ${words.join(" or ")}.`);
  return word;
}

/** `NAME=`, with nothing after it, drops the workbook's name. */
function namesOf(typed: string[]): Record<string, string> {
  const names = new Map<string, [string, string]>();
  for (const pair of typed) {
    const [, name, reference] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(pair) ?? [];
    if (!name)
      throw new UsageError(`--name is "${pair}". Give a name and its cells, such as RouteCost=D2:D90.`);
    if (names.has(name.toLowerCase())) throw new UsageError(`--name gives ${name} twice. Give it once.`);
    names.set(name.toLowerCase(), [name, reference.trim()]);
  }
  return Object.fromEntries(names.values());
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e-?\d+)?$/i;

/** A bare 5 could mean 5% or 500%, so it is refused. */
function gapOf(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  const digits = typed.replace(/%$/, "");
  const gap = DECIMAL.test(digits) ? Number(digits) / (digits === typed ? 1 : 100) : NaN;
  if (!(gap < 1)) throw new UsageError(`--gap is "${typed}". Give a share below 1, such as 0.01, or 1%.`);
  return gap;
}

function secondsOf(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (DECIMAL.test(typed) && Number(typed) > 0) return Number(typed);
  throw new UsageError(`--time-limit is "${typed}". Give a number of seconds above 0, such as 30.`);
}
