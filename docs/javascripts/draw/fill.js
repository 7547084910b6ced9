import morphdom from "morphdom";
import { drawPlot } from "./plot.js";
import { typeset } from "./tex.js";

/**
 * A plot keeps its ids from one edit to the next, so that what they clip is not drawn again.
 * @type {WeakMap<Element, string>}
 */
const plotKeys = new WeakMap();
let plotCount = 0;

/** @param {Element} place */
function drawing(place) {
  const [holder, tex] = [document.createElement("div"), place.getAttribute("data-tex")];
  if (tex === null) {
    const key = plotKeys.get(place) ?? `live${++plotCount}`;
    plotKeys.set(place, key);
    holder.append(drawPlot(JSON.parse(place.getAttribute("data-plot") ?? ""), document, key));
  } else {
    holder.innerHTML = typeset(tex);
  }
  return holder;
}

/**
 * Draw every formula and plot whose place is empty or out of date.
 * @param {HTMLElement} container
 */
export function fillPlaces(container) {
  for (const place of container.querySelectorAll("[data-tex]:empty, [data-plot]:empty, [data-outdated]")) {
    // Most edits change only digits and coordinates, and the rest then keeps its layout.
    morphdom(place, drawing(place), { childrenOnly: true, onBeforeElUpdated: (from, to) => !from.isEqualNode(to) });
    place.removeAttribute("data-outdated");
  }
}
