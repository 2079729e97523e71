/**
 * Builds dist/site (the add-in), dist/cli.cjs (the command) and dist/index.* (the library). The last two share
 * dist/highs.mjs, and the library searches on a thread of its own, dist/design-thread.js.
 *   --env only=site|cli|library   builds one of them
 *   --env namespace=NAME          makes the function NAME.TRANSPORTDECOMP in the built manifest
 */
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import CopyPlugin from "copy-webpack-plugin";
import HtmlPlugin from "html-webpack-plugin";
import ts from "typescript";
import webpack from "webpack";
import { declarations } from "./scripts/declarations.js";
import { DEV_SERVER } from "./scripts/dev-server.js";
import { HIGHS_FOLDER, HIGHS_SCRIPT, selfContained } from "./scripts/highs.js";
import { notices } from "./scripts/notices.js";

const configFile = fileURLToPath(import.meta.url);
const root = path.dirname(configFile);
const dist = path.join(root, "dist");

/** `npm run typecheck` checks the types, so the build need not. */
function common(name, mode) {
  const typescript = { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } };
  const highs = { test: HIGHS_SCRIPT, loader: path.join(root, "scripts/highs.js") };
  const buildDependencies = { config: [configFile, path.join(root, "tsconfig.json")] };
  return {
    name,
    mode,
    context: root,
    devtool: mode === "production" ? false : "source-map",
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: { rules: [typescript, highs] },
    cache: { type: "filesystem", buildDependencies },
    performance: false,
    stats: "minimal",
  };
}

/** Node 20 cannot import TypeScript, and the build must edit the manifest just as the command does. */
async function addNamespace(manifest, namespace) {
  const source = readFileSync(path.join(root, "src/cli/manifest.ts"), "utf8");
  const code = ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });
  const { withNamespace } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return withNamespace(manifest.toString(), namespace);
}

async function devServer() {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return { ...DEV_SERVER, server: { type: "https", options: await getHttpsServerOptions() } };
}

async function site(mode, env) {
  const transform = env.namespace ? (manifest) => addNamespace(manifest, env.namespace) : undefined;
  const patterns = [
    { from: "assets/*.png" },
    { from: "assets/support.html" },
    { from: "assets/check-web-view.js", to: "assets", info: { minimized: true } },
    { from: "src/functions/functions.json" },
    { from: "manifest.xml", transform },
  ];
  // Libraries change less often than our code, so browsers and the minifier's cache keep their own file.
  const libraries = { test: /node_modules/, name: "libraries", chunks: "initial" };
  return {
    ...common("site", mode),
    target: ["web", "es2020"],
    entry: { addin: "./src/addin.ts" },
    output: {
      path: path.join(dist, "site"),
      // The manifest names addin.js, so the hash that defeats stale caches goes in the query.
      filename: "[name].js?[contenthash:8]",
      chunkFilename: "[name].[contenthash:8].js",
      assetModuleFilename: "[name].[contenthash:8][ext]",
      clean: true,
    },
    optimization: { splitChunks: { cacheGroups: { libraries, defaultVendors: false } } },
    plugins: [
      new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html" }),
      new CopyPlugin({ patterns }),
      notices("THIRD-PARTY-NOTICES.txt"),
    ],
    ...(env.WEBPACK_SERVE && { devServer: await devServer() }),
  };
}

/** The command and the library are left unminified, so that a stack trace can be read. */
function packaged(name, mode) {
  return {
    ...common(name, mode),
    optimization: { minimize: false },
    externals: { highs: "import ./highs.mjs" },
  };
}

const copyHighs = () =>
  new CopyPlugin({ patterns: [{ from: HIGHS_SCRIPT, to: "highs.mjs", transform: selfContained }] });

function cli(mode) {
  return {
    ...packaged("cli", mode),
    target: "node20",
    entry: "./src/cli/main.ts",
    output: { path: dist, filename: "cli.cjs", asyncChunks: false },
    node: { __dirname: false },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: "cli.cjs" }),
      copyHighs(),
      notices("cli.NOTICES.txt", [HIGHS_FOLDER]),
    ],
  };
}

function library(mode) {
  const variant = (name, entry, output, plugins = []) => {
    const config = packaged(name, mode);
    // The thread's address is left as it is written, for Node or for the user's own bundler to resolve.
    const parser = { javascript: { url: false, worker: false, importMeta: false } };
    const isModule = output.filename.endsWith(".js");
    return {
      ...config,
      target: "es2022",
      entry,
      module: { ...config.module, parser },
      experiments: { outputModule: isModule },
      output: { path: dist, asyncChunks: false, chunkFormat: isModule && "module", ...output },
      plugins,
    };
  };
  const ownAddress = 'process.getBuiltinModule("node:url").pathToFileURL(__filename)';
  return [
    variant("library-esm", "./src/index.ts", { filename: "index.js", library: { type: "module" } }, [
      copyHighs(),
      notices("index.NOTICES.txt", [HIGHS_FOLDER]),
      declarations(root),
    ]),
    variant(
      "library-cjs",
      "./src/index.ts",
      { filename: "index.cjs", library: { type: "commonjs-static" } },
      [new webpack.DefinePlugin({ "import.meta.url": ownAddress })],
    ),
    variant("library-thread", "./src/design/thread.ts", { filename: "design-thread.js" }),
  ];
}

export default async function configure(env = {}, { mode = "production" } = {}) {
  const targets = { site, cli, library };
  if (env.only && !targets[env.only]) throw new Error("--env only takes site, cli or library.");
  const chosen = env.only ? [targets[env.only]] : Object.values(targets);
  return (await Promise.all(chosen.map((target) => target(mode, env)))).flat();
}
