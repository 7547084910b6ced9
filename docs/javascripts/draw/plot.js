import { plot } from "@observablehq/plot";
import { addLegend } from "./legend.js";
import { plotMark } from "./marks.js";

/**
 * @typedef {object} Axis
 * @property {string} label
 * @property {[number, number] | null} limits
 * @property {"linear" | "log" | "date"} scale
 * @property {[number, string][] | null} ticks
 * @property {boolean} hidden
 *
 * @typedef {object} PlotData
 * @property {string} name
 * @property {string} title
 * @property {number} height
 * @property {boolean} [toScale]
 * @property {string} [stack]
 * @property {Axis} x
 * @property {Axis} y
 * @property {import("./marks.js").Mark[]} marks
 */

// One width, scaled by CSS, so that the built-in plot and the live one are the same size.
const WIDTH = 400;

/** @param {number} value */
function tickText(value) {
  const size = Math.abs(value);
  const tidy = Number(value.toPrecision(10));
  const text = size >= 1e6 || (size > 0 && size < 1e-4) ? tidy.toExponential() : String(tidy);
  const grouped = size >= 1e4 && size < 1e6 ? text.replace(/(?=\d{3}$)/, "\u202f") : text;
  return grouped.replace("e+", "e").replaceAll("-", "−");
}

/**
 * @param {Axis} axis
 * @param {number} tickSpacing
 * @returns {import("@observablehq/plot").ScaleOptions}
 */
function scaleOptions({ label, limits, scale, ticks, hidden }, tickSpacing) {
  const named = ticks && new Map(ticks);
  return {
    type: scale === "date" ? "utc" : scale,
    domain: limits ?? undefined,
    nice: !limits && !hidden,
    ...(hidden ? { axis: null } : { label, labelArrow: "none", grid: true, line: true }),
    tickSpacing,
    ...(scale === "linear" && { tickFormat: tickText }),
    ...(scale === "log" && { tickFormat: "~g" }),
    ...(named && { ticks: [...named.keys()], tickFormat: (at) => named.get(at) }),
  };
}

/**
 * Plot numbers its clip paths and markers from one in each process, so a plot from the build and
 * a live one would share ids.
 * @param {Element} svg
 * @param {string} key
 */
function giveOwnIds(svg, key) {
  const references = new Map();
  for (const [index, element] of [...svg.querySelectorAll("[id]")].entries()) {
    references.set(`url(#${element.id})`, `url(#plot-${key}-${index})`);
    element.id = `plot-${key}-${index}`;
  }
  for (const name of ["clip-path", "marker-end"]) {
    for (const user of svg.querySelectorAll(`[${name}]`)) {
      user.setAttribute(name, references.get(user.getAttribute(name)));
    }
  }
}

/**
 * An axis's ends, or else the extent of the marks with a little room around it.
 * @param {Axis} axis
 * @param {number[]} values
 * @returns {[number, number]}
 */
function extent({ limits }, values) {
  if (limits) return limits;
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [low - 0.06 * (high - low), high + 0.06 * (high - low)];
}

/**
 * Widen one axis about its middle, so that a unit is as long on both.
 * @param {PlotData} data
 * @param {[number, number]} room The width and height between the margins.
 * @returns {Axis[]}
 */
function toOneScale({ x, y, marks }, room) {
  const points = marks.flatMap((mark) => mark.points);
  const ends = [x, y].map((axis, at) => extent(axis, points.map((point) => point[at])));
  const unitsPerPixel = Math.max(...ends.map(([low, high], at) => (high - low) / room[at]));
  return [x, y].map((axis, at) => {
    const [middle, half] = [(ends[at][0] + ends[at][1]) / 2, (unitsPerPixel * room[at]) / 2];
    return { ...axis, limits: [middle - half, middle + half] };
  });
}

/**
 * @param {PlotData} data
 * @param {Document} document
 * @param {string} key Sets its ids apart from those of the page's other plots.
 * @returns {Element} A self-contained SVG.
 */
export function drawPlot(data, document, key) {
  const { title, height, marks } = data;
  const margins = {
    // A sketch in a stack keeps the margin of the diagrams, so that their axes are in line.
    marginLeft: data.y.hidden && data.x.hidden && !data.stack ? 18 : 58,
    marginRight: 18,
    marginTop: data.y.hidden ? 10 : 28,
    marginBottom: data.x.hidden ? 10 : data.x.scale === "date" ? 52 : 42,
  };
  const across = WIDTH - margins.marginLeft - margins.marginRight;
  const up = height - margins.marginTop - margins.marginBottom;
  const [x, y] = data.toScale ? toOneScale(data, [across, up]) : [data.x, data.y];
  const svg = plot({
    document,
    className: "calc-svg",
    width: WIDTH,
    height,
    ...margins,
    x: { ...scaleOptions(x, 70), labelAnchor: "center" },
    y: { ...scaleOptions(y, 42), labelAnchor: "top" },
    marks: marks.filter((mark) => mark.points.length).map(plotMark),
  });
  const fullHeight = height + addLegend(svg, marks, WIDTH, height);
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${WIDTH} ${fullHeight}`,
    height: String(fullHeight),
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": "13",
    role: "img",
    "aria-label": title,
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  // The picture has one name and a caption; labels on its groups are not valid ARIA.
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.querySelector("style")?.remove();
  giveOwnIds(svg, key);
  return svg;
}
