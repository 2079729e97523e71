/** The Result tab: how the last solve ended. */
import { memo, type ReactElement } from "react";
import type { Digest } from "../../report/digest";
import type { Activity, Run } from "../../session/session";
import { SheetLinks } from "../parts/links";
import { Notice, Warnings } from "../parts/notice";
import { Section, Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { formatMoment, phaseName } from "../wording";
import { FlowDiagram } from "./flow-diagram";
import { Proof } from "./proof";
import { TotalCard } from "./total-card";

const Solved = memo(function Solved({
  digest,
  sheets,
  run,
}: {
  digest: Digest;
  sheets: string[];
  run: Run | undefined;
}) {
  const common = useCommonStyles();
  const { warnings, warehouseLines, gains, notes } = digest;
  return (
    <>
      <div className={common.stack}>
        <TotalCard digest={digest} />
        <Warnings lines={warnings} />
        <SheetLinks sheets={run?.sheets ?? sheets} />
        <p className={common.hint}>
          {run && `Solved ${formatMoment(run.at)}. `}Later edits are not included.
        </p>
      </div>
      <Section title="Who ships to whom">
        <FlowDiagram digest={digest} />
      </Section>
      {warehouseLines.length > 0 && (
        <Section title="Warehouses">
          <Sentences lines={warehouseLines} />
        </Section>
      )}
      {gains.length > 0 && (
        <Section title="Where one unit could gain most">
          <Sentences lines={gains.map(({ sentence }) => sentence)} />
          <p className={common.hint}>
            These are upper bounds. For the exact figure, change the quantity and solve again.
          </p>
        </Section>
      )}
      <Section title="Why it is optimal">
        <Proof digest={digest} />
      </Section>
      {notes.length > 0 && (
        <Section title="What was assumed">
          <Sentences lines={notes} />
        </Section>
      )}
    </>
  );
});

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
      return <Solved digest={digest} sheets={sheets} run={run} />;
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
