import type { ReactElement } from "react";
import { useCommonStyles } from "../parts/styles";

/** Which inputs changed since an earlier run. Nothing is drawn where that is not known. */
export function ChangedInputs({
  changed,
  since,
}: {
  changed: string[] | null;
  since: string;
}): ReactElement | null {
  const common = useCommonStyles();
  if (!changed) return null;
  return (
    <p className={common.hint}>
      {changed.length === 0
        ? `No input changed since ${since}.`
        : `Changed since ${since}. ${changed.join(". ")}.`}
    </p>
  );
}
