/** Puts the pane on the page. */
import { createRoot } from "react-dom/client";
import type { Session } from "../session/session";
import { Pane } from "./pane";

export function mountPane(root: HTMLElement, session: Session): void {
  createRoot(root).render(<Pane session={session} />);
}
