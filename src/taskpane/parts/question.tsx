/** A dialog that asks before something is done, since Office forbids `confirm`. */
import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useId, useLayoutEffect, useRef, type MouseEvent, type ReactElement, type ReactNode } from "react";
import { useAttempts } from "../actions";
import { Notice } from "./notice";
import { useCommonStyles } from "./styles";

const column = { display: "flex", flexDirection: "column", gap: "12px" } as const;

const useStyles = makeStyles({
  dialog: {
    boxSizing: "border-box",
    width: "calc(100vw - 16px)",
    maxWidth: "400px",
    maxHeight: "none",
    padding: "16px",
    overflow: "visible",
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusXLarge,
    boxShadow: tokens.shadow64,
    "::backdrop": { backgroundColor: "rgba(0, 0, 0, 0.45)" },
  },
  form: { ...column, maxHeight: "calc(100vh - 50px)" },
  // The padding leaves room for focus rings, which a scrolling box would clip.
  content: { ...column, overflowY: "auto", margin: "-3px", padding: "3px", "> *": { flexShrink: 0 } },
  buttons: { display: "flex", flexWrap: "wrap", justifyContent: "flex-end", gap: "8px" },
});

/** The second half of a double click must not answer a question that the first half raised. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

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
  const common = useCommonStyles();
  const { attempt, problem } = useAttempts();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const noButton = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    if (risky) noButton.current?.focus();
    // Once the dialog has gone: back to where the user was or, if that has gone too, to the view that held it.
    return () => {
      queueMicrotask(() => {
        (opener?.isConnected ? opener : document.querySelector<HTMLElement>("[role=tabpanel]"))?.focus({
          preventScroll: true,
        });
      });
    };
  }, [risky]);

  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-labelledby={`${id}-title`}
      aria-describedby={risky ? `${id}-content` : undefined}
      onClose={onNo}
    >
      <form
        noValidate
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          attempt(onYes);
        }}
      >
        <h2 id={`${id}-title`} className={common.title}>
          {title}
        </h2>
        <div id={`${id}-content`} className={styles.content}>
          {children}
        </div>
        {caution}
        {problem && (
          <Notice intent="error" alert>
            {problem}
          </Notice>
        )}
        <div className={styles.buttons}>
          <Button type="submit" appearance="primary" onClick={ignoreSecondClick}>
            {yes}
          </Button>
          <Button ref={noButton} onClick={onNo}>
            {no}
          </Button>
        </div>
      </form>
    </dialog>
  );
}
