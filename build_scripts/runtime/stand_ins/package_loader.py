"""No packages are installed, so this has only what Pyodide asks for as it starts."""

from collections import UserString
from site import getsitepackages

# JavaScript calls `__str__` on these, which a plain string would lose on the way.
SITE_PACKAGES = UserString(getsitepackages()[0])
DSO_DIR = UserString("/usr/lib")


def init_loaded_packages() -> None:
    """There are none to list."""
