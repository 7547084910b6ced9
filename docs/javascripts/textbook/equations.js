// Copying a chapter's equations into slides and handouts.
import { button, copyText, make, one } from "../calculator/dom.js";

/** @param {Element} formula */
function latexOf(formula) {
  return formula.querySelector("annotation")?.textContent?.trim() ?? "";
}

/** @param {Element} formula */
function mathmlOf(formula) {
  return new XMLSerializer().serializeToString(one(formula, "math", Element));
}

/** @param {Element} formula */
function copyPanel(formula) {
  const status = make("div");
  status.setAttribute("role", "status");
  const show = status.replaceChildren.bind(status);
  return make(
    "div",
    { className: "copy-panel" },
    button("Copy as LaTeX", () => copyText("LaTeX", latexOf(formula), show)),
    button("Copy as MathML", () => copyText("MathML", mathmlOf(formula), show)),
    status,
  );
}

/** @param {HTMLButtonElement} control A displayed formula's own button, which the build writes. */
export function attachCopying(control) {
  const holder = /** @type {HTMLElement} */ (control.parentElement);
  /** @type {HTMLElement | null} */
  let panel = null;
  control.addEventListener("click", () => {
    panel?.remove();
    panel = panel ? null : copyPanel(holder);
    if (panel) (holder.closest(".equation") ?? holder).after(panel);
    control.setAttribute("aria-expanded", String(Boolean(panel)));
  });
}
