import { expect, test } from "vitest";
import { readModel } from "../../../src/model/read-model";
import { gridSource } from "./large";

test("250,000 changing cells are read, and other tasks run meanwhile", async () => {
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const { model } = await readModel(gridSource(500));
  clearInterval(timer);
  const { routes } = model.network;
  expect([routes.cost.length, routes.cost.at(-1), routes.capacity.at(-1)]).toEqual([
    250_000,
    1 + (499 ** 2 % 97),
    60,
  ]);
  expect([model.solverModel.isNetwork, model.warnings]).toEqual([true, []]);
  expect(turns).toBeGreaterThan(3);
}, 120_000);
