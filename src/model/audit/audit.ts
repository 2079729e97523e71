/** The audit: it looks at all that a reading left over, and warns of what could change the plan. */
import { labelOf, quote } from "../../workbook/cells";
import type { Binding } from "../binding";
import type { Book } from "../book";
import type { Findings } from "../findings";
import type { Draft } from "../read/draft";
import { mentions } from "../vocabulary";

export interface Audited {
  binding: Binding;
  draft: Draft;
  /** The custom function has none. */
  book?: Book;
}

export function audit({ draft: { heading = "", network } }: Audited, findings: Findings): Promise<void> {
  if (!network.sense && mentions(heading, "profit") && !mentions(heading, "cost")) {
    findings.warnings.push(
      `The routes' values are headed ${quote(labelOf(heading))}, but the total is minimised. To maximise it, give max as the Objective.`,
    );
  }
  return Promise.resolve();
}
