/** HiGHS behind one small class. No other file knows its API, and it is fetched on first use. */
import type { Highs, HighsCallbackMap, Model, VariableType } from "highs";
import type { Program } from "./program-builder";

export interface RunOptions {
  /** The relative gap at which the search may end. */
  gap?: number;
  seconds?: number;
  /** A limit in counted work: nodes of the search tree. */
  nodes?: number;
  /** Leave out the rule that some variables are whole. */
  relaxed?: boolean;
  /** Slower, for a second try: the finest tolerances. */
  careful?: boolean;
  /** Without presolve, which hides why a program has no solution or no end. */
  plain?: boolean;
  /** A solution to beat, as the values of the whole variables. */
  start?: { indices: number[]; values: number[] };
  /** Look only for solutions below this. */
  cutoff?: number;
  onSolution?: (values: Float64Array) => void;
  /** Called often, with the bound so far. Returning true ends the search. */
  onBound?: (bound: number) => boolean;
}

export interface Run {
  /** "ended": by a limit or by `onBound`. "failed": HiGHS could not cope with the numbers. */
  status: "solved" | "infeasible" | "unbounded" | "ended" | "failed";
  /** The best solution, if there is one. */
  values: Float64Array | null;
  /** No solution does better. It is infinite where nothing is known. */
  bound: number;
}

const ALWAYS = { output_flag: false, mip_abs_gap: 0, small_matrix_value: 1e-12 };

/** On more variables than this, presolve's probing holds back the first plan for long. */
const MOST_PROBED = 20_000;
const PROBING_RULE = 2 ** 15;

let loading: Promise<Highs> | undefined;

async function load(): Promise<Highs> {
  try {
    const { default: start } = await import(/* webpackChunkName: "highs" */ "highs");
    return await start();
  } catch (cause) {
    loading = undefined;
    const cure = "Check your connection, and that the site serves its .wasm file and allows WebAssembly.";
    throw new Error(`HiGHS, which searches the yes/no decisions, could not be loaded. ${cure}`, { cause });
  }
}

/** Lends `work` the program inside HiGHS, and frees it afterwards. */
export async function withProgram<T>(program: Program, work: (loaded: LoadedProgram) => T): Promise<T> {
  const highs = await (loading ??= load());
  try {
    return highs.withModel((model) => work(new LoadedProgram(highs, model, program)));
  } catch (error) {
    // A trap, as when memory runs out, leaves the instance unusable.
    if (error instanceof WebAssembly.RuntimeError) loading = undefined;
    throw error;
  }
}

export class LoadedProgram {
  private readonly hasWhole: boolean;
  /** HiGHS refuses a program with a number beyond its range. */
  private readonly refused: boolean;

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly program: Program,
  ) {
    const { objective, rows, integer, sense } = program;
    this.hasWhole = integer.includes(1);
    const size = { numCols: objective.length, numRows: rows.lower.length };
    model.options.set(ALWAYS);
    const { status } = model.raw.passModel({
      ...size,
      sense: highs.constants.objectiveSense[sense === "max" ? "maximize" : "minimize"],
      offset: program.constant,
      colCost: objective,
      colLower: program.lower,
      colUpper: program.upper,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      matrix: {
        format: "csr",
        ...size,
        starts: rows.start,
        indices: rows.variable,
        values: rows.coefficient,
      },
      ...(this.hasWhole && { integrality: Array.from(integer) as VariableType[] }),
    });
    this.refused = status === highs.constants.status.error;
  }

  run(options: RunOptions = {}): Run {
    const { model } = this;
    const { modelStatus, solutionStatus } = this.highs.constants;
    const unknown = this.program.sense === "max" ? Infinity : -Infinity;
    const failed: Run = { status: "failed", values: null, bound: unknown };
    if (this.refused) return failed;
    const searches = this.hasWhole && !options.relaxed;
    model.options.reset();
    model.options.set({
      ...ALWAYS,
      mip_rel_gap: Math.min(1e6, options.gap ?? 0),
      solve_relaxation: !searches,
      ...(options.plain && { presolve: "off" }),
      ...(options.careful && { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 }),
      ...(this.program.objective.length > MOST_PROBED && { presolve_rule_off: PROBING_RULE }),
    });
    // A limit must be left unset to be none: HiGHS takes no Infinity, and overflows on a huge cutoff.
    const { seconds = Infinity, nodes, cutoff } = options;
    if (seconds < Infinity) model.options.set("time_limit", Math.max(0, seconds));
    if (nodes !== undefined) model.options.set("mip_max_nodes", nodes);
    if (cutoff !== undefined) model.options.set("objective_bound", cutoff);
    model.zeroAllClocks();
    if (searches) model.clearSolver();
    if (options.start?.indices.length) model.setSolution(options.start);
    try {
      model.run(this.callbacks(options));
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return failed;
      throw error;
    }

    const statuses: Partial<Record<number, Run["status"]>> = {
      [modelStatus.optimal]: "solved",
      [modelStatus.infeasible]: "infeasible",
      // Presolve often cannot tell the two apart. A program with no objective is never unbounded.
      [modelStatus.unboundedOrInfeasible]: this.program.objective.some(Boolean) ? "unbounded" : "infeasible",
      [modelStatus.objectiveBound]: "infeasible",
      [modelStatus.unbounded]: "unbounded",
      [modelStatus.timeLimit]: "ended",
      [modelStatus.solutionLimit]: "ended",
      [modelStatus.interrupted]: "ended",
    };
    const status = statuses[model.getModelStatus()] ?? "failed";
    if (status !== "solved" && status !== "ended") return { ...failed, status };
    const found = status === "solved" || model.info.get("primal_solution_status") === solutionStatus.feasible;
    const linearBound = status === "solved" ? model.getObjectiveValue() : unknown;
    const bound = searches ? Number(model.info.get("mip_dual_bound")) : linearBound;
    return { status, values: found ? model.getSolution().colValue : null, bound };
  }

  /** After a relaxed, plain run that was infeasible: by row, its weight in a sum that cannot hold (Farkas's lemma). */
  conflict(): Float64Array | undefined {
    return this.model.getDualRay()?.values;
  }

  /** After a relaxed, plain run that was unbounded: by variable, a direction that gains without end. */
  endlessDirection(): Float64Array | undefined {
    return this.model.getPrimalRay()?.values;
  }

  private callbacks({ onSolution, onBound }: RunOptions): HighsCallbackMap {
    const { mipImprovingSolution, mipInterrupt } = this.highs.constants.callbackType;
    return {
      [mipImprovingSolution]: ({ data }) => void onSolution?.(data.mip_solution!),
      [mipInterrupt]: (event) => void (onBound?.(event.data.mip_dual_bound!) && event.interrupt()),
    };
  }
}
