/** The dialogs about a run: its name, its removal, and its replacement. */
import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { MAX_RUN_NAME, type Run, type State } from "../../session/session";
import { useActions } from "../actions";
import { Notice } from "../parts/notice";
import { Question } from "../parts/question";
import { Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";

interface Props {
  run: Run;
  onClose: () => void;
}

export function NameRun({ run, onClose }: Props): ReactElement {
  const { session } = useActions();
  const [name, setName] = useState(run.name);
  return (
    <Question
      title="Name this run"
      yes="Save"
      onYes={() => session.nameRun(run.id, name).then(onClose)}
      onNo={onClose}
    >
      <Field label="Name" hint="Such as “Turin closed”. A named run is not replaced without asking.">
        <Input value={name} maxLength={MAX_RUN_NAME} onChange={(_, { value }) => setName(value)} />
      </Field>
    </Question>
  );
}

function Doomed({ sheets }: { sheets: string[] }): ReactElement {
  const common = useCommonStyles();
  if (sheets.length === 0)
    return <p className={common.text}>Its sheets are already gone. This only takes it off the list.</p>;
  return (
    <>
      <p className={common.text}>These sheets will be deleted, with anything that you added to them:</p>
      <Sentences lines={sheets} />
      <p className={common.text}>Excel cannot undo this. No other sheet is touched.</p>
    </>
  );
}

export function ConfirmRemoval({ run, onClose }: Props): ReactElement {
  const { session } = useActions();
  return (
    <Question
      title="Remove this run?"
      yes="Remove"
      risky
      onYes={() => session.removeRun(run.id).then(onClose)}
      onNo={onClose}
    >
      <Doomed sheets={run.sheets} />
    </Question>
  );
}

export function ConfirmReplacing({
  old,
  reasons,
  runs,
}: NonNullable<State["replacing"]> & { runs: Run[] }): ReactElement {
  const { session } = useActions();
  return (
    <Question
      title="Replace the last run?"
      yes="Replace"
      no="Keep both"
      risky
      onYes={() => session.settleReplacing(true)}
      onNo={() => void session.settleReplacing(false)}
    >
      <Notice intent="warning">
        <Sentences lines={reasons} />
      </Notice>
      <Doomed sheets={runs.find(({ id }) => id === old)?.sheets ?? []} />
    </Question>
  );
}
