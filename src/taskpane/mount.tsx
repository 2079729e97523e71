/** Puts the pane on the page. */
import { createRoot } from "react-dom/client";
import type { Session } from "../session/session";

export function mountPane(root: HTMLElement, session: Session): void {
  void session.watch();
  createRoot(root).render(<button onClick={() => void session.solve()}>Solve</button>);
}
