/** A webpack plugin that writes the library's types, which ts-loader leaves out when it only transpiles. */
import path from "node:path";
import ts from "typescript";
import webpack from "webpack";

function declarationFiles(root) {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const emit = { declaration: true, emitDeclarationOnly: true, noCheck: true, types: [] };
  const folders = { rootDir: path.join(root, "src"), outDir: path.join(root, "types") };
  const files = {};
  const program = ts.createProgram([path.join(root, "src/index.ts")], { ...options, ...emit, ...folders });
  program.emit(undefined, (file, text) => (files[path.relative(root, file).replaceAll("\\", "/")] = text));
  return files;
}

export function declarations(root) {
  const entry = 'export * from "./types/index.js";\n';
  // Imports without extensions resolve under every `moduleResolution` only in a CommonJS folder.
  const entries = {
    "index.d.ts": entry,
    "index.d.cts": entry,
    "types/package.json": '{ "type": "commonjs" }\n',
  };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("declarations", (compilation) =>
      compilation.hooks.processAssets.tap("declarations", () => {
        for (const [name, text] of Object.entries({ ...declarationFiles(root), ...entries })) {
          compilation.emitAsset(name, new webpack.sources.RawSource(text));
        }
      }),
    );
}
