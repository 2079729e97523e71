/** What the user can do to the workbook's names from Set up, and how it ends. */
import type { Definition } from "../../excel/edit-names";
import type { Choice, InputName } from "../../model/model";

export type Names = Choice["names"];

export type NameChange =
  /** Takes the selected cells for an input. A route list is taken as one, whichever input was asked for. */
  | { kind: "selection"; input: InputName }
  /** One of the answers, roles, filters or things to ignore that the survey offers. `header` is that of the column whose menu had it. */
  | { kind: "choice"; choice: Choice; header?: string }
  /** Null takes the input away. */
  | { kind: "value"; input: InputName; value: string | number | boolean | null }
  /** Names the ranges of a model that was found from the layout. */
  | { kind: "remember" }
  | Undo;

export interface Undo {
  kind: "undo";
  before: Definition[];
  /** It is refused unless the names still stand so. Null where that is not known. */
  after: Definition[] | null;
}

/** A name of the user's that would be redefined or deleted. */
export interface NameInUse {
  name: string;
  refersTo: string;
  deleted: boolean;
}

export type NamesOutcome =
  | { stored: InputName[]; undo: Undo }
  /** Nothing was changed: it takes `replace`. */
  | { inUse: NameInUse[] }
  /** Excel failed part-way and then stopped answering. This says which names to check. */
  | { halfDone: string; undo: Undo };
