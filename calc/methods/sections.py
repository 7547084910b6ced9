"""Area and least second moment of area of simple cross-sections.

These are closed forms, for when two numbers are enough. `section_shapes` gives the same shapes and
others as parts, for their centroids, fibres and walls.
"""

from math import pi
from typing import NamedTuple

from calc.errors import InputError
from calc.methods.ranges import exceeds, require_positive

__all__ = ["Section", "circle", "rectangle", "tube"]


class Section(NamedTuple):
    """A cross-section: its area in m², and its second moment about the weaker axis in m⁴."""

    area: float
    inertia: float


def rectangle(width: float, height: float) -> Section:
    """Return a solid rectangle, whichever way round its sides are given.

    A = b·h and I = b·h·min(b, h)²/12.

    Args:
        width: One side b, in m. Above zero.
        height: The other side h, in m. Above zero.

    >>> rectangle(2.0, 3.0)
    Section(area=6.0, inertia=2.0)

    Source: the integral of y²·dA, worked in the chapter on cross-sections.
    """
    require_positive(width=width, height=height)
    area = width * height
    return Section(area, area * min(width, height) ** 2 / 12)


def circle(diameter: float) -> Section:
    """Return a solid circle.

    A = π·d²/4 and I = π·d⁴/64.

    Args:
        diameter: d, in m. Above zero.

    >>> round(circle(2.0).inertia, 4)
    0.7854

    Source: the integral of y²·dA, worked in the chapter on cross-sections.
    """
    require_positive(diameter=diameter)
    return Section(pi * diameter**2 / 4, pi * diameter**4 / 64)


def tube(diameter: float, wall: float) -> Section:
    """Return a round tube.

    A = π·t·(d − t) and I = A·(d² + (d − 2t)²)/16. These equal the usual differences of two
    circles, and lose no figures when the wall is thin.

    Args:
        diameter: The outside diameter d, in m. Above zero.
        wall: The wall thickness t, in m. Above zero and at most d/2.

    >>> round(tube(4.0, 1.0).inertia / pi, 4)
    3.75

    Source: the integral of y²·dA, worked in the chapter on cross-sections.
    """
    require_positive(diameter=diameter, wall=wall)
    if exceeds(2 * wall, diameter):
        raise InputError("wall", "impossible", "The wall cannot be more than half the diameter.")
    area = pi * wall * (diameter - wall)
    return Section(area, area * (diameter**2 + (diameter - 2 * wall) ** 2) / 16)
