/** Serves the preview's page, the built add-in and office.js, and passes messages to the stand-in. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { buffer, json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { installBridge } from "../host/bridge.js";
import { OFFICE_CDN, OFFICE_FOLDER } from "../host/office-files.js";
import { listen, sendFile } from "../support/browser-server.js";
import { builtSite, ensureBuilt } from "../support/build.js";
import { Preview } from "./preview.js";

const PAGE_FOLDER = fileURLToPath(new URL("page", import.meta.url));

function exampleFile(cli) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "transportdecomp-"));
  try {
    execFileSync(process.execPath, [cli, "example", "example.xlsx"], { cwd: folder });
    return readFileSync(path.join(folder, "example.xlsx"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function fileIn(folder, name) {
  const file = path.join(folder, name);
  return path.extname(file) && existsSync(file) ? readFileSync(file) : null;
}

/** The pane's page is the built one, but for the bridge and a local office.js. Its security policy stays. */
function content(name, site, preview) {
  if (name === "/bridge.js") {
    return `window.standInSend = parent.standInSend; (${installBridge})(${JSON.stringify(preview.host.startup)});`;
  }
  if (name === "/taskpane.html") {
    const page = site.get(name).toString().replace(OFFICE_CDN, "/office/");
    return page.replace("<script", '<script src="/bridge.js"></script><script');
  }
  if (name.startsWith("/office/")) return fileIn(OFFICE_FOLDER, name.slice("/office".length));
  return site.get(name) ?? fileIn(PAGE_FOLDER, name);
}

/** Another site open in the same browser must not read or change the workbook. */
function isOwnPage({ headers }) {
  const fromElsewhere = headers.origin !== undefined && headers.origin !== `http://${headers.host}`;
  return /^(127\.0\.0\.1|localhost):\d+$/.test(headers.host) && !fromElsewhere;
}

async function answer(preview, action, request, response) {
  if (action === "connect") {
    response.writeHead(200, { "Content-Type": "application/x-ndjson" });
    const { theme } = await json(request);
    return preview.connect(theme, {
      send: (message) => response.write(`${JSON.stringify(message)}\n`),
      end: () => response.end(),
    });
  }
  const input = await (action === "open" ? buffer(request) : json(request));
  return sendFile(response, "reply.json", JSON.stringify((await preview.actions[action](input)) ?? null));
}

export async function startPreview(port) {
  const site = await builtSite();
  const preview = new Preview(await ensureBuilt("cli", exampleFile), JSON.parse(site.get("/functions.json")));
  return listen((request, response) => {
    // Parsing the URL also resolves any ".." in it.
    const name = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    if (!isOwnPage(request)) response.writeHead(403).end("The preview answers only its own page.");
    else if (request.method !== "POST") sendFile(response, name, content(name, site, preview));
    else
      answer(preview, name.slice(1), request, response).catch((error) =>
        (response.headersSent ? response : response.writeHead(400)).end(error.message),
      );
  }, port);
}
