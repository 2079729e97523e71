/** What the reader could not be sure of. One click answers each. */
import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { useId } from "react";
import type { Choice, Fault } from "../../model/model";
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
  answer: { justifyContent: "flex-start", textAlign: "left", fontWeight: tokens.fontWeightRegular },
});

function QuestionCard({ message, area, choices = [] }: Fault): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { change, pending } = useNaming();
  const { page, pager } = usePages(choices, ANSWERS_A_PAGE, "answers");
  const id = useId();

  const answer = (choice: Choice, { detail }: MouseEvent): void => {
    // The second half of a double click would fall on the next question.
    if (detail <= 1) void change({ kind: "choice", choice }, `Kept: ${choice.label.replace(/\.$/, "")}.`);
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
        </Button>
      ))}
      {pager}
    </div>
  );
}

export function Questions({ faults }: { faults: Fault[] }): ReactElement {
  const questions = faults.filter(({ choices }) => choices);
  const { page, pager } = usePages(questions, QUESTIONS_A_PAGE, "questions");
  return (
    <>
      {page.map((question) => (
        <QuestionCard key={question.message} {...question} />
      ))}
      {pager}
    </>
  );
}
