/** The warnings, with a button for each column or remark that they name as unused. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Survey } from "../../session/survey";
import { quote } from "../../workbook/cells";
import { Warnings } from "../parts/notice";
import { useCommonStyles } from "../parts/styles";
import { useNaming } from "./naming";

export function Checks({ warnings, ignorable }: Survey): ReactElement {
  const common = useCommonStyles();
  const { change } = useNaming();
  return (
    <>
      <Warnings lines={warnings} />
      {ignorable.length > 0 && (
        <div className={common.wrap}>
          {ignorable.map((choice) => (
            <Button
              key={choice.label}
              size="small"
              title="It has no bearing on the plan, so stop warning of it"
              onClick={() => void change({ kind: "choice", choice }, `${quote(choice.label)} is ignored.`)}
            >
              Ignore {quote(choice.label)}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
