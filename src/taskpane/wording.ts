/** Words that more than one view uses, and what a screen reader is told. */
import type { Digest } from "../report/digest";
import { formatMoney } from "../report/measure";
import type { Activity, LiveOutcome, State } from "../session/session";
import type { StageNumber } from "../solver/types";
import { surveyHeadline } from "./setup/headline";

export const STAGE_NAMES: Record<StageNumber, string> = {
  1: "Each place alone",
  2: "Places in pairs",
  3: "Places in groups",
};

/** Null unless a solve is under way. */
export function phaseName(activity: Activity): string | null {
  if (activity.kind === "reading") return "Reading the workbook";
  if (activity.kind === "solving") return `Solving, stage ${activity.stage} of 3`;
  if (activity.kind === "searching") return "Searching for the best choice";
  if (activity.kind === "replacing") return "Removing the last run";
  return activity.kind === "writing" ? "Writing the sheets" : null;
}

function verdictLine({ verdict, total, alerts }: Digest): string {
  return [`${verdict.label}. ${verdict.totalName}: ${formatMoney(total)}.`, ...alerts].join(" ");
}

function liveLine(outcome: LiveOutcome): string {
  if ("digest" in outcome) return verdictLine(outcome.digest);
  if ("survey" in outcome) return surveyHeadline(outcome.survey);
  return outcome.kind === "noPlan" ? `No plan exists. ${outcome.message}` : outcome.message;
}

/** It changes with the phase, not with each new bound, so that a screen reader can keep up. */
export function announcement({ activity, outOfDate, live, survey }: State): string {
  const isQuiet = activity.kind === "idle" || (outOfDate && ["solved", "noPlan"].includes(activity.kind));
  if (live && isQuiet) return live.current && live.outcome ? `Live. ${liveLine(live.outcome)}` : "";
  switch (activity.kind) {
    case "solved":
      return outOfDate ? "The result is out of date." : verdictLine(activity.digest);
    case "noPlan":
      return `No plan exists. ${activity.message}`;
    case "failed":
      return `The solve did not finish. ${activity.message}`;
    case "cancelled":
      return "Cancelled.";
    case "refused":
      return survey?.status === "ready"
        ? surveyHeadline(survey)
        : `Not solved. ${survey ? surveyHeadline(survey) : ""}`;
    default:
      return phaseName(activity) ?? (survey ? surveyHeadline(survey) : "");
  }
}
