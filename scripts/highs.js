/**
 * Makes the script of the npm package `highs` fit for any JavaScript host and any bundler, by taking out its use of
 * Node's modules. The site serves the WebAssembly as a file. The package holds it inside dist/highs.mjs, so that
 * neither a program that bundles the library nor the command has a file to find.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export const HIGHS_FOLDER = path.dirname(path.dirname(createRequire(import.meta.url).resolve("highs")));
export const HIGHS_SCRIPT = path.join(HIGHS_FOLDER, "build/highs.mjs");

function replaced(script, ...edits) {
  return edits.reduce((text, [old, fresh]) => {
    if (text.search(old) < 0)
      throw new Error(`scripts/highs.js does not fit this version of highs: no ${old}`);
    return text.replace(old, () => fresh);
  }, script);
}

/** A webpack loader. */
export default function withoutNode(script) {
  return replaced(
    script,
    [/var ENVIRONMENT_IS_NODE=.*?createRequire\(import\.meta\.url\)\}/, "var ENVIRONMENT_IS_NODE=false;"],
    [/_scriptName=import\.meta\.url/, '_scriptName=""'],
    [/require\("node:\w+"\)/g, "null"],
  );
}

export function selfContained(script) {
  const wasm = readFileSync(path.join(HIGHS_FOLDER, "build/highs.wasm")).toString("base64");
  const patched = replaced(
    withoutNode(script.toString()),
    [/new URL\("highs\.wasm",import\.meta\.url\)\.href/, '""'],
    [
      /await instantiateAsync\(wasmBinary,wasmBinaryFile,info\)/,
      "await WebAssembly.instantiate(wasmBytes(),info)",
    ],
  );
  return `${patched}
function wasmBytes() {
  const text = atob("${wasm}");
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}
`;
}
