/** Reads the command line, and runs the command that it names. */
import { parseArgs } from "node:util";
import packageInfo from "../../package.json";
import { starterSheet } from "../starters/starters";
import { quoted } from "./choices";
import { checkOutput, writeWhole } from "./files";
import { solveArguments, SWITCH, TEXT } from "./flags";
import { HELP } from "./help";
import { EXIT, UsageError, type Outcome } from "./outcome";
import { refusal } from "./print";
import { SiteError, writeSite } from "./site";
import { solveFile } from "./solve";
import { WorkbookFileError } from "../xlsx/source";
import { writeWorkbook } from "../xlsx/writer";

const EXAMPLES = {
  power: "paperPower",
  exp: "paperExp",
  cities: "cities",
  depots: "depots",
  sites: "sites",
} as const;

/** Never rejects, for an uncaught error would exit with 1, which means that no plan exists. */
export async function run(args: string[]): Promise<Outcome> {
  const json = args.includes("--json");
  try {
    return await dispatch(args);
  } catch (error) {
    const message = messageFor(error);
    if (message !== null) return refusal([{ message, area: null, input: null }], json);
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    const apology = "TransportDecomp failed. This is a bug in the program, not a fault in your workbook.";
    const stdout = json ? JSON.stringify({ status: "error", message: apology, notes: [] }) : undefined;
    return { code: EXIT.bug, stdout, stderr: `${apology}\n${detail}` };
  }
}

function messageFor(error: unknown): string | null {
  if (error instanceof UsageError || error instanceof WorkbookFileError || error instanceof SiteError) {
    return error.message;
  }
  if (!(error instanceof Error && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS")))
    return null;
  return `${error.message.split(/\.\s/)[0]}. See transportdecomp --help.`;
}

async function dispatch(args: string[]): Promise<Outcome> {
  const [command, ...rest] = args;
  const has = (...flags: string[]): boolean => args.some((arg) => flags.includes(arg));
  if (command === "help" || has("--help", "-h")) return { code: EXIT.done, stdout: HELP };
  if (has("--version", "-v")) return { code: EXIT.done, stdout: packageInfo.version };
  if (command === "solve") return solve(rest);
  if (command === "example") return example(rest);
  if (command === "site") return site(rest);
  if (command === undefined) return { code: EXIT.badInput, stderr: HELP };
  throw new UsageError(`"${command}" is not a command. Start with solve, example or site, or see --help.`);
}

function solve(args: string[]): Promise<Outcome> {
  const { positionals, where, options, output } = solveArguments(args);
  return solveFile(onlyFile(positionals, "solve plan.xlsx"), where, options, output);
}

function example(args: string[]): Outcome {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { kind: TEXT, force: SWITCH },
  });
  const file = onlyFile(positionals, "example plan.xlsx");
  const kind = Object.entries(EXAMPLES).find(([word]) => word === (values.kind ?? "power"))?.[1];
  if (!kind) throw new UsageError(`--kind is "${values.kind}". Give power, exp, cities, depots or sites.`);
  if (checkOutput(file).exists && !values.force) {
    throw new UsageError(`${file} exists already. Give another name, or add --force to replace it.`);
  }
  writeWhole(file, writeWorkbook([starterSheet({ kind })]));
  return {
    code: EXIT.done,
    stdout: `Wrote ${file}. To solve it: transportdecomp solve ${quoted(file)} --out result.xlsx`,
  };
}

function site(args: string[]): Outcome {
  const { url, out, namespace } = parseArgs({
    args,
    options: { url: TEXT, out: TEXT, namespace: TEXT },
  }).values;
  if (!url || !out) {
    throw new UsageError(
      "site needs --url and --out, as in: transportdecomp site --url https://example.com/addin --out site",
    );
  }
  writeSite(url, out, { namespace });
  return {
    code: EXIT.done,
    stdout: `Wrote the add-in to ${out}. Host that folder at ${url}, then deploy its manifest.xml.`,
  };
}

function onlyFile(positionals: string[], sample: string): string {
  if (positionals.length === 1 && positionals[0] !== "") return positionals[0];
  const found =
    positionals.length > 1 ? ` Found ${positionals.length}; put quotes around a name with spaces.` : "";
  throw new UsageError(`Give one workbook, as in: transportdecomp ${sample}.${found}`);
}
