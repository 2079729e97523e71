/** "Insert example" and the blank template. Each goes on a new sheet. */
import {
  Button,
  Field,
  Input,
  makeStyles,
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  tokens,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useActions, useAttempts } from "../actions";
import { arrowKeys } from "../parts/arrow-keys";
import { Notice } from "../parts/notice";
import { Question } from "../parts/question";
import { useCommonStyles } from "../parts/styles";

const EXAMPLES = [
  { kind: "cities", name: "Plants and cities", about: "Real distances, tiered storage" },
  { kind: "depots", name: "Depots and carriers", about: "A route list with road and rail" },
  { kind: "sites", name: "Which depots to open", about: "Fixed costs, one depot for each customer" },
  { kind: "paperPower", name: "The paper, section 3", about: "Small, with power warehouse costs" },
  { kind: "paperExp", name: "The paper, section 5", about: "Small, with exponential warehouse costs" },
] as const;

// A shadow alone does not set the menu off from a dark page.
const useStyles = makeStyles({ menu: { border: `1px solid ${tokens.colorNeutralStroke2}` } });

const isCount = (text: string): boolean => Number.isInteger(Number(text)) && Number(text) >= 1;

function TemplateForm({ onClose }: { onClose: () => void }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const [size, setSize] = useState({ Suppliers: "3", Consumers: "5" });

  const insert = async (): Promise<void> => {
    if (!Object.values(size).every(isCount)) return;
    await session.insert({
      kind: "template",
      suppliers: Number(size.Suppliers),
      consumers: Number(size.Consumers),
    });
    onClose();
  };

  return (
    <Question title="Blank template" yes="Insert" onYes={insert} onNo={onClose}>
      <p className={common.text}>A new sheet with its ranges named, ready for your numbers.</p>
      {Object.entries(size).map(([label, count]) => (
        <Field
          key={label}
          label={label}
          validationMessage={isCount(count) ? null : "Type a whole number, 1 or more."}
        >
          <Input
            type="number"
            min={1}
            value={count}
            onChange={(_, { value }) => setSize({ ...size, [label]: value })}
          />
        </Field>
      ))}
    </Question>
  );
}

export function Starters(): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session } = useActions();
  const { attempt, problem, clear } = useAttempts();
  const [asking, setAsking] = useState(false);
  return (
    <div className={common.stack}>
      <div className={common.wrap}>
        <Menu inline>
          <MenuTrigger disableButtonEnhancement>
            <MenuButton size="small">Insert example</MenuButton>
          </MenuTrigger>
          <MenuPopover className={styles.menu}>
            <MenuList {...arrowKeys("ArrowUp", "ArrowDown")}>
              {EXAMPLES.map(({ kind, name, about }) => (
                <MenuItem key={kind} subText={about} onClick={() => attempt(() => session.insert({ kind }))}>
                  {name}
                </MenuItem>
              ))}
            </MenuList>
          </MenuPopover>
        </Menu>
        <Button size="small" onClick={() => setAsking(true)}>
          Blank template…
        </Button>
      </div>
      {problem && (
        <Notice intent="error" alert onClose={clear}>
          {problem}
        </Notice>
      )}
      {asking && <TemplateForm onClose={() => setAsking(false)} />}
    </div>
  );
}
