/** The bar at the foot of the pane: Solve, and above it the progress of a solve with Cancel. */
import { Button, Checkbox, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { PlayFilled } from "@fluentui/react-icons";
import { useRef, type ReactElement } from "react";
import type { Activity } from "../session/session";
import { formatMoney } from "../report/measure";
import { useActions } from "./actions";
import { useCommonStyles } from "./parts/styles";
import { phaseName, STAGE_NAMES } from "./wording";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexDirection: "column",
    gap: "10px",
    padding: "12px 16px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  // Cancel is drawn above Solve, so that a double click cannot hit it, but follows it for the Tab key.
  progress: { order: -1, display: "grid", gap: "8px" },
  solve: { flexGrow: 1, maxWidth: "200px" },
});

/** How far the phase has come, from 0 to 1, where that is known. */
function fractionDone(activity: Activity): number | undefined {
  return "done" in activity && activity.of > 0 ? Math.min(1, activity.done / activity.of) : undefined;
}

function detail(activity: Activity): string {
  if (activity.kind !== "solving") return `${Math.round(100 * (fractionDone(activity) ?? 0))}% done`;
  const { bound, stage } = activity;
  return bound !== null && Number.isFinite(bound)
    ? `Bound so far: ${formatMoney(bound)}`
    : STAGE_NAMES[stage];
}

interface Props {
  activity: Activity;
  steps: boolean;
  onSteps: (steps: boolean) => void;
}

export function SolveBar({ activity, steps, onSteps }: Props): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session } = useActions();
  const solveButton = useRef<HTMLButtonElement>(null);
  const phase = phaseName(activity);

  const cancel = (): void => {
    session.cancel();
    solveButton.current?.focus();
  };

  return (
    <footer className={styles.bar}>
      <div className={common.spread}>
        <Button
          ref={solveButton}
          appearance="primary"
          icon={<PlayFilled />}
          className={styles.solve}
          disabledFocusable={phase !== null}
          onClick={() => void session.solve({ steps })}
        >
          Solve
        </Button>
        <Checkbox
          label="Show the steps"
          title="Also write the method's working to a Steps sheet"
          checked={steps}
          disabled={phase !== null}
          onChange={(_, { checked }) => onSteps(checked === true)}
        />
      </div>
      {phase && (
        <div className={styles.progress}>
          <div className={common.spread}>
            <div>
              <p className={common.strong}>{phase}</p>
              <p className={common.hint}>{detail(activity)}</p>
            </div>
            <Button size="small" className={common.fixed} onClick={cancel}>
              Cancel
            </Button>
          </div>
          <ProgressBar thickness="large" value={fractionDone(activity)} aria-label={phase} />
        </div>
      )}
    </footer>
  );
}
