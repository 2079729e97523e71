/** "Insert example" and the blank template. Each goes on a new sheet. */
import { Button, MenuButton } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useActions, useAttempts } from "../actions";
import { later } from "../parts/later";
import { Notice } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";

const ExampleMenu = later(async () => (await import("./example-menu")).ExampleMenu);
const TemplateForm = later(async () => (await import("./template-form")).TemplateForm);

export function Starters(): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const { attempt, problem, clear } = useAttempts();
  const [asking, setAsking] = useState(false);
  const [isOpen, setOpen] = useState(false);
  const [opener, setOpener] = useState<HTMLElement | null>(null);
  return (
    <div className={common.stack}>
      <div className={common.wrap}>
        <MenuButton
          ref={setOpener}
          size="small"
          aria-haspopup="menu"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          Insert example
        </MenuButton>
        {isOpen && opener && (
          <ExampleMenu
            opener={opener}
            onPick={(kind) => attempt(() => session.insert({ kind }))}
            onClose={() => setOpen(false)}
          />
        )}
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
