/** One input: its state, address, size and total, and "Use selection". */
import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import {
  CheckmarkCircleFilled,
  CircleHintRegular,
  CircleRegular,
  ErrorCircleFilled,
  QuestionCircleFilled,
} from "@fluentui/react-icons";
import { useState, type ReactElement, type ReactNode } from "react";
import { describeInput } from "../../report/remarks";
import { plural } from "../../solver/words";
import { useActions } from "../actions";
import { CellLink } from "../parts/links";
import { Question } from "../parts/question";
import { useCommonStyles } from "../parts/styles";
import { INPUTS, type InputState } from "./inputs";

const STATES = {
  set: { Icon: CheckmarkCircleFilled, word: "Set" },
  guessed: { Icon: QuestionCircleFilled, word: "Found without a name" },
  faulty: { Icon: ErrorCircleFilled, word: "Needs fixing" },
  needed: { Icon: CircleRegular, word: "Needed" },
  optional: { Icon: CircleHintRegular, word: "Optional, not set" },
};

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "20px minmax(0, 1fr) auto",
    columnGap: "8px",
    alignItems: "center",
  },
  icon: { fontSize: "20px", color: tokens.colorNeutralForeground3 },
  set: { color: tokens.colorBrandForeground1 },
  guessed: { color: tokens.colorStatusWarningForeground1 },
  faulty: { color: tokens.colorStatusDangerForeground3 },
  needed: {},
  optional: {},
  name: { ...typographyStyles.body1, margin: 0 },
  details: { gridColumn: "2 / 4", display: "grid", justifyItems: "start" },
  extra: { gridColumn: "2 / 4", marginTop: "6px" },
});

export function InputRow({
  name,
  state,
  input,
  faults,
  children,
}: InputState & { children?: ReactNode }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session, report } = useActions();
  const [existing, setExisting] = useState<string | null>(null);
  const { label, hint } = INPUTS[name];
  const { Icon, word } = STATES[state];

  const nameSelection = async (replace: boolean): Promise<void> => {
    const outcome = await session.useSelection(name, replace);
    setExisting("existing" in outcome ? outcome.existing : null);
  };

  return (
    <li className={styles.row}>
      <Icon className={mergeClasses(styles.icon, styles[state])} title={word} />
      <h3 className={styles.name}>{label}</h3>
      <Button
        size="small"
        aria-label={`Use selection for ${label}`}
        onClick={() => void nameSelection(false).catch(report)}
      >
        Use selection
      </Button>
      <p className={mergeClasses(common.hint, styles.details)}>
        {input?.area && <CellLink area={input.area} />}
        <span>{input ? describeInput(input).what : hint}</span>
        {state === "faulty" && <span className={styles.faulty}>{plural(faults, "thing")} to fix</span>}
      </p>
      {children && <div className={styles.extra}>{children}</div>}
      {existing !== null && (
        <Question
          title={`Redefine ${name}?`}
          yes="Redefine"
          risky
          onYes={() => nameSelection(true)}
          onNo={() => setExisting(null)}
        >
          <p className={common.text}>
            This name already refers to <strong>{existing}</strong>. If you point it at the selection, any
            formula that uses it will follow.
          </p>
        </Question>
      )}
    </li>
  );
}
