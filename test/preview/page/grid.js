/** Draws a view from view.js. Cells' text is only ever set as text. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function cellElement({ address, text, style, span = 1, overflows, selected }) {
  const cell = element("td", { colSpan: span }, text);
  cell.dataset.address = address;
  cell.classList.toggle("overflows", overflows);
  cell.classList.toggle("selected", selected);
  Object.assign(cell.style, style);
  return cell;
}

export function gridElement({ corner, columns, rows, gridlines }) {
  const heads = columns.map(({ name, width }) => element("th", { style: `width: ${width}pt` }, name));
  const lines = rows.map((cells, i) =>
    element(
      "tr",
      {},
      element("th", {}, String(corner.row + i + 1)),
      ...cells.filter(Boolean).map(cellElement),
    ),
  );
  return element(
    "table",
    { className: gridlines ? "gridlines" : "" },
    element("thead", {}, element("tr", {}, element("th", {}), ...heads)),
    element("tbody", {}, ...lines),
  );
}

export function tabElements({ sheets, active }) {
  return sheets.map((name) => element("button", { ariaCurrent: String(name === active) }, name));
}
