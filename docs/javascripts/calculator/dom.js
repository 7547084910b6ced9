/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
export function all(parent, selector, type) {
  return /** @type {T[]} */ ([...parent.querySelectorAll(selector)].filter((e) => e instanceof type));
}

/**
 * Find an element that the built page always has.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function one(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`The page has no ${selector}`);
  return found;
}

/**
 * Make an element. Strings among its children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} name
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(name, properties = {}, ...children) {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export function button(label, onclick) {
  return make("button", { type: "button", className: "calc-button", onclick }, label);
}

/**
 * The value that a control was built with.
 * @param {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} control
 */
export function builtValue(control) {
  if (!(control instanceof HTMLSelectElement)) return control.defaultValue;
  return ([...control.options].find((option) => option.defaultSelected) ?? control.options[0]).value;
}

/**
 * Select a value, adding an option for it if there is none, so that nothing given is lost.
 * @param {HTMLSelectElement} menu
 * @param {string} value
 */
export function choose(menu, value) {
  for (const added of menu.querySelectorAll("option.added")) added.remove();
  if (![...menu.options].some((option) => option.value === value)) {
    menu.append(make("option", { value, className: "added" }, value.slice(0, 60)));
  }
  menu.value = value;
}

/**
 * Copy a text, and show it as well, since a frame or a setting may block the clipboard.
 * @param {string} what Its name, as it stands inside a sentence.
 * @param {string} value
 * @param {(sentence: string, box: HTMLElement) => void} show
 */
export async function copyText(what, value, show) {
  const name = what[0].toUpperCase() + what.slice(1);
  const rows = Math.min(value.split("\n").length + 2, 12);
  const box = make("textarea", { value, rows, readOnly: true, ariaLabel: name });
  try {
    await navigator.clipboard.writeText(value);
    show(`${name} copied.`, box);
  } catch {
    show(`Copy the ${what} from here:`, box);
    box.select();
  }
}

/** The reader's own date, as YYYY-MM-DD. */
export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
