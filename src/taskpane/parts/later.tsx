/** A view whose code is fetched when it is first shown. */
import { Link } from "@fluentui/react-components";
import { useEffect, useState, type ComponentType, type ReactElement } from "react";
import { onDemand } from "../../session/on-demand";
import { messageOf } from "../actions";
import { Notice } from "./notice";

type Later<Props> = ((props: Props) => ReactElement | null) & { preload: () => void };

/** React's `lazy` would keep a failure for good, and hold a view back for 300 ms after it has arrived. */
export function later<Props extends object>(load: () => Promise<ComponentType<Props>>): Later<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetchView = onDemand(async () => void (Loaded = await load()));

  function View(props: Props): ReactElement | null {
    // "loaded", or why it is not; null while it is on its way.
    const [outcome, setOutcome] = useState<string | null>(Loaded ? "loaded" : null);
    useEffect(() => {
      if (outcome !== null) return;
      fetchView().then(
        () => setOutcome("loaded"),
        (error) => setOutcome(messageOf(error)),
      );
    }, [outcome]);
    if (Loaded) return <Loaded {...props} />;
    if (outcome === null) return null;
    return (
      <Notice intent="error" alert>
        {outcome} <Link onClick={() => setOutcome(null)}>Try again</Link>
      </Notice>
    );
  }

  return Object.assign(View, { preload: () => void fetchView().catch(() => undefined) });
}
