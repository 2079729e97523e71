/** What the pane shows of a reading. */
import { INPUT_NAMES, pickName } from "../model/find/names";
import type { Choice, Fault, Input, InputName, ListView, Reading } from "../model/model";
import type { Sight } from "./reader";

/** A reading without the network's numbers. */
export interface Survey {
  status: Reading["status"];
  inputs: Input[];
  /** Those that have a name, also where it was not used. */
  named: InputName[];
  /** Those with choices are questions. */
  faults: Fault[];
  lists: ListView[];
  guessed: boolean;
  /** Why no model was found. */
  message: string;
  suppliers: string[];
  consumers: string[];
  depots: string[];
  /** How the switches of Set up stand. Null while the model is not ready. */
  settings: { maximises: boolean; singleSource: boolean } | null;
  notes: string[];
  warnings: string[];
  ignorable: Choice[];
}

export function surveyOf({ reading, inventory }: Sight): Survey {
  const survey = {
    status: reading.status,
    faults: reading.status === "faults" ? reading.faults : [],
    named: INPUT_NAMES.filter((input) => pickName(inventory.outline, input)),
    lists: reading.lists ?? [],
    message: reading.status === "missing" ? reading.message : "",
  };
  if (reading.status !== "ready") {
    const none = { suppliers: [], consumers: [], depots: [], notes: [], warnings: [], ignorable: [] };
    return { ...survey, ...none, inputs: reading.inputs, guessed: false, settings: null };
  }
  const { inputs, suppliers, consumers, depots, notes, warnings, network, ignorable = [] } = reading.model;
  const settings = {
    maximises: network.sense === "max",
    singleSource: network.places.some(({ singleSource }) => singleSource),
  };
  return {
    ...survey,
    guessed: reading.guessed,
    inputs,
    suppliers,
    consumers,
    depots,
    settings,
    notes,
    warnings,
    ignorable,
  };
}

/** What the user agrees to in confirming a guess: all that the pane shows of it, but for the numbers. */
export function termsOf({ inputs, lists, suppliers, consumers, depots, notes, warnings }: Survey): string {
  const places = inputs.map(({ name, foundBy, area, size }) => [name, foundBy, area, size]);
  const roles = lists.map(({ columns }) =>
    columns.flatMap(({ header, role }) => (role ? [header, role] : [])),
  );
  return JSON.stringify([places, roles, suppliers, consumers, depots, notes, warnings]);
}
