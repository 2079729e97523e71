/** Changes to the workbook's names, one at a time: the question before one, and the word after it, with Undo. */
import { Link, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import type { NameChange, NameInUse, NamesOutcome, Undo } from "../../session/naming/change";
import { messageOf, useActions } from "../actions";
import { later } from "../parts/later";
import { Notice } from "../parts/notice";

const Redefine = later(async () => (await import("./redefine")).Redefine);

interface Naming {
  /** `said` is shown once it is stored. Gives whether it was. */
  change: (change: NameChange, said?: string) => Promise<boolean>;
  /** The change under way, which a control shows as made already. */
  pending: NameChange | null;
}

interface Word {
  intent: "success" | "error";
  text: string;
  undo?: Undo;
}

/** A long list is read more than once before a name is stored. */
const MS_UNTIL_SPINNER = 600;

const useStyles = makeStyles({
  busy: { padding: "6px", backgroundColor: tokens.colorNeutralBackground1, ":empty": { display: "none" } },
  word: { position: "sticky", bottom: "8px", zIndex: 1, ":empty": { display: "none" } },
});

const NamingContext = createContext<Naming | null>(null);

export function useNaming(): Naming {
  const naming = useContext(NamingContext);
  if (!naming) throw new Error("A view was drawn outside Set up.");
  return naming;
}

function wordOn(
  outcome: Exclude<NamesOutcome, { inUse: unknown }>,
  change: NameChange,
  said?: string,
): Word | null {
  if ("halfDone" in outcome) return { intent: "error", text: outcome.halfDone, undo: outcome.undo };
  const wasRedirected = change.kind === "selection" && !outcome.stored.includes(change.input);
  const text = wasRedirected ? "That is a route list, so the routes are taken from it." : said;
  return text ? { intent: "success", text, undo: outcome.undo } : null;
}

export function NamingProvider({ children }: { children: ReactNode }): ReactElement {
  const styles = useStyles();
  const { session } = useActions();
  const [pending, setPending] = useState<NameChange | null>(null);
  const [word, setWord] = useState<Word | null>(null);
  const [asking, setAsking] = useState<{ change: NameChange; said?: string; inUse: NameInUse[] } | null>(
    null,
  );
  const underWay = useRef(false);
  const hasActed = useRef(false);
  const slot = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const panel = slot.current?.closest<HTMLElement>("[role=tabpanel]");
    if (!panel || !slot.current) return;
    // The word must not cover the control that has the keyboard.
    panel.style.scrollPaddingBottom = `${slot.current.offsetHeight + 16}px`;
    // An answered question takes its buttons away, and the keyboard's place with them.
    if (hasActed.current && !pending && document.activeElement === document.body)
      panel.focus({ preventScroll: true });
  }, [pending, word]);

  const run = async (change: NameChange, said: string | undefined, replace: boolean): Promise<boolean> => {
    const outcome = await session.changeNames(change, replace);
    setAsking("inUse" in outcome ? { change, said, inUse: outcome.inUse } : null);
    setWord("inUse" in outcome ? null : wordOn(outcome, change, said));
    return "stored" in outcome;
  };

  const change: Naming["change"] = async (wanted, said) => {
    if (underWay.current) return false;
    underWay.current = hasActed.current = true;
    setPending(wanted);
    try {
      return await run(wanted, said, false);
    } catch (error) {
      // Names that are half changed still need putting back.
      const isOwed = wanted.kind === "undo" && wanted.after === null;
      setWord({ intent: "error", text: messageOf(error), undo: isOwed ? wanted : undefined });
      return false;
    } finally {
      underWay.current = false;
      setPending(null);
    }
  };

  const undo = word?.undo;
  return (
    <NamingContext value={{ change, pending }}>
      {children}
      <div ref={slot} className={styles.word}>
        {pending && (
          <Spinner size="tiny" delay={MS_UNTIL_SPINNER} className={styles.busy} label="Storing your choice" />
        )}
        {word && (
          <Notice key={word.text} intent={word.intent} alert onClose={() => setWord(null)}>
            {word.text}{" "}
            {undo && (
              <Link inline onClick={() => void change(undo)}>
                {word.intent === "error" ? "Put them back" : "Undo"}
              </Link>
            )}
          </Notice>
        )}
      </div>
      {asking && (
        <Redefine
          {...asking}
          onYes={() => run(asking.change, asking.said, true)}
          onNo={() => setAsking(null)}
        />
      )}
    </NamingContext>
  );
}
