import { describe, expect, test } from "vitest";
import { chooseFlows, MOST_HUBS, MOST_SPOKES } from "../../src/taskpane/result/flows";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** A plan in which every place has a route, and some use their warehouses. */
function planOf(m, n) {
  return {
    suppliers: times(m, (i) => `S${i}`),
    consumers: times(n, (j) => `C${j}`),
    shipments: times(m + n - 1, (k) => ({
      supplier: k < n ? k % m : (k - n + 1) % m,
      consumer: k < n ? k : ((k - n) * 7) % n,
      quantity: 1 + ((k * 37) % 50),
    })).filter(
      (a, k, all) => all.findIndex((b) => b.supplier === a.supplier && b.consumer === a.consumer) === k,
    ),
    surplus: times(m, (i) => (i % 3 === 0 ? 4 : 0)),
    shortfall: times(n, (j) => (j % 5 === 1 ? 2 : 0)),
  };
}

const sentences = ({ hubs, spokes, links }) =>
  links.map(({ hub, spoke, quantity }) => `${hubs[hub].name} ${spokes[spoke].name} ${quantity}`).sort();

describe("a small plan", () => {
  const plan = {
    suppliers: ["Turin", "Genoa", "Idle"],
    consumers: ["Lyon", "Nice"],
    shipments: [
      { supplier: 0, consumer: 0, quantity: 20 },
      { supplier: 0, consumer: 1, quantity: 5 },
      { supplier: 1, consumer: 1, quantity: 30 },
    ],
    surplus: [7, 0, 0],
    shortfall: [0, 3],
  };

  test("is drawn whole, with its warehouses", () => {
    const flows = chooseFlows(plan, null);
    expect(sentences(flows)).toEqual([
      "Genoa Nice 30",
      "Not delivered Nice 3",
      "Turin Lyon 20",
      "Turin Nice 5",
      "Turin Not shipped 7",
    ]);
    expect(flows.caption).toBe("");
  });

  test("one consumer can be shown alone", () => {
    const flows = chooseFlows(plan, { side: "consumer", index: 1 });
    expect(sentences(flows)).toEqual(["Nice Genoa 30", "Nice Not delivered 3", "Nice Turin 5"]);
  });

  test("a place with nothing has no ribbons", () => {
    expect(chooseFlows(plan, { side: "supplier", index: 2 }).links).toEqual([]);
  });
});

const SIZES = [1, 2, 8, 9, 16, 17, 40, 1000];

test.each(SIZES.flatMap((m) => SIZES.map((n) => [m, n])))(
  "%i x %i stays small and tells the truth",
  (m, n) => {
    const plan = planOf(m, n);
    const { hubSide, hubs, spokes, links, caption } = chooseFlows(plan, null);
    const spokeSide = hubSide === "supplier" ? "consumer" : "supplier";
    const stored = hubSide === "supplier" ? plan.surplus : plan.shortfall;
    expect(hubs.length).toBeLessThanOrEqual(MOST_HUBS + 1);
    expect(spokes.length).toBeLessThanOrEqual(MOST_SPOKES + 1);

    hubs.forEach(({ name, kind, quantity }, at) => {
      const own = links.filter(({ hub }) => hub === at);
      expect(sum(own.map((link) => link.quantity))).toBe(quantity);
      if (kind !== "place") return;
      const place = Number(name.slice(1));
      const shipments = plan.shipments.filter((shipment) => shipment[hubSide] === place);
      expect(quantity).toBe(sum(shipments.map((shipment) => shipment.quantity)) + stored[place]);
      for (const link of own.filter(({ spoke }) => spokes[spoke].kind === "place")) {
        const other = Number(spokes[link.spoke].name.slice(1));
        expect(link.quantity).toBe(shipments.find((shipment) => shipment[spokeSide] === other).quantity);
      }
    });

    expect(spokes.map(({ name }) => name)).not.toContain("1 other");
    expect(caption.includes("Only the")).toBe(Math.min(m, n) > MOST_HUBS);
    expect(caption.includes("bundled")).toBe(spokes.some(({ kind }) => kind === "bundle"));
  },
);
