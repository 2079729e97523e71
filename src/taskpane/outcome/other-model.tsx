/** Offers the choice where the names and a Solver model differ. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { State } from "../../session/session";
import { useActions } from "../actions";
import { Notice } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";

/** `warnings` are on show already. */
export function OtherModel({
  from,
  difference,
  warnings,
}: NonNullable<State["alternative"]> & { warnings: string[] }): ReactElement {
  const common = useCommonStyles();
  const { session, report } = useActions();
  return (
    <Notice
      intent="info"
      title={
        from === "solver" ? "Using the names, not Solver's model" : "Using Solver's model, not the names"
      }
    >
      <div className={common.stack}>
        {!warnings.includes(difference) && <p className={common.text}>{difference}</p>}
        <div>
          <Button size="small" onClick={() => void session.readFrom(from).catch(report)}>
            {from === "solver" ? "Use Solver's model" : "Use the names"}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
