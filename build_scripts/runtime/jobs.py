"""Work that only Pyodide's own version of Python can do. `run_job.mjs` runs it there."""

import json
import marshal
import re
import shutil
import sys
import zipfile
from importlib import import_module
from importlib.machinery import FrozenImporter
from pathlib import Path

from build_scripts.runtime import imports

START_UP_MODULES: list[str] = []
"""Filled in by `run_job.mjs`, which sees them before anything else is imported."""


def compile_archive(source: str, target: str) -> None:
    """Turn the modules of a zip file into bytecode, with pyodide-build."""
    folder = Path("/tmp/compile")
    folder.mkdir()
    archive = shutil.copy(source, folder)
    py_compile = import_module("pyodide_build.cli.py_compile").main
    py_compile([archive, "--silent", "--compression-level=0"], standalone_mode=False)
    [compiled] = folder.iterdir()
    shutil.copy(compiled, target)


def compile_calc(files: list[str], target: str) -> None:
    """Compile some files of `calc`, and add what Python compiles while it starts and imports it."""
    table = import_module("_precompiled").table
    at_start, modules = dict(table), set(sys.modules)
    with zipfile.ZipFile("/tmp/calc.zip", "w") as sources:
        for file in files:
            sources.writestr(zipfile.ZipInfo(file), Path("/project", file).read_bytes())
    compile_archive("/tmp/calc.zip", target)
    # Forget the compiler, and the standard modules that it shares with `calc`.
    for name in sys.modules.keys() - modules:
        del sys.modules[name]
    table.clear()
    re.purge()
    import_module("calc.web.bridge")
    import_module("calc.chapters").all_calculators()
    module = compile(f"TABLE = {at_start | table!r}", "_precompiled_table.py", "exec")
    with zipfile.ZipFile(target, "a") as archive:
        # The importer skips the header of a file of bytecode.
        archive.writestr("_precompiled_table.pyc", bytes(16) + marshal.dumps(module))


def select_modules(library: str, wanted: list[str], target: str) -> None:
    """Describe the library's modules that Pyodide starts with, or that `wanted` lead to."""
    with zipfile.ZipFile(library) as archive:
        files = {imports.module_name(f): f for f in archive.namelist() if f.endswith(".py")}

        def read_source(name: str) -> tuple[bytes, str] | None:
            if name not in files:
                return None
            return archive.read(files[name]), ".".join(Path(files[name]).parent.parts)

        names = imports.reachable(["builtins", "encodings", *wanted], read_source)
        at_start = set(filter(imports.is_followed, START_UP_MODULES))
        # The interpreter has its own frozen copy of these.
        frozen = {name for name in names | at_start if FrozenImporter.find_spec(name)}
        frozen |= {"importlib._bootstrap", "importlib._bootstrap_external"}
        selected = {
            name: sorted(imports.names_imported_at_once(*found))
            for name in sorted((names | at_start) - frozen)
            if (found := read_source(name))
        }
    Path(target).write_text(json.dumps({"imports": selected, "at_start": sorted(at_start)}))
