/** The ribbon's Solve button. */
import type { Session } from "../session/session";

/** After this long the user is shown the progress and Cancel, and the ribbon is set free. The solve goes on. */
const MS_UNTIL_PANE = 10_000;

export async function solveCommand(session: Session, event: Office.AddinCommands.Event): Promise<void> {
  const pane = (): Promise<void> => Office.addin.showAsTaskpane().catch(() => undefined);
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    // On a cold start the click can come first.
    await Office.onReady();
    const noticeBefore = session.state.notice;
    const solved = session.solve().then(async () => {
      const { activity, notice, replacing } = session.state;
      const hasNews = replacing !== null || (notice !== null && notice !== noticeBefore);
      if (hasNews || (activity.kind !== "solved" && activity.kind !== "cancelled")) await pane();
    });
    const slow = new Promise((resolve) => (timer = setTimeout(resolve, MS_UNTIL_PANE))).then(pane);
    await Promise.race([solved, slow]);
  } finally {
    clearTimeout(timer);
    event.completed();
  }
}
