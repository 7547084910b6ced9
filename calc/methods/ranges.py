"""The checks that name the argument they refuse, and the one rule for comparing with a limit.

These are conventions of this package, not published methods, so they cite no source.
"""

from math import inf, isclose, isfinite

from calc.errors import InputError

__all__ = [
    "ROUNDING",
    "difference",
    "exceeds",
    "reaches",
    "require_finite",
    "require_not_negative",
    "require_positive",
]

# Two values closer than this share of their size differ only by unit conversion and arithmetic.
ROUNDING = 1e-10


def require_finite(**arguments: float) -> None:
    """Refuse NaN and infinity."""
    for name, value in arguments.items():
        if not isfinite(value):
            raise InputError(name, "not-a-number", "This must be a finite number.")


def require_positive(**arguments: float) -> None:
    """Refuse anything but a finite number above zero."""
    for name, value in arguments.items():
        if not 0 < value < inf:
            raise InputError(name, "out-of-range", "This must be greater than zero.")


def require_not_negative(**arguments: float) -> None:
    """Refuse anything but zero or a finite number above it."""
    for name, value in arguments.items():
        if not 0 <= value < inf:
            raise InputError(name, "out-of-range", "This must be zero or more.")


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is above a limit by more than rounding.

    >>> 0.1 + 0.2 > 0.3, exceeds(0.1 + 0.2, 0.3)
    (True, False)
    """
    return value > limit and not isclose(value, limit, rel_tol=ROUNDING)


def reaches(value: float, limit: float) -> bool:
    """Whether a value is at or above a limit, allowing for rounding.

    >>> 0.3 >= 0.1 + 0.2, reaches(0.3, 0.1 + 0.2)
    (False, True)
    """
    return not exceeds(limit, value)


def difference(first: float, second: float) -> float:
    """Return first − second, or exactly zero where only the noise of unit conversion parts them.

    >>> 0.1 + 0.2 > 0.3, difference(0.1 + 0.2, 0.3)
    (True, 0.0)
    """
    return 0.0 if isclose(first, second, rel_tol=ROUNDING) else first - second
