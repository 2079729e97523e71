/** "Put this plan in my Solver cells", and the way back. */
import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { formatMoney } from "../../report/measure";
import type { HandedBack, SolverPlan } from "../../session/hand-back";
import { listNames, plural } from "../../solver/words";
import { formatArea } from "../../workbook/address";
import type { Area } from "../../workbook/source";
import { useActions, useAttempts } from "../actions";
import { Notice } from "../parts/notice";
import { Question } from "../parts/question";
import { useCommonStyles } from "../parts/styles";

interface Props {
  /** The plan on show, if it is for a Solver model. */
  plan: SolverPlan | null;
  handedBack: HandedBack | null;
}

const where = (areas: Area[]): string => listNames(areas.map(formatArea), 3);

export function HandBack({ plan, handedBack }: Props): ReactElement {
  const common = useCommonStyles();
  const isThere = handedBack?.plan === plan && handedBack?.isWhole;
  return (
    <div className={common.stack}>
      {handedBack && <Restore handedBack={handedBack} isOnShow={handedBack.plan === plan} />}
      {plan && !isThere && <Offer plan={plan} />}
    </div>
  );
}

function Offer({ plan }: { plan: SolverPlan }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const [asking, setAsking] = useState(false);
  const { changingCells, objectiveCell } = plan.model;
  return (
    <div className={common.wrap}>
      <Button onClick={() => setAsking(true)}>Put this plan in my Solver cells</Button>
      {asking && (
        <Question
          title="Overwrite Solver's changing cells?"
          yes="Put the plan in"
          risky
          onYes={() => session.handBack(plan).then(() => setAsking(false))}
          onNo={() => setAsking(false)}
        >
          <p className={common.text}>
            This writes {plural(plan.values.length, "cell")}, {where(changingCells)}, and no others.{" "}
            {formatArea(objectiveCell)} should then show {formatMoney(plan.total)}.
          </p>
          <p className={common.text}>You can restore your values here until you close the workbook.</p>
        </Question>
      )}
    </div>
  );
}

function Restore({ handedBack, isOnShow }: { handedBack: HandedBack; isOnShow: boolean }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const { attempt, problem } = useAttempts();
  const [asking, setAsking] = useState(false);
  const { plan, areas, isWhole } = handedBack;
  return (
    <>
      <Notice intent={isWhole ? "success" : "warning"} alert>
        {isWhole
          ? `${isOnShow ? "This" : "An earlier"} plan was put in ${where(areas)}, and your sheet's own total came to ${formatMoney(plan.total)}.`
          : `${where(areas)} may hold part of a new plan. Restore your values before you use them.`}
      </Notice>
      <div className={common.wrap}>
        <Button onClick={() => attempt(async () => setAsking(!(await session.restoreSolverCells(false))))}>
          Restore my values
        </Button>
      </div>
      {problem && (
        <Notice intent="error" alert>
          {problem}
        </Notice>
      )}
      {asking && (
        <Question
          title="Overwrite your edits?"
          yes="Restore"
          risky
          onYes={() => session.restoreSolverCells(true)}
          onNo={() => setAsking(false)}
        >
          <p className={common.text}>
            The changing cells were edited after the plan was put in. Restoring replaces those edits too.
          </p>
        </Question>
      )}
    </>
  );
}
