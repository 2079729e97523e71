/** Reads the model as it would be with other names, before any is changed. */
import type { Inventory } from "../../excel/inventory";
import type { ListView, Reading } from "../../model/model";
import { readModel } from "../../model/read-model";
import type { WorkbookSource } from "../../workbook/source";
import type { Reader } from "../reader";
import type { Names } from "./change";

export interface Trial {
  inventory: Inventory;
  source: WorkbookSource;
  /** With the names as they are. */
  present: Reading;
  readWith(names: Names): Promise<Reading>;
}

export async function startTrial(reader: Reader): Promise<Trial> {
  const inventory = await reader.inventory();
  const present = await reader.read(inventory, { fresh: true });
  const { source } = reader.cached(inventory);
  return { inventory, source, present, readWith: (names) => readModel(source, { names }) };
}

export function routeListOf({ lists }: Reading): ListView | undefined {
  return lists?.find(({ input }) => input === "Routes");
}
