/** A webpack plugin that writes the licence of every package in a bundle beside it, as those licences ask. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import webpack from "webpack";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Code that is compiled into a package, and that its licence file does not name. From HiGHS's THIRD_PARTY_NOTICES.md. */
const COMPILED_IN = {
  highs:
    "Its WebAssembly also holds code from cuPDLP-C (Copyright (c) 2023 COPT-Public, under the same MIT terms) and " +
    "pdqsort (by Orson Peters, under the zlib licence).",
};

function bundledPackages({ chunks, chunkGraph }) {
  const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk));
  const files = modules
    .flatMap((module) => module.modules ?? [module])
    .map((module) => module.resource ?? "");
  return [...new Set(files.map((file) => PACKAGE_FOLDER.exec(file)?.[0]).filter(Boolean))].sort();
}

function noticeOf(folder) {
  const read = (file) => readFileSync(path.join(folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const credit = `The package has no licence file.${author ? ` Its author is ${author.name ?? author}.` : ""}`;
  const parts = [
    `${name} ${version} (${license})`,
    texts.map(read).join("\n\n") || credit,
    COMPILED_IN[name],
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** `beside` holds the folders of packages that are shipped with the bundle, and not in it. */
export function notices(filename, beside = []) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("notices", (compilation) =>
      compilation.hooks.processAssets.tap("notices", () => {
        const parts = [
          "This software includes the packages below.\n",
          ...[...bundledPackages(compilation), ...beside].map(noticeOf),
        ];
        compilation.emitAsset(filename, new webpack.sources.RawSource(parts.join(`\n${"-".repeat(80)}\n\n`)));
      }),
    );
}
