import type { Reading } from "../model/model";
import type { Survey } from "./session";

export function surveyOf(reading: Reading): Survey {
  const empty = {
    faults: [],
    guessed: false,
    message: "",
    suppliers: [],
    consumers: [],
    notes: [],
    warnings: [],
  };
  if (reading.status !== "ready") return { ...empty, ...reading };
  const { inputs, suppliers, consumers, notes, warnings } = reading.model;
  return {
    ...empty,
    status: "ready",
    guessed: reading.guessed,
    inputs,
    suppliers,
    consumers,
    notes,
    warnings,
  };
}

/** What she agrees to when she confirms a guess: all that the pane shows of it, but for the totals. */
export function termsOf({ inputs, suppliers, consumers, notes, warnings }: Survey): string {
  const places = inputs.map(({ name, foundBy, area, size }) => [name, foundBy, area, size]);
  return JSON.stringify([places, suppliers, consumers, notes, warnings]);
}
