// Draws formulas and plots for the build. Each line of input is a JSON list of [kind, source],
// and is answered by one line: a list of {html} or {error}.
import { hash } from "node:crypto";
import { createInterface } from "node:readline";
import katex from "katex";

/**
 * A step has its source in `data-tex`, so it need not carry it twice.
 * @param {string} html
 */
function withoutSource(html) {
  return html.replace(/<annotation .*?<\/annotation>/s, "");
}

/**
 * A tenth of a pixel is enough, and long decimals are what compresses worst in a page.
 * @param {string} svg
 */
function withShortCoordinates(svg) {
  return svg.replace(/ (?:d|transform|c?[xy][12]?|width|height)="[^"]*"/g, (attribute) =>
    attribute.replace(/\d+\.\d{2,}/g, (number) => String(Number(Number(number).toFixed(1)))),
  );
}

/**
 * A hundredth of an em is a sixth of a pixel.
 * @param {string} html
 */
function withShortLengths(html) {
  return html.replace(/\d+\.\d{3,}(?=em)/g, (number) => String(Number(Number(number).toFixed(2))));
}

/**
 * Modules load on first use, because a rebuild seldom needs the slow plotting library.
 * @type {Record<string, (source: string) => Promise<string>>}
 */
const renderers = {
  inline: async (tex) => katex.renderToString(tex, { strict: "ignore" }),
  display: async (tex) => katex.renderToString(tex, { strict: "ignore", displayMode: true }),
  async tex(tex) {
    const { typeset } = await import("../../docs/javascripts/draw/tex.js");
    return withoutSource(typeset(tex));
  },
  async plot(json) {
    const { drawPlot } = await import("../../docs/javascripts/draw/plot.js");
    const { parseHTML } = await import("linkedom");
    const { document } = parseHTML("<html><body></body></html>");
    return withShortCoordinates(drawPlot(JSON.parse(json), document, hash("sha256", json).slice(0, 8)).outerHTML);
  },
};

// Standard output carries the answers alone.
console.log = console.error;

for await (const line of createInterface({ input: process.stdin })) {
  const answers = [];
  for (const [kind, source] of JSON.parse(line)) {
    try {
      answers.push({ html: withShortLengths(await renderers[kind](source)) });
    } catch (error) {
      answers.push({ error: String(error) });
    }
  }
  process.stdout.write(`${JSON.stringify(answers)}\n`);
}
