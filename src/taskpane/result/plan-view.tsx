/** A plan: its total, who ships to whom, and what is proven. A part with nothing to say is left out. */
import type { ReactElement, ReactNode } from "react";
import type { Digest, Today } from "../../report/digest";
import { noCapacity, siteStatus } from "../../report/sites";
import { formatNumber, plural } from "../../solver/words";
import { Notice } from "../parts/notice";
import { Section, Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { Figures } from "./figures";
import { FlowDiagram } from "./diagram/flow-diagram";
import { Proof } from "./proof";
import { RouteChanges } from "./route-changes";
import { TotalCard } from "./total-card";

interface Props {
  digest: Digest;
  /** The model has changed since it was solved. */
  outOfDate?: boolean;
  /** They go right under the total and its warnings. */
  children: ReactNode;
}

function AgainstToday({ today: { sentence, broken, changes } }: { today: Today }): ReactElement {
  return (
    <Section title="Against today's plan">
      <Sentences lines={[sentence]} />
      {broken.length > 0 && (
        <Notice intent="warning" title="Rules that today's plan breaks">
          <Sentences lines={broken} />
        </Notice>
      )}
      {changes.length > 0 && <RouteChanges changes={changes} headings={["Today", "New"]} pageSize={5} />}
    </Section>
  );
}

/** The sites among which the plan chose, or else the depots. */
function Sites({ digest: { sites, search } }: { digest: Digest }): ReactElement | null {
  const chosen = sites.filter(({ open }) => open !== null);
  const listed = sites.filter(({ kind, open }) => kind === "depot" || open !== null);
  if (listed.length === 0) return null;
  const opened = chosen.filter(({ open }) => open).length;
  const title =
    chosen.length > 0 ? `Sites: ${formatNumber(opened)} of ${formatNumber(chosen.length)} open` : "Depots";
  return (
    <Section title={title}>
      <Figures
        label="Throughput and capacity"
        noun="places"
        headings={["Place", "Ships", "Capacity", "Status"]}
        items={listed.sort((a, b) => b.throughput - a.throughput)}
        cells={(site) => [
          site.name,
          formatNumber(site.throughput),
          site.capacity === null ? noCapacity(search) : formatNumber(site.capacity),
          siteStatus(site) ||
            (site.capacity ? `${Math.floor((100 * site.throughput) / site.capacity)}% full` : ""),
        ]}
      />
    </Section>
  );
}

function Constraints({ count, binding, listed }: NonNullable<Digest["constraints"]>): ReactElement {
  const common = useCommonStyles();
  return (
    <Section title="Solver's constraints">
      <p className={common.text}>
        {formatNumber(binding)} of {plural(count, "constraint")} {binding === 1 ? "binds" : "bind"}. The
        Summary lists each with its slack.
      </p>
      {listed.length > 0 && (
        <Figures
          label="Constraints that bind"
          noun="constraints"
          headings={["Binds", "At"]}
          items={listed}
          pageSize={5}
          cells={({ cells, label, right }) => [
            label ? `${label}: ${cells}` : cells,
            formatNumber(right ?? 0),
          ]}
        />
      )}
    </Section>
  );
}

export function PlanView({ digest, outOfDate = false, children }: Props): ReactElement {
  const common = useCommonStyles();
  const { status, search, verdict, today, volumeLines, marginals, constraints, stages, notes } = digest;
  // The card has the main claim, or the stages make it.
  const claims = verdict.claims.slice(1);
  return (
    <>
      <div className={common.stack}>
        <TotalCard digest={digest} outOfDate={outOfDate} />
        {children}
      </div>
      {today && <AgainstToday today={today} />}
      <Section title="Who ships to whom">
        <FlowDiagram digest={digest} />
      </Section>
      <Sites digest={digest} />
      {volumeLines.length > 0 && (
        <Section title={digest.hasWarehouses ? "Warehouses" : "Supply and demand"}>
          <Sentences lines={volumeLines} />
        </Section>
      )}
      {marginals.lines.length > 0 && (
        <Section title="What one unit changes">
          <Sentences lines={marginals.lines} />
          <p className={common.hint}>{marginals.scope}</p>
        </Section>
      )}
      {constraints && <Constraints {...constraints} />}
      {claims.length + stages.length > 0 && (
        <Section title={status === "optimal" && !search ? "Why it is optimal" : "What is proven"}>
          {claims.length > 0 && <Sentences lines={[claims.join(" ")]} />}
          {stages.length > 0 && <Proof digest={digest} />}
        </Section>
      )}
      {notes.length > 0 && (
        <Section title="What was assumed">
          <Sentences lines={notes} />
        </Section>
      )}
    </>
  );
}
