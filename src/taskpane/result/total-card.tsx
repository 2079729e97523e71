/** The total, its parts, what is proven of it, and all that must be read with it. */
import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircleFilled, WarningFilled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Digest } from "../../report/digest";
import { formatMoney } from "../../report/measure";
import { plural } from "../../solver/words";
import { Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";

const useStyles = makeStyles({
  caution: {
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  top: { flexWrap: "wrap", rowGap: 0 },
  name: { ...typographyStyles.body1, margin: 0, color: tokens.colorNeutralForeground2 },
  total: { ...typographyStyles.title2, margin: 0 },
  label: {
    ...typographyStyles.caption1Strong,
    display: "flex",
    alignItems: "center",
    gap: "4px",
    margin: 0,
    flexShrink: 0,
    color: tokens.colorBrandForeground1,
    "> svg": { fontSize: "16px" },
  },
  cautionLabel: {
    color: tokens.colorNeutralForeground1,
    "> svg": { color: tokens.colorStatusWarningForeground3 },
  },
  claim: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2 },
});

export function TotalCard({ digest, outOfDate }: { digest: Digest; outOfDate: boolean }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { status, search, sense, total, verdict, parts, list, alerts, warnings } = digest;
  const caution = outOfDate || status !== "optimal" || alerts.length + warnings.length > 0;
  const [transport, ...others] = parts;
  return (
    <section className={mergeClasses(common.card, caution && styles.caution)}>
      <div>
        <div className={mergeClasses(common.spread, styles.top)}>
          <h2 className={styles.name}>{verdict.totalName}</h2>
          <p className={mergeClasses(styles.label, caution && styles.cautionLabel)}>
            {caution ? <WarningFilled /> : <CheckmarkCircleFilled />}
            {outOfDate ? "Out of date" : verdict.label}
          </p>
        </div>
        <p className={styles.total}>{formatMoney(total)}</p>
      </div>
      {alerts.map((alert) => (
        <p key={alert} className={common.strong}>
          {alert}
        </p>
      ))}
      {warnings.length > 0 && (
        <div role="group" aria-label="Warnings">
          <h3 className={common.strong}>Check before you act</h3>
          <Sentences lines={warnings} />
        </div>
      )}
      {(search !== null || status === "partial") && <p className={styles.claim}>{verdict.claims[0]}</p>}
      <table className={common.table} aria-label="Parts of the total">
        <tbody>
          <tr>
            <th scope="row">
              {sense === "min" ? "Transport" : "Profit"} on {plural(list.routes.length, "route")}
            </th>
            <td>{formatMoney(transport.amount)}</td>
          </tr>
          {others.map(({ name, amount, subtracted }) => (
            <tr key={name}>
              <th scope="row">{subtracted ? `Less ${name.toLowerCase()}` : name}</th>
              <td>{formatMoney(amount)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
