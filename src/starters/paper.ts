/** The two worked examples of Lobantsov, Tizik and Tsurkov (2024), DOI 10.31857/S0002338824050065. */
import type { Warehouse } from "../solver/types";
import type { StarterModel, StarterPlaces } from "./model-sheet";
import { numbered } from "./template";

const SOURCE =
  "Source: Lobantsov, Tizik and Tsurkov, “Decomposition algorithm in a nonlinear transport problem with " +
  "storage”, 2024, DOI 10.31857/S0002338824050065.";

const power = (coefficient: number, exponent: number): Warehouse => ({
  shape: "power",
  coefficient,
  exponent,
});
const exp = (coefficient: number, rate: number): Warehouse => ({ shape: "exp", coefficient, rate });

function places(side: StarterPlaces["side"], quantities: number[], warehouses: Warehouse[]): StarterPlaces {
  return { ...numbered(side, quantities.length), quantities, warehouses };
}

export const PAPER_POWER: StarterModel = {
  name: "Power example",
  title: "Example with power warehouse costs",
  about: "Section 3 of the paper, ready to solve. Change any yellow cell and solve again.",
  down: places("supplier", [10, 20, 30], [power(1, 2), power(2, 3), power(3, 3)]),
  across: places("consumer", [6, 22, 32], [power(1, 2), power(2, 3), power(3, 3)]),
  cost: [
    [8, 12, 18],
    [16, 20, 18],
    [16, 18, 20],
  ],
  notes: [SOURCE],
};

export const PAPER_EXP: StarterModel = {
  name: "Exponential example",
  title: "Example with exponential warehouse costs",
  about: "Section 5 of the paper, ready to solve. Change any yellow cell and solve again.",
  down: places("supplier", [24, 16], [exp(2, 0.4), exp(3, 0.5)]),
  across: places("consumer", [18, 22], [exp(4, 0.6), exp(5, 0.3)]),
  cost: [
    [24, 20],
    [22, 28],
  ],
  notes: [SOURCE],
};
