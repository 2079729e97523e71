/** The manifest that `transportdecomp site` writes, against Microsoft's reference and the files beside it. */
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withNamespace } from "../../src/cli/manifest";
import configure from "../../webpack.config.js";
import { copyOfBuild } from "./built.js";

const URL_WITH_PATH = "https://example.com/tools/r&d$&/";
let folder, manifest;

const site = (...args) =>
  spawnSync(process.execPath, ["dist/cli.cjs", "site", ...args], { cwd: folder, encoding: "utf8" });
const textOf = (...file) => readFileSync(path.join(folder, ...file), "utf8");

/** Every element in document order, as `{ tag, children, text, ...attributes }`. */
function elementsOf(xml) {
  expect(XMLValidator.validate(xml)).toBe(true);
  const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" });
  const all = [];
  const visit = ({ ":@": attributes, ...node }) => {
    const [[tag, content]] = Object.entries(node);
    const element = { tag, ...attributes, text: content[0]?.["#text"] };
    all.push(element);
    element.children = content.filter((child) => !("#text" in child)).map(visit);
    return element;
  };
  parser.parse(xml).forEach(visit);
  return all;
}

const every = (tag, elements = manifest) => elements.filter((element) => element.tag === tag);
const childTags = (element) => element.children.map(({ tag }) => tag).join(" ");
const resource = (resid, elements = manifest) => elements.find(({ id }) => id === resid);
const fileOf = (url) => path.join(folder, "out", url.slice(URL_WITH_PATH.length));

beforeAll(async () => {
  folder = mkdtempSync(path.join(os.tmpdir(), "transportdecomp-site-"));
  await copyOfBuild(folder, ["site", "cli"]);
  const { status, stderr } = site("--url", URL_WITH_PATH.slice(0, -1), "--out", "out");
  expect([status, stderr]).toEqual([0, ""]);
  manifest = elementsOf(textOf("out/manifest.xml"));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("the manifest", () => {
  test("has its elements in the order that Office requires", () => {
    expect(childTags(every("OfficeApp")[0])).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
        "Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(childTags(every("Host")[1])).toBe("Runtimes AllFormFactors DesktopFormFactor");
    expect(childTags(every("DesktopFormFactor")[0])).toBe("GetStarted FunctionFile ExtensionPoint");
    expect(childTags(every("Group")[0])).toBe("Label Icon Control Control");
    expect(every("Control").map(childTags)).toEqual(Array(2).fill("Label Supertip Icon Action"));
    expect(childTags(every("Resources")[0])).toBe("bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
    expect(every("Id")[0].text).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  });

  test("defines each resource once, uses each, and keeps to the limits on length", () => {
    const groups = every("Resources")[0].children;
    const defined = groups.flatMap(({ children }) => children.map(({ id }) => id));
    const used = new Set(manifest.map(({ resid }) => resid).filter(Boolean));
    expect(defined.toSorted()).toEqual([...used].sort());
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
    const longest = ({ children }) => Math.max(...children.map(({ DefaultValue }) => DefaultValue.length));
    expect(longest(every("bt:ShortStrings")[0])).toBeLessThanOrEqual(125);
    expect(longest(every("bt:LongStrings")[0])).toBeLessThanOrEqual(250);
  });

  test("points only at files of the site, under its address", () => {
    const urls = manifest.map(({ DefaultValue }) => DefaultValue).filter((value) => value?.includes("://"));
    expect(urls.length).toBeGreaterThan(10);
    expect(urls.filter((url) => !url.startsWith(URL_WITH_PATH) || !existsSync(fileOf(url)))).toEqual([]);
  });

  test("has icons of the sizes that it states", () => {
    const icons = every("bt:Image")
      .filter(({ size }) => size)
      .map(({ size, resid }) => [Number(size), resource(resid)]);
    icons.push([32, every("IconUrl")[0]], [64, every("HighResolutionIconUrl")[0]]);
    for (const [size, { DefaultValue }] of icons) {
      const png = readFileSync(fileOf(DefaultValue));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
        "PNG",
        size,
        size,
      ]);
    }
    for (const { children } of every("Icon"))
      expect(children.map(({ size }) => size)).toEqual(["16", "32", "80"]);
  });

  test("gives the pane, the ribbon and the function one long-lived runtime", () => {
    const [runtime] = every("Runtime");
    const paneAction = every("Action").find((action) => action["xsi:type"] === "ShowTaskpane");
    const users = [every("FunctionFile")[0], ...every("Page")[0].children, ...paneAction.children];
    expect(users.map(({ resid }) => resid)).toEqual(Array(3).fill(runtime.resid));
    expect(runtime.lifetime).toBe("long");
    expect(every("Set").map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
      "ExcelApi 1.14",
      "SharedRuntime 1.1",
    ]);
  });

  test("names only actions and functions that the script associates, and no namespace", () => {
    const fileIn = (tag) =>
      readFileSync(fileOf(resource(every(tag)[0].children[0].resid).DefaultValue), "utf8");
    const ids = JSON.parse(fileIn("Metadata")).functions.map(({ id }) => id);
    const names = [...every("FunctionName").map(({ text }) => text), ...ids];
    expect(names).toEqual(["solve", "TRANSPORTDECOMP"]);
    for (const name of names) expect(fileIn("Script")).toContain(`.associate("${name}"`);
    expect(every("Namespace")).toEqual([]);
  });
});

