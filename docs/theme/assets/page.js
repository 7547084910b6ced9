// What every page needs beyond its HTML. The calculators' code is in docs/javascripts.

const SCROLLERS = ".formula, .md-typeset__scrollwrap, .md-typeset pre > code";

/** Let the keyboard reach whatever scrolls sideways, and skip whatever does not. */
function focusScrollers() {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  const measure = () => {
    observer.disconnect();
    for (const scroller of document.querySelectorAll(SCROLLERS)) observer.observe(scroller);
  };
  // These are not measured until the reader comes near them.
  for (const scroller of document.querySelectorAll(".wordy .md-typeset__scrollwrap")) {
    scroller.setAttribute("tabindex", "0");
  }
  measure();
  document.fonts.addEventListener("loadingdone", measure);
}

function completeCitation() {
  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  const address = location.href.replace(/[?#].*/, "");
  for (const slot of document.querySelectorAll(".citation [data-fill]")) {
    slot.textContent = slot.getAttribute("data-fill") === "today" ? today.slice(0, 10) : address;
  }
}

/** Material leaves these without a name for screen readers. */
function nameSearch() {
  document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
  document.querySelector(".md-search__scrollwrap")?.setAttribute("aria-label", "Search results");
  document.querySelector(".md-search__scrollwrap")?.setAttribute("role", "region");
}

// Material wraps the tables at this event. On a calculator's page it comes again, for Material alone.
document.addEventListener("DOMContentLoaded", () => queueMicrotask(focusScrollers));
completeCitation();
nameSearch();
