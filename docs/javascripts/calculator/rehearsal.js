// Browsers optimise code only once it has run a few times, so a page's first answers would be slow.
import { make } from "./dom.js";

const ROUNDS = 3;
const PAUSE_MS = 20;
// The real answer is painted first.
const PAINTING_MS = 60;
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
  await pause(PAINTING_MS);
  for (let round = 0; round < ROUNDS && untouched(); round += 1) {
    const parts = Object.values((await ask().catch(() => null))?.parts ?? {});
    if (!parts.length || parts.join("").length > LONGEST_ANSWER) return;
    for (const innerHTML of parts) {
      await pause(PAUSE_MS);
      if (untouched()) fillPlaces(make("div", { innerHTML }));
    }
  }
}
