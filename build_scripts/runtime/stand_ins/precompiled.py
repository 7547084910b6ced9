"""Named tuples, dataclasses and patterns, compiled by the build rather than at every start.

Each is found by its whole source, so a missing entry costs time and cannot change a result.
"""

import builtins
import marshal
from types import FunctionType, SimpleNamespace

# `typing` itself needs this module. Python 3.14 does not evaluate annotations.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

table: dict[object, bytes] = {}
recording = True
"""Until the build's table is loaded, whatever is compiled is added."""


def load(compiled_by_the_build: dict[object, bytes]) -> None:
    global recording
    table.update(compiled_by_the_build)
    recording = False


def _compiled(key: object, make: Callable[[], Any]) -> Any:
    if key in table:
        return marshal.loads(table[key])
    made = make()
    if recording:
        table[key] = marshal.dumps(made)
    return made


def _code(source: str, mode: str) -> Any:
    return _compiled((source, mode), lambda: compile(source, "<string>", mode))


def eval(source: str, *namespaces: Any) -> Any:
    """For `collections`."""
    return builtins.eval(_code(source, "eval"), *namespaces)


def exec(source: str, *namespaces: Any) -> None:
    """For `dataclasses`."""
    builtins.exec(_code(source, "exec"), *namespaces)


def for_dataclasses(process: Callable[..., type]) -> Callable[..., type]:
    """Wrap `dataclasses._process_class`, which writes out a signature for a missing docstring."""

    def process_class(cls: type, *options: object) -> type:
        cls.__doc__ = cls.__doc__ or cls.__name__
        return process(cls, *options)

    return process_class


def for_patterns(stock: FunctionType) -> Callable[..., Any]:
    """Wrap `re._compiler.compile`, whose last step hands a program to the engine, `_sre`."""
    engine = stock.__globals__["_sre"]
    listener = SimpleNamespace(
        compile=lambda text, flags, program, *groups: (text, flags, [*map(int, program)], *groups)
    )
    translate = FunctionType(stock.__code__, stock.__globals__ | {"_sre": listener})

    def compile_pattern(pattern: object, flags: int = 0) -> Any:
        if type(pattern) not in (str, bytes):
            return stock(pattern, flags)
        key = (pattern, int(flags))
        return engine.compile(*_compiled(key, lambda: translate(*key)))

    return compile_pattern
