/** The pane: three tabs above a bar that keeps Solve in reach. */
import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { useCallback, useEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from "react";
import type { Activity, Session } from "../session/session";
import { ActionsContext, messageOf } from "./actions";
import { Boundary } from "./parts/boundary";
import { later } from "./parts/later";
import { Notice } from "./parts/notice";
import { useCommonStyles } from "./parts/styles";
import { SetupView } from "./setup/setup-view";
import { SolveBar } from "./solve-bar";
import { Tabs, type TabName } from "./tabs";
import { useTheme } from "./theme";
import { announcement } from "./wording";

const ResultView = later(async () => (await import("./outcome/result-view")).ResultView);
const RunsView = later(async () => (await import("./runs/runs-view")).RunsView);
const ConfirmModel = later(async () => (await import("./setup/confirm-model")).ConfirmModel);
const ConfirmReplacing = later(async () => (await import("./runs/questions")).ConfirmReplacing);
const OtherModel = later(async () => (await import("./outcome/other-model")).OtherModel);

/** Where a solve's ending is shown, whether the pane or the ribbon started it. */
const TAB_FOR: Partial<Record<Activity["kind"], TabName>> = {
  confirm: "setup",
  refused: "setup",
  solved: "result",
  noPlan: "result",
  failed: "result",
  cancelled: "result",
};

const useStyles = makeStyles({
  pane: {
    height: "100vh",
    display: "flex",
    flexDirection: "column",
    backgroundColor: tokens.colorNeutralBackground1,
    overflowWrap: "anywhere",
  },
  header: { padding: "0 4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  main: { flexGrow: 1, minHeight: 0, display: "flex", flexDirection: "column" },
  notices: { display: "grid", gap: "8px", padding: "12px 16px 0", ":empty": { display: "none" } },
  scroller: { flexGrow: 1, overflowY: "auto", position: "relative", outlineOffset: "-2px" },
  panel: {
    display: "flex",
    flexDirection: "column",
    gap: "20px",
    padding: "16px",
    maxWidth: "560px",
    margin: "0 auto",
  },
});

export function Pane({ session }: { session: Session }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { scheme, theme } = useTheme();
  const subscribe = useCallback((listener: () => void) => session.subscribe(listener), [session]);
  const state = useSyncExternalStore(subscribe, () => session.state);
  const { survey, alternative, activity, runs, replacing, notice } = state;
  const [problem, setProblem] = useState<string | null>(null);
  const [readNotice, setReadNotice] = useState<string | null>(null);
  const actions = useMemo(
    () => ({ session, report: (error: unknown) => setProblem(messageOf(error)) }),
    [session],
  );

  const [tab, setTab] = useState(TAB_FOR[activity.kind] ?? "setup");
  const showResult = useCallback(() => setTab("result"), []);
  const [followed, setFollowed] = useState(activity);
  if (activity !== followed) {
    setFollowed(activity);
    setTab(TAB_FOR[activity.kind] ?? tab);
    if (activity.kind === "reading") setProblem(null);
  }

  // Once a notice has gone, the same words are news again.
  if (notice === null && readNotice !== null) setReadNotice(null);

  useEffect(() => {
    session.watch().catch(actions.report);
  }, [session, actions]);
  useEffect(() => {
    document.documentElement.style.colorScheme = scheme;
  }, [scheme]);
  useEffect(() => {
    if (activity.kind === "reading") ResultView.preload();
  }, [activity.kind]);

  return (
    <FluentProvider theme={theme}>
      <ActionsContext value={actions}>
        <div className={styles.pane}>
          <header className={styles.header}>
            <h1 className={common.spoken}>TransportDecomp</h1>
            <Tabs tab={tab} onSelect={setTab} />
          </header>
          <main className={styles.main}>
            <div className={styles.notices}>
              {problem && (
                <Notice intent="error" alert onClose={() => setProblem(null)}>
                  {problem}
                </Notice>
              )}
              {notice && notice !== readNotice && (
                <Notice intent="warning" alert onClose={() => setReadNotice(notice)}>
                  {notice}
                </Notice>
              )}
            </div>
            <div
              key={tab}
              role="tabpanel"
              aria-labelledby={`tab-${tab}`}
              tabIndex={0}
              className={styles.scroller}
            >
              <div className={styles.panel}>
                <Boundary>
                  {tab !== "runs" && alternative && (
                    <OtherModel {...alternative} warnings={tab === "setup" ? (survey?.warnings ?? []) : []} />
                  )}
                  {tab === "setup" && <SetupView survey={survey} refused={activity.kind === "refused"} />}
                  {tab === "result" && <ResultView {...state} />}
                  {tab === "runs" && <RunsView runs={runs} />}
                </Boundary>
              </div>
            </div>
          </main>
          <SolveBar
            activity={activity}
            options={state.options}
            isLive={state.live !== null}
            hasRuns={runs.length > 0}
            onLive={showResult}
          />
          <div role="status" className={common.spoken}>
            {announcement(state)}
          </div>
          {activity.kind === "confirm" && survey && (
            <ConfirmModel
              survey={survey}
              onYes={() => session.solve({ confirmed: true })}
              onNo={() => session.dismiss()}
            />
          )}
          {replacing && activity.kind === "solved" && <ConfirmReplacing {...replacing} runs={runs} />}
        </div>
      </ActionsContext>
    </FluentProvider>
  );
}
