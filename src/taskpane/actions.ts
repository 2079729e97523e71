/** How views reach the session, and how they tell the user when an action fails. */
import { createContext, useCallback, useContext, useRef, useState } from "react";
import type { Session } from "../session/session";

export interface Attempts {
  /** Runs an action. One that is asked for while another is under way, as by a double click, is dropped. */
  attempt: (action: () => Promise<unknown>) => void;
  /** Why the last action failed. */
  problem: string | null;
  clear: () => void;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For a part of the pane that shows its own failures, such as a dialog. */
export function useAttempts(): Attempts {
  const [problem, setProblem] = useState<string | null>(null);
  const underWay = useRef(false);
  const clear = useCallback(() => setProblem(null), []);
  const attempt = useCallback((action: () => Promise<unknown>) => {
    if (underWay.current) return;
    underWay.current = true;
    setProblem(null);
    action()
      .catch((error: unknown) => setProblem(messageOf(error)))
      .finally(() => (underWay.current = false));
  }, []);
  return { attempt, problem, clear };
}

export interface Actions {
  session: Session;
  /** Shows why an action failed, at the top of the pane. */
  report: (error: unknown) => void;
}

export const ActionsContext = createContext<Actions | null>(null);

export function useActions(): Actions {
  const actions = useContext(ActionsContext);
  if (!actions) throw new Error("A view was drawn outside the pane.");
  return actions;
}
