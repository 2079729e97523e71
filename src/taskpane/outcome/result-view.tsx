/** The Result tab: what Live shows, and how the last solve ended. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Activity, State } from "../../session/session";
import { useActions } from "../actions";
import { HandBack } from "../hand-back/hand-back";
import { Notice } from "../parts/notice";
import { FoldedSection } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { phaseName } from "../wording";
import { LiveCard } from "./live-card";
import { Solved } from "./solved";

function Plain({ title, children }: { title: string; children: string }): ReactElement {
  const common = useCommonStyles();
  return (
    <section className={common.stack}>
      <h2 className={common.title}>{title}</h2>
      <p className={common.text}>{children}</p>
    </section>
  );
}

function NoPlan({
  message,
  partial,
  outOfDate,
}: Extract<Activity, { kind: "noPlan" }> & { outOfDate: boolean }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  return (
    <section className={common.stack}>
      <h2 className={common.title}>{outOfDate ? "No plan existed" : "No plan exists"}</h2>
      <Notice intent={outOfDate ? "info" : "warning"}>{message}</Notice>
      <p className={common.hint}>
        {outOfDate
          ? "The inputs have changed since. Solve again."
          : "Nothing was written. Change the inputs, then solve again."}
      </p>
      {!outOfDate && partial === "none" && (
        <p className={common.text}>
          There is no partial plan either: delivering less would not meet these rules.
        </p>
      )}
      {!outOfDate && partial === "offered" && (
        <div className={common.card}>
          <p className={common.text}>
            Or take the plan that misses the fewest units at the least cost, and see who goes short.
          </p>
          <Button onClick={() => void session.solve({ partial: true })}>Find the best partial plan</Button>
        </div>
      )}
    </section>
  );
}

function Outcome({ activity, outOfDate, live, runs, handedBack }: State): ReactElement | null {
  const common = useCommonStyles();
  switch (activity.kind) {
    case "solved": {
      const run = runs.find(({ id }) => id === activity.run);
      const plan = activity.solverPlan;
      return (
        <Solved key={activity.run} solved={activity} run={run} outOfDate={outOfDate}>
          {(plan || handedBack) && <HandBack plan={plan} handedBack={handedBack} />}
        </Solved>
      );
    }
    case "noPlan":
      return live && outOfDate ? null : <NoPlan {...activity} outOfDate={outOfDate} />;
    case "failed":
      return (
        <section className={common.stack}>
          <h2 className={common.title}>The solve did not finish</h2>
          <Notice intent="error">{activity.message}</Notice>
        </section>
      );
    case "cancelled":
      return <Plain title="Cancelled">Your cells are as they were. Press Solve to start again.</Plain>;
    default:
      if (phaseName(activity))
        return <Plain title="Working on it">The plan will appear here and on new sheets.</Plain>;
      return live ? null : (
        <Plain title="No result yet">
          Press Solve. The plan appears here and on new sheets, with the proof that none is better.
        </Plain>
      );
  }
}

export function ResultView(state: State): ReactElement {
  const common = useCommonStyles();
  const { live, activity, outOfDate, handedBack } = state;
  return (
    <>
      {live && <LiveCard {...live} />}
      {live && activity.kind === "solved" && !outOfDate && <h2 className={common.title}>The last run</h2>}
      {live && activity.kind === "solved" && outOfDate ? (
        <FoldedSection title="The last run, out of date">
          <Outcome {...state} />
        </FoldedSection>
      ) : (
        <Outcome {...state} />
      )}
      {handedBack && activity.kind !== "solved" && <HandBack plan={null} handedBack={handedBack} />}
    </>
  );
}
