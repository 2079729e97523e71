/** `npm start`: sideloads the add-in into Excel where there is one, and opens the preview where there is not. */
import { spawnSync } from "node:child_process";
import { sideload } from "./sideload.js";

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

function hasExcel() {
  if (process.platform === "win32") return succeeds("reg", "query", "HKCR\\Excel.Application\\CLSID");
  return process.platform === "darwin" && succeeds("open", "-Ra", "Microsoft Excel");
}

if (hasExcel()) {
  const { ensureCertificatesAreInstalled } = await import("office-addin-dev-certs");
  const { startDebugging } = (await import("office-addin-debugging")).default;
  process.exitCode = await sideload({ ensureCertificatesAreInstalled, startDebugging });
} else {
  console.log("There is no desktop Excel here, so this is the preview instead.");
  await import("../test/preview/main.js");
}
