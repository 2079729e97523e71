/** The preview's workbook, and what its page can do to it. */
import { Host } from "../host/host.js";
import { workbookOfXlsx } from "../host/xlsx.js";
import { enterFormula } from "./spill.js";
import { viewOf } from "./view.js";

export class Preview {
  #workbook;
  #metadata;
  #page = null;

  constructor(file, metadata) {
    this.#workbook = workbookOfXlsx(file);
    this.#metadata = metadata;
    this.host = new Host({ workbook: this.#workbook });
  }

  /** Each load of the page starts the add-in afresh on the same workbook. An earlier page is let go. */
  connect(theme, page) {
    this.#page?.end();
    this.#page = page;
    this.host.removeAllListeners();
    this.host = new Host({ workbook: this.#workbook, metadata: this.#metadata, theme });
    this.host.on("fire", (id, payload) => page.send({ kind: "fire", id, payload }));
    this.host.on("pane", (visible) => page.send({ kind: "pane", visible }));
    page.send({ kind: "connected" });
  }

  actions = {
    bridge: async (message) => {
      const reply = await this.host.receive(message);
      for (const gap of this.host.gaps.splice(0)) console.error(gap);
      return reply;
    },
    view: (corner) => viewOf(this.#workbook, corner),
    click: ({ action }) => this.host.click(action),
    pane: ({ visible }) => this.host.showPane(visible),
    activate: ({ name }) => this.#workbook.activate(this.#workbook.sheet(name)),
    select: ({ address }) => this.#workbook.select(address),
    enter: ({ address, text }) => enterFormula(this.host, address, text),
    open: (bytes) => {
      try {
        this.#workbook = workbookOfXlsx(bytes);
      } catch (error) {
        throw new Error("That file cannot be read as an .xlsx workbook.", { cause: error });
      }
    },
  };
}
