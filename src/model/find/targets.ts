/** Where the names, and any references given in their place, say that the inputs are. */
import { listNames } from "../../solver/words";
import { parseConstant } from "../../workbook/constant";
import { formatArea, parseArea } from "../../workbook/address";
import { cellCount, overlap } from "../../workbook/block";
import { quote } from "../../workbook/cells";
import type { Findings } from "../findings";
import type { Target } from "./load";
import type { InputName, ReadOptions } from "../model";
import { INPUT_NAMES, RESERVED, inputNameOf, sameName, winningNames } from "./names";
import type { NameInfo, NameTarget, Outline, TableInfo, WorkbookSource } from "../../workbook/source";

interface Candidate {
  name: NameInfo;
  at: NameTarget;
}

/** The name as a formula on `sheet` would mean it. */
export function lookUpName(outline: Outline, text: string, sheet: string): NameInfo | undefined {
  const named = outline.names.filter(({ name }) => sameName(name, text));
  return (
    named.find(({ scope }) => scope !== null && sameName(scope, sheet)) ??
    named.find(({ scope }) => scope === null)
  );
}

function tableTarget({ area, hasTotals }: TableInfo): Target["at"] {
  return { kind: "area", area: { ...area, rows: area.rows - Number(hasTotals) } };
}

/** What a reference typed by the user stands for. */
function given(input: InputName, text: string, outline: Outline): NameInfo | NameTarget {
  const bare = text.trim().replace(/^=/, "");
  const values = parseConstant(bare);
  if (values) return { kind: "constant", values };
  const area = parseArea(bare, outline.activeSheet);
  if (area) {
    const exists = outline.sheets.some(({ name }) => sameName(name, area.sheet));
    return exists
      ? { kind: "area", area }
      : { kind: "broken", reason: `is on a sheet that this workbook does not have` };
  }
  const anywhere = outline.names.filter(({ name }) => sameName(name, bare));
  const name =
    lookUpName(outline, bare, outline.activeSheet) ?? (anywhere.length === 1 ? anywhere[0] : undefined);
  const table = outline.tables.find((each) => sameName(each.name, bare));
  if (name) return name;
  if (table) return tableTarget(table);
  // A shell takes the quotation marks off a word.
  if (
    ["Objective", "SuppliersIn", "IgnoreColumns"].includes(input) ||
    (input === "SingleSource" && /^(yes|no)$/i.test(bare))
  )
    return { kind: "constant", values: [[bare]] };
  return { kind: "broken", reason: "is neither an address, such as B2:B9, nor a name" };
}

/** Of Cost and UnitCost, say, the one that is meant: a single cell beside a range is a total. */
function chooseSpelling(input: InputName, candidates: Candidate[], findings: Findings): Candidate {
  const sound = candidates.filter(({ at }) => at.kind !== "broken");
  const wide = sound.filter(({ at }) => at.kind === "area" && cellCount(at.area) > 1);
  const [first, ...rest] = [wide, sound].find((list) => list.length > 0) ?? candidates;
  const rival = rest.find(
    ({ at }) => at.kind !== "broken" && JSON.stringify(at) !== JSON.stringify(first.at),
  );
  if (rival) {
    const found = `The names ${first.name.name} and ${rival.name.name} both stand for ${input}, but differ.`;
    findings.fault(
      input,
      rival.at.kind === "area" ? rival.at.area : null,
      `${found} Delete or rename one in Formulas > Name Manager.`,
    );
  }
  return first;
}

