/** How far a solve has come, and the ways to end it. */
import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatMoney, formatPercent } from "../report/measure";
import type { Activity } from "../session/session";
import type { SearchProgress } from "../solution/solution";
import { useActions } from "./actions";
import { useCommonStyles } from "./parts/styles";
import { STAGE_NAMES } from "./wording";

const useStyles = makeStyles({
  // It is drawn above Solve, so that a double click cannot hit Cancel, but follows Solve for the Tab key.
  progress: { order: -1, display: "grid", gap: "8px", marginBottom: "8px" },
  figures: {
    display: "grid",
    gridTemplateColumns: "repeat(3, auto)",
    gap: "8px",
    margin: 0,
    fontVariantNumeric: "tabular-nums",
    "& dd": { margin: 0, fontWeight: tokens.fontWeightSemibold },
  },
});

/** How far the phase has come, from 0 to 1, where that is known. */
function fractionDone(activity: Activity): number | undefined {
  return "done" in activity && activity.of > 0 ? Math.min(1, activity.done / activity.of) : undefined;
}

function detail(activity: Activity): string {
  if (activity.kind === "searching")
    return activity.canStop ? "It is done when the gap is 0" : "No plan found yet";
  if (activity.kind === "replacing") return "The new sheets are complete";
  if (activity.kind !== "solving") return `${Math.round(100 * (fractionDone(activity) ?? 0))}% done`;
  const { bound, stage } = activity;
  return bound !== null && Number.isFinite(bound)
    ? `Bound so far: ${formatMoney(bound)}`
    : STAGE_NAMES[stage];
}

export function SearchFigures({ best, bound, gap }: SearchProgress): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  // Digits beyond these only flicker.
  const money = (value: number): string => formatMoney(Number(value.toFixed(Math.abs(value) < 100 ? 4 : 2)));
  const figures = [
    ["Best total", best, money],
    ["Bound", bound, money],
    ["Gap", gap, formatPercent],
  ] as const;
  return (
    <dl className={styles.figures}>
      {figures.map(([name, value, format]) => (
        <div key={name}>
          <dt className={common.hint}>{name}</dt>
          <dd>{value !== null && Number.isFinite(value) ? format(value) : "–"}</dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  activity: Activity;
  phase: string;
  /** The button that had the focus is about to go. */
  onEnded: () => void;
}

export function Progress({ activity, phase, onEnded }: Props): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session } = useActions();
  const end = (how: "cancel" | "stop") => (): void => {
    session[how]();
    onEnded();
  };
  return (
    <div className={styles.progress}>
      {activity.kind === "searching" && (
        <>
          <SearchFigures {...activity} />
          <Button disabledFocusable={!activity.canStop} onClick={end("stop")}>
            Stop and keep this plan
          </Button>
        </>
      )}
      <div className={common.spread}>
        <div>
          <p className={common.strong}>{phase}</p>
          <p className={common.hint}>{detail(activity)}</p>
        </div>
        {activity.kind !== "replacing" && (
          <Button size="small" className={common.fixed} onClick={end("cancel")}>
            Cancel
          </Button>
        )}
      </div>
      <ProgressBar thickness="large" value={fractionDone(activity)} aria-label={phase} />
    </div>
  );
}
