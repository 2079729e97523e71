import { invalidArgument } from "../errors.js";

export const isBoolean = (value) => typeof value === "boolean";
export const isText = (value) => typeof value === "string";
export const isColour = (value) => /^(#[0-9a-f]{6}|[a-z]+)$/i.test(value);
export const between = (low, high) => (value) => typeof value === "number" && value >= low && value <= high;
export const oneOf = (list) => (value) => list.split(" ").includes(value);

export const FONT = {
  bold: isBoolean,
  italic: isBoolean,
  size: between(1, 409),
  color: isColour,
  name: isText,
};

/**
 * An object of plain properties, such as a font. `rules` gives each its check, or the rules of a nested
 * object. Values go to `store.set("font.bold", value)` and come from `store.get`.
 */
export function properties(rules, store, prefix = "") {
  const object = {};
  for (const [name, rule] of Object.entries(rules)) {
    const key = prefix + name;
    if (typeof rule !== "function") {
      object[name] = properties(rule, store, `${key}.`);
      continue;
    }
    const set = (value) => {
      if (!rule(value)) throw invalidArgument();
      store.set(key, value);
    };
    Object.defineProperty(object, name, { get: () => store.get(key) ?? null, set, enumerable: true });
  }
  return object;
}
