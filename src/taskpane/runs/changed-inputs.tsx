import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useCommonStyles } from "../parts/styles";

interface Props {
  changed: string[] | null;
  since: string;
}

/** Which inputs changed since an earlier run. Nothing is drawn where that is not known. */
export function ChangedInputs({ changed, since }: Props): ReactElement | null {
  const common = useCommonStyles();
  if (!changed) return null;
  if (changed.length === 0) return <p className={common.hint}>No input changed since {since}.</p>;
  return (
    <div>
      <p className={common.hint}>Changed since {since}:</p>
      <ul className={mergeClasses(common.hint, common.bullets)}>
        {changed.map((phrase) => (
          <li key={phrase}>{phrase}</li>
        ))}
      </ul>
    </div>
  );
}
