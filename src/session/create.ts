import { goTo } from "../excel/cells";
import { explain } from "../excel/errors";
import { takeInventory } from "../excel/inventory";
import { Consent } from "./consent";
import { Follower } from "./follower";
import type { Live } from "./live";
import { onDemand } from "./on-demand";
import { Reader } from "./reader";
import { RunList } from "./runs/list";
import type { Session } from "./session";
import { Solving } from "./solving";
import { Store } from "./store";

const setup = onDemand(() => import("./setup"));
const naming = onDemand(() => import("./naming/change-names"));
const warehouses = onDemand(() => import("./warehouses"));
const history = onDemand(() => import("./runs/history"));
const replace = onDemand(() => import("./runs/replace"));
const sensitivity = onDemand(() => import("./runs/sensitivity"));
const handing = onDemand(() => import("./hand-back"));
const liveCode = onDemand(() => import("./live"));

/** Nothing touches Excel until an action is called, so this may run before Office is ready. */
export function createSession(): Session {
  const store = new Store();
  const reader = new Reader();
  const runs = new RunList(store);
  const follower = new Follower(store, reader, runs);
  const consent = new Consent();
  const parts = { store, reader, runs, follower, consent };
  const solving = new Solving(parts);
  let live: Live | null = null;

  const dismiss = (): void => {
    if (solving.busy) return;
    runs.shown = null;
    store.notify("solve", null);
    store.notify("edited", null);
    store.update({ activity: { kind: "idle" } });
  };
  /** Our own writes raise no events for us, so a change is followed by a reading, even if it failed part-way. */
  const changing = <T>(action: Promise<T>): Promise<T> => {
    follower.doubt();
    return explained(action).finally(() => {
      follower.doubt();
      return follower.refresh();
    });
  };

  const inSolverCells = <T>(action: () => Promise<T>): Promise<T> =>
    solving.busy
      ? Promise.reject(new Error("Wait for the solve to end, or cancel it."))
      : changing(action().finally(() => reader.cache.clear()));

  async function setLive(on: boolean): Promise<void> {
    live?.end();
    follower.live = live = null;
    const starting = on ? { outcome: null, current: false, sheet: null } : null;
    store.update({ live: starting });
    if (!on) return;
    try {
      // Without the events, an old total would pass for the current one.
      const [{ Live }] = await Promise.all([liveCode(), follower.listen()]);
      if (store.state.live !== starting) return;
      follower.live = live = new Live(parts);
    } catch (error) {
      store.update({ live: null });
      throw error;
    }
    await follower.refresh();
  }

  return {
    get state() {
      return store.state;
    },
    subscribe: (listener) => store.subscribe(listener),
    watch: () => explained(follower.watch()),
    setOptions: (change) => store.update({ options: { ...store.state.options, ...change } }),
    solve: (request) => solving.solve(request),
    cancel: () => solving.cancel(),
    stop: () => solving.stop(),
    dismiss,
    setLive: (on) => explained(setLive(on)),
    agree(survey) {
      consent.give(survey);
      return follower.refresh();
    },
    readFrom(from) {
      reader.prefer(from);
      return changing(Promise.resolve());
    },
    select: (area) => explained(goTo(area.sheet, area)),
    showSheet: (name) => explained(goTo(name)),
    changeNames: (change, replace) =>
      changing(naming().then(({ changeNames }) => changeNames(reader, change, replace))),
    insert: (starter) => changing(setup().then(({ insertStarter }) => insertStarter(starter).then(dismiss))),
    setWarehouse: (side, place, warehouse, replace) =>
      changing(
        warehouses().then(({ setWarehouse }) =>
          setWarehouse(reader, store.state.survey, { side, place, warehouse }, replace),
        ),
      ),
    addSensitivity: (signal) =>
      changing(sensitivity().then(({ addSensitivity }) => addSensitivity(runs.remembered, signal))),
    handBack: (plan) =>
      inSolverCells(async () => {
        const { handBack } = await handing();
        await handBack(reader, plan, store.state.handedBack, (handedBack) => store.update({ handedBack }));
      }),
    restoreSolverCells: (overwrite) =>
      inSolverCells(async () => {
        const { handedBack } = store.state;
        const isRestored = !handedBack || (await (await handing()).restore(reader, handedBack, overwrite));
        if (isRestored) store.update({ handedBack: null });
        return isRestored;
      }),
    nameRun: (id, name) => changing(history().then(({ nameRun }) => nameRun(id, name))),
    compare: (before, after) => explained(history().then(({ compareRuns }) => compareRuns(before, after))),
    writeComparison: (before, after) =>
      changing(history().then(({ writeComparison }) => writeComparison(before, after))),
    async removeRun(id) {
      await changing(history().then(async ({ removeRun }) => removeRun(id, await takeInventory())));
      // The result on show would link to sheets that are gone.
      const { activity } = store.state;
      if (activity.kind === "solved" && activity.run === id) dismiss();
    },
    async settleReplacing(remove) {
      const { replacing } = store.state;
      if (replacing && remove) {
        const { old, by } = replacing;
        await changing(replace().then(async ({ replaceRun }) => replaceRun(old, by, await takeInventory())));
      }
      store.update({ replacing: null });
    },
  };
}

function explained<T>(action: Promise<T>): Promise<T> {
  return action.catch((error: unknown) => {
    throw new Error(explain(error), { cause: error });
  });
}
