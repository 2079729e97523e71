/** Sets a warehouse's cost from a few fields, with a plot of the curve, and writes it to cells. */
import { Field, Input, makeStyles, Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Survey } from "../../session/survey";
import type { Side } from "../../solver/types";
import { formatNumber } from "../../solver/words";
import { useActions } from "../actions";
import { LinePlot } from "../parts/line-plot";
import { Notice } from "../parts/notice";
import { PlacePicker, type Place } from "../parts/place-picker";
import { Question } from "../parts/question";
import { useCommonStyles } from "../parts/styles";
import { WAREHOUSE_INPUTS } from "./inputs";
import {
  checkDraft,
  FIELDS,
  FIRST_DRAFT,
  KINDS,
  type Checked,
  type Draft,
  type FieldName,
} from "./warehouse-draft";

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: "12px 8px",
    alignItems: "start",
  },
  wide: { gridColumn: "1 / 3" },
  control: { minWidth: 0, "> select": { minWidth: 0, textOverflow: "ellipsis" } },
});

/** What becomes of the other places when one is the first to get a cost. */
const OTHERS: Record<Side, string> = {
  supplier: "The other suppliers still keep stock for free.",
  consumer: "The other consumers still get all that they need.",
};

/** How far to plot: an average place's whole quantity. */
function usualVolume({ inputs }: Survey, side: Side, places: number): number {
  const total = inputs.find(({ name }) => name === (side === "supplier" ? "Supply" : "Demand"))?.total ?? 0;
  return total > 0 && places > 0 ? Math.ceil(total / places) : 200;
}

function Curve({ checked }: { checked: Checked }): ReactElement | null {
  const common = useCommonStyles();
  if ("problem" in checked)
    return checked.field ? null : (
      <Notice intent="error" alert>
        {checked.problem}
      </Notice>
    );
  if (checked.points.length < 2) return null;
  const [volume, cost] = checked.points[checked.points.length - 1];
  const summary = `Cost by volume: ${formatNumber(volume)} units cost ${formatNumber(Number(cost.toPrecision(6)))}.`;
  return (
    <div>
      <p className={common.hint} aria-hidden>
        {summary}
      </p>
      <LinePlot label={summary} points={checked.points} />
    </div>
  );
}

interface Props {
  side: Side;
  survey: Survey;
  onClose: () => void;
}

export function WarehouseForm({ side, survey, onClose }: Props): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const { session } = useActions();
  const [draft, setDraft] = useState(FIRST_DRAFT);
  const [place, setPlace] = useState<Place | null>(null);
  const [existing, setExisting] = useState<string | null>(null);
  const names = side === "supplier" ? survey.suppliers : survey.consumers;
  const volume = usualVolume(survey, side, names.length);
  const checked = useMemo(() => checkDraft(draft, volume), [draft, volume]);
  const noneYet = !survey.inputs.some(({ name }) => name === WAREHOUSE_INPUTS[side]);

  const write = async (): Promise<void> => {
    if ("problem" in checked) return;
    const outcome = await session.setWarehouse(
      side,
      place?.index ?? null,
      checked.warehouse,
      existing !== null,
    );
    if ("existing" in outcome) return setExisting(outcome.existing);
    onClose();
  };

  const choosePlace = (chosen: Place | null): void => {
    setPlace(chosen);
    // The consent to overwrite was for the other place's cells.
    setExisting(null);
  };

  const field = (name: FieldName): ReactElement => (
    <Field
      key={name}
      label={FIELDS[name]}
      className={name === "formula" ? styles.wide : undefined}
      validationMessage={"problem" in checked && checked.field === name ? checked.problem : null}
    >
      <Input
        className={styles.control}
        type={name === "formula" ? "text" : "number"}
        step="any"
        spellCheck={false}
        placeholder={name === "limit" ? "No limit" : undefined}
        value={draft[name]}
        onChange={(_, { value }) => setDraft({ ...draft, [name]: value })}
      />
    </Field>
  );

  return (
    <Question
      title={side === "supplier" ? "Cost of stock not shipped" : "Cost of demand not delivered"}
      yes={existing === null ? "Write to cells" : "Replace"}
      onYes={write}
      onNo={onClose}
      caution={
        existing !== null && (
          <Notice intent="warning" alert>
            This replaces {existing}.
          </Notice>
        )
      }
    >
      <Field label="Warehouse of" hint={place && noneYet ? OTHERS[side] : null}>
        <PlacePicker names={{ [side]: names }} all={`Every ${side}`} value={place} onChange={choosePlace} />
      </Field>
      <Field label="How the cost grows">
        <Select
          className={styles.control}
          value={draft.kind}
          onChange={(_, { value }) => setDraft({ ...draft, kind: value as Draft["kind"] })}
        >
          {Object.entries(KINDS).map(([kind, { name }]) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      <div className={styles.fields}>{[...KINDS[draft.kind].fields, "limit" as const].map(field)}</div>
      {draft.kind === "formula" && (
        <p className={common.hint}>Use + − * / ^ and EXP, LN, SQRT, POWER, ABS, MAX or MIN.</p>
      )}
      <Curve checked={checked} />
    </Question>
  );
}
