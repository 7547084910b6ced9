/**
 * What the build tells the page about a calculator.
 * @typedef {object} Settings
 * @property {string} id
 * @property {string} title
 * @property {string} root The site's root, relative to the page.
 * @property {URL} siteRoot
 * @property {URL} pageUrl The calculator's own page.
 * @property {boolean} onOwnPage
 * @property {Record<string, [string, string]>} equations
 * @property {string[]} names Every name that a link may carry.
 * @property {string[]} tables The inputs that take a file.
 * @property {Record<string, string>} example
 * @property {string} edition
 * @property {number} largestFile In bytes.
 */

/**
 * @param {HTMLElement} element
 * @returns {Settings}
 */
export function readSettings(element) {
  const built = JSON.parse(element.dataset.settings ?? "");
  const id = element.dataset.calculator;
  const siteRoot = new URL(built.root, location.href);
  const pageUrl = new URL(`calculators/${id}/`, siteRoot);
  const title = element.querySelector(".calc-title")?.textContent;
  const onOwnPage = location.pathname.startsWith(pageUrl.pathname);
  return { ...built, id, title, siteRoot, pageUrl, onOwnPage };
}
