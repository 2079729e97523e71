/** office.js does not check requirement sets, so each member that src/ uses is looked up in Microsoft's types. */
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/build.js";

/** What Excel 2021 has. */
const FLOOR = { ExcelApi: 14, SharedRuntime: 1, CustomFunctionsRuntime: 3 };
const API_SET = /\[Api set: (\w+) ([^\]\s;]+)/;

/** `{ "Range.values": "ExcelApi 1.1", ... }` for the members of Office's types that a program's files use. */
function membersUsed(program, isOurs) {
  const checker = program.getTypeChecker();
  const used = {};
  const note = (symbol) => {
    for (const declaration of symbol?.declarations?.slice(0, 1) ?? []) {
      const [, set, version] = API_SET.exec(declaration.jsDoc?.at(-1).getText() ?? "") ?? [];
      // Common members such as `event.completed` state a version only for Outlook.
      if (set && set !== "Mailbox")
        used[`${declaration.parent.name?.text}.${symbol.name}`] = `${set} ${version}`;
    }
  };
  const visit = (node) => {
    if (ts.isPropertyAccessExpression(node)) note(checker.getSymbolAtLocation(node.name));
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      note(checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText()));
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return used;
}

test("the add-in uses nothing that Excel 2021 lacks", () => {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram([path.join(ROOT, "src/addin.ts")], options);
  const used = membersUsed(
    program,
    ({ isDeclarationFile, text }) => !isDeclarationFile && /Excel|CustomFunctions|Office/.test(text),
  );
  expect(used).toMatchObject({
    "Range.values": "ExcelApi 1.1",
    "Worksheet.customProperties": "ExcelApi 1.12",
  });

  const isTooNew = ([, needs]) => {
    const [set, major, minor] = needs.split(/[ .]/);
    return !(major === "1" && Number(minor) <= FLOOR[set]);
  };
  expect(Object.entries(used).filter(isTooNew)).toEqual([]);
});
