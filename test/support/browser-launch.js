/** Starts an installed Chrome, Edge or Chromium, or else the Linux Chromium that npm installed. */
import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { withLock } from "./build-lock.js";

function candidates({ platform, env } = process) {
  const inside = (folders, names) =>
    names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  if (platform === "win32") {
    const folders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    const vendors = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
    return inside(folders, [...vendors, "Chromium/Application/chrome.exe"]);
  }
  if (platform === "darwin") {
    const apps = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (app) => `${app}.app/Contents/MacOS/${app}`,
    );
    return inside(["/Applications", path.join(os.homedir(), "Applications")], apps);
  }
  const names = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
  return inside((env.PATH ?? "").split(path.delimiter), names);
}

async function packagedChromium() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error(
      "The browser tests need Chrome, Edge or Chromium. Install one, or set TEST_BROWSER to its path.",
    );
  }
  // This is the package's switch for unpacking its own system libraries and fonts, which a bare machine lacks.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= "nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return withLock(path.join(os.tmpdir(), "transportdecomp-chromium.lock"), () => packaged.executablePath());
}

/** TEST_BROWSER overrides the search: a browser's path, or "packaged". */
export async function launchBrowser() {
  const choice = process.env.TEST_BROWSER || candidates().find((file) => existsSync(file)) || "packaged";
  const executablePath = choice === "packaged" ? await packagedChromium() : choice;
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
