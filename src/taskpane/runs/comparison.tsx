/** How two plans differ: in their totals, their inputs and their routes. */
import { Button, Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Run, RunComparison } from "../../session/session";
import { plural } from "../../solver/words";
import { messageOf, useActions, useAttempts } from "../actions";
import { SheetLinks } from "../parts/links";
import { Notice } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";
import { RouteChanges } from "../result/route-changes";
import { ChangedInputs } from "./changed-inputs";

/** Under a long list of runs, the answer would otherwise appear out of sight. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

export function Differences({
  sentence,
  caution,
  changes,
  inputs,
  headings,
  since,
}: RunComparison & { headings: [string, string]; since: string }): ReactElement {
  const common = useCommonStyles();
  const moved = !changes
    ? "Its Allocation sheet is gone or changed, so the routes cannot be compared."
    : `${changes.length === 0 ? "No route" : plural(changes.length, "route")} changed.`;
  return (
    <>
      <p className={common.text}>{sentence}</p>
      {caution && <Notice intent="warning">{caution}</Notice>}
      <ChangedInputs changed={inputs} since={since} />
      <p className={common.text}>{moved}</p>
      {changes && changes.length > 0 && <RouteChanges changes={changes} headings={headings} pageSize={10} />}
    </>
  );
}

/** Give it a key made of both ids, so that a new pair starts afresh. */
export function TwoRuns({ before, after }: { before: Run; after: Run }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const { attempt, problem } = useAttempts();
  const [outcome, setOutcome] = useState<RunComparison | { problem: string } | null>(null);
  const [written, setWritten] = useState<string | null>(null);
  useEffect(() => {
    session
      .compare(before.id, after.id)
      .then(setOutcome, (error) => setOutcome({ problem: messageOf(error) }));
  }, [session, before.id, after.id]);

  if (!outcome) return <Spinner size="tiny" label="Comparing" />;
  if ("problem" in outcome)
    return (
      <Notice intent="error" alert>
        {outcome.problem}
      </Notice>
    );
  const write = (): void => attempt(() => session.writeComparison(before.id, after.id).then(setWritten));
  return (
    <div ref={bringIntoView} className={common.stack}>
      <Differences {...outcome} headings={["Earlier", "Later"]} since="the earlier run" />
      <div className={common.wrap}>
        <Button size="small" onClick={write}>
          Write to a sheet
        </Button>
        {written && <SheetLinks sheets={[written]} />}
      </div>
      {problem && (
        <Notice intent="error" alert>
          {problem}
        </Notice>
      )}
    </div>
  );
}
