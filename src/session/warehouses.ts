/**
 * Writes a warehouse's cost from the pane's form. The user's table may be in any order, have one row for all, or serve
 * both sides, so each way of writing is first rehearsed, and taken only if the model then reads as intended.
 */
import { addSheets } from "../excel/add-sheets";
import { goTo, writeCells } from "../excel/cells";
import { editNames } from "../excel/edit-names";
import { explain, PROTECTED_WORKBOOK } from "../excel/errors";
import { formatArea } from "../workbook/address";
import type { InputName, Model, Reading } from "../model/model";
import { pickName, sameName } from "../model/find/names";
import { readModel } from "../model/read-model";
import { referenceTo } from "../workbook/constant";
import type { Area, WorkbookSource } from "../workbook/source";
import { freeNames } from "../report/names";
import type { Place } from "../solver/network";
import type { Side, Warehouse } from "../solver/types";
import { warehouseCells, warehouseSheet } from "../starters/starters";
import { describeTarget } from "./naming/change-names";
import { scopeOfChoices } from "./naming/scope";
import { startTrial, type Trial } from "./naming/trial";
import { homeOf, type Reader } from "./reader";
import { rehearse, type Change } from "./rehearse";
import type { Survey } from "./survey";

const SIDES = {
  supplier: { input: "SupplierWarehouses", places: "suppliers" },
  consumer: { input: "ConsumerWarehouses", places: "consumers" },
} as const;

const FREE: Warehouse = { shape: "power", coefficient: 0, exponent: 1 };

interface Request {
  side: Side;
  /** Null for every place of the side. */
  place: number | null;
  warehouse: Warehouse;
}

interface Task extends Request, Trial {
  reading: Extract<Reading, { status: "ready" }>;
  /** The side's warehouses as they are to be. */
  wanted: (Warehouse | null)[];
}

type Answer = { written: Area } | { existing: string };

export async function setWarehouse(
  reader: Reader,
  shown: Survey | null,
  request: Request,
  replace: boolean,
): Promise<Answer> {
  const trial = await startTrial(reader);
  const { present: reading, source } = trial;
  if (reading.status !== "ready")
    throw new Error("Complete the model and mend its faults, then set its warehouses.");
  const { place, side } = request;
  const { places } = SIDES[side];
  const name = place === null ? null : reading.model[places][place];
  if (place !== null && (name === undefined || (shown && shown[places][place] !== name))) {
    throw new Error(`The list of ${places} has changed. Choose the ${side} again.`);
  }
  const task = { ...request, ...trial, reading, wanted: wantedRows(reading.model, request) };

  for (const change of await changesInPlace(task)) {
    if (!isAsIntended(await readAfter(change, task), task)) continue;
    if (!replace && (await isFilled(change.area, source))) return { existing: formatArea(change.area) };
    await writeCells(change.area, change.rows).finally(() => reader.cache.clear());
    return show(change.area);
  }
  return writeNewSheet(task, reader, replace);
}

function placesOf({ network, suppliers, consumers }: Model, side: Side): Place[] {
  const start = side === "supplier" ? 0 : suppliers.length;
  return network.places.slice(start, start + (side === "supplier" ? suppliers : consumers).length);
}

/** Where a side had no warehouses, the other places get the rows that mean what having none meant. */
function wantedRows(model: Model, { side, place, warehouse }: Request): (Warehouse | null)[] {
  const places = placesOf(model, side);
  if (place === null || places.length === 1) return places.map(() => warehouse);
  const spare = model.network.places.reduce(
    (sum, { supply = 0, demand = 0 }) => sum + supply * (1 + 1e-12) - demand,
    0,
  );
  if (side === "consumer" && places.every((each) => each.warehouse === undefined) && spare < 0) {
    throw new Error(
      "Demand exceeds supply, so the plan needs to know what a shortfall costs at every consumer. " +
        "Set a cost for all consumers first, then change this one.",
    );
  }
  const current = places.map((each) =>
    each.warehouse === undefined && side === "supplier" ? FREE : each.warehouse,
  );
  return current.map((row = null, index) => (index === place ? warehouse : row));
}

