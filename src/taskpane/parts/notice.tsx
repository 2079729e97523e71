/** Messages that stand out from the page. */
import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarBody,
  MessageBarTitle,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { Sentences } from "./section";

const useStyles = makeStyles({
  body: { display: "flex", alignItems: "flex-start", gap: "4px", paddingRight: "8px", minWidth: 0 },
  words: { flexGrow: 1, minWidth: 0 },
  title: { display: "block" },
  close: { margin: "-2px -6px -2px 0" },
});

interface Props {
  intent: MessageBarIntent;
  title?: string;
  /** Read out as soon as it appears. */
  alert?: boolean;
  onClose?: () => void;
  children: ReactNode;
}

export function Notice({ intent, title, alert, onClose, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline" role={alert ? "alert" : "group"}>
      <MessageBarBody className={styles.body}>
        <div className={styles.words}>
          {title && <MessageBarTitle className={styles.title}>{title}</MessageBarTitle>}
          {children}
        </div>
        {onClose && (
          <Button
            appearance="transparent"
            size="small"
            className={styles.close}
            icon={<DismissRegular />}
            aria-label="Close this message"
            onClick={onClose}
          />
        )}
      </MessageBarBody>
    </MessageBar>
  );
}

export function Warnings({ lines }: { lines: string[] }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <Notice intent="warning" title="Check before you act">
      <Sentences lines={lines} />
    </Notice>
  );
}
