/** The columns screen: what each column of each list is read as, and what the first route then says. */
import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ArrowLeftRegular } from "@fluentui/react-icons";
import { useEffect, useRef, type ReactElement } from "react";
import type { Survey } from "../../../session/survey";
import { useCommonStyles } from "../../parts/styles";
import { Checks } from "../checks";
import { FaultList } from "../fault-list";
import { surveyHeadline } from "../headline";
import { routeInWords } from "../list-summary";
import { useNaming } from "../naming";
import { Questions } from "../questions";
import { canRemember, REMEMBERED } from "../remember";
import { MaximiseSwitch } from "../settings";
import { ListSection } from "./list-section";

const useStyles = makeStyles({
  title: { outlineStyle: "none" },
  open: { margin: 0, color: tokens.colorStatusWarningForeground1 },
  back: { marginLeft: "-6px" },
  route: {
    gap: 0,
    // In a very short pane it would cover the menus that it reports on.
    "@media (min-height: 520px)": { position: "sticky", top: "4px", zIndex: 1, boxShadow: tokens.shadow4 },
  },
  lists: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "20px",
    "& button": { scrollMargin: "110px 0 0" },
  },
});

export function ColumnsView({ survey, onClose }: { survey: Survey; onClose: () => void }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { change } = useNaming();
  const title = useRef<HTMLHeadingElement>(null);
  const { lists, faults, settings, status } = survey;
  const route = routeInWords(lists);

  useEffect(() => {
    title.current?.focus({ preventScroll: true });
    title.current?.closest("[role=tabpanel]")?.scrollTo(0, 0);
  }, []);

  const finish = async (): Promise<void> => {
    if (!canRemember(survey) || (await change({ kind: "remember" }, REMEMBERED))) onClose();
  };

  return (
    <>
      <section className={common.stack}>
        <div className={common.wrap}>
          <Button
            appearance="subtle"
            className={styles.back}
            icon={<ArrowLeftRegular />}
            aria-label="Back to Set up"
            onClick={onClose}
          />
          <h2 ref={title} tabIndex={-1} className={mergeClasses(common.title, styles.title)}>
            What each column means
          </h2>
        </div>
        <p className={common.text}>Your choices are kept in the workbook. No cell is changed.</p>
      </section>
      {lists.some(({ input }) => input === "Routes") && (
        <div className={mergeClasses(common.card, styles.route)} aria-live="polite">
          <p className={common.hint}>The first route, as it is read</p>
          <p className={route ? common.strong : common.text}>
            {route ?? "It shows here once From, To and the cost are settled."}
          </p>
          {route && status === "faults" && <p className={styles.open}>{surveyHeadline(survey)} below</p>}
        </div>
      )}
      <div className={styles.lists}>
        {lists.map((list) => (
          <ListSection key={list.input} list={list} maximises={settings?.maximises ?? false} />
        ))}
      </div>
      <section className={common.stack}>
        <MaximiseSwitch survey={survey} />
        {status !== "ready" && <h3 className={common.strong}>{surveyHeadline(survey)}</h3>}
        {status === "missing" && <p className={common.text}>{survey.message}</p>}
        <Questions {...survey} />
        <FaultList faults={faults} />
        <Checks {...survey} />
        <div className={common.wrap}>
          <Button onClick={() => void finish()}>{canRemember(survey) ? "Use these columns" : "Done"}</Button>
        </div>
      </section>
    </>
  );
}
