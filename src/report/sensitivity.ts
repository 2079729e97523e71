/** The Sensitivity sheet: true marginal values, and the range of each route's cost over which the plan stays optimal. */
import { formatNumber, plural } from "../solver/words";
import { SheetBuilder, type TableRow } from "./builder";
import { LOOK } from "./look";
import { marginalCells, marginalMeaning } from "./marginals";
import { cutNote, MAX_LIST_ROWS, SIDE_WORDS, type Plan } from "./plan";
import { routeRows, type RouteColumn } from "./route-labels";
import type { Box, Sheet } from "./sheet";
import { decisionWords } from "./verdict";

/** More rows than this take Excel long to write, and tell the user little. */
const MOST_ROUTES = 50_000;
const NO_END = "no limit";

export function sensitivitySheet(plan: Plan): Sheet | null {
  const { costLow, costHigh, tied, search } = plan.solution;
  if (!costLow || !costHigh) return null;
  const { labels, routes, words, solution } = plan;
  const sheet = new SheetBuilder("Sensitivity", "Shipping plan: sensitivity");
  const { these, choice } = decisionWords(plan);
  const chosen = search
    ? ` All of this holds for ${these}: a change within a range may make another ${choice} better.`
    : "";
  const same = plan.sense === "min" ? "costs the same" : "earns the same";
  const ties = tied === undefined ? "" : tied ? ` Another plan ${same}.` : ` No other plan ${same}.`;
  sheet.paragraph(
    `This plan stays optimal while one route's unit ${words.value} moves between its lowest and its highest, ` +
      `and the others stay as they are.${ties}${chosen} "One more" and "One fewer" are the change in the total, per unit. Notes follow the tables.`,
  );
  const { listed, leftOut } = chooseRoutes(plan, costLow, costHigh);
  if (leftOut) sheet.paragraph(leftOut, LOOK.warning);

  const end = (value: number): string | number =>
    Number.isNaN(value) ? "" : Number.isFinite(value) ? value : NO_END;
  const columns: RouteColumn[] = [
    ...labels.ends,
    ...labels.identifying,
    { title: "Quantity", kind: "quantity", quietZero: true, cell: (route) => solution.flows[route] },
    { title: `Unit ${words.value}`, kind: "money", cell: (route) => routes.cost[route] },
    { title: "Lowest", kind: "money", cell: (route) => end(costLow[route]) },
    { title: "Highest", kind: "money", cell: (route) => end(costHigh[route]) },
  ];
  const table = sheet.table(columns, routeRows(columns, listed));
  addPlaces(sheet, plan, table);
  return sheet.finish({ freeze: { rows: table.row, columns: 0 }, hideGridlines: false });
}

/** The used routes, and then the unused ones, nearest to being worth using first. */
function chooseRoutes(plan: Plan, low: number[], high: number[]): { listed: number[]; leftOut: string } {
  const { cost } = plan.routes;
  const { flows } = plan.solution;
  const known = (route: number): boolean => !Number.isNaN(low[route]) || !Number.isNaN(high[route]);
  const distance = (route: number): number =>
    Math.min(Number.MAX_VALUE, plan.sense === "min" ? cost[route] - low[route] : high[route] - cost[route]) ||
    0;
  const used = plan.used.filter(known);
  let unused: number[] = [];
  let unknown = plan.used.length - used.length;
  for (let route = 0; route < cost.length; route++) {
    if (flows[route] !== 0) continue;
    // The search's choice has shut some routes, whatever they cost.
    const shut = plan.solution.search && low[route] === -Infinity && high[route] === Infinity;
    if (!known(route)) unknown++;
    else if (!shut) unused.push(route);
  }
  const found = used.length + unused.length;
  if (unused.length > MOST_ROUTES) {
    const farthest = Float64Array.from(unused, distance).sort()[MOST_ROUTES - 1];
    unused = unused.filter((route) => distance(route) <= farthest);
  }
  const listed = used.concat(unused.sort((a, b) => distance(a) - distance(b))).slice(0, MOST_ROUTES);

  const ofThem = formatNumber(plan.used.length - used.length);
  const leftOut = [
    unknown > 0 &&
      `The model is large, so the ranges of ${plural(unknown, "route")} were not worked out, ${ofThem} of them used.`,
    found > listed.length &&
      `Only ${formatNumber(listed.length)} of ${formatNumber(found)} routes are listed: those that are used come ` +
        "first, then those nearest to being worth using. The command's --sensitivity --json gives every one.",
  ];
  return { listed, leftOut: leftOut.filter(Boolean).join(" ") };
}

function addPlaces(sheet: SheetBuilder, plan: Plan, beside: Box): void {
  if (!plan.solution.marginals) return;
  const rows = [plan.suppliers, plan.consumers].flatMap((places): TableRow[] => [
    { band: `${SIDE_WORDS[places.kind].Place}s` },
    ...(marginalCells(plan, places) ?? []).map((cells, at) => [
      places.names[at],
      places.quantities[at],
      ...cells,
    ]),
  ]);
  sheet.beside(beside);
  sheet.table(
    [
      { title: "Place", kind: "label", width: 16 },
      { title: "Quantity", kind: "quantity" },
      { title: ["One more", "One fewer"], kind: "money" },
    ],
    rows.slice(0, MAX_LIST_ROWS),
  );
  sheet.row = Math.max(sheet.row, beside.row + beside.rows) + 1;
  sheet.column = 0;
  const cut = cutNote(rows.length, "places");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  for (const line of marginalMeaning(plan)) sheet.paragraph(line);
}
