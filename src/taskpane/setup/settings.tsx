/** The inputs that are one value, as a switch or a field. Each is stored as a name's constant. */
import { Button, Input, makeStyles, Switch } from "@fluentui/react-components";
import { useId, useState, type ReactElement } from "react";
import type { InputName } from "../../model/model";
import type { Survey } from "../../session/survey";
import { useCommonStyles } from "../parts/styles";
import { INPUTS } from "./inputs";
import { useNaming } from "./naming";

const useStyles = makeStyles({
  toggle: { marginLeft: "-8px" },
  number: { width: "96px", "> input": { minWidth: 0 } },
});

const SWITCHES = {
  Objective: { setting: "maximises", on: "max", off: "min", saysOn: /^max/i },
  SingleSource: { setting: "singleSource", on: true, off: false, saysOn: /^[1-9]/ },
} as const;

interface SwitchProps {
  input: keyof typeof SWITCHES;
  label: string;
  survey: Survey;
}

export function SettingSwitch({ input, label, survey }: SwitchProps): ReactElement {
  const styles = useStyles();
  const { change, pending } = useNaming();
  const { setting, on, off, saysOn } = SWITCHES[input];
  const stored =
    survey.settings?.[setting] ?? survey.inputs.some(({ name, size }) => name === input && saysOn.test(size));
  return (
    <Switch
      className={styles.toggle}
      label={label}
      checked={pending?.kind === "value" && pending.input === input ? pending.value === on : stored}
      onChange={(_, { checked }) => void change({ kind: "value", input, value: checked ? on : off })}
    />
  );
}

/** A Solver model is solved as it is written, so it gets no switch. */
export function MaximiseSwitch({ survey }: { survey: Survey }): ReactElement | null {
  const { inputs, lists } = survey;
  if (inputs.length + lists.length === 0 || inputs.some(({ foundBy }) => foundBy === "solver")) return null;
  return <SettingSwitch input="Objective" label="Maximise: the numbers are profits" survey={survey} />;
}

const FIELDS = {
  MaxOpen: {
    fits: (value: number) => Number.isInteger(value) && value >= 0,
    cure: "Type a whole number, 0 or more.",
  },
  LotSize: { fits: (value: number) => value > 0 && Number.isFinite(value), cure: "Type a number above 0." },
};

export function hasField(input: InputName): input is keyof typeof FIELDS {
  return input in FIELDS;
}

export function SettingField({ input }: { input: keyof typeof FIELDS }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { change } = useNaming();
  const [text, setText] = useState("");
  const [isWrong, setWrong] = useState(false);
  const id = useId();
  const [{ label }, { fits, cure }] = [INPUTS[input], FIELDS[input]];

  const submit = async (): Promise<void> => {
    const isFit = text.trim() !== "" && fits(Number(text));
    setWrong(!isFit);
    if (isFit && (await change({ kind: "value", input, value: Number(text) }))) setText("");
  };

  return (
    <form
      noValidate
      className={common.wrap}
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <Input
        size="small"
        type="number"
        step="any"
        className={styles.number}
        aria-label={label}
        aria-invalid={isWrong}
        aria-describedby={isWrong ? id : undefined}
        value={text}
        onChange={(_, { value }) => setText(value)}
      />
      <Button size="small" type="submit" aria-label={`Set ${label}`}>
        Set
      </Button>
      {isWrong && (
        <p id={id} role="alert" className={common.hint}>
          {cure}
        </p>
      )}
    </form>
  );
}
