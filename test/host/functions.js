/** Turns a cell's formula into a call of a custom function, as functions.json describes it. */
import { readFileSync } from "node:fs";
import { formatAddress, isUnbounded } from "./address.js";
import { parseFormula } from "./formula-parser.js";
import { evaluate, toGrid } from "./formula.js";

const MESSAGE = { category: 1, invoke: 1000, cancel: 1001 };
const FLAG = { cancelable: 1, errorInputs: 4 };
const ERRORS = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };
const PRODUCT_METADATA = new URL("../../src/functions/functions.json", import.meta.url);

function outcome([, succeeded, value, code]) {
  if (!succeeded) return { error: ERRORS[code] ?? "#VALUE!", message: code === 1 || code === 7 ? value : "" };
  const grid = Array.isArray(value) ? value : [[value]];
  const isRow = (line) => Array.isArray(line) && line.length > 0 && line.length === grid[0].length;
  if (grid.length === 0 || !grid.every(isRow)) return { error: "#VALUE!", message: "" };
  return { values: grid.map((line) => line.map((cell) => cell ?? 0)) };
}

export class Functions {
  #host;
  #waiting = new Map();
  #calls = 0;
  #started;
  #ready = new Promise((resolve) => (this.#started = resolve));

  service = {
    _SetOsfControlContainerReadyForCustomFunctions: () => this.#started(),
    setInvocationArrayResults: (results) =>
      results.forEach((result) => this.#finish(result[0], outcome(result))),
  };

  constructor(host, metadata) {
    this.#host = host;
    this.metadata = metadata;
  }

  #finish(id, result) {
    this.#waiting.get(id)?.(result);
    this.#waiting.delete(id);
  }

  #argument(result, { dimensionality }) {
    if (result === null) return null;
    const convert = (cell) => {
      if (cell.error) return { type: "CustomFunctionError", code: cell.error };
      return cell === "" && result.box ? this.#host.blankArgument : cell;
    };
    const grid = toGrid(result).map((line) => line.map(convert));
    return dimensionality === "matrix" ? grid : grid[0][0];
  }

  /** The message for office.js, or the error that Excel shows without calling the function. */
  #prepare(id, formula) {
    const { functions, allowErrorForDataTypeAny } = (this.metadata ??= JSON.parse(
      readFileSync(PRODUCT_METADATA),
    ));
    const home = this.#host.workbook.active;
    const { name, args: nodes } = parseFormula(formula);
    const entry = functions.find((candidate) => candidate.name.toUpperCase() === name);
    if (!entry) return { error: "#NAME?" };
    const { parameters, options = {} } = entry;
    const missing = parameters.some((parameter, k) => !parameter.optional && !nodes[k]);
    if (missing || nodes.length > parameters.length) return { error: "#VALUE!" };
    const results = parameters.map((_, k) => (nodes[k] ? evaluate(nodes[k], home) : null));
    if (results.some((result) => result?.areas)) return { error: "#VALUE!" };
    if (results.some((result) => result?.box && isUnbounded(result.box))) return { error: "#CALC!" };
    const args = results.map((result, k) => this.#argument(result, parameters[k]));
    const errorInput = args.flat(2).find((cell) => cell?.code);
    if (errorInput && !allowErrorForDataTypeAny) return { error: errorInput.code };
    const flags = (options.cancelable ? FLAG.cancelable : 0) | (errorInput ? FLAG.errorInputs : 0);
    const addresses = results.map((result) => (result?.box ? formatAddress(result) : ""));
    const caller = options.requiresAddress ? this.#host.workbook.selectedAddress : null;
    const message = [
      id,
      entry.id,
      args,
      caller,
      flags,
      options.requiresParameterAddresses ? addresses : null,
    ];
    return Buffer.byteLength(JSON.stringify(message)) > this.#host.payloadLimit
      ? { error: "#CALC!" }
      : { message };
  }

  call(formula) {
    const id = ++this.#calls;
    const { error, message } = this.#prepare(id, formula);
    const send = (type, body) => this.#ready.then(() => this.#host.post(MESSAGE.category, type, "", body));
    const result = new Promise((resolve) => this.#waiting.set(id, resolve));
    if (error) this.#finish(id, { error, message: "" });
    else void send(MESSAGE.invoke, message);
    const cancel = async () => {
      this.#finish(id, { cancelled: true });
      await send(MESSAGE.cancel, { invocationId: id });
    };
    return Object.assign(result, { cancel });
  }
}
