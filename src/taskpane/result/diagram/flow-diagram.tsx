/** Who ships to whom: the whole plan, or the place that the user picks. */
import { Field } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Digest } from "../../../report/digest";
import type { PlaceKind } from "../../../report/routes";
import { PlacePicker, type Place } from "../../parts/place-picker";
import { useCommonStyles } from "../../parts/styles";
import { hubFlows } from "./hubs";
import { legFlows } from "./legs";
import { Picture } from "./picture";

/** With more places than this, the user may want to see one alone. */
const FEW_PLACES = 10;

export function FlowDiagram({ digest }: { digest: Digest }): ReactElement {
  const common = useCommonStyles();
  const [picked, setPicked] = useState<Place<PlaceKind> | null>(null);
  const { suppliers, consumers, depots } = digest;
  const names = { supplier: suppliers, depot: depots, consumer: consumers };
  const first = { supplier: 0, consumer: suppliers.length, depot: suppliers.length + consumers.length };
  // A later plan may have fewer places.
  const place = picked && picked.index < names[picked.side].length ? picked : null;
  const focus = place && first[place.side] + place.index;
  const flows = useMemo(() => {
    const sent = digest.suppliers.length;
    const twoSided =
      digest.depots.length === 0 &&
      digest.list.routes.every(({ source, target }) => source < sent && target >= sent);
    return (twoSided ? hubFlows : legFlows)(digest, focus);
  }, [digest, focus]);
  return (
    <>
      {flows.links.length > 0 ? (
        <Picture flows={flows} />
      ) : (
        <p className={common.text}>Nothing is shipped or stored.</p>
      )}
      {flows.caption && <p className={common.hint}>{flows.caption} See the Allocation sheet.</p>}
      {digest.volumes.length > FEW_PLACES && (
        <Field label="Show the routes of" size="small">
          <PlacePicker names={names} all="The whole plan" value={place} onChange={setPicked} />
        </Field>
      )}
    </>
  );
}
