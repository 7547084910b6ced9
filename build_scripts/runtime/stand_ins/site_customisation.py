"""Python runs this as it starts, and it makes the imports after it quicker."""

import gc
import marshal
import os
import sys
import zipimport
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_ZIP_HEADER_BYTES = 30
_PYC_HEADER_BYTES = 16


class ArchiveImporter:
    """Imports from a zip file held in memory. `zipimport` reads each module twice, from disk."""

    def __init__(self, path: str) -> None:
        self.path = path
        zipimport.zipimporter(path)
        self.entries = vars(zipimport)["_zip_directory_cache"][path]
        with open(path, "rb") as archive:  # noqa: PTH123 - pathlib is slow to import
            self.content = memoryview(archive.read())

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        stem = name.replace(".", "/")
        for file in (f"{stem}.pyc", f"{stem}/__init__.pyc"):
            if file in self.entries:
                spec = ModuleSpec(name, self, origin=f"{self.path}/{file}", loader_state=file)  # type: ignore[arg-type]
                spec.has_location = True
                if file.endswith("/__init__.pyc"):
                    spec.submodule_search_locations = [f"{self.path}/{stem}"]
                return spec
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        """Leave it to Python."""

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ is not None
        bytecode = self.read(module.__spec__.loader_state)[_PYC_HEADER_BYTES:]
        exec(marshal.loads(bytecode), vars(module))

    def read(self, file: str) -> memoryview:
        size, offset = self.entries[file][3:5]
        # The build stores each file uncompressed, under an ASCII name and with no extra fields.
        start = offset + _ZIP_HEADER_BYTES + len(file)
        return self.content[start : start + size]


# Start-up makes almost no garbage, so looking for it is wasted time. `bootPython` ends this.
gc.disable()
_importers = [ArchiveImporter(path) for path in os.getenv("PYTHONPATH", "").split(":") if path]
# After the built-in and frozen modules, and before the search of `sys.path`.
sys.meta_path[-1:-1] = _importers
if _importers:  # The build's own Python has none.
    import_module("_precompiled").load(_importers[-1].read("precompiled.marshal"))
