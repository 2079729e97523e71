/** How the bound closed in on the total, stage by stage. */
import type { ReactElement } from "react";
import type { Digest } from "../../report/digest";
import { formatMoney } from "../../report/measure";
import { formatNumber } from "../../solver/words";
import { LinePlot } from "../parts/line-plot";
import { useCommonStyles } from "../parts/styles";
import { STAGE_NAMES } from "../wording";

export function Proof({ digest }: { digest: Digest }): ReactElement {
  const common = useCommonStyles();
  const { sense, total, stages } = digest;
  const plotted = stages.filter(({ bound }) => Number.isFinite(bound));
  return (
    <>
      <p className={common.text}>
        {sense === "min"
          ? "Each stage finds a bound that no plan's cost can go below."
          : "Each stage finds a bound that no plan's profit can go above."}{" "}
        The last one meets this plan's total, so no plan does better.
      </p>
      {plotted.length > 1 && (
        <LinePlot
          label="The bound after each stage. The table that follows has its figures."
          points={plotted.map(({ stage, bound }) => [stage, bound])}
          names={plotted.map(({ stage }) => `Stage ${stage}`)}
          goal={{ y: total, name: "This plan" }}
        />
      )}
      <table className={common.table} aria-label="Bound by stage">
        <thead>
          <tr>
            <th scope="col">Stage</th>
            <th scope="col">Steps</th>
            <th scope="col">Bound</th>
          </tr>
        </thead>
        <tbody>
          {stages.map(({ stage, steps, bound }) => (
            <tr key={stage}>
              <th scope="row">
                {stage}. {STAGE_NAMES[stage]}
              </th>
              <td>{formatNumber(steps)}</td>
              <td>{Number.isFinite(bound) ? formatMoney(bound) : "None yet"}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
