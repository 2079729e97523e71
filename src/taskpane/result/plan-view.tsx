/** A plan: its total, who ships to whom, and why it is optimal. */
import type { ReactElement, ReactNode } from "react";
import type { Digest } from "../../report/digest";
import { Warnings } from "../parts/notice";
import { Section, Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { FlowDiagram } from "./flow-diagram";
import { Proof } from "./proof";
import { TotalCard } from "./total-card";

interface Props {
  digest: Digest;
  /** They go right under the total and its warnings. */
  children: ReactNode;
}

export function PlanView({ digest, children }: Props): ReactElement {
  const common = useCommonStyles();
  const { warnings, warehouseLines, gains, notes } = digest;
  return (
    <>
      <div className={common.stack}>
        <TotalCard digest={digest} />
        <Warnings lines={warnings} />
        {children}
      </div>
      <Section title="Who ships to whom">
        <FlowDiagram digest={digest} />
      </Section>
      {warehouseLines.length > 0 && (
        <Section title="Warehouses">
          <Sentences lines={warehouseLines} />
        </Section>
      )}
      {gains.length > 0 && (
        <Section title="Where one unit could gain most">
          <Sentences lines={gains.map(({ sentence }) => sentence)} />
          <p className={common.hint}>
            These are upper bounds. For the exact figure, change the quantity and solve again.
          </p>
        </Section>
      )}
      <Section title="Why it is optimal">
        <Proof digest={digest} />
      </Section>
      {notes.length > 0 && (
        <Section title="What was assumed">
          <Sentences lines={notes} />
        </Section>
      )}
    </>
  );
}
