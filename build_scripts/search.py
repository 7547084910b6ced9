"""Make the search lead to a chapter by the words that its readers use."""

import json
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from mkdocs.structure.pages import Page

from build_scripts.cache import fingerprint, remembered
from build_scripts.markdown.catalogue import address, chapter_page
from build_scripts.markdown.questions import chapter_titles
from build_scripts.markdown.tables import read_terms
from build_scripts.paths import DOCS, ROOT
from build_scripts.stamps import digest

# A word in a title counts a thousand times, so only a very small factor puts a page last.
_LAST = 1e-5
_BOOSTS = {
    "about/": _LAST,
    "reference/api/": _LAST,
    # These repeat the chapters' words, and should follow them.
    "reference/terms/": 0.01,
    "reference/validation/": 0.01,
    "reference/errata/": 0.01,
}


def reuse_entries(plugin: Any) -> None:
    """Have Material's search read only the pages that have changed since an earlier build."""
    index, version = plugin.search_index, fingerprint([ROOT / "requirements.lock"])
    add_page = index.add_entry_from_context

    def entries_of(page: Page) -> list[object]:
        earlier, index.entries = index.entries, []
        add_page(page)
        own, index.entries = index.entries, earlier
        return list(own)

    def add_remembered(page: Page) -> None:
        content = digest([page.content or ""])
        key = ["search", version, page.url, page.title, page.meta.get("search"), content]
        index.entries.extend(remembered(key, lambda: entries_of(page)))

    index.add_entry_from_context = add_remembered


def complete_index(file: Path) -> None:
    """Rank the pages of Material's index, and add the chapters' terms in three languages."""
    index = json.loads(file.read_bytes())
    for entry in index["docs"]:
        for folder, boost in _BOOSTS.items():
            if entry["location"].startswith(folder):
                entry["boost"] = boost
    for slug in chapter_titles(DOCS):
        index["docs"] += {entry["location"]: entry for entry in _term_entries(slug)}.values()
    file.write_text(json.dumps(index, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")


def _term_entries(slug: str) -> Iterator[dict[str, str | float]]:
    """Yield each term as a section of its chapter, which opens where the text first uses it."""
    path = DOCS / "terms" / f"{slug}.yml"
    for term in read_terms(path) if path.exists() else []:
        words = quote(term["en"], safe="").replace("-", "%2D")
        # Most people type "е" for "ё".
        translations = (term["ru"], term["ru"].replace("ё", "е"), term["uk"])
        yield {
            "location": f"{address(chapter_page(slug))}#:~:text={words}",
            "title": escape(term["en"], quote=False),
            "text": escape("; ".join(dict.fromkeys(translations)), quote=False),
            # Of two terms that hold the reader's words, the shorter is the one that was meant.
            "boost": 1 + 6 / (1 + len(term["en"].split())),
        }
