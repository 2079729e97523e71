/** Links into the workbook. */
import { Link, makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatArea } from "../../workbook/address";
import type { Area } from "../../workbook/source";
import { useActions } from "../actions";

const useStyles = makeStyles({
  link: {
    fontSize: "inherit",
    lineHeight: "inherit",
    overflowWrap: "anywhere",
    "@media (forced-colors: active)": { color: "LinkText", textDecorationLine: "underline" },
  },
  sheets: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    gap: "4px 12px",
    margin: 0,
    padding: 0,
    listStyleType: "none",
  },
});

export function CellLink({ area }: { area: Area }): ReactElement {
  const styles = useStyles();
  const { session, report } = useActions();
  return (
    <Link
      className={styles.link}
      title="Select in the sheet"
      onClick={() => void session.select(area).catch(report)}
    >
      {formatArea(area)}
    </Link>
  );
}

export function SheetLinks({ sheets }: { sheets: string[] }): ReactElement {
  const styles = useStyles();
  const { session, report } = useActions();
  return (
    <ul className={styles.sheets}>
      {sheets.map((sheet) => (
        <li key={sheet}>
          <Link
            className={styles.link}
            title="Go to the sheet"
            onClick={() => void session.showSheet(sheet).catch(report)}
          >
            {sheet}
          </Link>
        </li>
      ))}
    </ul>
  );
}
