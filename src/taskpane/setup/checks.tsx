/** The warnings, with a button for each column that one of them says may be ignored. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Choice } from "../../model/model";
import type { Survey } from "../../session/survey";
import { quote } from "../../workbook/cells";
import { Warnings } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";
import { useNaming } from "./naming";

/** By header, since ignoring one holds for every list. */
function ignorable({ warnings, lists }: Survey): Map<string, Choice> {
  const advising = warnings.filter((warning) => warning.includes("IgnoreColumns"));
  const choices = new Map<string, Choice>();
  for (const { header, role, options } of lists.flatMap(({ columns }) => columns)) {
    const choice = options.find((option) => option.role === null && option.names.IgnoreColumns);
    if (!role && choice && advising.some((warning) => warning.includes(quote(header))))
      choices.set(header, choice);
  }
  return choices;
}

export function Checks(survey: Survey): ReactElement {
  const common = useCommonStyles();
  const { change } = useNaming();
  const choices = [...ignorable(survey)];
  return (
    <>
      <Warnings lines={survey.warnings} />
      {choices.length > 0 && (
        <div className={common.wrap}>
          {choices.map(([header, choice]) => (
            <Button
              key={header}
              size="small"
              title="It has no bearing on the plan, so stop warning of it"
              onClick={() => void change({ kind: "choice", choice, header }, `${header} is not used.`)}
            >
              Ignore {quote(header)}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
