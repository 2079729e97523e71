/** The Set up tab: what was found in the workbook, what is wrong or unsure, and ways to add to it. */
import { Button, Spinner } from "@fluentui/react-components";
import { memo, useEffect, useRef, useState, type ReactElement } from "react";
import type { Survey } from "../../session/survey";
import { later } from "../parts/later";
import { Notice } from "../parts/notice";
import { FoldedSection, Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { Checks } from "./checks";
import { FaultList } from "./fault-list";
import { advice, nextStep, surveyHeadline } from "./headline";
import { InputGroups } from "./input-groups";
import { ListSummary } from "./list-summary";
import { NamingProvider, useNaming } from "./naming";
import { Questions } from "./questions";
import { canRemember, REMEMBERED } from "./remember";
import { Starters } from "./starters";

const ColumnsView = later(async () => (await import("./columns/columns-view")).ColumnsView);

interface Props {
  survey: Survey;
  refused: boolean;
}

function Screens({ survey, refused }: Props): ReactElement {
  const common = useCommonStyles();
  const { change } = useNaming();
  const [screen, setScreen] = useState<"first" | "columns" | "back">("first");
  const columnsButton = useRef<HTMLButtonElement>(null);
  const { status, lists, faults, notes } = survey;
  if (screen === "columns" && lists.length === 0) setScreen("first");
  useEffect(() => {
    if (screen === "back") columnsButton.current?.focus();
  }, [screen]);

  const refusal = refused && status !== "ready" && (
    <Notice intent="error" title="Not solved">
      {nextStep(survey)}, then solve again. Nothing was written.
    </Notice>
  );
  if (screen === "columns") {
    return (
      <>
        {refusal}
        <ColumnsView survey={survey} onClose={() => setScreen("back")} />
      </>
    );
  }
  const remember = canRemember(survey) && (
    <Button
      size="small"
      title="Name its ranges, so that Solve need not ask"
      onClick={() => void change({ kind: "remember" }, REMEMBERED)}
    >
      Remember this model
    </Button>
  );
  return (
    <>
      {refusal}
      <section className={common.stack}>
        <h2 className={common.title}>{surveyHeadline(survey)}</h2>
        <p className={common.text}>{advice(survey)}</p>
        {status === "missing" && (
          <p className={common.hint}>
            Select an input's cells and press Use selection, or start on a new sheet.
          </p>
        )}
        <Questions {...survey} />
        <FaultList faults={faults} />
        <Checks {...survey} />
        {(lists.length > 0 || remember) && (
          <ListSummary lists={lists}>
            {lists.length > 0 && (
              <Button ref={columnsButton} size="small" onClick={() => setScreen("columns")}>
                Check the columns
              </Button>
            )}
            {remember}
          </ListSummary>
        )}
        <Starters />
      </section>
      <InputGroups survey={survey} />
      {notes.length > 0 && (
        <FoldedSection title={`How it was read (${notes.length})`}>
          <Sentences lines={notes} />
        </FoldedSection>
      )}
    </>
  );
}

export const SetupView = memo(function SetupView({
  survey,
  refused,
}: {
  survey: Survey | null;
  refused: boolean;
}) {
  if (!survey) return <Spinner size="small" label="Looking at the workbook" />;
  return (
    <NamingProvider>
      <Screens survey={survey} refused={refused} />
    </NamingProvider>
  );
});
