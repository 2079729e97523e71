import { goTo } from "../excel/cells";
import { explain } from "../excel/errors";
import { Follower } from "./follower";
import { compareRuns, removeRun } from "./history";
import { onDemand } from "./on-demand";
import { Reader } from "./reader";
import type { Session } from "./session";
import { Solving } from "./solving";
import { Store } from "./store";

const setup = onDemand(() => import("./setup"));
const warehouses = onDemand(() => import("./warehouses"));

/** Nothing touches Excel until an action is called, so this may run before Office is ready. */
export function createSession(): Session {
  const store = new Store();
  const reader = new Reader();
  const follower = new Follower(store, reader);
  const solving = new Solving(store, reader, follower);

  const dismiss = (): void => {
    if (solving.busy) return;
    store.notify("solve", null);
    store.update({ activity: { kind: "idle" } });
  };
  /** Our own writes raise no events for us, so a change is followed by a reading, even if it failed part-way. */
  const changing = <T>(action: Promise<T>): Promise<T> => explained(action).finally(() => follower.refresh());

  return {
    get state() {
      return store.state;
    },
    subscribe: (listener) => store.subscribe(listener),
    watch: () => explained(follower.watch()),
    solve: (options) => solving.solve(options),
    cancel: () => solving.cancel(),
    dismiss,
    select: (area) => explained(goTo(area.sheet, area)),
    showSheet: (name) => explained(goTo(name)),
    useSelection: (name, replace) =>
      changing(setup().then(({ useSelection }) => useSelection(reader, name, replace))),
    insert: (starter) => changing(setup().then(({ insertStarter }) => insertStarter(starter).then(dismiss))),
    setWarehouse: (side, place, warehouse, replace) =>
      changing(
        warehouses().then(({ setWarehouse }) =>
          setWarehouse(reader, store.state.survey, { side, place, warehouse }, replace),
        ),
      ),
    compare: (before, after) => explained(compareRuns(before, after)),
    async removeRun(id) {
      const { runs, activity } = store.state;
      const sheets = runs.find((run) => run.id === id)?.sheets ?? [];
      await changing(removeRun(id));
      // The result on show would link to sheets that are gone.
      if (activity.kind === "solved" && activity.sheets.some((name) => sheets.includes(name))) dismiss();
    },
  };
}

function explained<T>(action: Promise<T>): Promise<T> {
  return action.catch((error: unknown) => {
    throw new Error(explain(error), { cause: error });
  });
}
