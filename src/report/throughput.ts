/** The Throughput sheet: what each depot or site ships against its capacity, and what it costs. */
import { SheetBuilder, type Columns, type TableRow } from "./builder";
import { addChart, CHARTED_PLACES } from "./chart";
import type { Site } from "./digest";
import { LOOK } from "./look";
import { cutNote, MAX_LIST_ROWS, SIDE_WORDS, sum, type Plan } from "./plan";
import type { Sheet } from "./sheet";
import { noCapacity, siteStatus } from "./sites";

export function throughputSheet(plan: Plan, sites: Site[]): Sheet | null {
  if (sites.length === 0) return null;
  const chosen = sites.some(({ open }) => open !== null);
  const sheet = new SheetBuilder("Throughput", "Shipping plan: throughput and capacity");
  sheet.paragraph(
    "A place's throughput is all that it ships out, and its running cost is what its unit cost and curve come to." +
      (chosen ? " A closed site ships nothing and pays no fixed cost." : ""),
  );
  const fixed: Columns[] = chosen
    ? [{ title: "Fixed cost paid", kind: "money", wrapTitle: true, width: 12 }]
    : [];
  const table = sheet.table(
    [
      { title: ["Place", "Status"], kind: "label" },
      { title: ["Throughput", "Capacity"], kind: "quantity" },
      { title: "Share used", kind: "percent", wrapTitle: true },
      { title: ["Unit cost", "Running cost"], kind: "money", wrapTitle: true, width: 12 },
      ...fixed,
    ],
    (["depot", "supplier", "consumer"] as const).flatMap((kind) =>
      rowsOf(
        plan,
        sites.slice(0, MAX_LIST_ROWS).filter((site) => site.kind === kind),
        chosen,
      ),
    ),
  );
  const cut = cutNote(sites.length, "places");
  if (cut) sheet.paragraph(cut, LOOK.warning);

  const depots = sites.filter(({ kind }) => kind === "depot");
  const drawn = [...(depots.length > 0 ? depots : sites)].sort((a, b) => b.throughput - a.throughput);
  const bars = drawn
    .slice(0, CHARTED_PLACES)
    .map(({ name, throughput, capacity }) => [name, throughput, capacity ?? ""]);
  const chart = addChart(
    sheet,
    table,
    "Throughput and capacity",
    ["Throughput", "Capacity"],
    bars,
    drawn.length,
  );
  return sheet.finish({ freeze: { rows: table.row, columns: 0 }, charts: [chart] });
}

function rowsOf({ places, solution }: Plan, sites: Site[], chosen: boolean): TableRow[] {
  if (sites.length === 0) return [];
  const { kind } = sites[0];
  const running = ({ place }: Site): number => solution.throughputCosts[place];
  const paid = ({ place, open }: Site): number => (open ? (places[place].fixedCost ?? 0) : 0);
  const throughput = sum(sites.map((site) => site.throughput));
  return [
    { band: `${SIDE_WORDS[kind].Place}s` },
    ...sites.map((site) => [
      site.name,
      siteStatus(site),
      site.throughput,
      site.capacity ?? noCapacity(solution.search),
      site.capacity ? site.throughput / site.capacity : "",
      places[site.place].unitCost ?? "",
      running(site),
      ...(chosen ? [paid(site)] : []),
    ]),
    {
      total: [
        "Total",
        "",
        throughput,
        "",
        "",
        "",
        sum(sites.map(running)),
        ...(chosen ? [sum(sites.map(paid))] : []),
      ],
    },
  ];
}
