/** A finished run: its plan, its sheets, and what can be done with it. */
import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { formatMoment } from "../../report/runs/title";
import type { Activity, Run } from "../../session/session";
import { useActions } from "../actions";
import { SheetLinks } from "../parts/links";
import { useCommonStyles } from "../parts/styles";
import { PlanView } from "../result/plan-view";
import { ChangedInputs } from "../runs/changed-inputs";
import { NameRun } from "../runs/questions";

function AddSensitivity(): ReactElement {
  const { session, report } = useActions();
  const [working, setWorking] = useState<AbortController | null>(null);
  const add = (): void => {
    const control = new AbortController();
    setWorking(control);
    session
      .addSensitivity(control.signal)
      .catch((error: Error) => error.cause === control.signal.reason || report(error))
      .finally(() => setWorking(null));
  };
  return (
    <Button
      size="small"
      title="What one unit more or fewer is worth, and how far each cost can move"
      onClick={({ detail }) => (!working ? add() : detail < 2 && working.abort())}
    >
      {working ? "Cancel the Sensitivity sheet" : "Add the Sensitivity sheet"}
    </Button>
  );
}

interface Props {
  solved: Extract<Activity, { kind: "solved" }>;
  /** Undefined if it could not be listed. */
  run: Run | undefined;
  outOfDate: boolean;
  children: ReactNode;
}

export function Solved({ solved: { digest, sheets }, run, outOfDate, children }: Props): ReactElement {
  const common = useCommonStyles();
  const [naming, setNaming] = useState(false);
  const hasRanges = digest.status !== "partial" && digest.stages.length > 0;
  return (
    <PlanView digest={digest} outOfDate={outOfDate}>
      <SheetLinks sheets={run?.sheets ?? sheets} />
      {run && (
        <>
          <p className={common.hint}>
            {run.name && <bdi>{run.name}. </bdi>}Solved {formatMoment(run.at)}.
          </p>
          <ChangedInputs changed={run.changed} since="the run before" />
          <div className={common.wrap}>
            <Button size="small" onClick={() => setNaming(true)}>
              Name this run
            </Button>
            {hasRanges && !run.hasSensitivity && <AddSensitivity />}
          </div>
          {naming && <NameRun run={run} onClose={() => setNaming(false)} />}
        </>
      )}
      {children}
    </PlanView>
  );
}
