/** The faults in the workbook. A click anywhere on one selects its cell. */
import { makeStyles, mergeClasses, Select, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { formatArea } from "../../workbook/address";
import type { Fault } from "../../model/model";
import { useActions } from "../actions";
import { usePages } from "../parts/pages";
import { useCommonStyles } from "../parts/styles";
import { INPUTS } from "./inputs";

const PAGE_SIZE = 8;

const useStyles = makeStyles({
  list: { display: "grid", gap: "6px", margin: 0, padding: 0, listStyleType: "none" },
  fault: {
    ...typographyStyles.body1,
    display: "grid",
    boxSizing: "border-box",
    width: "100%",
    padding: "8px 10px",
    textAlign: "left",
    color: "inherit",
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderLeft: `3px solid ${tokens.colorStatusDangerBorder2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  clickable: { cursor: "pointer", ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover } },
  address: { ...typographyStyles.caption1Strong, color: tokens.colorBrandForegroundLink },
});

const labelOf = ({ input }: Fault): string => (input ? INPUTS[input].label : "The model");

function FaultItem({ fault }: { fault: Fault }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session, report } = useActions();
  const { area, message } = fault;
  const words = (
    <>
      <span className={common.spread}>
        {area && <span className={styles.address}>{formatArea(area)}</span>}
        <span className={common.hint}>{labelOf(fault)}</span>
      </span>
      <span>{message}</span>
    </>
  );
  if (!area) return <div className={styles.fault}>{words}</div>;
  return (
    <button
      type="button"
      className={mergeClasses(styles.fault, styles.clickable)}
      onClick={() => void session.select(area).catch(report)}
    >
      {words}
    </button>
  );
}

/** It leaves out those that are questions. */
export function FaultList({ faults: all }: { faults: Fault[] }): ReactElement | null {
  const styles = useStyles();
  const common = useCommonStyles();
  const [chosen, setChosen] = useState("");
  const faults = useMemo(() => all.filter(({ choices }) => !choices), [all]);
  const labels = useMemo(() => [...new Set(faults.map(labelOf))], [faults]);
  // Without a filter, one fault in Demand could lie behind a thousand in Cost.
  const filtering = faults.length > PAGE_SIZE && labels.length > 1;
  const only = filtering && labels.includes(chosen) ? chosen : "";
  const listed = useMemo(
    () => (only ? faults.filter((fault) => labelOf(fault) === only) : faults),
    [faults, only],
  );
  const { page, pager } = usePages(listed, PAGE_SIZE, "faults");
  if (faults.length === 0) return null;

  return (
    <div className={common.stack}>
      {filtering && (
        <Select
          size="small"
          aria-label="Show faults in"
          value={only}
          onChange={(_, { value }) => setChosen(value)}
        >
          <option value="">All inputs</option>
          {labels.map((label) => (
            <option key={label}>{label}</option>
          ))}
        </Select>
      )}
      {pager}
      <ul className={styles.list} aria-label="Faults">
        {page.map((fault, index) => (
          <li key={index}>
            <FaultItem fault={fault} />
          </li>
        ))}
      </ul>
    </div>
  );
}
