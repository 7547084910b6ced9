"""Where MkDocs calls the rest of the build. Each hook is one call, and does no work itself."""

import sys
from functools import partial
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

# The `mkdocs` command does not look for packages in the checkout.
sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from build_scripts import serve, site_steps


def on_startup(dirty: bool, **_: object) -> None:
    site_steps.refuse_dirty_build(dirty)


def on_config(config: MkDocsConfig) -> None:
    site_steps.before_pages(config)


def on_files(files: Files, **_: object) -> Files:
    return site_steps.in_working_order(files)


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    return site_steps.before_rendering(markdown, page)


def on_page_content(html: str, page: Page, files: Files, **_: object) -> str:
    return site_steps.after_rendering(html, page, files)


def on_page_context(context: object, page: Page, **_: object) -> None:
    site_steps.after_indexing(page)


def on_post_build(config: MkDocsConfig) -> None:
    site_steps.after_pages(config)


def on_serve(server: LiveReloadServer, config: MkDocsConfig, builder: object) -> None:
    server.builder = partial(serve.rebuild, config.site_dir, server.url)
