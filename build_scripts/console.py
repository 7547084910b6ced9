"""Progress and failures, as the person at the terminal sees them."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from build_scripts.paths import ROOT


class BuildError(Exception):
    """A failure whose message says all there is to say, so it needs no traceback."""


@contextmanager
def step(title: str) -> Iterator[None]:
    print(f"==> {title}", flush=True)
    started = time.monotonic()
    try:
        yield
    except subprocess.CalledProcessError as error:
        raise BuildError(f"{title}: failed. The cause is printed above.") from error
    print(f"    {title}: done in {time.monotonic() - started:.1f} s", flush=True)


def keeping_bytecode() -> dict[str, str]:
    """Return the environment for a child process. Each would otherwise compile `calc` again."""
    return os.environ | {"PYTHONDONTWRITEBYTECODE": ""}


def run(*command: str | Path) -> None:
    subprocess.run(command, cwd=ROOT, env=keeping_bytecode(), check=True)


def run_module(module: str, *arguments: str | Path) -> None:
    run(sys.executable, "-m", module, *arguments)
