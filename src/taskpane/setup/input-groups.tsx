/** The inputs: those in use, the warehouses, and the rest in folds that keep them out of a first plan's way. */
import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { InputName } from "../../model/model";
import type { Survey } from "../../session/survey";
import type { Side } from "../../solver/types";
import { later } from "../parts/later";
import { FoldedSection, Section } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { InputRow } from "./input-row";
import { groupInputs, WAREHOUSE_INPUTS, type InputState } from "./inputs";
import { MaximiseSwitch, SettingSwitch } from "./settings";

const SettingField = later(async () => (await import("./setting-field")).SettingField);
const WarehouseForm = later(async () => (await import("./warehouse-form")).WarehouseForm);

interface ListProps {
  rows: InputState[];
  controlOf: (row: InputState) => ReactNode;
  /** Hears of each row that the user turns to, and gets null when the list goes. */
  onTouch?: (name: InputName | null) => void;
}

function InputList({ rows, controlOf, onTouch }: ListProps): ReactElement {
  const common = useCommonStyles();
  useEffect(() => () => onTouch?.(null), [onTouch]);
  return (
    <ul className={common.rows}>
      {rows.map((row) => (
        <InputRow key={row.name} {...row} onTouch={() => onTouch?.(row.name)}>
          {controlOf(row)}
        </InputRow>
      ))}
    </ul>
  );
}

export function InputGroups({ survey }: { survey: Survey }): ReactElement {
  const [held, setHeld] = useState<InputName[]>([]);
  const [formSide, setFormSide] = useState<Side | null>(null);
  const { main, warehouses, sites, more } = useMemo(() => groupInputs(survey, held), [survey, held]);
  const hold = useCallback(
    (name: InputName | null) =>
      setHeld((names) => (!name ? [] : names.includes(name) ? names : [...names, name])),
    [],
  );

  const controlOf = ({ name, input }: InputState): ReactNode => {
    // One that stands in a cell is typed there.
    if (name === "MaxOpen" || name === "LotSize")
      return input?.area?.sheet ? null : <SettingField input={name} />;
    if (name === "SingleSource")
      return <SettingSwitch input={name} label="One route for each consumer" survey={survey} />;
    const side = (["supplier", "consumer"] as const).find((each) => WAREHOUSE_INPUTS[each] === name);
    if (!side || survey.status !== "ready") return null;
    return (
      <Button size="small" aria-label={`Set costs of ${side} warehouses`} onClick={() => setFormSide(side)}>
        Set costs…
      </Button>
    );
  };

  return (
    <>
      <Section title="Inputs">
        <InputList rows={main} controlOf={controlOf} />
        <MaximiseSwitch survey={survey} />
      </Section>
      <Section title="Warehouses (optional)">
        <InputList rows={warehouses} controlOf={controlOf} />
      </Section>
      {Object.entries({ "Depots and sites": sites, "More inputs": more }).map(
        ([title, rows]) =>
          rows.length > 0 && (
            <FoldedSection key={title} title={title}>
              <InputList rows={rows} controlOf={controlOf} onTouch={hold} />
            </FoldedSection>
          ),
      )}
      {formSide && <WarehouseForm side={formSide} survey={survey} onClose={() => setFormSide(null)} />}
    </>
  );
}
