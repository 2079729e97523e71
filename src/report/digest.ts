/** A solved plan in brief, for the pane and the command line. It stays small however large the plan is. */
import type { Shipment, Side, Stage } from "../solver/types";

export interface Digest {
  sense: "min" | "max";
  total: number;
  bound: number;
  transportTotal: number;
  warehouseTotal: number;
  suppliers: string[];
  consumers: string[];
  shipments: Shipment[];
  surplus: number[];
  shortfall: number[];
  stages: Stage[];
  /** Plain sentences on what went to, or came from, warehouses. */
  warehouseLines: string[];
  /** Where one more unit, and then one less of demand, could gain most. Each `atMost` is only a bound. */
  gains: { side: Side; place: string; atMost: number; sentence: string }[];
  notes: string[];
  warnings: string[];
}
