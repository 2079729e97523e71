/** `npm start`: sideloads the add-in into Excel where there is one, and opens the preview where there is not. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

function hasExcel() {
  if (process.platform === "win32") return succeeds("reg", "query", "HKCR\\Excel.Application\\CLSID");
  return process.platform === "darwin" && succeeds("open", "-Ra", "Microsoft Excel");
}

if (hasExcel()) {
  // office-addin-debugging reports success even where it can do nothing, so it is asked only when Excel is there.
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { status } = spawnSync("npm run sideload", { cwd, shell: true, stdio: "inherit" });
  console.log(
    status === 0
      ? 'Look for Solve and Open pane on Excel\'s Home tab. "npm stop" removes the add-in again.'
      : 'Sideloading failed. docs/deployment.md has other ways, and "npm run preview" needs no Excel.',
  );
  process.exitCode = status ?? 1;
} else {
  console.log("There is no desktop Excel here, so this is the preview instead.");
  await import("../test/preview/main.js");
}
