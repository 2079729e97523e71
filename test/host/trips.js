/** Counts the round trips that touch the workbook, and fails or holds the ones that a test picks. */
export class Trips {
  /** One `{ writes, bytes, actions }` for each round trip so far; `actions` lists the members that it uses. */
  log = [];
  #faults = [];
  #holds = [];

  /** A number n means the n-th round trip from now, counted from 1; a function gets each entry of the log. */
  #picker(which) {
    const target = typeof which === "number" ? this.log.length + which : null;
    return target === null ? which : () => this.log.length === target;
  }

  fail(which, { when = "before", onward = false, code = "GeneralException" } = {}) {
    const fault = { picks: this.#picker(which), when, onward, code, struck: false };
    this.#faults.push(fault);
    return fault;
  }

  hold(which) {
    const hold = { picks: this.#picker(which) };
    const reached = new Promise((resolve) => (hold.reach = resolve));
    hold.released = new Promise((resolve) => (hold.release = resolve));
    this.#holds.push(hold);
    return { reached, release: hold.release };
  }

  heal() {
    this.#faults = [];
    for (const hold of this.#holds.splice(0)) hold.release();
  }

  /** Resolves when the trip may run, with the fault that it is to suffer, if any. */
  async begin(request, writes, bytes) {
    const members = [...Object.values(request.ObjectPaths), ...request.Actions].map(({ Name }) => Name);
    const trip = { writes, bytes, actions: [...new Set(members)].filter(Boolean) };
    this.log.push(trip);
    const fault = this.#faults.find((item) => (item.struck ? item.onward : item.picks(trip)));
    const when = fault?.struck ? "before" : fault?.when;
    if (fault) fault.struck = true;
    const hold = this.#holds.find((item) => !item.met && item.picks(trip));
    if (hold) {
      hold.met = true;
      hold.reach(trip);
      await hold.released;
    }
    const count = request.Actions.length;
    return fault ? { code: fault.code, after: { before: 0, midway: count >> 1, after: count }[when] } : null;
  }
}
