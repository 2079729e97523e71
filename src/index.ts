/** The library. It needs no Office, DOM or Node API. */
export { designNetwork } from "./design/design-network";
export { solve, solveNetwork } from "./solver/solve";
export type { Design, DesignOptions, DesignResult, SearchProgress } from "./design/types";
export type {
  CostCurve,
  Network,
  NetworkGroupStep,
  NetworkInfeasible,
  NetworkInvalid,
  NetworkIssue,
  NetworkOptimal,
  NetworkOptions,
  NetworkResult,
  NetworkStep,
  Place,
  PlaceStep,
  Route,
  RouteStep,
  TotalParts,
} from "./solver/network";
export type {
  Marginals,
  NetworkWhatIfResult,
  Sensitivity,
  WhatIfOptions,
  WhatIfResult,
} from "./solver/what-if/types";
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
