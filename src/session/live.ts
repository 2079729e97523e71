/** Live: solves again after each edit, compares the plan with the last run, and writes nothing. */
import { QUIETLY } from "../excel/batch";
import { explain } from "../excel/errors";
import type { StoredRun } from "../excel/runs";
import type { Model } from "../model/model";
import type { RouteList } from "../report/routes";
import { firstUnequal, hasSameRoutes } from "../report/runs/changed-inputs";
import { comparePlans } from "../report/runs/comparison";
import type { Fingerprint } from "../report/runs/fingerprint";
import { runTitle } from "../report/runs/title";
import { solveToDigest } from "../worker/client";
import type { Answer } from "../worker/messages";
import type { Companion } from "./follower";
import type { Sight } from "./reader";
import { changesSince, routesOf } from "./runs/history";
import type { LiveOutcome } from "./session";
import type { Parts } from "./solving";
import { surveyOf } from "./survey";

const GONE = "The model's sheet has been deleted.";

/** Most edits change a quantity or a cost. Seeing that is quick, so the worker need not wait for a fingerprint. */
function differPlainly({ network: a }: Model, { network: b }: Model): boolean {
  if (
    a.places.some(
      ({ supply, demand }, at) => supply !== b.places[at]?.supply || demand !== b.places[at]?.demand,
    )
  )
    return true;
  return firstUnequal(a.routes.cost, b.routes.cost) < a.routes.cost.length;
}

export class Live implements Companion {
  /** The id of the sheet whose model it follows. */
  private subjectId: string | null = null;
  /** The latest solve, finished or not. A reading that finds the same model takes its answer. */
  private job: {
    fingerprint: Fingerprint | null;
    model: Model;
    control: AbortController;
    answer: Promise<Answer>;
  } | null = null;
  /** The routes of a run that were read back from its sheet. */
  private fetched: { run: string; list: RouteList } | null = null;
  /** Only the latest reading may show its outcome. */
  private turn = 0;

  constructor(private readonly parts: Parts) {}

  doubt(): void {
    const { store } = this.parts;
    if (store.state.live?.current) store.update({ live: { ...store.state.live, current: false } });
  }

  /** It stays with its model while the user edits a sheet that feeds it, and moves on only to another that is ready. */
  subject(view: Sight): string {
    const exists = view.inventory.sheets.some(({ id }) => id === this.subjectId);
    if (this.subjectId === null || !exists || view.reading.status === "ready") this.subjectId = view.home.id;
    return this.subjectId;
  }

  follow(sight: Sight | null, isFresh: () => boolean): void {
    const turn = ++this.turn;
    const show = (outcome: LiveOutcome): void => {
      if (turn === this.turn)
        this.parts.store.update({ live: { outcome, current: isFresh(), sheet: sight?.home.name ?? null } });
    };
    this.outcomeOf(sight).then(show, (error) => show({ kind: "failed", message: explain(error) }));
  }

  fail(message: string): void {
    this.end();
    this.parts.store.update({ live: { outcome: { kind: "failed", message }, current: true, sheet: null } });
  }

  end(): void {
    this.turn++;
    this.dropJob();
  }

  private dropJob(): void {
    this.job?.control.abort();
    this.job = null;
  }

  private async outcomeOf(sight: Sight | null): Promise<LiveOutcome> {
    const survey = sight && surveyOf(sight);
    if (!survey || sight.reading.status !== "ready" || !this.parts.consent.covers(survey)) {
      this.dropJob();
      if (!survey) return { kind: "failed", message: GONE };
      return { kind: survey.status === "ready" ? "confirm" : "unready", survey };
    }
    const { runs } = this.parts;
    const solving = this.solve(sight.reading.model, sight);
    // All this goes on while the worker solves.
    const last = runs.lastOf(sight);
    const inputs = last && changesSince(last, sight, runs);
    const [answer, list] = await Promise.all([solving, last && this.routesOf(last, sight)]);
    if (answer.status === "infeasible") return { kind: "noPlan", message: answer.message };
    if (answer.status === "invalid") throw new Error(answer.issues.map(({ message }) => message).join(" "));

    const { digest } = answer;
    if (!last) return { kind: "plan", digest, since: null };
    const before = { ...last, delivered: last.delivered ?? list?.delivered ?? null, list };
    return { kind: "plan", digest, since: { run: runTitle(last), inputs, ...comparePlans(before, digest) } };
  }

  /** A solve that an edit has overtaken runs on until the next one is ready to start, so its worker may stay warm. */
  private solve(model: Model, sight: Sight): Promise<Answer> {
    const { store, runs } = this.parts;
    const isSame = (other: { model: Model; fingerprint: Fingerprint | null }): boolean =>
      !differPlainly(other.model, model) &&
      other.fingerprint?.all === sight.fingerprint?.all &&
      other.model.warnings.join() === model.warnings.join() &&
      // Among plans that tie, which one is found depends on the order of the routes.
      hasSameRoutes(other.model, model);
    if (this.job && isSame(this.job)) return this.job.answer;
    this.dropJob();
    const { remembered } = runs;
    if (remembered && remembered.digest.status !== "partial" && isSame(remembered)) {
      const { digest } = remembered;
      return Promise.resolve({ status: digest.status, digest, solverValues: null });
    }
    this.doubt();
    const control = new AbortController();
    const answer = solveToDigest(model, {
      signal: control.signal,
      onSearch: (search) => store.update({ live: store.state.live && { ...store.state.live, search } }),
    });
    const job = (this.job = { model, fingerprint: sight.fingerprint, control, answer });
    answer.catch(() => this.job === job && this.dropJob());
    return answer;
  }

  /** Null if its Allocation sheet cannot give them. The totals can be compared all the same. */
  private async routesOf(run: StoredRun, { inventory }: Sight): Promise<RouteList | null> {
    const { remembered } = this.parts.runs;
    if (remembered?.id === run.id) return remembered.digest.list;
    if (this.fetched?.run === run.id) return this.fetched.list;
    const list = await routesOf(run, inventory, QUIETLY);
    if (typeof list === "string") return null;
    this.fetched = { run: run.id, list };
    return list;
  }
}
