/**
 * Scans the XML of a workbook. A sheet can have millions of cells, so no tree is built; and SheetJS reads a
 * formula with no saved result as 0, which would make a route free.
 */
import { damaged } from "./error";

export interface Element {
  attributes: string;
  content: string;
}

/** Each element of this name, with any namespace prefix. They must not nest. */
export function* elements(xml: string, name: string): Generator<Element> {
  const opening = new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>`, "g");
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    const [, tag, attributes] = match;
    if (attributes.endsWith("/")) {
      yield { attributes, content: "" };
      continue;
    }
    const end = xml.indexOf(`</${tag}>`, opening.lastIndex);
    if (end < 0) throw damaged();
    yield { attributes, content: xml.slice(opening.lastIndex, end) };
    opening.lastIndex = end;
  }
}

export function firstElement(xml: string, name: string): Element | undefined {
  for (const element of elements(xml, name)) return element;
  return undefined;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Undoes XML's escapes, and Excel's own _x000D_. */
export function decode(text: string): string {
  return text
    .replace(
      /<!\[CDATA\[(.*?)\]\]>|&(?:#(x[\da-f]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/gis,
      (whole, raw?: string, code?: string, name?: string) =>
        raw ?? (code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole)),
    )
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function attribute({ attributes }: Element, name: string): string | undefined {
  const match = new RegExp(`\\s(?:\\w+:)?${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(attributes);
  return match ? decode(match[1] ?? match[2]) : undefined;
}

/** The text of a string item: all its runs, without the phonetic guide that Japanese Excel adds. */
export function richText(xml: string): string {
  const plain = /^<t>([^<]*)<\/t>$/.exec(xml);
  if (plain) return decode(plain[1]);
  const spoken = xml.search(/<(\w+:)?rPh[\s>]/);
  return Array.from(elements(spoken < 0 ? xml : xml.slice(0, spoken), "t"), ({ content }) =>
    decode(content),
  ).join("");
}
