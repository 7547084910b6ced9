"""The modules of `calc` and what each imports, so that an edit redoes only what it can change."""

from functools import cache, partial
from pathlib import Path

from build_scripts.cache import build_fingerprint, fingerprint, remembered
from build_scripts.paths import CALC, ROOT
from build_scripts.runtime import imports
from build_scripts.runtime.parts import ENGINEERING, Graph


@cache
def module_files() -> dict[str, Path]:
    files = sorted(CALC.rglob("*.py"))
    return {imports.module_name(file.relative_to(ROOT).as_posix()): file for file in files}


def _scan(file: Path) -> list[list[str]]:
    source, package = file.read_bytes(), ".".join(file.parent.relative_to(ROOT).parts)
    ever = imports.imported_names(source, package) | imports.named_codecs(source)
    return [sorted(imports.names_imported_at_once(source, package)), sorted(ever)]


@cache
def import_graph() -> Graph:
    at_once, ever = {}, {}
    for name, file in module_files().items():
        key = ["imports", name, fingerprint([file, Path(imports.__file__)])]
        at_once[name], ever[name] = remembered(key, partial(_scan, file))
    return Graph(at_once, ever)


def modules_run_for(subject: str) -> set[str]:
    """Return every module that a subject's calculators can run: all but others' engineering."""
    graph = import_graph()
    shared = graph.ever.keys() - graph.under(*ENGINEERING)
    return graph.loaded_by(shared | graph.under(f"calc.chapters.{subject}"), calling=graph.ever)


@cache
def subject_fingerprint(subject: str) -> str:
    """Return a hash of the code that the answers of a subject's calculators depend on."""
    return build_fingerprint() + fingerprint(module_files()[n] for n in modules_run_for(subject))
