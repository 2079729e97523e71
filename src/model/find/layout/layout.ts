/** What a search of the sheets gives: a layout, or a doubt. */
import { listNames } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import type { Block } from "../../../workbook/block";
import { referenceTo } from "../../../workbook/constant";
import type { Area } from "../../../workbook/source";
import type { Ranges } from "../../findings";
import type { Choice, InputName } from "../../model";

export interface Layout {
  ranges: Ranges;
  /** The costs are headed as profits. */
  profits: boolean;
  /** The quantities equal sums beside them, so they must not be formulas that add up a plan. */
  suspects: Area[];
  warnings: string[];
}

/** Why no model could be chosen. `weak`: hardly anything was there. */
export interface Doubt {
  doubt: string;
  weak?: boolean;
  /** It says what to do, and names would not help. */
  final?: boolean;
  /** The user can settle it by choosing. */
  question?: { input: InputName; choices: Choice[] };
}

type Found = { block: Block; name?: InputName; label?: string };

export function addresses(items: Found[]): string {
  return listNames(
    items.map(({ block }) => formatArea(block.area)),
    4,
  );
}

export function which(input: InputName, items: Found[], what: string): Doubt {
  const choices = items.map(({ block: { area }, name = input, label }) => ({
    label: label ? `${label} (${formatArea(area)})` : formatArea(area),
    names: { [name]: referenceTo(area) },
  }));
  return {
    doubt: `${addresses(items)} could each be ${what}. Which is it?${input === "Demand" ? " If both count, put them in one list." : ""}`,
    question: { input, choices },
  };
}

export function add(ranges: Ranges, name: InputName, block: Block, rivals: Found[] = []): void {
  const others = rivals.filter((each) => each.block !== block).map((each) => each.block.area);
  ranges[name] = { name, foundBy: "layout", block: block.view(block.area), rivals: others };
}
