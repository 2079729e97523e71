/** The styles part: each distinct look of a cell, by number. */
import type { Style } from "../../report/sheet";
import { Catalogue, counted, element, SPREADSHEET } from "./xml";

/** Lower numbers belong to Excel's built-in formats. */
const FIRST_CUSTOM_FORMAT = 164;

export class StyleTable {
  private readonly formats = new Catalogue();
  private readonly fonts = new Catalogue([font({})]);
  // Excel reserves the first two fills, whatever the file says they are.
  private readonly fills = new Catalogue(
    ["none", "gray125"].map((patternType) => element("fill", {}, element("patternFill", { patternType }))),
  );
  private readonly borders = new Catalogue([border({})]);
  private readonly looks = new Catalogue();

  constructor() {
    this.id({}, false);
  }

  /** `keepText` is the apostrophe typed before text, which keeps it text when the cell is edited. */
  id(style: Style, keepText: boolean): number {
    const { numberFormat = "General", align, verticalAlign, wrap } = style;
    const aligned = align ?? verticalAlign ?? wrap;
    const attributes = {
      numFmtId: numberFormat === "General" ? 0 : FIRST_CUSTOM_FORMAT + this.formats.id(numberFormat),
      fontId: this.fonts.id(font(style)),
      fillId: style.fill ? this.fills.id(fill(style.fill)) : 0,
      borderId: this.borders.id(border(style)),
      xfId: 0,
      quotePrefix: keepText ? 1 : undefined,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyBorder: 1,
      applyAlignment: aligned ? 1 : undefined,
    };
    const alignment = { horizontal: align, vertical: verticalAlign, wrapText: wrap ? 1 : undefined };
    return this.looks.id(element("xf", attributes, aligned ? element("alignment", alignment) : ""));
  }

  xml(): string {
    const formats = this.formats.entries.map((formatCode, at) =>
      element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + at, formatCode }),
    );
    return element("styleSheet", { xmlns: SPREADSHEET }, [
      counted("numFmts", formats),
      counted("fonts", this.fonts.entries),
      counted("fills", this.fills.entries),
      counted("borders", this.borders.entries),
      counted("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.looks.entries),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    ]);
  }
}

function colour(name: string, hex: string): string {
  return element(name, { rgb: `FF${hex.slice(1)}` });
}

function font({ bold, italic, size = 11, color = "#000000" }: Style): string {
  return element("font", {}, [
    bold ? "<b/>" : "",
    italic ? "<i/>" : "",
    element("sz", { val: size }),
    colour("color", color),
    element("name", { val: "Calibri" }),
    element("family", { val: 2 }),
  ]);
}

function fill(hex: string): string {
  return element("fill", {}, element("patternFill", { patternType: "solid" }, colour("fgColor", hex)));
}

function border({ borderInside, borderTop = borderInside, borderBottom = borderInside }: Style): string {
  const edge = (name: string, hex?: string): string =>
    hex ? element(name, { style: "thin" }, colour("color", hex)) : element(name);
  const edges = [
    edge("left", borderInside),
    edge("right", borderInside),
    edge("top", borderTop),
    edge("bottom", borderBottom),
  ];
  return element("border", {}, [...edges, edge("diagonal")]);
}
