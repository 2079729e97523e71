/** The menu of examples. It is apart from its button, for a menu's code is a tenth of the first load. */
import {
  makeStyles,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  tokens,
  type MenuProps,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { arrowKeys } from "../parts/arrow-keys";

const EXAMPLES = [
  { kind: "cities", name: "Plants and cities", about: "Real distances, tiered storage" },
  { kind: "depots", name: "Depots and carriers", about: "A route list with road and rail" },
  { kind: "sites", name: "Which depots to open", about: "Fixed costs, one depot for each customer" },
  { kind: "paperPower", name: "The paper, section 3", about: "Small, with power warehouse costs" },
  { kind: "paperExp", name: "The paper, section 5", about: "Small, with exponential warehouse costs" },
] as const;

// A shadow alone does not set the menu off from a dark page.
const useStyles = makeStyles({ menu: { border: `1px solid ${tokens.colorNeutralStroke2}` } });

interface Props {
  opener: HTMLElement;
  onPick: (kind: (typeof EXAMPLES)[number]["kind"]) => void;
  onClose: () => void;
}

export function ExampleMenu({ opener, onPick, onClose }: Props): ReactElement {
  const styles = useStyles();
  const close: MenuProps["onOpenChange"] = (event, { open, type }) => {
    // A click on the button closes it there.
    if (open || (type === "clickOutside" && opener.contains(event.target as Node))) return;
    if (type !== "clickOutside") opener.focus();
    onClose();
  };
  return (
    <Menu inline open positioning={{ target: opener }} onOpenChange={close}>
      <MenuPopover className={styles.menu}>
        <MenuList
          aria-label="Insert example"
          aria-labelledby={undefined}
          {...arrowKeys("ArrowUp", "ArrowDown")}
        >
          {EXAMPLES.map(({ kind, name, about }) => (
            <MenuItem key={kind} subText={about} onClick={() => onPick(kind)}>
              {name}
            </MenuItem>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
