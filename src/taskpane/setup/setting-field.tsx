/** An input that is one number, stored as a name's constant. */
import { Button, Input, makeStyles } from "@fluentui/react-components";
import { useId, useState, type ReactElement } from "react";
import { useCommonStyles } from "../parts/styles";
import { INPUTS } from "./inputs";
import { useNaming } from "./naming";

const useStyles = makeStyles({ number: { width: "96px", "> input": { minWidth: 0 } } });

const FIELDS = {
  MaxOpen: {
    fits: (value: number) => Number.isInteger(value) && value >= 0,
    cure: "Type a whole number, 0 or more.",
  },
  LotSize: { fits: (value: number) => value > 0 && Number.isFinite(value), cure: "Type a number above 0." },
};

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
