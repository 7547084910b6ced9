"""Keep each rendered page between builds, and render again only those that have changed.

A page's directives always run, so it is known by the text that they produce, values included.
If that text has been rendered before, Markdown is given only the page's title to work on.
"""

import logging
import re
from functools import cache
from typing import Any

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, get_toc
from mkdocs.utils import CountHandler

from build_scripts.cache import build_fingerprint, fingerprint, load, save
from build_scripts.markdown.catalogue import read_catalogue
from build_scripts.pages import api, api_inputs
from build_scripts.paths import DOCS, ROOT
from build_scripts.stamps import digest

_SETTINGS = ("mkdocs.yml", "requirements.lock", "package-lock.json")
# A link from a type to its class could not be resolved on a page that was not rendered afresh.
_CROSS_REFERENCE = re.compile(r"</?autoref\b[^>]*>")

_warnings = CountHandler(level=logging.WARNING)


@cache
def _surroundings(files: Files) -> str:
    """Describe what any page may depend on, beyond its own text."""
    tools = build_fingerprint() + fingerprint(ROOT / name for name in _SETTINGS)
    entries = read_catalogue(DOCS).entries
    labels = (f"{anchor} {entry.page} {entry.label}" for anchor, entry in entries.items())
    return digest([tools, *labels, *sorted(files.src_uris)])


class _SkipIfKept(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        # MkDocs tells an extension nothing about the page, but its own link resolver knows.
        resolver: Any = self.md.treeprocessors["relpath"]
        path, text = resolver.file.src_uri, "\n".join(lines)
        parts = [_surroundings(resolver.files), path, text]
        parts += map(str, self.md.htmlStash.rawHtmlBlocks)
        if path == api.PAGE:
            parts += api_inputs.interfaces()
        meta = resolver.file.page.meta
        meta["cache_key"] = ["page", digest(parts)]
        meta["kept"] = load(meta["cache_key"])
        return text.lstrip("\n").partition("\n\n")[0].split("\n") if meta["kept"] else lines


class PageCache(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        logging.getLogger("mkdocs").addHandler(_warnings)
        # After the last of the handbook's own stages (24).
        md.preprocessors.register(_SkipIfKept(md), "page-cache", 23)


def whole_page(html: str, page: Page, files: Files) -> str:
    """Return the page's content, and give it the contents, anchors and links that MkDocs checks."""
    key, kept = page.meta.pop("cache_key"), page.meta.pop("kept")
    if kept is None:
        kept = {
            "html": _CROSS_REFERENCE.sub("", html),
            "contents": list(map(_token, page.toc)),
            "anchors": sorted(page.present_anchor_ids or ()),
            "links": {file.src_uri: to for file, to in (page.links_to_anchors or {}).items()},
        }
        # A kept page would not repeat its warnings, and the next build would pass.
        if not _warnings.get_counts():
            save(key, kept)
    page.toc, page.present_anchor_ids = get_toc(kept["contents"]), set(kept["anchors"])
    page.links_to_anchors = {files.src_uris[path]: to for path, to in kept["links"].items()}
    return str(kept["html"])


def _token(link: AnchorLink) -> dict[str, Any]:
    children = list(map(_token, link.children))
    return {"name": link.title, "id": link.id, "level": link.level, "children": children}
