/** Runs office.js in a `vm` context that has just enough of a page, and lends its globals to the test. */
import { readFileSync } from "node:fs";
import { setImmediate as nextTask } from "node:timers/promises";
import vm from "node:vm";
import { installBridge } from "./bridge.js";
import { Host } from "./host.js";
import { officeFile } from "./office-files.js";

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];
const compiled = new Map();

function runScript(url, context) {
  const filename = officeFile(url);
  if (!compiled.has(url)) compiled.set(url, new vm.Script(readFileSync(filename, "utf8"), { filename }));
  compiled.get(url).runInContext(context);
}

function createPage(host) {
  const ignore = () => {};
  const head = {
    appendChild: (script) =>
      setImmediate(() => {
        runScript(script.src, page);
        script.onload?.();
      }),
  };
  const page = vm.createContext({
    ...{ setTimeout, clearTimeout, setInterval, clearInterval, console, performance },
    // Shared, so that errors and cell values look to the add-in as they do in a browser's one realm.
    ...{ Error, JSON, Promise },
    location: new URL("https://localhost/taskpane.html"),
    history: {},
    navigator: { userAgent: "Node" },
    addEventListener: ignore,
    removeEventListener: ignore,
    document: {
      readyState: "complete",
      addEventListener: ignore,
      getElementById: () => null,
      getElementsByTagName: (tag) => ({ script: [{ src: OFFICE_JS }], head: [head] })[tag] ?? [],
      createElement: () => ({ setAttribute: ignore }),
    },
    async standInSend(message) {
      await nextTask();
      return host.receive(message);
    },
  });
  vm.runInContext(
    `var window = globalThis, self = window, top = window, parent = window;
     Object.defineProperty(Array, Symbol.hasInstance, { value: Array.isArray });
     (${installBridge})(${JSON.stringify(host.startup)});`,
    page,
  );
  return page;
}

/** Starts a fresh Excel and office.js, and resolves with the host once Office is ready. */
export async function startExcel(options) {
  const host = new Host(options);
  const page = createPage(host);
  host.on("fire", (id, payload) => page.standInFire(id, payload));
  runScript(OFFICE_JS, page);
  await page.Office.onReady();
  for (const name of GLOBALS) globalThis[name] = page[name];
  return host;
}
