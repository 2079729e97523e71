/** A dialog that asks before something is done. Office forbids the browser's own. */
import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  typographyStyles,
} from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { useAttempts } from "../actions";
import { Notice } from "./notice";

const useStyles = makeStyles({
  surface: { width: "calc(100vw - 16px)", maxWidth: "400px", padding: "16px", overflowWrap: "anywhere" },
  body: { display: "flex", flexDirection: "column", gap: "12px", maxHeight: "calc(100vh - 50px)" },
  title: typographyStyles.subtitle2,
  content: { display: "flex", flexDirection: "column", gap: "12px", "> *": { flexShrink: 0 } },
  actions: {
    justifyContent: "flex-end",
    flexWrap: "wrap",
    // Fluent stacks the buttons on a narrow screen, but a pane is always narrow and has no height to spare.
    "@media screen and (max-width: 480px)": { flexDirection: "row" },
  },
});

interface Props {
  title: string;
  yes: string;
  no?: string;
  /** The answer cannot be undone, so the keyboard starts on "no". */
  risky?: boolean;
  /** A failure is shown in the dialog, which stays open. */
  onYes: () => Promise<unknown>;
  onNo: () => void;
  /** Shown just above the buttons, where it cannot scroll out of sight. */
  caution?: ReactNode;
  children: ReactNode;
}

export function Question({
  title,
  yes,
  no = "Cancel",
  risky,
  onYes,
  onNo,
  caution,
  children,
}: Props): ReactElement {
  const styles = useStyles();
  const { attempt, problem } = useAttempts();
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(() => {
    return () => {
      // Back to where she was or, if that has gone, to the view that held it.
      const target = opener?.isConnected ? opener : document.querySelector<HTMLElement>("[role=tabpanel]");
      target?.focus();
    };
  }, [opener]);
  const noButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (risky) noButton.current?.focus();
  }, [risky]);

  return (
    <Dialog open surfaceMotion={null} onOpenChange={(_, { type }) => type === "escapeKeyDown" && onNo()}>
      <DialogSurface className={styles.surface} backdropMotion={null}>
        <form
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            attempt(onYes);
          }}
        >
          <DialogBody className={styles.body}>
            <DialogTitle className={styles.title}>{title}</DialogTitle>
            <DialogContent className={styles.content}>{children}</DialogContent>
            {caution}
            {problem && (
              <Notice intent="error" alert>
                {problem}
              </Notice>
            )}
            <DialogActions className={styles.actions}>
              <Button type="submit" appearance="primary">
                {yes}
              </Button>
              <Button ref={noButton} onClick={onNo}>
                {no}
              </Button>
            </DialogActions>
          </DialogBody>
        </form>
      </DialogSurface>
    </Dialog>
  );
}
