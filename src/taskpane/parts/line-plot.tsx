/** A small line plot, for a warehouse's curve and for the bound's climb. */
import { makeStyles, tokens } from "@fluentui/react-components";
import { scaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import type { ReactElement } from "react";
import { useWidth } from "./width";

const HEIGHT = 124;
const MARGIN = { top: 16, right: 22, bottom: 20 };
/** About how wide a digit of the labels is, in pixels. */
const DIGIT_WIDTH = 6.5;

const FORCED = "@media (forced-colors: active)";
const useStyles = makeStyles({
  frame: { overflow: "hidden" },
  plot: {
    display: "block",
    fontSize: "11px",
    color: tokens.colorNeutralForeground3,
    [FORCED]: { color: "CanvasText" },
  },
  grid: { stroke: tokens.colorNeutralStroke2, [FORCED]: { stroke: "CanvasText", strokeOpacity: 0.35 } },
  // The outline hides any grid line that runs behind the words.
  goal: {
    paintOrder: "stroke",
    strokeWidth: "4px",
    stroke: tokens.colorNeutralBackground1,
    [FORCED]: { stroke: "Canvas" },
  },
  series: { color: tokens.colorBrandForeground1, [FORCED]: { color: "Highlight" } },
});

type Point = [x: number, y: number];

interface Props {
  /** What the picture says, for those who cannot see it. */
  label: string;
  /** Finite, by rising x. */
  points: Point[];
  /** With these, each point is a dot with its own name on the axis. */
  names?: string[];
  /** A dashed line that the points head for. */
  goal?: { y: number; name: string };
}

/** The axis for these values: round ends, and labels that differ from each other. */
function axis(
  values: number[],
  range: [number, number],
): { at: (value: number) => number; ticks: [number, string][] } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  // Values that differ only by rounding are drawn level.
  const level = high - low <= 1e-9 * Math.abs(high);
  const room = level ? Math.abs(high) / 10 || 1 : 0;
  const scale = scaleLinear([low === 0 ? 0 : low - room, high + room], range).nice(3);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const format = scale.tickFormat(3, size >= 1e12 || (size > 0 && size < 1e-4) ? "~e" : ",f");
  return { at: scale, ticks: scale.ticks(3).map((tick) => [scale(tick), format(tick)]) };
}

export function LinePlot({ label, points, names, goal }: Props): ReactElement {
  const styles = useStyles();
  const [width, ref] = useWidth();
  const floor = HEIGHT - MARGIN.bottom;
  const heights = points.map(([, y]) => y);
  const y = axis(goal ? [...heights, goal.y] : heights, [floor, MARGIN.top]);
  const left = 10 + DIGIT_WIDTH * Math.max(...y.ticks.map(([, text]) => text.length));
  const x = scaleLinear(
    [points[0][0], points[points.length - 1][0]],
    [left + (names ? 16 : 0), width - MARGIN.right],
  );
  const xTicks = names
    ? names.map((name, index) => [x(points[index][0]), name] as const)
    : x.ticks(3).map((tick) => [x(tick), x.tickFormat(3, x.domain()[1] >= 1e5 ? "~s" : ",f")(tick)] as const);
  const drawn = points.map(([across, up]): Point => [x(across), y.at(up)]);

  return (
    <div ref={ref} className={styles.frame}>
      <svg
        role="img"
        aria-label={label}
        width={width}
        height={HEIGHT}
        className={styles.plot}
        fill="currentColor"
      >
        {y.ticks.map(([at, text]) => (
          <g key={text}>
            <line x1={left} x2={width} y1={at} y2={at} className={styles.grid} />
            <text x={left - 6} y={at + 4} textAnchor="end">
              {text}
            </text>
          </g>
        ))}
        {xTicks.map(([at, text]) => (
          <text key={text} x={at} y={HEIGHT - 4} textAnchor="middle">
            {text}
          </text>
        ))}
        {goal && (
          <g>
            <line
              x1={left}
              x2={width}
              y1={y.at(goal.y)}
              y2={y.at(goal.y)}
              stroke="currentColor"
              strokeDasharray="4 3"
            />
            <text x={left} y={y.at(goal.y) - 6} className={styles.goal}>
              {goal.name}
            </text>
          </g>
        )}
        <g className={styles.series} fill="currentColor">
          {!names && (
            <path
              d={
                area()
                  .y0(floor)
                  .y1(([, up]) => up)(drawn) ?? ""
              }
              fillOpacity={0.12}
            />
          )}
          <path
            d={line()(drawn) ?? ""}
            fill="none"
            stroke="currentColor"
            strokeWidth={2}
            strokeLinejoin="round"
          />
          {names && drawn.map(([across, up]) => <circle key={across} cx={across} cy={up} r={4} />)}
        </g>
      </svg>
    </div>
  );
}
