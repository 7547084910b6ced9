// Browsers optimise code only once it has run a few times, so a page's first answers would be slow.
import { make } from "./dom.js";
import { morph } from "./morph.js";

const ROUNDS = 4;
// The real answer is painted first.
const BEFORE_A_ROUND_MS = 30;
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
  for (let round = 0; round < ROUNDS; round += 1) {
    await pause(BEFORE_A_ROUND_MS);
    if (!untouched()) return;
    const parts = Object.values((await ask().catch(() => null))?.parts ?? {});
    if (!parts.length || parts.join("").length > LONGEST_ANSWER) return;
    for (const [index, html] of parts.entries()) {
      await pause(0); // Lets a key in.
      if (!untouched()) return;
      unseen[index] ??= make("div");
      // Every other round changes digits, as an edit would. These elements never enter the page.
      morph(unseen[index], round % 2 ? html.replace(/\.[1-8]/g, ".9") : html);
      fillPlaces(unseen[index]);
    }
  }
}
