/** The answers to a question about a workbook, as the flags that give them. */
import type { Choice } from "../model/model";

/** As arguments, for a program to pass back. A reference loses its $ signs, which a shell would read. */
export function flagsOf({ names }: Choice): string[] {
  const plain = (value: string): string =>
    value.startsWith("{") ? value : value.replace(/[^!]*$/, (cells) => cells.replaceAll("$", ""));
  return Object.entries(names).flatMap(([name, value]) => ["--name", `${name}=${plain(value)}`]);
}

/** Ready to paste into this system's shell. */
export function quoted(argument: string): string {
  if (/^[\w./:=-]+$/.test(argument)) return argument;
  if (process.platform === "win32") return `"${argument.replaceAll('"', '\\"')}"`;
  return `'${argument.replaceAll("'", "'\\''")}'`;
}

export function choiceLines(choices: Choice[]): string[] {
  return choices.map((choice) => `  ${choice.label}: ${flagsOf(choice).map(quoted).join(" ")}`);
}