describe("the site", () => {
  test("loads office.js from Microsoft and its own scripts by relative address", () => {
    const scripts = [...textOf("out/taskpane.html").matchAll(/<script[^>]* src="?([^"?> ]+)/g)].map(
      ([, src]) => src,
    );
    expect(scripts[0]).toBe("https://appsforoffice.microsoft.com/lib/1/hosted/office.js");
    expect(scripts).toContain("addin.js");
    const files = readdirSync(path.join(folder, "out"), { recursive: true });
    expect(files).toEqual(expect.arrayContaining(scripts.slice(1).map(path.normalize)));
  });

  test("carries the licences of what it bundles", () => {
    const notices = textOf("out/THIRD-PARTY-NOTICES.txt");
    for (const name of ["react-dom", "@fluentui/react-button", "d3-scale"])
      expect(notices).toContain(`\n${name} `);
    expect(notices).toContain("Permission is hereby granted");
  });

  test("takes a namespace from the command or from the build, and a later one replaces it", async () => {
    expect(site("--url", "https://example.com", "--out", "named", "--namespace", "TD").status).toBe(0);
    const [{ plugins }] = await configure({ only: "site", namespace: "TD" });
    const { transform } = plugins
      .flatMap(({ patterns = [] }) => patterns)
      .find(({ from }) => from === "manifest.xml");
    const plain = textOf("out/manifest.xml");
    for (const xml of [
      textOf("named/manifest.xml"),
      await transform(plain),
      withNamespace(withNamespace(plain, "A"), "TD"),
    ]) {
      const elements = elementsOf(xml);
      expect(childTags(every("ExtensionPoint", elements)[0])).toBe("Script Page Metadata Namespace");
      expect(resource(every("Namespace", elements)[0].resid, elements).DefaultValue).toBe("TD");
    }
  });

  test.each([
    [["--url", "http://example.com"], "HTTPS"],
    [["--url", "example.com"], "HTTPS"],
    [["--url", "https://example.com/taskpane.html"], "folder"],
    [["--url", "https://example.com/?a=1"], "folder"],
    [["--url", "https://example.com", "--namespace", '1"x'], "namespace"],
  ])("refuses %j and writes nothing", (args, word) => {
    const { status, stderr } = site(...args, "--out", "refused");
    expect([status, stderr]).toEqual([2, expect.stringContaining(word)]);
    expect(existsSync(path.join(folder, "refused"))).toBe(false);
  });

  test("replaces an earlier copy of itself, but nobody else's files", () => {
    for (const url of ["https://one.example", "https://two.example"])
      expect(site("--url", url, "--out", "twice").status).toBe(0);
    expect(textOf("twice/manifest.xml")).not.toContain("one.example");

    mkdirSync(path.join(folder, "theirs"));
    writeFileSync(path.join(folder, "theirs/manifest.xml"), "theirs");
    expect(site("--url", "https://example.com", "--out", "theirs").status).toBe(2);
    expect(readdirSync(path.join(folder, "theirs"))).toEqual(["manifest.xml"]);
    expect(textOf("theirs/manifest.xml")).toBe("theirs");
  });
});
