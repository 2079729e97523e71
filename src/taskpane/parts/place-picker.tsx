/** Picks one place, or all, from lists that may hold thousands. Typing narrows them. */
import { Combobox, makeStyles, Option, OptionGroup, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { PlaceKind } from "../../report/routes";
import type { Side } from "../../solver/types";

const MOST_LISTED = 40;
const ALL = "all";
const HEADINGS: Record<PlaceKind, string> = { supplier: "Suppliers", depot: "Depots", consumer: "Consumers" };

export interface Place<Kind = Side> {
  side: Kind;
  index: number;
}

const useStyles = makeStyles({
  picker: { minWidth: 0, "> input": { minWidth: 0 } },
  list: { border: `1px solid ${tokens.colorNeutralStroke2}`, maxHeight: "240px", overflowWrap: "anywhere" },
});

/** The first few names that hold the text, as indices, and whether there are more. */
function search(names: string[], text: string): { found: number[]; more: boolean } {
  const found: number[] = [];
  const wanted = text.trim().toLowerCase();
  for (let index = 0; index < names.length && found.length <= MOST_LISTED; index++) {
    if (names[index].toLowerCase().includes(wanted)) found.push(index);
  }
  return { found: found.slice(0, MOST_LISTED), more: found.length > MOST_LISTED };
}

interface Props<Kind extends PlaceKind> {
  names: Partial<Record<Kind, string[]>>;
  /** What null is called. */
  all: string;
  value: Place<Kind> | null;
  onChange: (place: Place<Kind> | null) => void;
}

/** It takes its label from the Field around it. */
export function PlacePicker<Kind extends PlaceKind>({
  names,
  all,
  value,
  onChange,
}: Props<Kind>): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState<string | null>(null);

  const [open, setOpen] = useState(false);

  const type = (text: string): void => {
    setTyped(text);
    // Fluent opens the list on a key, but not for text that is pasted, dictated or composed.
    setOpen(true);
  };

  const choose = (option: string | undefined): void => {
    // Fluent clears its selection as the user types; the place stays until the user picks another.
    if (option === undefined) return;
    const [side, index] = option.split(" ");
    onChange(option === ALL ? null : { side: side as Kind, index: Number(index) });
    setTyped(null);
  };

  return (
    <Combobox
      className={styles.picker}
      listbox={{ className: styles.list }}
      inlinePopup
      positioning={{ autoSize: false }}
      value={typed ?? (value ? names[value.side]?.[value.index] : all)}
      selectedOptions={[value ? `${value.side} ${value.index}` : ALL]}
      onFocus={(event) => event.target.select()}
      open={open}
      onOpenChange={(_, change) => setOpen(change.open)}
      onChange={(event) => type(event.target.value)}
      onBlur={() => setTyped(null)}
      onOptionSelect={(_, { optionValue }) => choose(optionValue)}
    >
      <Option value={ALL}>{all}</Option>
      {(Object.entries(names) as [Kind, string[]][]).map(([side, list]) => {
        const { found, more } = search(list, typed ?? "");
        if (found.length === 0) return null;
        return (
          <OptionGroup key={side} label={more ? `${HEADINGS[side]} (type to find others)` : HEADINGS[side]}>
            {found.map((index) => (
              <Option key={index} value={`${side} ${index}`}>
                {list[index]}
              </Option>
            ))}
          </OptionGroup>
        );
      })}
    </Combobox>
  );
}
