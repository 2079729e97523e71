/** Asks before solving a model that was found without names. */
import type { ReactElement } from "react";
import { describeInput } from "../../report/describe-input";
import type { Survey } from "../../session/survey";
import { listNames } from "../../solver/words";
import { CellLink } from "../parts/links";
import { Warnings } from "../parts/notice";
import { Question } from "../parts/question";
import { Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { groupInputs, INPUTS } from "./inputs";
import { routeInWords } from "./list-summary";

interface Props {
  survey: Survey;
  onYes: () => Promise<unknown>;
  onNo: () => void;
}

export function ConfirmModel({ survey, onYes, onNo }: Props): ReactElement {
  const common = useCommonStyles();
  const { main, warehouses } = groupInputs(survey);
  const inputs = [...main, ...warehouses].flatMap(({ input }) => input ?? []);
  const fromSolver = inputs.some(({ foundBy }) => foundBy === "solver");
  const places: Partial<Record<string, string[]>> = {
    Supply: survey.suppliers,
    Demand: survey.consumers,
    Depots: survey.depots,
  };
  const route = routeInWords(survey.lists);

  return (
    <Question title="Is this your model?" yes="Yes, solve" no="No" onYes={onYes} onNo={onNo}>
      <p className={common.text}>
        {fromSolver
          ? "It comes from this sheet's Solver model."
          : "It was worked out from the sheet's layout."}{" "}
        Click an address to see its cells.
      </p>
      <Warnings lines={survey.warnings} />
      {route && <p className={common.strong}>{route}</p>}
      <ul className={common.rows}>
        {inputs.map((input) => (
          <li key={input.name}>
            <div className={common.spread}>
              <span className={common.strong}>{INPUTS[input.name].label}</span>
              {input.area && <CellLink area={input.area} />}
            </div>
            {/* How it was found is said once, above. */}
            <p className={common.hint}>{describeInput({ ...input, foundBy: "name" }).what}</p>
            {places[input.name] && <p className={common.hint}>{listNames(places[input.name] ?? [], 3)}</p>}
          </li>
        ))}
      </ul>
      {survey.notes.length > 0 && (
        <div className={common.hint}>
          <Sentences lines={survey.notes} />
        </div>
      )}
    </Question>
  );
}
