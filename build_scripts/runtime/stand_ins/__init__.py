"""Our own start-up modules, and small ones in place of those that Pyodide imports and we never use.

They depend on how Pyodide starts, so a new version of it may need changes here.
"""

import zipfile
from pathlib import Path

_HERE = Path(__file__).parent
_REPLACED = {
    "asyncio/__init__.py": "event_loop.py",
    "pyodide/webloop.py": "event_loop.py",
    "pyodide/_package_loader.py": "package_loader.py",
    "_colorize.py": "colours.py",
}
_ADDED = {"sitecustomize.py": "site_customisation.py", "_precompiled.py": "precompiled.py"}
_APPENDED = {
    "collections/__init__.py": b"from _precompiled import eval",
    "dataclasses.py": b"from _precompiled import exec",
    "re/_compiler.py": b"from _precompiled import for_patterns; compile = for_patterns(compile)",
}


def write_library(stock: Path, target: Path) -> None:
    """Copy Pyodide's standard library, with the stand-ins in their places."""
    with zipfile.ZipFile(stock) as source, zipfile.ZipFile(target, "w") as library:
        for name in source.namelist():
            own = _REPLACED.get(name)
            text = (_HERE / own).read_bytes() if own else source.read(name)
            if name in _APPENDED:
                text += b"\n" + _APPENDED[name]
            library.writestr(zipfile.ZipInfo(name), text)
        for name, own in _ADDED.items():
            library.writestr(zipfile.ZipInfo(name), (_HERE / own).read_bytes())
