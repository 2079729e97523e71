/** A workbook may use one of the sites' names for something else. Such a name is warned of, and gives way. */
import { type Findings, type Range, bracketed } from "../../findings";

/** The size that such an input is listed with. */
export const NOT_USED = "not used";

/** `why` and `cure` are whole sentences. */
export function passOver(
  { name, foundBy, block }: Range,
  why: string,
  cure: string,
  findings: Findings,
): null {
  const other = foundBy === "name" ? " If the name means something else, rename it." : "";
  findings.warnings.push(`${name}${bracketed(block.area)} was not used. ${why} ${cure}${other}`);
  findings.took({ name, foundBy, area: block.area, size: NOT_USED });
  return null;
}
