/** A chart is kept on its sheet as `{ id, type, data, seriesBy, over, "title.text": ..., ... }`. */
import { formatBox, surround } from "../address.js";
import { accessDenied, invalidArgument } from "../errors.js";
import { Collection } from "./collection.js";
import { between, FONT, isBoolean, isText, oneOf, properties } from "./properties.js";
import { rangeOf } from "./range.js";

const TITLE = { text: isText, visible: isBoolean, format: { font: FONT } };
const AXIS = {
  title: TITLE,
  numberFormat: isText,
  visible: isBoolean,
  majorGridlines: { visible: isBoolean },
};
const isLength = between(0, Infinity);
const CHART = {
  name: isText,
  top: isLength,
  left: isLength,
  width: isLength,
  height: isLength,
  title: TITLE,
  legend: { visible: isBoolean, position: oneOf("Top Bottom Left Right Corner Custom") },
  axes: { categoryAxis: AXIS, valueAxis: AXIS },
};
const isType = oneOf("ColumnClustered ColumnStacked BarClustered BarStacked Line LineMarkers XYScatter Pie");

function chartObject(sheet, chart) {
  const store = { get: (key) => chart[key], set: (key, value) => (chart[key] = value) };
  return Object.assign(properties(CHART, store), {
    identity: { Id: chart.id },
    id: chart.id,
    setPosition(start, end) {
      chart.over = formatBox(surround(rangeOf(sheet, start).box, rangeOf(sheet, end ?? start).box));
    },
    delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
  });
}

export class ChartCollection extends Collection {
  #sheet;

  constructor(sheet) {
    super();
    this.#sheet = sheet;
  }
  get items() {
    return this.#sheet.charts.map((chart) => chartObject(this.#sheet, chart));
  }
  getItemOrNullObject(key) {
    return this.items.find((chart) => chart.id === key || chart.name === key) ?? null;
  }
  add(type, source, seriesBy) {
    const sheet = this.#sheet;
    if (sheet.protected) throw accessDenied();
    if (!isType(type) || !oneOf("Auto Columns Rows")(seriesBy ?? "Auto")) throw invalidArgument();
    const name = `Chart ${sheet.charts.length + 1}`;
    sheet.charts.push({
      id: `{${name}}`,
      name,
      type,
      data: formatBox(source.box),
      seriesBy: seriesBy ?? "Auto",
    });
    return this.items.at(-1);
  }
}
