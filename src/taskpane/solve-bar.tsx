/** The bar at the foot of the pane: Solve with its options, and above it the progress of a solve. */
import { Button, Checkbox, makeStyles, Switch, tokens, typographyStyles } from "@fluentui/react-components";
import { PlayFilled } from "@fluentui/react-icons";
import { memo, useRef, type ReactElement } from "react";
import type { Options, State } from "../session/session";
import { useActions } from "./actions";
import { useCommonStyles } from "./parts/styles";
import { Progress } from "./progress";
import { phaseName } from "./wording";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexDirection: "column",
    gap: "2px",
    padding: "10px 16px 4px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  solve: { flexGrow: 1, maxWidth: "200px" },
  live: { marginRight: "-8px" },
  options: { display: "flex", flexWrap: "wrap", margin: "0 -12px 0 -8px" },
  option: { ...typographyStyles.caption1, paddingLeft: 0, paddingRight: "4px", margin: 0 },
});

interface Props extends Pick<State, "activity" | "options"> {
  isLive: boolean;
  hasRuns: boolean;
  onLive: () => void;
}

/** Under Live the state changes several times an edit, and the bar need not be drawn again. */
export const SolveBar = memo(function SolveBar({
  activity,
  options,
  isLive,
  hasRuns,
  onLive,
}: Props): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session, report } = useActions();
  const solveButton = useRef<HTMLButtonElement>(null);
  const phase = phaseName(activity);

  const option = (name: keyof Options, label: string, title: string): ReactElement => (
    <Checkbox
      label={{ children: label, className: styles.option }}
      title={title}
      checked={options[name]}
      disabled={phase !== null}
      onChange={(_, { checked }) => session.setOptions({ [name]: checked === true })}
    />
  );

  return (
    <footer className={styles.bar}>
      <div className={common.spread}>
        <Button
          ref={solveButton}
          appearance="primary"
          icon={<PlayFilled />}
          className={styles.solve}
          disabledFocusable={phase !== null}
          onClick={() => void session.solve()}
        >
          Solve
        </Button>
        <Switch
          label="Live"
          title="Solve again after each edit, and write nothing"
          className={styles.live}
          checked={isLive}
          onChange={(_, { checked }) => {
            session.setLive(checked).catch(report);
            if (checked) onLive();
          }}
        />
      </div>
      <div className={styles.options}>
        {option("steps", "Show the steps", "Also write the method's working to a Steps sheet")}
        {(hasRuns || options.replace) &&
          option(
            "replace",
            "Replace the last run",
            "Delete this model's last sheets once the new ones are whole",
          )}
      </div>
      {phase && <Progress activity={activity} phase={phase} onEnded={() => solveButton.current?.focus()} />}
    </footer>
  );
});
