/** Asks before a name of the user's is redefined or deleted. */
import type { ReactElement } from "react";
import type { NameChange, NameInUse } from "../../session/naming/change";
import { listNames } from "../../solver/words";
import { labelOf } from "../../workbook/cells";
import { Question } from "../parts/question";
import { useCommonStyles } from "../parts/styles";

interface Props {
  change: NameChange;
  inUse: NameInUse[];
  onYes: () => Promise<unknown>;
  onNo: () => void;
}

/** What to type in a cell, to the same effect as a switch or a field. */
function asTyped(change: NameChange): string | null {
  if (change.kind !== "value" || change.value === null) return null;
  return labelOf(change.value);
}

export function Redefine({ change, inUse, onYes, onNo }: Props): ReactElement {
  const common = useCommonStyles();
  const deleted = inUse.filter((name) => name.deleted).length;
  const verb = deleted === 0 ? "Redefine" : deleted === inUse.length ? "Delete" : "Change";
  const names = listNames([...new Set(inUse.map(({ name }) => name))]);
  const typed = inUse[0].refersTo.includes("!") ? asTyped(change) : null;

  return (
    <Question
      title={verb === "Delete" ? `Delete the name${deleted > 1 ? "s" : ""} ${names}?` : `${verb} ${names}?`}
      yes={verb}
      risky
      onYes={onYes}
      onNo={onNo}
    >
      {typed === null ? (
        <>
          {inUse.map(({ name, refersTo, deleted }, index) => (
            <p key={index} className={common.text}>
              The name {name} refers to <strong>{refersTo}</strong>.{" "}
              {deleted
                ? "If it is deleted, any formula that uses it will show an error."
                : "If it is redefined, any formula that uses it will follow."}
            </p>
          ))}
          <p className={common.hint}>
            No cell is changed. To keep a name that serves something else, cancel and rename it in Formulas
            &gt; Name Manager.
          </p>
        </>
      ) : (
        <>
          <p className={common.text}>
            This is set in <strong>{inUse[0].refersTo}</strong>. To go on using the cell, cancel and type{" "}
            {typed} in it.
          </p>
          <p className={common.hint}>
            If you redefine the name, the cell stays as it is but stops counting, and any formula that uses{" "}
            {names} will follow.
          </p>
        </>
      )}
    </Question>
  );
}
