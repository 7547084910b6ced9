import { all, button, make, one } from "./dom.js";
import { morph } from "./morph.js";

/**
 * @typedef {{field: string, code: string, message: string, html?: string}} Fault
 * @typedef {import("./field.js").Field} Field
 */

// Long enough that a screen reader speaks the answer once, not at every key.
const ANNOUNCE_AFTER_MS = 700;
// An old answer is dimmed while the new one is awaited, but a quick one must not flicker.
const DIM_AFTER_MS = 150;

/** Everything that a calculator shows around its form. */
export class View {
  #announcement = 0;
  #dimming = 0;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.progress = one(element, "progress", HTMLProgressElement);
    // What a reader puts into a control is not in its markup, so `morph` would see no difference.
    element.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLElement && "extra" in target.dataset) target.dataset.touched = "";
    });
  }

  /** @param {string} name */
  part(name) {
    return one(this.element, `[data-part="${name}"]`, HTMLElement);
  }

  get state() {
    return this.element.dataset.state;
  }

  /**
   * @param {"example" | "busy" | "ready" | "error"} state
   * @param {string} text
   * @param {{offer?: "cancel" | "retry", fraction?: number}} [extras]
   */
  setStatus(state, text, { offer, fraction } = {}) {
    this.element.dataset.state = state;
    this.#dimIfSlow(state === "busy");
    one(this.element, ".calc-status", HTMLElement).dataset.offer = offer ?? "";
    this.part("status").textContent = text;
    this.progress.hidden = fraction === undefined;
    this.progress.value = fraction ?? 0;
    for (const control of all(this.element, ".calc-status button", HTMLElement)) {
      control.hidden = control.dataset.action !== offer;
    }
    if (state === "ready" || state === "error") this.element.dispatchEvent(new Event("settled"));
  }

  /** @param {boolean} waiting */
  #dimIfSlow(waiting) {
    if (waiting) {
      this.#dimming ||= window.setTimeout(() => this.element.toggleAttribute("data-slow", true), DIM_AFTER_MS);
    } else {
      clearTimeout(this.#dimming);
      this.#dimming = 0;
      this.element.removeAttribute("data-slow");
    }
  }

  /** @param {string} text */
  announce(text) {
    clearTimeout(this.#announcement);
    const say = () => (this.part("announcement").textContent = text);
    this.#announcement = window.setTimeout(say, ANNOUNCE_AFTER_MS);
  }

  /** @param {string[]} problems With a link or a saved file as a whole. */
  notify(problems) {
    const notices = problems.slice(0, 10).map((text) => make("p", { className: "calc-notice" }, text));
    this.part("notices").replaceChildren(...notices);
  }

  /** @param {Record<string, string>} tables What was read from each. */
  showTables(tables) {
    for (const place of all(this.element, "[data-read]", HTMLElement)) {
      morph(place, tables[place.dataset.read ?? ""] ?? "");
    }
  }

  /**
   * @param {Record<string, string>} parts
   * @param {(container: HTMLElement) => void} fillPlaces
   */
  showAnswer(parts, fillPlaces) {
    this.#unmarkFields();
    for (const [name, html] of Object.entries(parts)) morph(this.part(name), html);
    fillPlaces(this.element);
    const verdict = this.element.querySelector(".calc-verdict")?.textContent ?? "";
    const warnings = all(this.element, "[data-warning]", HTMLElement).length;
    const caveat = warnings ? ` (${warnings} warning${warnings > 1 ? "s" : ""})` : "";
    const solved = this.element.querySelector(".calc-solved p")?.textContent ?? "";
    this.setStatus("ready", (solved || this.#headline() || verdict) + caveat);
    this.announce(`${solved} ${this.#headline()}. ${verdict}${caveat}`.trim());
  }

  #headline() {
    const result = this.element.querySelector(".calc-headline:not(.calc-absent)");
    const label = result?.querySelector("dt")?.firstChild?.textContent?.trim();
    return result ? `${label}: ${result.querySelector("[data-output]")?.textContent}` : "";
  }

  /**
   * Take the old answer away, and put the reason in its place.
   * @param {string} text
   * @param {HTMLElement[]} controls
   */
  withdrawAnswer(text, ...controls) {
    for (const part of this.element.querySelectorAll(".calc-answer")) part.replaceChildren();
    const reason = make("p", { className: "calc-no-answer" }, text);
    this.part("summary").append(reason, make("p", { className: "calc-remedies" }, ...controls));
    this.announce(text);
  }

  /**
   * @param {Fault} fault
   * @param {Field | undefined} field The field to show it under.
   * @param {HTMLElement[]} controls Ways out, beside the ones that Python offers.
   */
  showFault(fault, field, ...controls) {
    this.#unmarkFields();
    const text = `${field?.label ?? fault.field}: ${fault.message}`;
    this.setStatus("error", text);
    if (!field) return this.withdrawAnswer(text, ...controls);
    const place = one(field.element, ".calc-field-error", HTMLElement);
    if (fault.html) place.innerHTML = fault.html;
    else place.textContent = fault.message;
    const named = all(field.element, "[name]", HTMLElement).find((c) => c.getAttribute("name") === fault.field);
    const culprit = named ?? field.control;
    culprit.setAttribute("aria-invalid", "true");
    for (let fold = culprit.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
      fold.open = true;
    }
    const goTo = () => {
      field.element.scrollIntoView({ block: "center" });
      culprit.focus();
    };
    this.withdrawAnswer(text, button("Go to the field", goTo), ...controls);
  }

  #unmarkFields() {
    for (const place of this.element.querySelectorAll(".calc-field-error")) place.replaceChildren();
    for (const control of this.element.querySelectorAll("[aria-invalid]")) {
      control.removeAttribute("aria-invalid");
    }
  }
}
