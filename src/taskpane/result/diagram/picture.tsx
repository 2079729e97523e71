/** Draws a flow diagram: ribbons from left to right, as wide as the quantities. */
import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, type CSSProperties, type ReactElement } from "react";
import { formatNumber } from "../../../solver/words";
import { useCommonStyles } from "../../parts/styles";
import { useWidth } from "../../parts/width";
import type { FlowLink, FlowNode, Flows } from "./flows";
import { BAR, layOut, LINE, type Bar } from "./layout";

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
    fill: "var(--colour)",
    fillOpacity: 0.3,
    ":hover": { fillOpacity: 0.55 },
    [FORCED]: { fill: "Highlight", fillOpacity: 0.55 },
  },
  backwards: {
    fill: "none",
    stroke: "var(--colour)",
    strokeWidth: 2,
    strokeDasharray: "4 3",
    [FORCED]: { stroke: "Highlight" },
  },
  bar: { fill: "var(--colour)", [FORCED]: { fill: "CanvasText" } },
  closedBar: { fill: "none", stroke: "var(--colour)", [FORCED]: { stroke: "CanvasText" } },
  label: {
    ...typographyStyles.caption1,
    position: "absolute",
    display: "flex",
    gap: "6px",
    lineHeight: "15px",
    whiteSpace: "nowrap",
    pointerEvents: "none",
  },
  start: { justifyContent: "flex-start" },
  center: { justifyContent: "center" },
  end: { justifyContent: "flex-end" },
  spread: { justifyContent: "space-between" },
  hub: { fontWeight: tokens.fontWeightSemibold },
  name: { display: "flex", minWidth: 0, whiteSpace: "pre", pointerEvents: "auto" },
  cut: { overflow: "hidden", textOverflow: "ellipsis" },
  notAPlace: { fontStyle: "italic", paddingRight: "1px" },
  closed: { color: tokens.colorNeutralForeground3 },
  quantity: { color: tokens.colorNeutralForeground2, fontWeight: tokens.fontWeightRegular },
});

const tint = (colour?: number): CSSProperties =>
  ({ "--colour": colour === undefined ? GREY : COLOURS[colour % COLOURS.length] }) as CSSProperties;

function amountOf({ kind, quantity, wanted }: FlowNode): string {
  if (kind === "closed") return "closed";
  return wanted ? `${formatNumber(quantity)} of ${formatNumber(wanted)}` : formatNumber(quantity);
}

/** A long name is cut before its ending, which is often all that tells "Depot number 12" from the next. */
function Name({ name }: { name: string }): ReactElement {
  const styles = useStyles();
  const ending = /( \S{1,5}|\d{1,5})$/u.exec(name)?.[0] ?? "";
  return (
    <>
      <span className={styles.cut}>{name.slice(0, name.length - ending.length)}</span>
      {ending}
    </>
  );
}

/** Above a bar there is room for the name alone, and the amount stands beside the bar. */
function Label({
  bar: { node, x, label },
  above,
  width,
}: {
  bar: Bar;
  above: boolean;
  width: number;
}): ReactElement {
  const styles = useStyles();
  const { align, ...box } = label;
  const { kind, colour, name } = node;
  const amount = <span className={styles.quantity}>{amountOf(node)}</span>;
  const look = mergeClasses(
    styles.name,
    kind === "closed" ? styles.closed : kind !== "place" && styles.notAPlace,
  );
  const beside = align === "end" ? { right: width - x + 3 } : { left: x + BAR + 3 };
  return (
    <>
      <div
        className={mergeClasses(styles.label, styles[align], colour !== undefined && styles.hub)}
        style={box}
      >
        <span className={look} title={name}>
          <Name name={name} />
        </span>
        {!above && amount}
      </div>
      {above && (
        <div className={styles.label} style={{ top: box.top + LINE, ...beside }}>
          {amount}
        </div>
      )}
    </>
  );
}

export function Picture({ flows }: { flows: Flows }): ReactElement {
  const styles = useStyles();
  const common = useCommonStyles();
  const [width, ref] = useWidth();
  const { height, bars, ribbons } = useMemo(() => layOut(flows, width), [flows, width]);
  const { nodes, links } = flows;
  const above = flows.labels === "above";
  const sentence = ({ from, to, quantity, detail }: FlowLink): string =>
    `${nodes[from].name} to ${nodes[to].name}: ${formatNumber(quantity)}${detail ? ` (${detail})` : ""}`;
  const remarks = nodes.filter(({ kind, wanted }) => kind === "closed" || wanted);

  return (
    <>
      <div
        ref={ref}
        className={styles.frame}
        role="img"
        aria-label="Flow diagram. Its routes are listed next."
      >
        <svg width={width} height={height} className={styles.picture}>
          {ribbons.map(({ link, path, backwards }, index) => (
            <path
              key={index}
              d={path}
              className={backwards ? styles.backwards : styles.ribbon}
              style={tint(link.colour)}
            >
              <title>{sentence(link)}</title>
            </path>
          ))}
          {bars.map(({ node, x, y, height }, index) => {
            const hollow = node.quantity === 0;
            const box = hollow
              ? { x: x + 0.5, y: y - BAR, width: BAR - 1, height: 2 * BAR }
              : { x, y, width: BAR, height: Math.max(1, height) };
            return (
              <rect
                key={index}
                {...box}
                rx={1}
                className={hollow ? styles.closedBar : styles.bar}
                style={tint(node.colour)}
              />
            );
          })}
        </svg>
        {bars.map((bar, index) => (
          <Label key={index} bar={bar} above={above} width={width} />
        ))}
      </div>
      <ul className={common.spoken} aria-label="Routes in the diagram">
        {[...links.map(sentence), ...remarks.map((node) => `${node.name}: ${amountOf(node)}`)].map(
          (line, index) => (
            <li key={index}>{line}</li>
          ),
        )}
      </ul>
      {ribbons.some(({ backwards }) => backwards) && (
        <p className={common.hint}>A dashed route runs from right to left.</p>
      )}
    </>
  );
}
