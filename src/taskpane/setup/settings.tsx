/** The inputs that are switches. Each is stored as a name's constant. */
import { makeStyles, Switch } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Survey } from "../../session/survey";
import { useNaming } from "./naming";

const useStyles = makeStyles({ toggle: { marginLeft: "-8px" } });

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
