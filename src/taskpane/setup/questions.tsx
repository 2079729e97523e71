/** What the reader could not be sure of. One click answers each. */
import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useId, type MouseEvent, type ReactElement } from "react";
import type { Choice, Fault, ListView } from "../../model/model";
import type { Survey } from "../../session/survey";
import { parseArea } from "../../workbook/address";
import { overlapsAny } from "../../workbook/block";
import { CellLink } from "../parts/links";
import { usePages } from "../parts/pages";
import { useCommonStyles } from "../parts/styles";
import { useNaming } from "./naming";

const QUESTIONS_A_PAGE = 3;
const ANSWERS_A_PAGE = 6;

const useStyles = makeStyles({
  card: {
    borderLeft: `3px solid ${tokens.colorStatusWarningBorder2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  answer: {
    flexDirection: "column",
    alignItems: "flex-start",
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
  },
});

/** A few values of the column that an answer gives a role, since its header alone may say little. */
function valuesOf({ names }: Choice, lists: ListView[]): string | undefined {
  const given = Object.values(names).map((text) => parseArea(text, ""));
  const columns = lists.flatMap((list) => list.columns).filter(({ area }) => overlapsAny(area, given));
  return columns.length === 1 ? columns[0].values.join(" · ") : undefined;
}

function QuestionCard({ question, lists }: { question: Fault; lists: ListView[] }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { message, area, choices = [] } = question;
  const { change, pending } = useNaming();
  const { page, pager } = usePages(choices, ANSWERS_A_PAGE, "answers");
  const id = useId();

  const answer = (choice: Choice, { detail }: MouseEvent): void => {
    // The second half of a double click would fall on the next question.
    if (detail <= 1)
      void change({ kind: "choice", choice }, `Your answer is kept: ${choice.label.replace(/\.$/, "")}.`);
  };

  return (
    <div role="group" aria-labelledby={id} className={mergeClasses(common.card, styles.card)}>
      <p id={id} className={common.text}>
        {message}
      </p>
      {area && (
        <p className={common.hint}>
          <CellLink area={area} />
        </p>
      )}
      {page.map((choice, index) => (
        <Button
          key={index}
          className={styles.answer}
          disabledFocusable={pending !== null}
          onClick={(event: MouseEvent) => answer(choice, event)}
        >
          {choice.label}
          <span className={common.hint}>{valuesOf(choice, lists)}</span>
        </Button>
      ))}
      {pager}
    </div>
  );
}

export function Questions({ faults, lists }: Survey): ReactElement {
  const questions = faults.filter(({ choices }) => choices);
  const { page, pager } = usePages(questions, QUESTIONS_A_PAGE, "questions");
  return (
    <>
      {page.map((question) => (
        <QuestionCard key={question.message} question={question} lists={lists} />
      ))}
      {pager}
    </>
  );
}
