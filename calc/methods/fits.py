"""The limits and clearances of a hole on a shaft, by ISO 286.

For fitting a line to measurements, see `calc.methods.fitting`.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.data.fits import DEVIATIONS, GRADES, LOOSE_SHAFTS, TIGHT_SHAFTS, TOLERANCES
from calc.errors import InputError, Remedy, quoted
from calc.methods.ranges import difference, require_finite, require_positive

__all__ = ["Clearances", "Limits", "clearances", "fit_limits"]

_SHAFTS = (*LOOSE_SHAFTS, "js", *TIGHT_SHAFTS)
_NAME = re.compile(r"([A-Za-z]{1,2})([0-9]{1,2})[/\\–-]?([A-Za-z]{1,2})([0-9]{1,2})")
# Cyrillic letters that look like Latin ones. Their case is kept: it tells a hole from a shaft.
_LATIN = str.maketrans("НЕКМРекр", "HEKMPekp")
_OTHERWISE = "For any other, give the four deviations."


class Limits(NamedTuple):
    """The signed deviations ES, EI, es and ei from the nominal size, in m."""

    hole_upper: float
    hole_lower: float
    shaft_upper: float
    shaft_lower: float


class Clearances(NamedTuple):
    """Clearances on the diameter, in m. A negative one is an interference."""

    least: float
    mean: float
    greatest: float

    @property
    def kind(self) -> str:
        """The kind of fit: "clearance", "transition" or "interference"."""
        if self.least >= 0:
            return "clearance"
        return "transition" if self.greatest > 0 else "interference"


@lru_cache(maxsize=64)
def _read_fit(fit: str) -> tuple[int, str, int]:
    """Return the hole's grade, the shaft's letter and the shaft's grade."""
    match = _NAME.fullmatch("".join(fit.split()).translate(_LATIN))
    if match is None:
        message = f"{quoted(fit)} is not a fit. Write the hole, then the shaft, as in H7/f7."
        raise InputError("fit", "unknown-fit", message)
    hole, hole_grade, shaft, shaft_grade = match[1], int(match[2]), match[3], int(match[4])
    if hole.islower() or not shaft.islower():
        meant = f"H{hole_grade}/{shaft.lower()}{shaft_grade}"
        known = hole.upper() == "H" and shaft.lower() in _SHAFTS
        message = (
            "In a fit the hole comes first, in capitals, and the shaft second, in small letters,"
            " as in H7/f7."
        )
        remedies = [Remedy(meant, "fit", meant)] if known else []
        raise InputError("fit", "fit-case", message, remedies)
    if hole != "H" or shaft not in _SHAFTS:
        message = f"The table has H holes on the shafts {', '.join(_SHAFTS)}. {_OTHERWISE}"
        raise InputError("fit", "unknown-fit", message)
    if hole_grade not in GRADES or shaft_grade not in GRADES:
        message = f"The table has the grades {GRADES[0]} to {GRADES[-1]}. {_OTHERWISE}"
        raise InputError("fit", "unknown-fit", message)
    return hole_grade, shaft, shaft_grade


def _band(bore: float) -> int:
    require_positive(bore=bore)
    # To the micrometre, so that 80 mm stays in the band up to 80 when it is typed in inches.
    size = round(bore * 1e3, 3)
    for top in TOLERANCES:
        if size <= top:
            return top
    message = f"The table of fits has sizes up to {max(TOLERANCES)} mm. {_OTHERWISE}"
    raise InputError("bore", "out-of-range", message)


def _shaft_limits(band: int, letter: str, grade: int) -> tuple[float, float]:
    tolerance = TOLERANCES[band][GRADES.index(grade)]
    if letter == "js":
        return tolerance / 2, -tolerance / 2
    deviation = DEVIATIONS[band][(*LOOSE_SHAFTS, *TIGHT_SHAFTS).index(letter)]
    if letter in LOOSE_SHAFTS:
        return deviation, deviation - tolerance
    if letter == "k" and grade > 7:
        deviation = 0
    return deviation + tolerance, deviation


def fit_limits(bore: float, fit: str) -> Limits:
    """Return the deviations of a fit that is given by name, in m.

    An H hole runs from 0 to +IT. A shaft runs from its fundamental deviation by one IT.

    Args:
        bore: The nominal size, in m. Above zero and at most 0.5.
        fit: An H hole on a d, e, f, g, h, js, k, m, n or p shaft, each of grade 5 to 11.

    >>> [round(limit * 1e6) for limit in fit_limits(0.076, "H7/f7")]
    [30, 0, -30, -60]

    Source: ISO 286-1, at second hand from the package pressfit.
    """
    hole_grade, letter, shaft_grade = _read_fit(fit)
    band = _band(bore)
    upper, lower = _shaft_limits(band, letter, shaft_grade)
    return Limits(TOLERANCES[band][GRADES.index(hole_grade)] / 1e6, 0.0, upper / 1e6, lower / 1e6)


def clearances(
    hole_upper: float, hole_lower: float, shaft_upper: float, shaft_lower: float
) -> Clearances:
    """Return the least, the mean and the greatest clearance, in m.

    δ_min = EI − es; δ = (ES + EI)/2 − (es + ei)/2; δ_max = ES − ei.

    Args:
        hole_upper: ES, in m, with its sign. Not below EI.
        hole_lower: EI, in m, with its sign.
        shaft_upper: es, in m, with its sign. Not below ei.
        shaft_lower: ei, in m, with its sign.

    >>> fit = clearances(30e-6, 0, 21e-6, 2e-6)
    >>> fit.kind, [round(gap * 1e6, 1) for gap in fit]
    ('transition', [-21.0, 3.5, 28.0])

    Source: derived in the chapter on the grinding wheel.
    """
    require_finite(
        hole_upper=hole_upper,
        hole_lower=hole_lower,
        shaft_upper=shaft_upper,
        shaft_lower=shaft_lower,
    )
    for part, upper, lower in (
        ("hole", hole_upper, hole_lower),
        ("shaft", shaft_upper, shaft_lower),
    ):
        if difference(upper, lower) < 0:
            message = "The upper deviation cannot be below the lower one. Check their signs."
            raise InputError(f"{part}_upper", "impossible", message)
    return Clearances(
        difference(hole_lower, shaft_upper),
        difference(hole_upper + hole_lower, shaft_upper + shaft_lower) / 2,
        difference(hole_upper, shaft_lower),
    )
