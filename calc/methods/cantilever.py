"""The strain and life of a cantilever whose outer part wears thin.

The model comes from a paper on the life of locally worn ploughshares, which takes a uniform load
and one modulus. Our copy lacks its title and authors, so the chapter on the worn cantilever derives
every formula afresh, and its sources say what is known of the paper.
"""

from math import sqrt

from calc.errors import InputError
from calc.methods.ranges import exceeds, require_not_negative, require_positive

__all__ = [
    "bending_moment",
    "life_after_reading",
    "load_at",
    "surface_strain",
    "thickness_at_strain",
    "time_to_thickness",
    "wear_share",
]


def load_at(position: float, length: float, root_load: float, tip_load: float) -> float:
    """Return a linearly varying load at one place, in N/m.

    q(x) = q₀ + (q_tip − q₀)·x/l.

    Args:
        position: The distance x from the root, in m. From zero to the length.
        length: The whole length l, in m. Above zero.
        root_load: q₀, in N/m. Zero or more.
        tip_load: q_tip, in N/m. Zero or more.

    >>> load_at(0.5, 2.0, 100.0, 500.0)
    200.0

    Source: added in the chapter on the worn cantilever.
    """
    require_positive(length=length)
    require_not_negative(root_load=root_load, tip_load=tip_load)
    if not 0 <= position <= length:
        raise InputError("position", "out-of-range", "This must lie between the root and the tip.")
    return root_load + (tip_load - root_load) * (position / length)


def bending_moment(overhang: float, load: float, tip_load: float) -> float:
    """Return the bending moment at a section, in N·m.

    M = (q + 2·q_tip)·s²/6, which is q·s²/2 under a uniform load.

    Args:
        overhang: The distance s from the section to the tip, in m.
        load: The load q at the section, in N/m.
        tip_load: The load q_tip at the tip, in N/m.

    All are zero or more.

    >>> bending_moment(0.25, 20e3, 20e3)
    625.0

    Source: derived in the chapter on the worn cantilever. The varying load is our addition.
    """
    require_not_negative(overhang=overhang, load=load, tip_load=tip_load)
    return (load + 2 * tip_load) * overhang**2 / 6


def _require_concentration(stress_concentration: float) -> None:
    require_positive(stress_concentration=stress_concentration)
    if stress_concentration < 1:
        raise InputError("stress_concentration", "out-of-range", "This must be at least 1.")


def surface_strain(
    moment: float, modulus: float, width: float, thickness: float, stress_concentration: float = 1.0
) -> float:
    """Return the strain on the stretched face of a rectangular section.

    ε = 6·K_t·M/(E·b·h²).

    Args:
        moment: M, in N·m. Zero or more.
        modulus: Young's modulus E, in Pa. Above zero.
        width: b, in m. Above zero.
        thickness: h, in m. Above zero.
        stress_concentration: K_t. At least 1.

    It holds only while the material obeys Hooke's law.

    >>> round(surface_strain(100, 200e9, 0.1, 0.01), 6)
    0.0003

    Source: derived in the chapter on the worn cantilever. K_t is our addition.
    """
    require_not_negative(moment=moment)
    require_positive(modulus=modulus, width=width, thickness=thickness)
    _require_concentration(stress_concentration)
    return 6 * stress_concentration * moment / (modulus * width * thickness**2)


def thickness_at_strain(
    moment: float, modulus: float, width: float, strain: float, stress_concentration: float = 1.0
) -> float:
    """Return the thickness at which a section reaches a strain, in m.

    h = √(6·K_t·M/(E·b·ε)).

    Args:
        moment: M, in N·m. Zero or more.
        modulus: Young's modulus E, in Pa. Above zero.
        width: b, in m. Above zero.
        strain: ε: the critical strain for fracture, or the root's for the crossover. Above zero.
        stress_concentration: K_t. At least 1.

    >>> round(thickness_at_strain(100, 200e9, 0.1, 0.0012), 6)
    0.005

    Source: derived in the chapter on the worn cantilever. K_t is our addition.
    """
    require_not_negative(moment=moment)
    require_positive(modulus=modulus, width=width, strain=strain)
    _require_concentration(stress_concentration)
    return sqrt(6 * stress_concentration * moment / (modulus * width * strain))


def wear_share(start_thickness: float, thickness: float) -> float:
    """Return the share of the starting thickness that must wear away to leave `thickness`.

    τ = c·t/h₂₀ = 1 − h/h₂₀, the paper's dimensionless time. It is zero if already reached.

    Args:
        start_thickness: h₂₀, in m. Above zero.
        thickness: h, in m. Zero or more.

    >>> wear_share(0.008, 0.002), wear_share(0.008, 0.009)
    (0.75, 0.0)

    Source: derived in the chapter on the worn cantilever.
    """
    require_positive(start_thickness=start_thickness)
    require_not_negative(thickness=thickness)
    return 1 - thickness / start_thickness if exceeds(start_thickness, thickness) else 0.0


def time_to_thickness(start_thickness: float, thickness: float, wear_rate: float) -> float | None:
    """Return the time to wear down to a thickness, in s: zero if reached, None if never.

    t = (h₂₀ − h)/c.

    Args:
        start_thickness: h₂₀, in m. Above zero.
        thickness: h, in m. Zero or more.
        wear_rate: c, in m/s. Zero or more.

    >>> round(time_to_thickness(0.010, 0.004, 0.05e-3 / 3600) / 3600)
    120

    Source: derived in the chapter on the worn cantilever.
    """
    require_not_negative(wear_rate=wear_rate)
    share = wear_share(start_thickness, thickness)
    if share == 0:
        return 0.0
    return share * start_thickness / wear_rate if wear_rate else None


def life_after_reading(
    life: float, time: float, thickness: float, fracture_thickness: float, wear_rate: float
) -> float:
    """Return the life left after a reading, in s: by the fitted line or the reading, if sooner.

    t_rem = min(t_f − t_last, (h_last − h_f)/c), and never below zero.

    Args:
        life: The time t_f at which the fitted line reaches the fracture thickness, in s.
        time: The time t_last of the reading, in s.
        thickness: The reading h_last, in m.
        fracture_thickness: h_f, in m.
        wear_rate: c, in m/s. Above zero.

    >>> life_after_reading(100.0, 40.0, 0.5, 0.25, 0.005)
    50.0

    Source: added in the chapter on the worn cantilever.
    """
    require_not_negative(life=life, time=time, thickness=thickness)
    require_positive(wear_rate=wear_rate)
    if not exceeds(thickness, fracture_thickness) or not exceeds(life, time):
        return 0.0
    return min(life - time, (thickness - fracture_thickness) / wear_rate)
