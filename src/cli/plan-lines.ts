/** A plan as lines for a terminal. */
import type { Model } from "../model/model";
import type { Digest } from "../report/digest";
import { marginalCells } from "../report/marginals";
import { formatMoney } from "../report/measure";
import { Plan } from "../report/plan";
import type { ListedRoute } from "../report/routes";
import { siteLines } from "../report/sites";
import type { Solution } from "../solution/solution";
import { decisionWords } from "../report/verdict";
import { formatNumber, listNames, plural } from "../solver/words";

const LISTED = 15;
const LISTED_CHANGES = 5;

/** The total, and all that must be read with it. */
export function headLines({
  status,
  search,
  sense,
  total,
  verdict,
  alerts,
  warnings,
  parts,
  constraints,
}: Digest): string[] {
  const stated = `Total ${sense === "min" ? "cost" : "profit"} ${formatMoney(total)}`;
  const [transport, ...others] = parts.map(({ name, amount }, at) => ({
    amount,
    words: `${at === 0 ? name : name[0].toLowerCase() + name.slice(1)} ${formatMoney(amount)}`,
  }));
  const joined = (subtracted: boolean): string[] => {
    const listed = others.filter(({ amount }, at) => amount !== 0 && parts[at + 1].subtracted === subtracted);
    return listed.length > 0
      ? [`${subtracted ? "less" : "plus"} ${listNames(listed.map(({ words }) => words))}`]
      : [];
  };
  const rest = [...joined(false), ...joined(true)];
  const label = verdict.label[0].toLowerCase() + verdict.label.slice(1);
  return [
    status === "partial" ? `No plan exists. ${stated} for the best partial plan.` : `${stated}, ${label}.`,
    ...alerts,
    ...warnings.map((warning) => `Warning: ${warning}`),
    // The first line has said all that the claim of a plain plan does.
    ...verdict.claims.slice(search || status === "partial" ? 0 : 1),
    ...(constraints
      ? [
          `Solver's constraints that are just at their limit: ${formatNumber(constraints.binding)} of ${formatNumber(constraints.count)}.`,
        ]
      : []),
    ...(rest.length > 0 ? [`${[transport.words, ...rest].join(", ")}.`] : []),
  ];
}

/** In paragraphs. */
export function detailLines(model: Model, solution: Solution, digest: Digest): string[][] {
  return [
    todayLines(digest),
    siteLines(digest.sites),
    routeLines(digest),
    digest.volumeLines,
    digest.marginals.lines,
    ...(solution.costLow ? sensitivityLines(new Plan(model, solution)) : []),
  ];
}

function arrow({ from, to, via }: Pick<ListedRoute, "from" | "to" | "via">): string {
  return `${from} -> ${to}${via && ` (${via})`}`;
}

/** Figures line up on the right, before the words that end each row. */
function aligned(rows: string[][]): string[] {
  const widths = (rows[0] ?? [])
    .slice(0, -1)
    .map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join("  ")}`.trimEnd(),
  );
}

function routeLines({ list: { routes } }: Digest): string[] {
  if (routes.length === 0) return ["Nothing is shipped."];
  const cut = routes.length > LISTED;
  const listed = cut ? [...routes].sort((a, b) => b.quantity - a.quantity).slice(0, LISTED) : routes;
  const used = plural(routes.length, "used route");
  return [
    cut ? `The ${LISTED} largest of ${used} (--out and --json give them all):` : `${used}:`,
    ...aligned(listed.map((route) => [formatNumber(route.quantity), arrow(route)])),
  ];
}

function todayLines({ today }: Digest): string[] {
  if (!today) return [];
  const { sentence, broken, changes } = today;
  const listed = changes.slice(0, LISTED_CHANGES);
  return [
    sentence,
    ...broken.map((rule) => `Today's plan breaks a rule: ${rule}`),
    ...(listed.length > 0
      ? [
          `${plural(changes.length, "route")} would change${listed.length < changes.length ? ", these most" : ""}:`,
        ]
      : []),
    ...aligned(
      listed.map((change) => [formatNumber(change.before), "to", formatNumber(change.after), arrow(change)]),
    ),
  ];
}

function sensitivityLines(plan: Plan): string[][] {
  const { costLow = [], costHigh = [], tied, search } = plan.solution;
  const { these, choice } = decisionWords(plan);
  const figure = (value: number | string): string =>
    typeof value === "string"
      ? value
      : Number.isFinite(value)
        ? formatMoney(value)
        : Number.isNaN(value)
          ? "?"
          : "no limit";
  const table = (heading: string, titles: string[], rows: string[][], count: number): string[] => [
    `${heading}${count > LISTED ? ` (the first ${LISTED}; --out and --json give the rest)` : ""}:`,
    ...aligned([[...titles, ""], ...rows]),
  ];
  const places = [plan.suppliers, plan.consumers].map((side) => {
    const rows = (marginalCells(plan, side) ?? [])
      .slice(0, LISTED)
      .map((cells, at) => [...cells.map(figure), side.names[at]]);
    const heading = `The change in the total, per unit of ${side.kind === "supplier" ? "supply" : "demand"}`;
    return rows.length > 0 ? table(heading, ["one more", "one fewer"], rows, side.names.length) : [];
  });
  const ranges = plan.used
    .slice(0, LISTED)
    .map((route) => [
      ...[plan.routes.cost, costLow, costHigh].map((values) => figure(values[route])),
      arrow(plan.labels.of(route)),
    ]);
  const heading = `The unit ${plan.words.value} of each used route, and the range in which this plan stays optimal`;
  return [
    ...places,
    table(heading, ["now", "lowest", "highest"], ranges, plan.used.length),
    tied === undefined ? [] : [`${tied ? "Another" : "No other"} plan has the same total.`],
    search === "decisions"
      ? [`All of this holds for ${these}: a change within a range may make another ${choice} better.`]
      : [],
  ];
}
