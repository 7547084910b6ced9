"""The `calc` wheel, which the site offers for download."""

import contextlib
import os
import shutil
from pathlib import Path
from unittest.mock import patch

from flit_core import buildapi

from build_scripts.paths import ROOT


def build_wheel(folder: Path) -> Path:
    """Build the wheel as the only file in the folder."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    # With a fixed date on its files, the same source gives the same wheel.
    with contextlib.chdir(ROOT), patch.dict(os.environ, SOURCE_DATE_EPOCH="1000000000"):
        return folder / str(buildapi.build_wheel(str(folder)))
