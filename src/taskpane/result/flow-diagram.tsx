/** Ribbons from suppliers on the left to consumers on the right, as wide as the quantities. */
import { Field, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { sankey, sankeyLinkHorizontal, type SankeyGraph, type SankeyNode } from "d3-sankey";
import { useMemo, useState, type CSSProperties, type ReactElement } from "react";
import type { Digest } from "../../report/digest";
import { formatNumber } from "../../solver/words";
import { PlacePicker, type Place } from "../parts/place-picker";
import { useCommonStyles } from "../parts/styles";
import { useWidth } from "../parts/width";
import { chooseFlows, type FlowNode, type Flows } from "./flows";

/** Nodes are at least a line of text apart, so labels never overlap. */
const LINE = 15;
const BAR = 6;
const RIBBONS_HEIGHT = 120;
/** The share of the width that is kept for the spokes' labels. The hubs' labels lie on their ribbons. */
const LABEL_SHARE = 0.45;
/** With more places than this, she may want to see one alone. */
const FEW_PLACES = 10;

const COLOURS = [
  tokens.colorBrandForeground1,
  tokens.colorPaletteBlueBorderActive,
  tokens.colorPaletteMarigoldBorderActive,
  tokens.colorPaletteGrapeBorderActive,
  tokens.colorPaletteLightTealBorderActive,
  tokens.colorPaletteCranberryBorderActive,
  tokens.colorPaletteCornflowerBorderActive,
  tokens.colorPaletteBrassBorderActive,
];
const GREY = tokens.colorNeutralForeground4;

const FORCED = "@media (forced-colors: active)";
const useStyles = makeStyles({
  frame: { position: "relative", overflow: "hidden" },
  picture: { display: "block" },
  ribbon: {
    fill: "none",
    stroke: "var(--colour)",
    strokeOpacity: 0.3,
    ":hover": { strokeOpacity: 0.55 },
    [FORCED]: { stroke: "Highlight", strokeOpacity: 0.55 },
  },
  bar: { fill: "var(--colour)", [FORCED]: { fill: "CanvasText" } },
  label: {
    ...typographyStyles.caption1,
    position: "absolute",
    display: "flex",
    justifyContent: "space-between",
    gap: "6px",
    lineHeight: `${LINE}px`,
    whiteSpace: "nowrap",
  },
  hub: { fontWeight: tokens.fontWeightSemibold },
  name: { display: "flex", minWidth: 0, whiteSpace: "pre" },
  start: { overflow: "hidden", textOverflow: "ellipsis" },
  notAPlace: { fontStyle: "italic", paddingRight: "1px" },
  quantity: { color: tokens.colorNeutralForeground2, fontWeight: tokens.fontWeightRegular },
});

type Node = FlowNode & { colour: string; isHub: boolean };
type Link = { colour: string };

function layOut(
  { hubSide, hubs, spokes, links }: Flows,
  width: number,
  height: number,
): SankeyGraph<Node, Link> {
  const nodes: Node[] = [
    ...hubs.map((hub, index) => ({
      ...hub,
      isHub: true,
      colour: hub.kind === "place" ? COLOURS[index] : GREY,
    })),
    ...spokes.map((spoke) => ({ ...spoke, isHub: false, colour: GREY })),
  ];
  const labels = width * LABEL_SHARE;
  const [left, right] = hubSide === "supplier" ? [0, width - labels] : [labels, width];
  return sankey<Node, Link>()
    .nodeWidth(BAR)
    .nodePadding(LINE)
    .nodeSort(null)
    .extent([
      [left, LINE / 2],
      [right, height - LINE / 2],
    ])({
    nodes,
    links: links.map(({ hub, spoke, quantity }) => {
      const [source, target] =
        hubSide === "supplier" ? [hub, hubs.length + spoke] : [hubs.length + spoke, hub];
      return {
        source,
        target,
        value: quantity,
        colour: spokes[spoke].kind === "warehouse" ? GREY : nodes[hub].colour,
      };
    }),
  });
}

const tint = (colour: string): CSSProperties => ({ "--colour": colour }) as CSSProperties;

/** A long name is cut before its ending, which is often all that tells "Depot number 12" from the next. */
function Name({ name }: { name: string }): ReactElement {
  const styles = useStyles();
  const ending = /( \S{1,5}|\d{1,5})$/u.exec(name)?.[0] ?? "";
  return (
    <>
      <span className={styles.start}>{name.slice(0, name.length - ending.length)}</span>
      {ending}
    </>
  );
}

function Picture({ flows }: { flows: Flows }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const [width, ref] = useWidth();
  const height = RIBBONS_HEIGHT + LINE * Math.max(flows.hubs.length, flows.spokes.length);
  const { nodes, links } = useMemo(() => layOut(flows, width, height), [flows, width, height]);
  const sentences = links.map(({ source, target, value }) => {
    return `${(source as Node).name} to ${(target as Node).name}: ${formatNumber(value)}`;
  });

  const placeLabel = ({ x0 = 0, x1 = 0, y0 = 0, y1 = 0, isHub }: SankeyNode<Node, Link>): CSSProperties => ({
    top: (y0 + y1 - LINE) / 2,
    ...(isHub ? { maxWidth: width * (1 - LABEL_SHARE) - 4 * BAR } : { width: width * LABEL_SHARE - 4 }),
    ...(flows.hubSide === "supplier" ? { left: x1 + 4 } : { right: width - x0 + 4 }),
  });

  return (
    <>
      <div
        ref={ref}
        className={styles.frame}
        role="img"
        aria-label="Flow diagram. Its routes are listed next."
      >
        <svg width={width} height={height} className={styles.picture}>
          {links.map((link, index) => (
            <path
              key={index}
              d={sankeyLinkHorizontal<Node, Link>()(link) ?? ""}
              strokeWidth={Math.max(1, link.width ?? 0)}
              className={styles.ribbon}
              style={tint(link.colour)}
            >
              <title>{sentences[index]}</title>
            </path>
          ))}
          {nodes.map(({ x0, y0 = 0, y1 = 0, colour }, index) => (
            <rect
              key={index}
              x={x0}
              y={y0}
              width={BAR}
              height={Math.max(1, y1 - y0)}
              rx={1}
              className={styles.bar}
              style={tint(colour)}
            />
          ))}
        </svg>
        {nodes.map((node, index) => (
          <div
            key={index}
            className={mergeClasses(styles.label, node.isHub && styles.hub)}
            style={placeLabel(node)}
            title={node.name}
          >
            <span className={mergeClasses(styles.name, node.kind !== "place" && styles.notAPlace)}>
              <Name name={node.name} />
            </span>
            <span className={styles.quantity}>{formatNumber(node.quantity)}</span>
          </div>
        ))}
      </div>
      <ul className={common.spoken} aria-label="Routes in the diagram">
        {sentences.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
    </>
  );
}

export function FlowDiagram({ digest }: { digest: Digest }): ReactElement {
  const common = useCommonStyles();
  const [focus, setFocus] = useState<Place | null>(null);
  const flows = useMemo(() => {
    const { suppliers, list, volumes } = digest;
    const shipments = list.routes.map(({ source, target, quantity }) => ({
      supplier: source,
      consumer: target - suppliers.length,
      quantity,
    }));
    const [surplus, shortfall] = [volumes.slice(0, suppliers.length), volumes.slice(suppliers.length)];
    return chooseFlows({ ...digest, shipments, surplus, shortfall }, focus);
  }, [digest, focus]);
  const { suppliers, consumers } = digest;
  return (
    <>
      {flows.links.length > 0 ? (
        <Picture flows={flows} />
      ) : (
        <p className={common.text}>Nothing is shipped or stored.</p>
      )}
      {flows.caption && <p className={common.hint}>{flows.caption} See the Allocation sheet.</p>}
      {suppliers.length + consumers.length > FEW_PLACES && (
        <Field label="Show the routes of" size="small">
          <PlacePicker
            names={{ supplier: suppliers, consumer: consumers }}
            all="The whole plan"
            value={focus}
            onChange={setFocus}
          />
        </Field>
      )}
    </>
  );
}
