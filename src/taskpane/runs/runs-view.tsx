/** The Runs tab: earlier solves in this workbook, to open, compare or remove. */
import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import { DeleteRegular } from "@fluentui/react-icons";
import { memo, useState, type ReactElement } from "react";
import type { Run } from "../../session/session";
import { formatMoney } from "../../report/measure";
import { useActions } from "../actions";
import { SheetLinks } from "../parts/links";
import { usePages } from "../parts/pages";
import { Question } from "../parts/question";
import { Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { formatMoment } from "../wording";
import { RunComparison } from "./comparison";

const PAGE_SIZE = 10;

const useStyles = makeStyles({
  tick: { marginLeft: "-8px", fontWeight: 600 },
  details: { display: "grid", gap: "4px", paddingLeft: "28px" },
});

const nameOf = ({ sense, total }: Run): string =>
  `${sense === "min" ? "Cost" : "Profit"} ${formatMoney(total)}`;

interface RowProps {
  run: Run;
  ticked: boolean;
  onTick: () => void;
  onRemove: () => void;
}

function RunRow({ run, ticked, onTick, onRemove }: RowProps): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const fullName = `${nameOf(run)}, ${run.sheets[0] ?? formatMoment(run.at)}`;
  return (
    <li>
      <div className={common.spread}>
        <Checkbox
          className={styles.tick}
          label={nameOf(run)}
          aria-label={fullName}
          checked={ticked}
          onChange={onTick}
        />
        <Button
          appearance="subtle"
          icon={<DeleteRegular />}
          title="Remove this run"
          aria-label={`Remove run: ${fullName}`}
          onClick={onRemove}
        />
      </div>
      <div className={styles.details}>
        <p className={common.hint}>
          {formatMoment(run.at)}
          {run.sheets.length === 0 && ". Its sheets have been deleted."}
        </p>
        {run.sheets.length > 0 && <SheetLinks sheets={run.sheets} />}
      </div>
    </li>
  );
}

function ConfirmRemoval({ run, onClose }: { run: Run; onClose: () => void }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  return (
    <Question
      title="Remove this run?"
      yes="Remove"
      risky
      onYes={() => session.removeRun(run.id).then(onClose)}
      onNo={onClose}
    >
      {run.sheets.length === 0 ? (
        <p className={common.text}>Its sheets are already gone. This only takes it off the list.</p>
      ) : (
        <>
          <p className={common.text}>These sheets will be deleted, with anything that you added to them:</p>
          <Sentences lines={run.sheets} />
          <p className={common.text}>Excel cannot undo this. No other sheet is touched.</p>
        </>
      )}
    </Question>
  );
}

export const RunsView = memo(function RunsView({ runs }: { runs: Run[] }) {
  const common = useCommonStyles();
  const [tickedIds, setTickedIds] = useState<string[]>([]);
  const [removingId, setRemovingId] = useState<string | null>(null);
  const { page, pager } = usePages(runs, PAGE_SIZE, "runs");
  const [after, before] = runs.filter(({ id }) => tickedIds.includes(id));
  const removing = runs.find(({ id }) => id === removingId);

  /** A third tick takes the place of the oldest. */
  const tick = (id: string): void => {
    setTickedIds(
      tickedIds.includes(id) ? tickedIds.filter((other) => other !== id) : [...tickedIds.slice(-1), id],
    );
  };

  return (
    <>
      <section className={common.stack}>
        <h2 className={common.title}>{runs.length > 0 ? "Runs in this workbook" : "No runs yet"}</h2>
        <p className={common.text}>
          {runs.length > 1
            ? "Tick two to see which routes changed."
            : "Each solve is listed here, so that you can compare plans."}
        </p>
        {pager}
        {runs.length > 0 && (
          <ul className={common.rows} aria-label="Runs">
            {page.map((run) => (
              <RunRow
                key={run.id}
                run={run}
                ticked={tickedIds.includes(run.id)}
                onTick={() => tick(run.id)}
                onRemove={() => setRemovingId(run.id)}
              />
            ))}
          </ul>
        )}
      </section>
      <section className={common.stack} aria-live="polite">
        {before && (
          <>
            <h2 className={common.strong}>What changed</h2>
            <RunComparison key={`${before.id} ${after.id}`} before={before} after={after} />
          </>
        )}
      </section>
      {removing && <ConfirmRemoval run={removing} onClose={() => setRemovingId(null)} />}
    </>
  );
});
