/** The total, its parts, and that it is proven. */
import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircleFilled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Digest } from "../../report/digest";
import { formatMoney } from "../../report/measure";
import { plural } from "../../solver/words";
import { useCommonStyles } from "../parts/styles";
import { totalName } from "../wording";

const useStyles = makeStyles({
  name: { ...typographyStyles.body1, margin: 0, color: tokens.colorNeutralForeground2 },
  total: { ...typographyStyles.title2, margin: 0 },
  proven: {
    ...typographyStyles.caption1Strong,
    display: "flex",
    alignItems: "center",
    gap: "4px",
    margin: 0,
    flexShrink: 0,
    color: tokens.colorBrandForeground1,
    "> svg": { fontSize: "16px" },
  },
});

export function TotalCard({ digest }: { digest: Digest }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { sense, total, transportTotal, warehouseTotal, shipments } = digest;
  const routes = plural(shipments.length, "route");
  return (
    <section className={common.card}>
      <div>
        <div className={common.spread}>
          <h2 className={styles.name}>{totalName(sense)}</h2>
          <p className={styles.proven}>
            <CheckmarkCircleFilled />
            Proven optimal
          </p>
        </div>
        <p className={styles.total}>{formatMoney(total)}</p>
      </div>
      <table className={common.table} aria-label="Parts of the total">
        <tbody>
          <tr>
            <th scope="row">{sense === "min" ? `Transport on ${routes}` : `Profit on ${routes}`}</th>
            <td>{formatMoney(transportTotal)}</td>
          </tr>
          <tr>
            <th scope="row">{sense === "min" ? "Warehouses" : "Less warehouse costs"}</th>
            <td>{formatMoney(warehouseTotal)}</td>
          </tr>
        </tbody>
      </table>
    </section>
  );
}
