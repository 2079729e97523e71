/** The routes whose quantities differ between two runs. */
import { Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Comparison, Run } from "../../session/session";
import { formatMoney } from "../../report/measure";
import { formatNumber, plural } from "../../solver/words";
import { messageOf, useActions } from "../actions";
import { Notice } from "../parts/notice";
import { usePages } from "../parts/pages";
import { useCommonStyles } from "../parts/styles";

const PAGE_SIZE = 20;

function totalsSentence(before: Run, after: Run): string {
  if (before.sense !== after.sense) return "One total is a cost and the other a profit.";
  const noun = after.sense === "min" ? "cost" : "profit";
  const [from, to] = [formatMoney(before.total), formatMoney(after.total)];
  if (from === to) return `The ${noun} stayed at ${to}.`;
  const change = after.total - before.total;
  return `The ${noun} ${change > 0 ? "rose" : "fell"} by ${formatMoney(Math.abs(change))}, from ${from} to ${to}.`;
}

/** Under a long list of runs, the answer would otherwise appear out of sight. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "center" });
}

function Changes({ changes }: Comparison): ReactElement {
  const common = useCommonStyles();
  const { page, pager } = usePages(changes, PAGE_SIZE, "routes");
  return (
    <>
      {pager}
      <table className={common.table} aria-label="Routes that changed">
        <thead>
          <tr>
            {["Route", "Earlier", "Later", "Change"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.map(({ supplier, consumer, before, after }, index) => (
            <tr key={index}>
              <th scope="row">
                <bdi>{supplier}</bdi> → <bdi>{consumer}</bdi>
              </th>
              <td>{formatNumber(before)}</td>
              <td>{formatNumber(after)}</td>
              <td>
                {after > before ? "+" : "−"}
                {formatNumber(Math.abs(after - before))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** Give it a key made of both ids, so that a new pair starts afresh. */
export function RunComparison({ before, after }: { before: Run; after: Run }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const [outcome, setOutcome] = useState<Comparison | { problem: string } | null>(null);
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
  const count = outcome.changes.length;
  return (
    <>
      <p ref={bringIntoView} className={common.text}>
        {totalsSentence(before, after)} {count === 0 ? "No route" : plural(count, "route")} changed.
      </p>
      {count > 0 && <Changes {...outcome} />}
    </>
  );
}
