/** How the lists are read, in short: one route in words, the lines left out, and the way to their columns. */
import { Button, makeStyles } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { ListView } from "../../model/model";
import { useCommonStyles } from "../parts/styles";
import { useNaming } from "./naming";

const useStyles = makeStyles({ words: { minWidth: 0 } });

export function routeInWords(lists: ListView[]): string | null {
  return lists.find(({ input }) => input === "Routes")?.example?.replace(/\.?$/, ".") ?? null;
}

/** One for each header, though several lists may have it. */
function Filters({ lists }: { lists: ListView[] }): ReactElement[] {
  const styles = useStyles();
  const common = useCommonStyles();
  const { change } = useNaming();
  const inForce = lists.flatMap(({ filters }) => filters).filter(({ options }) => !options[0].chosen);
  return [...new Map(inForce.map((filter) => [filter.header, filter])).values()].map(
    ({ header, options }) => (
      <div key={header} className={common.spread}>
        <span className={styles.words}>
          {header}:{" "}
          {options.flatMap(({ chosen, label }) => (chosen ? label : [])).join(", ") || "no line is kept"}
        </span>
        <Button
          size="small"
          appearance="subtle"
          className={common.fixed}
          icon={<DismissRegular />}
          aria-label={`Remove the filter on ${header}`}
          title="Remove this filter"
          onClick={() =>
            void change({ kind: "choice", choice: options[0], header }, `Removed the filter on ${header}.`)
          }
        />
      </div>
    ),
  );
}

export function ListSummary({ lists, children }: { lists: ListView[]; children: ReactNode }): ReactElement {
  const common = useCommonStyles();
  const route = routeInWords(lists);
  return (
    <div className={route ? common.card : common.stack}>
      {route && (
        <div>
          <p className={common.hint}>The first route, as it is read</p>
          <p className={common.strong}>{route}</p>
        </div>
      )}
      <Filters lists={lists} />
      <div className={common.wrap}>{children}</div>
    </div>
  );
}
