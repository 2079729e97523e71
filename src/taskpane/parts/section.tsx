/** Headed parts of a view: always open, or folded until the user asks. */
import { Button, makeStyles } from "@fluentui/react-components";
import { ChevronDownRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { useState, type ReactElement, type ReactNode } from "react";
import { useCommonStyles } from "./styles";

const useStyles = makeStyles({
  toggle: { padding: "2px 8px 2px 0", minWidth: 0, justifyContent: "flex-start", textAlign: "left" },
});

interface Props {
  title: string;
  children: ReactNode;
}

export function Section({ title, children }: Props): ReactElement {
  const common = useCommonStyles();
  return (
    <section className={common.stack}>
      <h2 className={common.strong}>{title}</h2>
      {children}
    </section>
  );
}

export function FoldedSection({ title, children }: Props): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const [open, setOpen] = useState(false);
  return (
    <section className={common.stack}>
      <h2 className={common.strong}>
        <Button
          appearance="transparent"
          className={styles.toggle}
          icon={open ? <ChevronDownRegular /> : <ChevronRightRegular />}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {title}
        </Button>
      </h2>
      {open && children}
    </section>
  );
}

export function Sentences({ lines }: { lines: string[] }): ReactElement {
  const common = useCommonStyles();
  if (lines.length === 1) return <p className={common.text}>{lines[0]}</p>;
  return (
    <ul className={common.bullets}>
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}
