/** Asks for the size of a blank template. */
import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useActions } from "../actions";
import { Question } from "../parts/question";
import { useCommonStyles } from "../parts/styles";

const isCount = (text: string): boolean => Number.isInteger(Number(text)) && Number(text) >= 1;

export function TemplateForm({ onClose }: { onClose: () => void }): ReactElement {
  const common = useCommonStyles();
  const { session } = useActions();
  const [size, setSize] = useState({ Suppliers: "3", Consumers: "5" });

  const insert = async (): Promise<void> => {
    if (!Object.values(size).every(isCount)) return;
    await session.insert({
      kind: "template",
      suppliers: Number(size.Suppliers),
      consumers: Number(size.Consumers),
    });
    onClose();
  };

  return (
    <Question title="Blank template" yes="Insert" onYes={insert} onNo={onClose}>
      <p className={common.text}>A new sheet with its ranges named, ready for your numbers.</p>
      {Object.entries(size).map(([label, count]) => (
        <Field
          key={label}
          label={label}
          validationMessage={isCount(count) ? null : "Type a whole number, 1 or more."}
        >
          <Input
            type="number"
            min={1}
            value={count}
            onChange={(_, { value }) => setSize({ ...size, [label]: value })}
          />
        </Field>
      ))}
    </Question>
  );
}
