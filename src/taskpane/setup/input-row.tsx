/** One input: its state, address, size and total, and "Use selection". */
import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import {
  CheckmarkCircleFilled,
  CircleHalfFillRegular,
  CircleHintRegular,
  CircleRegular,
  DismissRegular,
  ErrorCircleFilled,
  QuestionCircleFilled,
} from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { describeInput } from "../../report/describe-input";
import { plural } from "../../solver/words";
import { CellLink } from "../parts/links";
import { useCommonStyles } from "../parts/styles";
import { INPUTS, type InputState } from "./inputs";
import { useNaming } from "./naming";

const STATES = {
  set: { Icon: CheckmarkCircleFilled, word: "Set" },
  guessed: { Icon: QuestionCircleFilled, word: "Found without a name" },
  asked: { Icon: QuestionCircleFilled, word: "Needs an answer" },
  faulty: { Icon: ErrorCircleFilled, word: "Needs fixing" },
  waiting: { Icon: CircleHalfFillRegular, word: "Named, but not in use" },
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
  asked: { color: tokens.colorStatusWarningForeground1 },
  faulty: { color: tokens.colorStatusDangerForeground3 },
  waiting: {},
  needed: {},
  optional: {},
  name: { ...typographyStyles.body1, margin: 0 },
  buttons: { display: "flex", gap: "4px" },
  details: { gridColumn: "2 / 4", display: "grid", justifyItems: "start" },
  extra: { gridColumn: "2 / 4", marginTop: "6px" },
});

interface Props extends InputState {
  onTouch: () => void;
  children?: ReactNode;
}

export function InputRow({ name, state, input, faults, removable, onTouch, children }: Props): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { change } = useNaming();
  const { label, hint } = INPUTS[name];
  const { Icon, word } = STATES[state];

  return (
    <li className={styles.row} onFocus={onTouch} onPointerDown={onTouch}>
      <Icon className={mergeClasses(styles.icon, styles[state])} title={word} />
      <h3 className={styles.name}>{label}</h3>
      <div className={styles.buttons}>
        {removable && (
          <Button
            size="small"
            appearance="subtle"
            icon={<DismissRegular />}
            aria-label={`Remove ${label}`}
            title="Stop using this. Its cells stay as they are."
            onClick={() => void change({ kind: "value", input: name, value: null }, `Removed: ${label}.`)}
          />
        )}
        <Button
          size="small"
          aria-label={`Use selection for ${label}`}
          onClick={() => void change({ kind: "selection", input: name })}
        >
          Use selection
        </Button>
      </div>
      <p className={mergeClasses(common.hint, styles.details)}>
        {input?.area && <CellLink area={input.area} />}
        <span>
          {input
            ? describeInput(input).what
            : state === "waiting"
              ? "It has a name, but is not in use yet"
              : hint}
        </span>
        {state === "faulty" && <span className={styles.faulty}>{plural(faults, "thing")} to fix</span>}
      </p>
      {children && <div className={styles.extra}>{children}</div>}
    </li>
  );
}
