"""Results kept on disk between builds, under a hash of all that they depend on."""

import hashlib
import json
import os
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from build_scripts.paths import CACHE, ROOT
from build_scripts.sources import source_files

_T = TypeVar("_T")


@cache
def _file_hash(path: Path) -> bytes:
    return hashlib.sha256(path.name.encode() + path.read_bytes()).digest()


def fingerprint(paths: Iterable[Path]) -> str:
    """Return a hash of some files. Each is read once, since every build has its own process."""
    return hashlib.sha256(b"".join(sorted(map(_file_hash, paths)))).hexdigest()


@cache
def build_fingerprint() -> str:
    """Return a hash of the build's own code."""
    return fingerprint(source_files(ROOT / "build_scripts"))


def _path(key: object) -> Path:
    return CACHE / "pages" / hashlib.sha256(json.dumps(key).encode()).hexdigest()[:32]


def load(key: object) -> Any:
    """Return what was saved under the key, or None."""
    try:
        return json.loads(_path(key).read_bytes())
    except (FileNotFoundError, ValueError):
        return None


def save(key: object, value: object) -> None:
    write_whole(_path(key), json.dumps(value).encode())


def write_whole(path: Path, content: bytes) -> None:
    """Write a file so that no other process, and no later build, can find half of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(f".{os.getpid()}")
    unfinished.write_bytes(content)
    unfinished.replace(path)


def remembered(key: object, compute: Callable[[], _T]) -> _T:
    """Return the JSON value that `compute` gives. The key must hold all that it depends on."""
    value: _T | None = load(key)
    if value is None:
        value = compute()
        save(key, value)
    return value
