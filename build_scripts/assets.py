"""The site's scripts, styles and fonts, and the Python that it runs."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

from build_scripts.console import BuildError
from build_scripts.node import run_script
from build_scripts.paths import CACHE, NODE_MODULES
from build_scripts.runtime.bundle import write_runtime
from build_scripts.stamps import digest

BUILT = CACHE / "assets"
RUNTIME_LISTING = CACHE / "runtime.json"
_THEME_STYLES = "assets/stylesheets/*.css"
# The scripts and styles that pages name. Everything that these load is already named by content.
ENTRY_FILES = (
    "assets/*.js",
    "assets/*.css",
    "assets/app/main.*",
    "assets/katex/katex.css",
    _THEME_STYLES,
)
# Features of the theme that are switched off. Some of their rules are tried on every element, and
# `color-switching` has the whole page restyled twice as it loads.
_UNUSED = re.compile(
    r"color-switching|tabbed|mermaid|task-list|\.critic|\.keys"
    r"|md-(annotation|consent|feedback|post|select|source|tabs|tag|version)"
)


def build_assets() -> None:
    """Fill `BUILT` with all that the site's assets/ holds beyond the theme's files."""
    shutil.rmtree(BUILT, ignore_errors=True)
    _copy_katex()
    runtime = write_runtime(BUILT / "runtime")
    RUNTIME_LISTING.write_text(json.dumps(runtime), encoding="ascii")
    request = {"listing": str(RUNTIME_LISTING), "target": str(BUILT / "app")}
    run_script(Path(__file__).with_name("bundle_app.mjs"), request)


def _copy_katex() -> None:
    """Copy KaTeX's styles with only its WOFF2 fonts, which every current browser reads."""
    source, target = NODE_MODULES / "katex" / "dist", BUILT / "katex"
    (target / "fonts").mkdir(parents=True, exist_ok=True)
    for font in source.glob("fonts/*.woff2"):
        shutil.copyfile(font, target / "fonts" / font.name)
    css = (source / "katex.min.css").read_bytes()
    older_font = rb',url\([^)]+\) format\("(woff|truetype)"\)'
    (target / "katex.css").write_bytes(re.sub(older_font, b"", css))


def without_unused_rules(css: str) -> str:
    """Drop each rule of minified CSS whose selectors all need a feature that is switched off."""

    def kept(rule: re.Match[str]) -> str:
        selectors = re.sub(r":not\([^)]*\)", "", rule[1]).split(",")
        return "" if all(map(_UNUSED.search, selectors)) else rule[0]

    return re.sub(r"(?:^|(?<=[{}]))([^{}]+)\{[^{}]*\}", kept, css)


def trim_theme(site: Path) -> None:
    for file in site.glob(_THEME_STYLES):
        css = re.sub(r"/\*# sourceMappingURL.*", "", file.read_text(encoding="utf-8"))
        file.write_text(without_unused_rules(css), encoding="utf-8")
    # Each change to this <meta> restyles the whole page, and colours.css sets the scheme anyway.
    [bundle] = site.glob("assets/javascripts/bundle.*.js")
    script, setting = bundle.read_bytes(), b'name:"color-scheme"'
    if setting not in script:
        raise BuildError(
            f"This theme sets its colour scheme in a way that {__name__} does not know."
        )
    bundle.write_bytes(script.replace(setting, b'name:"color-unused"'))


def fingerprint(site: Path) -> None:
    """Rename the entry files by content, so that no cache can pair a page with older code."""
    renamed = {}
    # The bundler has named the worker, since the page's script must know that name too.
    if worker := next(site.glob("assets/app/worker-*.js"), None):
        renamed[b'app/worker.js"'] = f'app/{worker.name}"'.encode()
    for file in [file for pattern in ENTRY_FILES for file in site.glob(pattern)]:
        name = file.relative_to(site).as_posix()
        hashed = file.rename(file.with_stem(f"{file.stem}-{digest([file.read_bytes()])}"))
        renamed[f'{name}"'.encode()] = f'{hashed.relative_to(site).as_posix()}"'.encode()
    for page in site.rglob("*.html"):
        html = page.read_bytes()
        for old, new in renamed.items():
            html = html.replace(old, new)
        page.write_bytes(html)


if __name__ == "__main__":  # In a process of its own, this runs beside the pages.
    try:
        build_assets()
    except (BuildError, subprocess.CalledProcessError) as error:
        sys.exit(str(error))
