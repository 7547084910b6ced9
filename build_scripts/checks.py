"""The tests and the linters."""

import os
import subprocess
import sys
from pathlib import Path

from build_scripts.build import build_site
from build_scripts.console import BuildError, keeping_bytecode, run, step
from build_scripts.environment import VENV_PYTHON
from build_scripts.node import node_executable
from build_scripts.paths import CACHE, NODE_MODULES, ROOT


def run_tests(pytest_arguments: list[str], *, quick: bool) -> int:
    """Run pytest on every core. The arguments come last, so `-n 0` overrules that."""
    options = ["--numprocesses=logical", "--dist=worksteal"]
    if quick:
        options.append("--ignore=tests/browser")
    else:
        from build_scripts.chromium import ensure_chromium  # Playwright is slow to import.

        ensure_chromium()
        build_site()
    os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = str(CACHE / "hypothesis")
    command = [sys.executable, "-m", "pytest", *options, *pytest_arguments]
    return subprocess.call(command, cwd=ROOT, env=keeping_bytecode())


def run_linters() -> None:
    """Run every linter, even after one has failed."""
    python, node = [sys.executable, "-m"], node_executable()
    tsc = NODE_MODULES / "typescript" / "bin" / "tsc"
    linters: dict[str, list[str | Path]] = {
        "ruff check": [*python, "ruff", "check"],
        "ruff format": [*python, "ruff", "format", "--check"],
        "mypy": [*python, "mypy", "--strict"],
        "import-linter": [VENV_PYTHON.with_name("lint-imports"), "--no-cache", "--no-logo"],
        "ESLint": [node, NODE_MODULES / "eslint" / "bin" / "eslint.js", "--max-warnings=0"],
        "TypeScript": [node, tsc],
        "TypeScript (service worker)": [node, tsc, "-p", "docs/javascripts/offline/worker"],
    }
    failed = []
    for name, command in linters.items():
        try:
            with step(name):
                run(*command)
        except BuildError:
            failed.append(name)
    if failed:
        raise BuildError(f"Failed: {', '.join(failed)}.")
