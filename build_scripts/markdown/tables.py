"""The handbook's tables of terms, reference data and comparisons, as Markdown."""

import importlib
import pkgutil
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path

import yaml

import calc.data
from build_scripts.markdown.source import SourceError
from calc.data.table import DataTable

# The loader in C is much faster, but not every PyYAML has it.
_TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LANGUAGES = ("en", "ru", "uk")


def table(
    headers: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int] = ()
) -> str:
    """Return a table whose `numeric` columns are aligned to the right."""
    rule = ["--:" if index in numeric else "---" for index in range(len(headers))]
    lines = (" | ".join(" ".join(cell.split()) for cell in row) for row in (headers, rule, *rows))
    return "\n".join(f"| {line} |" for line in lines)


def maths(tex: str) -> str:
    return f"$`{tex}`$" if tex else ""


def _term_row(term: Mapping[str, str]) -> list[str]:
    if not all(term.get(language) for language in _LANGUAGES):
        raise SourceError(f"the term {term} needs en, ru and uk")
    translations = [f'<span lang="{code}">{term[code]}</span>' for code in _LANGUAGES[1:]]
    return [maths(term.get("symbol", "")), term["en"], term.get("unit", ""), *translations]


def read_terms(path: Path) -> list[dict[str, str]]:
    try:
        terms: list[dict[str, str]] = yaml.load(path.read_bytes(), _TEXT_LOADER)
    except (OSError, yaml.YAMLError) as error:
        raise SourceError(f"cannot read terms/{path.name}: {error}") from None
    return terms


def terms_table(path: Path, *, symbols_only: bool = False) -> str:
    """Return the terms in three languages, or just the symbols with their English meaning."""
    rows = [_term_row(term) for term in read_terms(path)]
    if symbols_only:
        return table(["Symbol", "Meaning", "Unit"], [row[:3] for row in rows if row[0]])
    return table(["Symbol", "English", "Unit", "Russian", "Ukrainian"], rows)


@cache
def data_tables() -> dict[str, DataTable]:
    """Return every table in `calc.data`, under a name such as "chains.GOST_CHAINS"."""
    return {
        f"{module.name}.{name}": value
        for module in pkgutil.iter_modules(calc.data.__path__)
        for name, value in vars(importlib.import_module(f"calc.data.{module.name}")).items()
        if isinstance(value, DataTable)
    }


def _data_cell(value: str | float | None) -> str:
    if value is None:
        return "–"
    if not isinstance(value, str):
        return f"{value:.10g}".replace("-", "−")
    # A name such as PR-12.7-9 must not break at its hyphens.
    return f"{value} {{.designation}}" if "-" in value and " " not in value else value


def data_table(data: DataTable) -> str:
    columns = enumerate(zip(*data.rows, strict=True))
    numeric = [index for index, cells in columns if not any(isinstance(c, str) for c in cells)]
    rows = ([_data_cell(value) for value in row] for row in data.rows)
    return f"{table(data.headers, rows, numeric)}\n\nSource: {data.source}\n{{.source}}"
