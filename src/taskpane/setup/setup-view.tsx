/** The Set up tab: what was found in the workbook, what is wrong with it, and ways to add to it. */
import { Button, Spinner } from "@fluentui/react-components";
import { memo, useMemo, useState, type ReactElement } from "react";
import type { Survey } from "../../session/session";
import type { Side } from "../../solver/types";
import { plural } from "../../solver/words";
import { later } from "../parts/later";
import { Notice, Warnings } from "../parts/notice";
import { FoldedSection, Section, Sentences } from "../parts/section";
import { useCommonStyles } from "../parts/styles";
import { surveyHeadline } from "../wording";
import { FaultList } from "./fault-list";
import { InputRow } from "./input-row";
import { groupInputs, WAREHOUSE_INPUTS, type InputState } from "./inputs";
import { Starters } from "./starters";

const WarehouseForm = later(async () => (await import("./warehouse-form")).WarehouseForm);

function advice({ status, guessed, faults, message, suppliers, consumers }: Survey): string {
  if (status === "missing") return message;
  if (status === "faults") {
    const pointed = faults.some(({ area }) => area) ? "Click one to go to its cell. " : "";
    return `${pointed}The list follows your edits.`;
  }
  const size = `${plural(suppliers.length, "supplier")} and ${plural(consumers.length, "consumer")}.`;
  return `${size} ${guessed ? "Check the cells below, then press Solve." : "Solve adds the plan on new sheets."}`;
}

function InputList({ rows }: { rows: InputState[] }): ReactElement {
  const common = useCommonStyles();
  return (
    <ul className={common.rows}>
      {rows.map((row) => (
        <InputRow key={row.name} {...row} />
      ))}
    </ul>
  );
}

function Inputs({ survey }: { survey: Survey }): ReactElement {
  const common = useCommonStyles();
  const { main, warehouses, more } = useMemo(() => groupInputs(survey), [survey]);
  const [formSide, setFormSide] = useState<Side | null>(null);
  return (
    <>
      <Section title="Inputs">
        <InputList rows={main} />
      </Section>
      <Section title="Warehouses (optional)">
        <ul className={common.rows}>
          {warehouses.map((row) => {
            const side = row.name === WAREHOUSE_INPUTS.supplier ? "supplier" : "consumer";
            return (
              <InputRow key={row.name} {...row}>
                {survey.status === "ready" && (
                  <Button
                    size="small"
                    aria-label={`Set costs of ${side} warehouses`}
                    onClick={() => setFormSide(side)}
                  >
                    Set costs…
                  </Button>
                )}
              </InputRow>
            );
          })}
        </ul>
      </Section>
      {more.length > 0 && (
        <FoldedSection title="More inputs">
          <InputList rows={more} />
        </FoldedSection>
      )}
      {formSide && <WarehouseForm side={formSide} survey={survey} onClose={() => setFormSide(null)} />}
    </>
  );
}

export const SetupView = memo(function SetupView({
  survey,
  refused,
}: {
  survey: Survey | null;
  refused: boolean;
}) {
  const common = useCommonStyles();
  if (!survey) return <Spinner size="small" label="Looking at the workbook" />;
  return (
    <>
      {refused && survey.status !== "ready" && (
        <Notice intent="error" title="Not solved">
          {survey.status === "faults" ? "Fix what is listed below" : "Set the inputs below"}, then solve
          again. Nothing was written.
        </Notice>
      )}
      <section className={common.stack}>
        <h2 className={common.title}>{surveyHeadline(survey)}</h2>
        <p className={common.text}>{advice(survey)}</p>
        {survey.status === "missing" && (
          <p className={common.hint}>
            Select an input's cells and press Use selection, or start on a new sheet.
          </p>
        )}
        {survey.faults.length > 0 && <FaultList faults={survey.faults} />}
        <Warnings lines={survey.warnings} />
        <Starters />
      </section>
      <Inputs survey={survey} />
      {survey.notes.length > 0 && (
        <FoldedSection title={`How it was read (${survey.notes.length})`}>
          <Sentences lines={survey.notes} />
        </FoldedSection>
      )}
    </>
  );
});