/** The cells of the user's table that might be this place's. */
async function changesInPlace({
  side,
  place,
  warehouse,
  inventory,
  source,
  reading,
}: Task): Promise<Change[]> {
  const { input, places } = SIDES[side];
  const read = reading.model.inputs.find(({ name }) => name === input);
  if (!read) return [];
  const name = pickName(inventory.outline, input);
  const [target] = await source.resolve(name ? [name] : []);
  const labels = reading.model[places];
  // The name may take in blank columns, such as the limit's, that were left out of what was read.
  const tables = [read.area, target?.kind === "area" ? target.area : null].filter(
    (area): area is Area => area !== null && area.columns <= 4 && [1, labels.length].includes(area.rows),
  );
  const changes: Change[] = [];
  for (const table of tables) {
    const areas =
      place === null
        ? [table]
        : (await rowsFor(table, labels[place], place, source)).map((row) => ({ ...table, row, rows: 1 }));
    const cells = warehouseCells(warehouse).slice(0, table.columns);
    changes.push(...areas.map((area) => ({ area, rows: Array.from({ length: area.rows }, () => cells) })));
  }
  return changes;
}

/** The row that carries the place's label, and the one in the place's position. */
async function rowsFor(table: Area, label: string, place: number, source: WorkbookSource): Promise<number[]> {
  const [beside = []] = await source.values(
    table.column > 0 ? [{ ...table, column: table.column - 1, columns: 1 }] : [],
  );
  const labelled = beside.findIndex(
    ([cell]) => typeof cell !== "object" && sameName(String(cell).trim(), label),
  );
  return [...new Set([labelled, place])]
    .filter((row) => row >= 0 && row < table.rows)
    .map((row) => table.row + row);
}

/** A row for each place on a new sheet. The old table stays as it is, and only the name moves. */
async function writeNewSheet(task: Task, reader: Reader, replace: boolean): Promise<Answer> {
  const { side, wanted, inventory, reading } = task;
  const { outline } = inventory;
  const { input, places } = SIDES[side];
  if (inventory.isProtected) throw new Error(PROTECTED_WORKBOOK);
  const home = homeOf(inventory, reading);
  const existing = usesName(reading.model, input) ? pickName(outline, input) : null;
  const name = existing ?? { name: input, scope: scopeOfChoices(task) };

  // The name is given the model's scope, not the new sheet's, so that no other model picks it up.
  const { names = [], ...sheet } = warehouseSheet(side, reading.model[places], wanted);
  const { box } = names[0];
  const [title] = freeNames(
    [sheet.name],
    outline.sheets.map((other) => other.name),
  );
  const whole = {
    sheet: title,
    row: 0,
    column: 0,
    rows: sheet.rows.length,
    columns: box.column + box.columns,
  };
  const after = await readAfter(
    { area: whole, rows: sheet.rows, naming: { name, area: { ...box, sheet: title } } },
    task,
  );
  if (after.status === "faults") throw new Error(after.faults[0].message);
  if (!isAsIntended(after, task)) {
    throw new Error(
      "The model would not pick these warehouses up. Name its ranges with Use selection first.",
    );
  }
  if (existing && !replace) {
    return {
      existing: `the name ${existing.name} (${await describeTarget(existing)}) with a table on a new sheet`,
    };
  }

  const added = await addSheets([sheet], { model: home.id });
  reader.noteAdded(added);
  const area = { ...box, sheet: added[0].name };
  await editNames([{ ...name, formula: `=${referenceTo(area)}`, comment: "" }]).catch((error: unknown) => {
    throw new Error(
      `The sheet ${area.sheet} was added, but ${name.name} may not point to it. ${explain(error)}`,
    );
  });
  return show(task.place === null ? area : { ...area, row: area.row + task.place, rows: 1 });
}

function usesName({ inputs }: Model, input: InputName): boolean {
  return inputs.some(({ name, foundBy }) => name === input && foundBy === "name");
}

function readAfter(change: Change, { source, inventory }: Task): Promise<Reading> {
  return readModel(rehearse(source, inventory.outline, change));
}

function isAsIntended(after: Reading, { side, wanted, reading }: Task): boolean {
  const essence = (places: Place[]): string =>
    JSON.stringify(
      places.map(({ supply, demand, warehouse }) => ({
        supply,
        demand,
        cells:
          warehouse &&
          warehouseCells(warehouse).map((cell) => (typeof cell === "string" ? cell.trim() : cell)),
      })),
    );
  const changed = new Map(placesOf(reading.model, side).map((place, index) => [place, wanted[index]]));
  const intended = reading.model.network.places.map((place) =>
    changed.has(place) ? { ...place, warehouse: changed.get(place) } : place,
  );
  return after.status === "ready" && essence(after.model.network.places) === essence(intended);
}

/** A formula that shows nothing is the user's too. */
async function isFilled(area: Area, source: WorkbookSource): Promise<boolean> {
  const grids = [...(await source.values([area])), ...(await source.formulas([area]))];
  return grids.flat(2).some((cell) => cell !== "");
}

async function show(written: Area): Promise<Answer> {
  // The cells are written, so a sheet that cannot be shown is no failure.
  await goTo(written.sheet, written).catch(() => undefined);
  return { written };
}
