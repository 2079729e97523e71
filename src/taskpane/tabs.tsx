/** The pane's tabs. Fluent's own would bring its focus manager into the first load, which the pane does not use. */
import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import { arrowKeys } from "./parts/arrow-keys";

const TABS = { setup: "Set up", result: "Result", runs: "Runs" };
export type TabName = keyof typeof TABS;

const useStyles = makeStyles({
  list: { display: "flex" },
  tab: {
    position: "relative",
    minWidth: 0,
    padding: "11px 12px",
    fontWeight: tokens.fontWeightRegular,
  },
  chosen: {
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightSemibold,
    "::after": {
      content: '""',
      position: "absolute",
      inset: "auto 12px -1px",
      borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}`,
      borderRadius: tokens.borderRadiusCircular,
    },
  },
});

interface Props {
  tab: TabName;
  onSelect: (tab: TabName) => void;
}

export const Tabs = memo(function Tabs({ tab, onSelect }: Props): ReactElement {
  const styles = useStyles();
  return (
    <div role="tablist" className={styles.list} {...arrowKeys("ArrowLeft", "ArrowRight")}>
      {(Object.keys(TABS) as TabName[]).map((name) => (
        <Button
          key={name}
          id={`tab-${name}`}
          role="tab"
          appearance="transparent"
          className={mergeClasses(styles.tab, name === tab && styles.chosen)}
          aria-selected={name === tab}
          tabIndex={name === tab ? 0 : -1}
          onClick={() => onSelect(name)}
          onFocus={() => onSelect(name)}
        >
          {TABS[name]}
        </Button>
      ))}
    </div>
  );
});
