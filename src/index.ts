/** The library. It needs no Office, DOM or Node API. */
export { solve } from "./solver/solve";
export type {
  GroupStep,
  Infeasible,
  Invalid,
  Issue,
  OneConstraintStep,
  Optimal,
  Options,
  Problem,
  Progress,
  Result,
  Shipment,
  Side,
  Stage,
  StageNumber,
  Step,
  TwoConstraintStep,
  Warehouse,
} from "./solver/types";
