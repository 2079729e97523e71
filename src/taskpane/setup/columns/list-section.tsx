/** One list: each column with a few of its values and a menu of roles, and the lines to keep. */
import { Link, makeStyles, mergeClasses } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { ColumnView, FilterView, ListView } from "../../../model/model";
import { formatNumber, plural } from "../../../solver/words";
import { useActions } from "../../actions";
import { CellLink } from "../../parts/links";
import { useCommonStyles } from "../../parts/styles";
import { ChoiceMenu } from "./choice-menu";
import { describeRole, inMenuOrder } from "./roles";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 148px",
    columnGap: "8px",
    alignItems: "center",
  },
  header: { color: "inherit", overflowWrap: "anywhere" },
  values: { whiteSpace: "nowrap", overflow: "hidden", textOverflow: "ellipsis" },
});

function Row({
  name,
  values,
  children,
}: {
  name: ReactNode;
  values?: string;
  children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  return (
    <li className={styles.row}>
      <div>
        {name}
        {values && (
          <p className={mergeClasses(common.hint, styles.values)} title={values}>
            {values}
          </p>
        )}
      </div>
      {children}
    </li>
  );
}

function ColumnRow({ column, maximises }: { column: ColumnView; maximises: boolean }): ReactElement {
  const styles = useStyles();
  const { session, report } = useActions();
  const { header, area, values, role, inDoubt } = column;
  const entries = inMenuOrder(column).map((choice) => {
    const [label, hint] = describeRole(choice.role, maximises);
    const said = choice.role ? `${header} is read as “${label}”.` : `${header} is not used.`;
    return { choice, label, hint, said, chosen: choice.role === role, isNone: choice.role === null };
  });
  const name = (
    <Link
      className={styles.header}
      title="Select in the sheet"
      onClick={() => void session.select(area).catch(report)}
    >
      {header}
    </Link>
  );
  return (
    <Row name={name} values={values.join(" · ") || "Empty"}>
      <ChoiceMenu label={`Role of ${header}`} header={header} entries={entries} inDoubt={inDoubt} />
    </Row>
  );
}

function FilterRow({ header, options }: FilterView): ReactElement {
  const entries = options.map((choice, index) => ({
    choice,
    label: choice.label,
    hint: plural(choice.lines, "line"),
    chosen: choice.chosen,
    isNone: index === 0,
    said: index === 0 ? `Removed the filter on ${header}.` : `${header}: ${choice.label}.`,
  }));
  return (
    <Row name={`Lines by ${header}`}>
      <ChoiceMenu label={`Lines to keep by ${header}`} header={header} entries={entries} />
    </Row>
  );
}

export function ListSection({ list, maximises }: { list: ListView; maximises: boolean }): ReactElement {
  const common = useCommonStyles();
  const { input, area, lines, linesLeftOut, columns, filters, example } = list;
  const count = `${linesLeftOut > 0 ? `${formatNumber(lines)} of ` : ""}${plural(lines + linesLeftOut, "line")}`;
  return (
    <section aria-label={`${input} list`}>
      <h3 className={common.strong}>{input}</h3>
      <p className={common.hint}>
        <CellLink area={area} />, {count}
        {example && input !== "Routes" && `. ${example.replace(/\.?$/, ".")}`}
      </p>
      <ul className={common.rows}>
        {columns.map((column) => (
          <ColumnRow key={column.area.column} column={column} maximises={maximises} />
        ))}
        {filters.map((filter) => (
          <FilterRow key={filter.header} {...filter} />
        ))}
      </ul>
    </section>
  );
}
