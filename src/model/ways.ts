/** The two ways to read a book without its Solver model: by its names, and by its layout. */
import { listNames } from "../solver/words";
import { formatArea } from "../workbook/address";
import type { Book } from "./book";
import { bindRanges } from "./find/bind";
import type { Layout } from "./find/layout/choose";
import type { Reading } from "./model";
import { readBinding } from "./read/assemble";

export async function readNamed(book: Book): Promise<Reading> {
  const findings = book.findings.fork();
  return readBinding(await bindRanges(book.named, findings), findings, book);
}

/** `solverMaximises`: a Solver model on the sheet does, though it was not followed. */
export async function readLayout(
  book: Book,
  layout: Layout,
  findings = book.findings.fork(),
  solverMaximises = false,
): Promise<Reading> {
  findings.notes.push("The model was found from the layout of the sheet.");
  findings.warnings.push(...layout.warnings);
  const ranges = { ...layout.ranges, ...book.named };
  if (book.named.Routes) delete ranges.Cost;
  if (book.named.Cost) delete ranges.Routes;
  for (const { name, rivals = [] } of Object.values(ranges)) {
    if (rivals.length > 0)
      findings.notes.push(`Passed over as ${name}: ${listNames(rivals.map(formatArea), 4)}.`);
  }
  const maximises = layout.profits || solverMaximises;
  if (maximises && !ranges.Objective) {
    findings.warnings.push(
      `${layout.profits ? "The routes' values are headed as profits" : "Solver maximises"}, so the total is maximised. If that is wrong, give min as the Objective.`,
    );
  }
  const binding = await bindRanges(ranges, findings, maximises ? "max" : undefined);
  return readBinding({ ...binding, guessed: true }, findings, book);
}
