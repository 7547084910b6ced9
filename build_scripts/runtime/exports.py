"""Take from Pyodide the 8,000 symbols that it exports only for compiled packages.

The handbook loads no such package, and linking the symbols would be a tenth of Python's start-up.
Only the list of exports and its JavaScript copy change. The code and the data stay as they are.
"""

import io
import re
from collections.abc import Iterator

from build_scripts.console import BuildError

_HEADER_BYTES = 8
_IMPORT_SECTION, _EXPORT_SECTION = 2, 7
# Emscripten declares a variable for each export, and assigns them all in one function.
_COPY = re.compile(r"var ([\w,]+);function assignWasmExports\(wasmExports\)\{([^{}]+)\}")
_WORD = re.compile(r"\w+")
# The words of `_name=Module["_name"]=wasmExports["name"].value>>>0` that name no export.
_SYNTAX = {"Module", "wasmExports", "value", "0"}


def without_unused_exports(wasm: bytes, script: str, loader: str) -> tuple[bytes, str]:
    """Return the binary and its script, with only the exports that something else names."""
    copy = _COPY.search(script)
    if not copy:
        raise BuildError(f"This Pyodide lists its exports in a way that {__name__} does not know.")
    before, after = script[: copy.start()], script[copy.end() :]
    sections = list(_sections(wasm))
    imports = dict(sections)[_IMPORT_SECTION].decode("latin-1")
    named = set(_WORD.findall(f"{before} {after} {loader}")) - _SYNTAX

    assignments, kept = [], set()
    for assignment in copy[2].split(";"):
        words = _WORD.findall(assignment)
        export = words[words.index("wasmExports") + 1]
        if named.intersection(words) or export in imports:
            assignments.append(assignment)
            kept.add(export)
    assigned = set(_WORD.findall(";".join(assignments)))
    variables = ",".join(name for name in copy[1].split(",") if name in assigned)
    shorter = f"var {variables};function assignWasmExports(wasmExports){{{';'.join(assignments)}}}"

    binary = wasm[:_HEADER_BYTES]
    for kind, content in sections:
        body = _only(content, kept | named) if kind == _EXPORT_SECTION else content
        binary += bytes([kind]) + _encoded(len(body)) + body
    return binary, before + shorter + after


def _sections(wasm: bytes) -> Iterator[tuple[int, bytes]]:
    stream = io.BytesIO(wasm[_HEADER_BYTES:])
    while kind := stream.read(1):
        yield kind[0], stream.read(_read_number(stream))


def _only(export_section: bytes, names: set[str]) -> bytes:
    stream, entries = io.BytesIO(export_section), []
    for _ in range(_read_number(stream)):
        name = stream.read(_read_number(stream))
        target = stream.read(1) + _encoded(_read_number(stream))
        if name.decode() in names:
            entries.append(_encoded(len(name)) + name + target)
    return _encoded(len(entries)) + b"".join(entries)


def _read_number(stream: io.BytesIO) -> int:
    """Read LEB128: seven bits to a byte, lowest first, and the eighth set while more follow."""
    [byte] = stream.read(1)
    return byte if byte < 0x80 else byte & 0x7F | _read_number(stream) << 7


def _encoded(number: int) -> bytes:
    return (
        bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _encoded(number >> 7)
    )
