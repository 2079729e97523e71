/** What Live shows: the total for the cells as they are, set against the last run. */
import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { describeFault } from "../../model/faults";
import { formatMoney } from "../../report/measure";
import type { LiveOutcome, LiveState } from "../../session/session";
import { useActions } from "../actions";
import { later } from "../parts/later";
import { Notice, Warnings } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";
import { SearchFigures } from "../progress";
import { Differences } from "../runs/comparison";
import { surveyHeadline } from "../setup/headline";

const ConfirmModel = later(async () => (await import("../setup/confirm-model")).ConfirmModel);

const useStyles = makeStyles({
  card: { border: `1px dashed ${tokens.colorNeutralStrokeAccessible}` },
  total: { ...typographyStyles.title2, margin: 0 },
  stale: { color: tokens.colorNeutralForeground3, textDecorationLine: "line-through" },
  dim: { color: tokens.colorNeutralForeground3 },
});

function Plan({
  digest,
  since,
  current,
}: Extract<LiveOutcome, { kind: "plan" }> & { current: boolean }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { verdict, total, alerts, warnings } = digest;
  return (
    <>
      <div>
        <p className={common.text}>
          {current ? `${verdict.label}. ${verdict.totalName}` : "Before your latest edit"}
        </p>
        <p className={mergeClasses(styles.total, !current && styles.stale)}>{formatMoney(total)}</p>
      </div>
      <Warnings lines={[...alerts, ...warnings]} />
      {since ? (
        <>
          <p className={common.hint}>Compared with {since.run}</p>
          <Differences {...since} headings={["Last run", "Now"]} since="then" />
        </>
      ) : (
        <p className={common.hint}>Solve once, and each edit is compared with that run.</p>
      )}
    </>
  );
}

function Outcome({ outcome, current }: { outcome: LiveOutcome; current: boolean }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const [asking, setAsking] = useState(false);
  switch (outcome.kind) {
    case "plan":
      return <Plan {...outcome} current={current} />;
    case "noPlan":
      return (
        <Notice intent="warning" title="No plan exists">
          {outcome.message}
        </Notice>
      );
    case "failed":
      return (
        <Notice intent="error" title="No total">
          {outcome.message}
        </Notice>
      );
    case "unready": {
      const { faults, message } = outcome.survey;
      return (
        <Notice
          intent="warning"
          title={faults.length > 0 ? surveyHeadline(outcome.survey) : "No model to solve"}
        >
          {faults.length > 0 ? describeFault(faults[0]) : message}
        </Notice>
      );
    }
    case "confirm":
      return (
        <>
          <p className={common.text}>This model was found without names. Check it, and Live goes on.</p>
          <Button onClick={() => setAsking(true)}>Check the model</Button>
          {asking && (
            <ConfirmModel
              survey={outcome.survey}
              onYes={() => session.agree(outcome.survey).then(() => setAsking(false))}
              onNo={() => setAsking(false)}
            />
          )}
        </>
      );
  }
}

export function LiveCard({ outcome, current, search, sheet }: LiveState): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  return (
    <section
      className={mergeClasses(common.card, styles.card, !current && styles.dim)}
      aria-label="Live"
      aria-busy={!current}
    >
      <div className={common.spread}>
        <h2 className={common.strong}>
          Live
          {sheet && (
            <>
              : <bdi>{sheet}</bdi>
            </>
          )}
        </h2>
        <p className={mergeClasses(common.hint, common.fixed)}>
          {current ? "Nothing is written" : "Updating…"}
        </p>
      </div>
      {search && <SearchFigures {...search} />}
      {outcome && <Outcome outcome={outcome} current={current} />}
    </section>
  );
}
