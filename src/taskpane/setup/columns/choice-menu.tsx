/** A menu of choices. Unlike a native select, it stores nothing while the arrow keys pass over them. */
import {
  Dropdown,
  makeStyles,
  mergeClasses,
  Option,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Choice } from "../../../model/model";
import { useNaming } from "../naming";

const useStyles = makeStyles({
  menu: { minWidth: 0, "> button": { minWidth: 0, overflowWrap: "anywhere" } },
  unused: { "> button": { color: tokens.colorNeutralForeground3 } },
  open: { outline: `2px solid ${tokens.colorStatusWarningBorder2}`, outlineOffset: "-1px" },
  list: { width: "232px", maxHeight: "min(320px, 42vh)", border: `1px solid ${tokens.colorNeutralStroke2}` },
  hint: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
});

export interface Entry {
  choice: Choice;
  label: string;
  hint: string;
  chosen: boolean;
  /** It leaves the list as if the column were not there. */
  isNone: boolean;
  /** Shown once it is stored. */
  said: string;
}

interface Props {
  label: string;
  header: string;
  entries: Entry[];
  inDoubt?: boolean;
}

export function ChoiceMenu({ label, header, entries, inDoubt }: Props): ReactElement {
  const styles = useStyles();
  const { change, pending } = useNaming();
  const underWay = entries.filter(({ choice }) => pending?.kind === "choice" && pending.choice === choice);
  const shown = underWay.length > 0 ? underWay : entries.filter(({ chosen }) => chosen && !inDoubt);

  return (
    <Dropdown
      aria-label={label}
      className={mergeClasses(
        styles.menu,
        shown[0]?.isNone && styles.unused,
        shown.length === 0 && styles.open,
      )}
      listbox={{ className: styles.list, "aria-label": label }}
      inlinePopup
      positioning={{
        align: "end",
        fallbackPositions: ["above-end"],
        autoSize: false,
        matchTargetSize: undefined,
      }}
      placeholder="Choose…"
      value={shown.map((entry) => entry.label).join(", ")}
      selectedOptions={shown.map((entry) => String(entries.indexOf(entry)))}
      onOptionSelect={(event, { optionValue }) => {
        const entry = entries[Number(optionValue)];
        // Tab leaves a menu, where Fluent would take the entry that happens to be lit.
        if (!entry || ("key" in event && event.key === "Tab")) return;
        void change({ kind: "choice", choice: entry.choice, header }, entry.said);
      }}
    >
      {entries.map(({ label, hint }, index) => (
        <Option key={index} value={String(index)} text={label}>
          <span>
            {label}
            <span className={styles.hint}>{hint}</span>
          </span>
        </Option>
      ))}
    </Dropdown>
  );
}
