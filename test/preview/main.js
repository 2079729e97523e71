/** `npm run preview [-- --port N]`: the built add-in beside the stand-in's workbook, on loopback. */
import { parseArgs } from "node:util";
import { startPreview } from "./server.js";

const USUAL_PORT = 3001;
const { port } = parseArgs({ options: { port: { type: "string" } } }).values;

async function start() {
  try {
    return await startPreview(Number(port ?? USUAL_PORT));
  } catch (error) {
    if (error.code === "EADDRINUSE" && port === undefined) return startPreview(0);
    throw error;
  }
}

console.log("Building the add-in, if it has changed…");
try {
  console.log(`Open ${(await start()).origin}/ in a browser. Ctrl+C stops the preview.`);
} catch (error) {
  console.error(`The preview could not start: ${error.message}`);
  process.exitCode = 1;
}
