/** The Runs tab: earlier solves in this workbook, to open, name, compare or remove. */
import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import { DeleteRegular, EditRegular } from "@fluentui/react-icons";
import { memo, useState, type ReactElement } from "react";
import type { Run } from "../../session/session";
import { formatMoney } from "../../report/measure";
import { formatMoment } from "../../report/runs/title";
import { SheetLinks } from "../parts/links";
import { usePages } from "../parts/pages";
import { useCommonStyles } from "../parts/styles";
import { ChangedInputs } from "./changed-inputs";
import { TwoRuns } from "./comparison";
import { ConfirmRemoval, NameRun } from "./questions";

const PAGE_SIZE = 10;

const useStyles = makeStyles({
  tick: { margin: "0 auto 0 -8px", fontWeight: 600 },
  details: { display: "grid", gap: "4px", paddingLeft: "28px" },
});

const MARKS = { optimal: "", stopped: ", stopped early", partial: ", partial plan" };

const totalOf = ({ sense, total, status }: Run): string =>
  `${sense === "min" ? "Cost" : "Profit"} ${formatMoney(total)}${MARKS[status]}`;

function factsOf(run: Run): string {
  const facts = [
    run.name && totalOf(run),
    formatMoment(run.at),
    run.current !== null && (run.current ? "Up to date" : "Out of date"),
    run.sheets.length === 0 && "Its sheets have been deleted",
  ];
  return `${facts.filter(Boolean).join(". ")}.`;
}

interface RowProps {
  run: Run;
  ticked: boolean;
  onTick: () => void;
  onName: () => void;
  onRemove: () => void;
}

function RunRow({ run, ticked, onTick, onName, onRemove }: RowProps): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const name = run.name || totalOf(run);
  const fullName = `${name}, ${run.sheets[0] ?? formatMoment(run.at)}`;
  return (
    <li>
      <div className={common.spread}>
        <Checkbox
          className={styles.tick}
          label={name}
          aria-label={fullName}
          checked={ticked}
          onChange={onTick}
        />
        <Button
          appearance="subtle"
          className={common.fixed}
          icon={<EditRegular />}
          title="Name this run"
          aria-label={`Name run: ${fullName}`}
          onClick={onName}
        />
        <Button
          appearance="subtle"
          className={common.fixed}
          icon={<DeleteRegular />}
          title="Remove this run"
          aria-label={`Remove run: ${fullName}`}
          onClick={onRemove}
        />
      </div>
      <div className={styles.details}>
        <p className={common.hint}>{factsOf(run)}</p>
        <ChangedInputs changed={run.changed} since="the run before" />
        {run.sheets.length > 0 && <SheetLinks sheets={run.sheets} />}
      </div>
    </li>
  );
}

export const RunsView = memo(function RunsView({ runs }: { runs: Run[] }) {
  const common = useCommonStyles();
  const [tickedIds, setTickedIds] = useState<string[]>([]);
  const [removingId, setRemovingId] = useState<string | null>(null);
  const [namingId, setNamingId] = useState<string | null>(null);
  const { page, pager } = usePages(runs, PAGE_SIZE, "runs");
  const [after, before] = runs.filter(({ id }) => tickedIds.includes(id));
  const naming = runs.find(({ id }) => id === namingId);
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
                onName={() => setNamingId(run.id)}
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
            <TwoRuns key={`${before.id} ${after.id}`} before={before} after={after} />
          </>
        )}
      </section>
      {naming && <NameRun run={naming} onClose={() => setNamingId(null)} />}
      {removing && <ConfirmRemoval run={removing} onClose={() => setRemovingId(null)} />}
    </>
  );
});
