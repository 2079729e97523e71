/**
 * What linked data types, such as Geography, show. A file stores such a cell as #VALUE! with the number of a
 * metadata record. That points to a rich value, whose structure says which of its fields is the text.
 */
import { attribute, decode, elements, firstElement } from "./xml";

const RICH_VALUE = "XLRICHVALUE";

/** By metadata record. Undefined for a rich value with no text, such as a picture or a #SPILL! error. */
export function readLinked(metadata: string, values: string, structures: string): (string | undefined)[] {
  if (!metadata || !values) return [];
  const keys = Array.from(elements(structures, "s"), ({ content }) =>
    Array.from(elements(content, "k"), (key) => attribute(key, "n") ?? ""),
  );
  const rich = Array.from(elements(values, "rv"), (value) => {
    const names = keys[Number(attribute(value, "s"))] ?? [];
    return new Map(Array.from(elements(value.content, "v"), ({ content }, at) => [names[at], content]));
  });
  // A linked entity keeps its fields in another rich value.
  const textOf = (at: number): string | undefined =>
    rich[at]?.get("_DisplayString") ?? rich[Number(rich[at]?.get("%cvi"))]?.get("_DisplayString");

  const types = Array.from(elements(metadata, "metadataType"), (type) => attribute(type, "name"));
  const future = [...elements(metadata, "futureMetadata")].find(
    (list) => attribute(list, "name") === RICH_VALUE,
  );
  const blocks = Array.from(elements(future?.content ?? "", "rvb"), (block) => Number(attribute(block, "i")));
  return Array.from(elements(firstElement(metadata, "valueMetadata")?.content ?? "", "bk"), ({ content }) => {
    const record = firstElement(content, "rc");
    if (!record || types[Number(attribute(record, "t")) - 1] !== RICH_VALUE) return undefined;
    const text = textOf(blocks[Number(attribute(record, "v"))]);
    return text && decode(text);
  });
}
