// Browsers optimise code only once it has run a few times, so a page's first answers would be slow.
import { make } from "./dom.js";
import { morph } from "./morph.js";

// One before each round. The real answer is painted first, and the browser needs time to compile.
const WAITS_MS = [60, 150, 50, 50];
const BETWEEN_PARTS_MS = 20;
// A long answer, such as a batch, is not worth drawing for nobody.
const LONGEST_ANSWER = 60_000;

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Answer the form and draw the answer a few more times, unseen, until the reader edits it.
 * @param {() => Promise<any>} ask
 * @param {(container: HTMLElement) => void} fillPlaces
 * @param {() => boolean} untouched
 */
export async function rehearseAnswer(ask, fillPlaces, untouched) {
  /** @type {HTMLElement[]} */
  const unseen = [];
  for (const [round, wait] of WAITS_MS.entries()) {
    await pause(wait);
    if (!untouched()) return;
    const parts = Object.values((await ask().catch(() => null))?.parts ?? {});
    if (!parts.length || parts.join("").length > LONGEST_ANSWER) return;
    for (const [index, html] of parts.entries()) {
      await pause(BETWEEN_PARTS_MS);
      if (!untouched()) return;
      unseen[index] ??= make("div");
      // Every other round changes digits, as an edit would. These elements never enter the page.
      morph(unseen[index], round % 2 ? html.replace(/\.[1-8]/g, ".9") : html);
      fillPlaces(unseen[index]);
    }
  }
}
