/** The routes whose quantities differ between two plans, a page at a time. */
import type { ReactElement } from "react";
import { tidy } from "../../report/measure";
import type { RouteChange } from "../../report/routes";
import { formatNumber } from "../../solver/words";
import { Figures } from "./figures";

interface Props {
  changes: RouteChange[];
  /** What the two plans are called. */
  headings: [string, string];
  pageSize?: number;
}

export function RouteChanges({ changes, headings, pageSize = 20 }: Props): ReactElement {
  return (
    <Figures
      label="Routes that changed"
      noun="routes"
      headings={["Route", ...headings, "Change"]}
      items={changes}
      pageSize={pageSize}
      cells={({ from, to, via, before, after }) => [
        <>
          <bdi>{from}</bdi> → <bdi>{to}</bdi>
          {via && <bdi> ({via})</bdi>}
        </>,
        formatNumber(before),
        formatNumber(after),
        `${after > before ? "+" : "−"}${formatNumber(tidy(Math.abs(after - before)))}`,
      ]}
    />
  );
}
