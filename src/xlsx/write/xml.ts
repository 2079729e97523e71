/** The pieces of XML that every part of an .xlsx file shares. */

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/**
 * What a spreadsheet writes as _xHHHH_: characters that XML forbids or changes, and an underscore that
 * would otherwise be read as the start of such an escape.
 */
const NEEDS_ESCAPE = /(?![\t\n\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[0-9a-f]{4})/giu;

export function escapeText(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replace(/[&<>"]/g, (char) => ENTITIES[char]);
}

type Attributes = Record<string, string | number | undefined>;

/** An element whose children are XML already. An undefined attribute is left out. */
export function element(name: string, attributes: Attributes = {}, children: string | string[] = ""): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${escapeText(String(value))}"`))
    .join("");
  const content = typeof children === "string" ? children : children.join("");
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

/** A list with its count, or nothing: Excel takes an empty list for damage. */
export function counted(name: string, children: string[]): string {
  return children.length > 0 ? element(name, { count: children.length }, children) : "";
}

/** A relationships part. The links get the ids rId1, rId2 and so on. */
export function relationships(links: { type: string; target: string }[]): string {
  return element(
    "Relationships",
    { xmlns: `${SCHEMAS}/package/2006/relationships` },
    links.map(({ type, target }, at) =>
      element("Relationship", { Id: `rId${at + 1}`, Type: `${RELATIONSHIPS}/${type}`, Target: target }),
    ),
  );
}

/** Numbers each distinct entry in the order first seen, as the file's shared tables do. */
export class Catalogue {
  private readonly ids = new Map<string, number>();

  constructor(first: string[] = []) {
    for (const entry of first) this.id(entry);
  }

  id(entry: string): number {
    let id = this.ids.get(entry);
    if (id === undefined) this.ids.set(entry, (id = this.ids.size));
    return id;
  }

  get entries(): string[] {
    return [...this.ids.keys()];
  }
}
