/** The preview's ribbon, formula bar, grid and tabs. The workbook itself lives in the server. */
import { ask, connect } from "./connection.js";
import { gridElement, tabElements } from "./grid.js";

const byId = (id) => document.getElementById(id);
const [grid, entry, place, status] = ["grid", "entry", "place", "status"].map(byId);
const frame = document.querySelector("iframe");
const theme = location.hash === "#dark" ? "dark" : "light";
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const CHART_NOTE = "This sheet has a chart, which the preview does not draw.";

let view = { corner: { row: 0, column: 0 } };
let turn = Promise.resolve();
let redrawTimer;

async function redraw() {
  const [before, after] = [view, await ask("view", view.corner)];
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  view = after;
  grid.replaceChildren(gridElement(view));
  byId("tabs").replaceChildren(...tabElements(view));
  if (document.activeElement !== place) place.value = view.selection;
  if (document.activeElement !== entry) entry.value = view.entry;
  if (before.active !== view.active) status.textContent = view.charts > 0 ? CHART_NOTE : "";
  if (before.active !== view.active || before.cell !== view.cell) {
    grid.querySelector(".selected")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

const complain = (error) => (status.textContent = error.message);

/** Steps take turns, so that an entry goes to the cell that was clicked just before it. */
function inTurn(step) {
  turn = turn.then(step).catch(complain).then(redraw).catch(complain);
}

const select = (address) => inTurn(() => ask("select", { address }));
const move = ([down, right]) =>
  inTurn(() => ask("select", { address: `OFFSET(${view.cell},${down},${right})` }).catch(() => {}));

function enter(text) {
  grid.focus();
  inTurn(async () => (status.textContent = await ask("enter", { address: view.cell, text })));
}

window.standInSend = async (message) => {
  const reply = await ask("bridge", message);
  clearTimeout(redrawTimer);
  redrawTimer = setTimeout(inTurn, 100);
  return reply;
};

byId("solve").onclick = () => ask("click", { action: "solve" }).catch(complain);
byId("show-pane").onclick = () => ask("pane", { visible: true });
byId("hide-pane").onclick = () => ask("pane", { visible: false });
byId("file").onchange = ({ target }) => ask("open", target.files[0]).then(() => location.reload(), complain);
byId("dark").checked = theme === "dark";
byId("dark").onchange = ({ target }) => {
  location.hash = target.checked ? "dark" : "";
  location.reload();
};
byId("tabs").onclick = ({ target }) =>
  target.matches("button") && inTurn(() => ask("activate", { name: target.textContent }));

let dragStart;
grid.onpointerdown = ({ target, shiftKey }) => (dragStart = shiftKey ? view.cell : target.dataset.address);
grid.onpointerup = ({ target }) =>
  dragStart && target.dataset.address && select(`${dragStart}:${target.dataset.address}`);
grid.onkeydown = (event) => {
  const { key, ctrlKey, metaKey } = event;
  if (MOVES[key]) {
    event.preventDefault();
    move(MOVES[key]);
  } else if (key === "Delete" || key === "Backspace") enter("");
  else if (key === "F2" || key === "Enter") entry.focus();
  else if (key.length === 1 && !ctrlKey && !metaKey) {
    entry.value = "";
    entry.focus();
  }
};
entry.onkeydown = ({ key }) => {
  if (key === "Enter") enter(entry.value);
  if (key !== "Escape") return;
  entry.value = view.entry;
  grid.focus();
};
place.onkeydown = ({ key }) => {
  if (key !== "Enter") return;
  select(place.value);
  grid.focus();
};

inTurn();
await connect(theme, ({ kind, id, payload, visible }) => {
  if (kind === "connected") frame.src = "/taskpane.html";
  if (kind === "fire") frame.contentWindow.standInFire(id, payload);
  if (kind === "pane") byId("pane").hidden = !visible;
}).catch(() => {});
frame.remove();
document.body.inert = true;
status.textContent = "The preview has stopped, or is open in another tab. Reload this page to go on here.";
