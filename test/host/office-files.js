/** Where Microsoft's unmodified office.js is: on its CDN for the add-in, in node_modules for the stand-in. */
import { createRequire } from "node:module";
import path from "node:path";

export const OFFICE_CDN = /https:\/\/appsforoffice\.microsoft\.com\/lib\/[\d.]+\/hosted\//;

const manifest = createRequire(import.meta.url).resolve("@microsoft/office-js/package.json");
export const OFFICE_FOLDER = path.join(path.dirname(manifest), "dist");

export const officeFile = (url) => path.join(OFFICE_FOLDER, url.replace(OFFICE_CDN, "").split("?")[0]);
