import { sameText } from "../address.js";
import { itemNotFound } from "../errors.js";
import { Collection } from "./collection.js";
import { Range } from "./range.js";
import { Worksheet } from "./worksheet.js";

function tableObject({ name, sheet, box, body, showHeaders, showTotals }) {
  const id = `{table ${name}}`;
  const edge = (isShown, row) => {
    if (!isShown) throw itemNotFound();
    return new Range(sheet, { ...box, row, rows: 1 });
  };
  return Object.freeze({
    identity: { Id: id },
    id,
    name,
    showHeaders,
    showTotals,
    worksheet: new Worksheet(sheet),
    getRange: () => new Range(sheet, box),
    getDataBodyRange: () => new Range(sheet, body),
    getHeaderRowRange: () => edge(showHeaders, box.row),
    getTotalRowRange: () => edge(showTotals, box.row + box.rows - 1),
  });
}

export class TableCollection extends Collection {
  constructor(tables) {
    super();
    this.items = tables.map(tableObject);
  }
  getItemOrNullObject(key) {
    return this.items.find((table) => table.id === key || sameText(table.name, key)) ?? null;
  }
}
