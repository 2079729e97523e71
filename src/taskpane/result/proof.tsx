/** How the bound closed in on the total, stage by stage. */
import type { ReactElement } from "react";
import type { Digest } from "../../report/digest";
import { formatMoney, roundMoney } from "../../report/measure";
import { formatNumber } from "../../solver/words";
import { LinePlot } from "../parts/line-plot";
import { useCommonStyles } from "../parts/styles";
import { STAGE_NAMES } from "../wording";
import { Figures } from "./figures";

export function Proof({ digest }: { digest: Digest }): ReactElement {
  const common = useCommonStyles();
  const { status, search, sense, total, stages } = digest;
  const plotted = stages.filter(({ bound }) => Number.isFinite(bound));
  const rivals = search ? " with the same choices" : status === "partial" ? " that delivers as much" : "";
  return (
    <>
      <p className={common.text}>
        {sense === "min"
          ? "Each stage finds a bound that no plan's cost can go below."
          : "Each stage finds a bound that no plan's profit can go above."}{" "}
        The last one meets this plan's total, so no plan{rivals} does better.
      </p>
      {plotted.length > 1 && (
        <LinePlot
          label="The bound after each stage. The table that follows has its figures."
          points={plotted.map(({ stage, bound }) => [stage, bound])}
          names={plotted.map(({ stage }) => `Stage ${stage}`)}
          goal={{ y: total, name: "This plan" }}
        />
      )}
      <Figures
        label="Bound by stage"
        noun="stages"
        headings={["Stage", "Steps", "Bound"]}
        items={stages}
        cells={({ stage, steps, bound }) => [
          `${stage}. ${STAGE_NAMES[stage]}`,
          formatNumber(steps),
          Number.isFinite(bound)
            ? formatMoney(bound === digest.bound ? bound : roundMoney(bound))
            : "None yet",
        ]}
      />
    </>
  );
}
