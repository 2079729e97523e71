/** Excel's side of the bridge: it answers office.js, and lets a test act as the user or as a failing Excel. */
import { EventEmitter, once } from "node:events";
import { runBatch } from "./batch.js";
import { Functions } from "./functions.js";
import { SHEET_EVENTS } from "./objects/events.js";
import { Trips } from "./trips.js";
import { Workbook } from "./workbook.js";

const EXECUTE = { batch: 93, commandDone: 94 };
const EVENT = { message: 33, command: 39 };
const FLAG = { write: 1, delayForCellEdit: 64 };
const STATUS = { cellEdit: 5004, requestTooLarge: 5103, responseTooLarge: 5104 };
const EVENT_CATEGORY = 65_536;
const VISIBILITY_CHANGED = 65_539;

/** Body background and foreground, then control background and foreground. */
const THEMES = {
  light: [0xffffff, 0x242424, 0xf5f5f5, 0x242424],
  dark: [0x262626, 0xffffff, 0x363636, 0xffffff],
};

/** Function results and `Office.addin` calls travel as batches too, but leave the workbook alone. */
const touchesWorkbook = (request) =>
  !Object.values(request.ObjectPaths).some(
    (path) => path.ObjectPathType === 2 || path.Name === "CustomFunctions",
  );

/** Emits "fire" with what the page is to be told, and "pane" when the pane is shown or hidden. */
export class Host extends EventEmitter {
  /** What the add-in asked for and the stand-in lacks. */
  gaps = [];
  references = new Map();
  trips = new Trips();
  #eventsEnabled = true;
  #registered = new Set();
  #editing = false;
  #inBatch = false;
  #serial = 0;

  constructor({ workbook, theme = "light", paneVisible = true, metadata, ...limits } = {}) {
    super();
    this.setMaxListeners(0);
    this.workbook = workbook instanceof Workbook ? workbook : new Workbook(workbook);
    this.theme = theme;
    this.paneVisible = paneVisible;
    this.payloadLimit = limits.payloadLimit ?? 5_000_000;
    this.blankArgument = limits.blankArgument ?? null;
    this.functions = new Functions(this, metadata);
    this.runtime = Object.defineProperty({}, "enableEvents", {
      get: () => this.#eventsEnabled,
      set: (enabled) => {
        this.#eventsEnabled = enabled;
      },
    });
    // A workbook is open in one Excel at a time.
    this.workbook.removeAllListeners("event");
    this.workbook.on("event", (kind, sheet, details) => this.#announce(kind, sheet, details));
  }

  /** What the bridge must know before office.js loads. */
  get startup() {
    return { colours: THEMES[this.theme], paneVisible: this.paneVisible };
  }

  get roundTrips() {
    return this.trips.log.length;
  }

  /** Presses a ribbon button, at the first moment that office.js listens. Resolves on `event.completed()`. */
  async click(action) {
    while (!this.#registered.has(EVENT.command)) await once(this, "registered");
    const id = `command${++this.#serial}`;
    const completed = once(this, id);
    this.emit("fire", EVENT.command, [id, action, JSON.stringify({ source: { id: action } })]);
    const [status] = await completed;
    if (status !== 0) throw new Error(`The command ${action} failed with status ${status}`);
  }

  call(formula) {
    return this.functions.call(formula);
  }

  showPane(visible) {
    if (visible === this.paneVisible) return;
    this.paneVisible = visible;
    this.emit("pane", visible);
    this.post(EVENT_CATEGORY, VISIBILITY_CHANGED, "", { visibility: visible ? "Visible" : "Hidden" });
  }

  /** The user starts to edit a cell. Returns the function that ends the edit. */
  editCell() {
    this.#editing = true;
    return () => {
      this.#editing = false;
      this.emit("editEnded");
    };
  }

  throwIfGaps() {
    if (this.gaps.length > 0) throw new Error([...new Set(this.gaps)].join("\n"));
  }

  keep(object) {
    const id = `reference${++this.#serial}`;
    this.references.set(id, object);
    return { _ReferenceId: id };
  }

  /** Sent on a later task, so that it follows the reply to the batch that caused it. */
  post(category, type, target, body) {
    if (!this.#registered.has(EVENT.message)) return;
    const entry = [category, type, target, JSON.stringify(body), "", false];
    setTimeout(() => this.emit("fire", EVENT.message, [entry]));
  }

  /** As in Excel, the add-in hears of its own changes too. */
  #announce(kind, sheet, details) {
    if (!SHEET_EVENTS[kind] || !this.#eventsEnabled) return;
    const triggerSource = this.#inBatch ? "ThisLocalAddin" : "Unknown";
    const body = {
      worksheetId: sheet.id,
      source: "Local",
      triggerSource,
      shiftDirection: "None",
      ...details,
    };
    for (const target of ["Workbook", sheet.id])
      this.post(EVENT_CATEGORY, SHEET_EVENTS[kind][0], target, body);
  }

  /** A message from the bridge. The reply goes to office.js's callback. */
  async receive({ kind, id, params }) {
    if (kind === "registered") {
      this.#registered.add(id);
      this.emit("registered");
    } else if (id === EXECUTE.batch) return this.#batch(params[0][4], params[0][6]);
    else if (id === EXECUTE.commandDone) this.emit(params[0], params[1]);
    else this.gaps.push(`The stand-in Excel lacks the common API call number ${id}`);
    return [0];
  }

  async #batch(body, flags) {
    const request = JSON.parse(body);
    const bytes = Buffer.byteLength(body);
    const counts = touchesWorkbook(request);
    const fault = counts ? await this.trips.begin(request, Boolean(flags & FLAG.write), bytes) : null;
    while (counts && this.#editing) {
      if (!(flags & FLAG.delayForCellEdit)) return [STATUS.cellEdit];
      await once(this, "editEnded");
    }
    if (bytes > this.payloadLimit) return [STATUS.requestTooLarge];
    this.#inBatch = true;
    const reply = JSON.stringify(runBatch(this, request, fault));
    this.#inBatch = false;
    this.workbook.renamedInBatch.clear();
    return Buffer.byteLength(reply) > this.payloadLimit ? [STATUS.responseTooLarge] : [0, 200, [], reply];
  }
}
