/** Draws time against size, both on log scales, as SVG. */
import { scaleLog } from "d3-scale";
import { line } from "d3-shape";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [760, 400, 64, 500, 20, 350];
export const COLOURS = ["#0f6cbd", "#c4620a", "#107c41", "#8a3ab9"];

/** Each series is `{ name, colour, dashed, points: [size, milliseconds][] }`. */
export function plot(series) {
  const sizes = series[0].points.map(([size]) => size);
  const times = series.flatMap(({ points }) => points.map(([, ms]) => ms));
  const x = scaleLog([sizes[0], sizes.at(-1)], [LEFT, RIGHT]);
  const y = scaleLog([Math.min(...times), Math.max(...times)], [BOTTOM, TOP]).nice();
  const path = line(
    ([size]) => x(size),
    ([, ms]) => y(ms),
  ).digits(1);
  const text = (left, top, anchor, words) =>
    `<text x="${left.toFixed(1)}" y="${top.toFixed(1)}" text-anchor="${anchor}">${words}</text>`;
  const stroke = (d, colour, width, dashed) =>
    `<path d="${d}" fill="none" stroke="${colour}" stroke-width="${width}"${dashed ? ' stroke-dasharray="5 4"' : ""}/>`;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...y
      .ticks()
      .filter((ms) => Number.isInteger(Math.log10(ms)))
      .flatMap((ms) => [
        stroke(`M${LEFT},${y(ms).toFixed(1)}H${RIGHT}`, "#ddd", 1),
        text(LEFT - 8, y(ms) + 4, "end", `${ms} ms`),
      ]),
    ...sizes.map((size) => text(x(size), BOTTOM + 18, "middle", size)),
    text((LEFT + RIGHT) / 2, BOTTOM + 38, "middle", "n, for n suppliers and n consumers"),
    ...series.flatMap(({ name, colour, dashed, points }, k) => [
      stroke(path(points), colour, dashed ? 1.25 : 2.5, dashed),
      stroke(`M${RIGHT + 24},${TOP + 10 + 22 * k}h28`, colour, dashed ? 1.25 : 2.5, dashed),
      text(RIGHT + 60, TOP + 14 + 22 * k, "start", name),
    ]),
    "</svg>\n",
  ].join("\n");
}
