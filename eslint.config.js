import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

/** What each folder of src/ may import. Imports point toward the solver. */
const mayImport = {
  solver: [],
  workbook: ["solver"],
  model: ["solver", "workbook"],
  design: ["solver", "workbook", "model"],
  solution: ["solver", "workbook", "model", "design"],
  report: ["solver", "workbook", "model", "solution"],
  starters: ["solver", "workbook", "model", "solution", "report"],
  worker: ["solver", "workbook", "model", "solution", "report"],
  excel: ["solver", "workbook", "model", "report", "starters"],
  session: ["solver", "workbook", "model", "solution", "report", "starters", "worker", "excel"],
  functions: ["solver", "workbook", "model", "solution", "report", "worker", "excel", "session"],
  commands: ["session"],
  taskpane: ["solver", "workbook", "model", "solution", "report", "starters", "session"],
  xlsx: ["solver", "workbook", "model", "report"],
  cli: ["solver", "workbook", "model", "solution", "report", "starters", "xlsx"],
};

const layers = Object.entries(mayImport).map(([layer, allowed]) => {
  const barred = Object.keys(mayImport).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})/`, message: "Imports point toward solver/." }];
  if (layer !== "cli" && layer !== "xlsx")
    patterns.push({ regex: "^node:", message: "Only cli/ and xlsx/ run on Node." });
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default tseslint.config(
  { ignores: ["dist/", "test-results/"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-eval": "error",
    },
  },
  ...layers,
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", { name: "Excel", message: "Only excel/ calls Excel." }] },
  },
  {
    files: ["src/{solver,workbook,model,design,solution,report,starters}/**"],
    rules: { "no-restricted-globals": ["error", "Excel", "Office", "window", "document", "process"] },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
