/** The Result tab: how the last solve ended. */
import type { ReactElement } from "react";
import type { Activity, Run } from "../../session/session";
import { SheetLinks } from "../parts/links";
import { Notice } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";
import { PlanView } from "../result/plan-view";
import { formatMoment, phaseName } from "../wording";

function Plain({ title, children }: { title: string; children: string }): ReactElement {
  const common = useCommonStyles();
  return (
    <section className={common.stack}>
      <h2 className={common.title}>{title}</h2>
      <p className={common.text}>{children}</p>
    </section>
  );
}

export function ResultView({ activity, runs }: { activity: Activity; runs: Run[] }): ReactElement {
  const common = useCommonStyles();
  switch (activity.kind) {
    case "solved": {
      const { digest, sheets } = activity;
      const run = runs.find(
        (each) => each.total === digest.total && each.sheets.some((name) => sheets.includes(name)),
      );
      return (
        <PlanView digest={digest}>
          <SheetLinks sheets={run?.sheets ?? sheets} />
          <p className={common.hint}>
            {run && `Solved ${formatMoment(run.at)}. `}Later edits are not included.
          </p>
        </PlanView>
      );
    }
    case "noPlan":
      return (
        <section className={common.stack}>
          <h2 className={common.title}>No plan exists</h2>
          <Notice intent="warning">{activity.message}</Notice>
          <p className={common.hint}>Nothing was written. Change the inputs, then solve again.</p>
        </section>
      );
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
      return (
        <Plain title="No result yet">
          Press Solve. The plan appears here and on new sheets, with the proof that none is better.
        </Plain>
      );
  }
}