/** Cost and Routes exclude each other: a given reference wins, then the nearer scope, then a name over a table. */
function keepOneCostInput(targets: Target[], outline: Outline, findings: Findings): Target[] {
  const [cost, routes] = (["Cost", "Routes"] as const).map((input) =>
    targets.find(({ name }) => name === input),
  );
  if (!cost || !routes) return targets;
  const rank = ({ name, foundBy }: Target): number => {
    const scope = winningNames(outline, name).at(0)?.scope;
    if (foundBy === "given") return 4;
    return scope === undefined ? 0 : scope === null ? 2 : sameName(scope, outline.activeSheet) ? 3 : 1;
  };
  const [costArea, routesArea] = [cost, routes].map(({ at }) => (at.kind === "area" ? at.area : null));
  const isColumn = cost.foundBy !== "given" && costArea !== null && overlap(costArea, routesArea) !== null;
  const loser = isColumn || rank(routes) > rank(cost) ? cost : routes;
  if (!isColumn && rank(cost) === rank(routes)) {
    findings.fault(
      "Routes",
      routesArea,
      "Both Cost and Routes are defined. Delete or rename the one that is not meant.",
    );
  } else if (!isColumn && cost.foundBy !== "given") {
    const unused = loser === cost ? costArea : routesArea;
    findings.notes.push(
      `${loser.name}${unused ? ` (${formatArea(unused)})` : ""} was not used: the costs come from ${loser === cost ? "Routes" : "Cost"}.`,
    );
  }
  return targets.filter((target) => target !== loser);
}

function givenReferences(options: ReadOptions, findings: Findings): Partial<Record<InputName, string>> {
  const { supply, demand, cost, objective, names } = options;
  const references: Partial<Record<InputName, string>> = {
    Supply: supply,
    Demand: demand,
    Cost: cost,
    Objective: objective && `"${objective}"`,
  };
  for (const [name, text] of Object.entries(names ?? {})) {
    const input = inputNameOf(name);
    if (input) references[input] = text?.trim();
    else
      findings.fault(
        null,
        null,
        `${quote(name)} names no input. The names are ${listNames(INPUT_NAMES, Infinity)}.`,
      );
  }
  return references;
}

export interface Named {
  targets: Target[];
  /** Inputs whose name leads nowhere; each has its fault. */
  broken: InputName[];
}

export async function findTargets(
  source: WorkbookSource,
  outline: Outline,
  options: ReadOptions,
  findings: Findings,
): Promise<Named> {
  const references = givenReferences(options, findings);
  const wanted = INPUT_NAMES.map(
    (input): { input: InputName; isGiven: boolean; refs: (NameInfo | NameTarget)[] } => {
      const text = references[input];
      if (text !== undefined)
        return { input, isGiven: true, refs: text ? [given(input, text, outline)] : [] };
      const names = winningNames(outline, input);
      const table = outline.tables.find(({ name }) => inputNameOf(name) === input);
      return { input, isGiven: false, refs: names.length === 0 && table ? [tableTarget(table)] : names };
    },
  );
  const names = wanted.flatMap(({ refs }) => refs.filter((ref) => "scope" in ref));
  const resolved = names.length > 0 ? await source.resolve(names) : [];

  const targets: Target[] = [];
  const broken: InputName[] = [];
  const hasCosts = (input: InputName): boolean =>
    input === "Routes" && targets.some(({ name }) => name === "Cost");
  for (const { input, isGiven, refs } of wanted.filter(({ refs }) => refs.length > 0)) {
    const candidates = refs.map((ref) =>
      "scope" in ref
        ? { name: ref, at: resolved[names.indexOf(ref)] }
        : { name: { name: input, scope: null }, at: ref },
    );
    const { name, at } = chooseSpelling(input, candidates, findings);
    const foundBy = isGiven ? "given" : "name";
    if (at.kind !== "broken") targets.push({ name: input, foundBy, at });
    else if (!isGiven && !RESERVED.includes(input))
      findings.warnings.push(`The name ${name.name} ${at.reason}, so it was not used.`);
    else if (!hasCosts(input)) {
      const message = isGiven
        ? `${quote(references[input] ?? "")} ${at.reason}.`
        : `The name ${name.name} ${at.reason}. Point it at the right cells, or delete it, in Formulas > Name Manager.`;
      findings.fault(input, null, message);
      findings.took({ name: input, foundBy, area: null, size: "no cells" });
      broken.push(input);
    }
  }
  return { targets: keepOneCostInput(targets, outline, findings), broken };
}
