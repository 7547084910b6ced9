"""What it costs to mount a diamond grinding wheel off centre: lost diamond, and unbalance.

The source is Matjuha, Azarova and Blagodarnyi, "Вплив похибки закріплення шліфувального круга на
шпинделі верстата на непродуктивні витрати алмазу та неврівноваженість круга".
"""

from math import atan2, hypot, pi, tau
from typing import NamedTuple

from calc.data import wheels as data
from calc.errors import InputError
from calc.methods.ranges import difference, require_finite, require_not_negative, require_positive

__all__ = [
    "CARAT",
    "GREATEST_CONCENTRATION",
    "Masses",
    "Offset",
    "allowed_runout",
    "balance_grade",
    "diamond_mass",
    "dressed_volume",
    "grade_of_force",
    "mixed_density",
    "part_masses",
    "rim_offset",
    "screw_turn",
    "unbalance_force",
]

CARAT = 0.2e-3
# At 400 % the layer would be all diamond.
GREATEST_CONCENTRATION = 4.0


class Masses(NamedTuple):
    """The masses of a wheel's three parts, in kg."""

    layer: float
    ring: float
    body: float


class Offset(NamedTuple):
    """Where the rim's centre is, in m: `x` towards the 0° mark and `y` towards the 90° mark."""

    x: float
    y: float
    out_of_roundness: float

    @property
    def eccentricity(self) -> float:
        """The distance from the spindle's axis, in m."""
        return hypot(self.x, self.y)

    @property
    def direction(self) -> float | None:
        """The angle of the high spot, from 0 up to 2π. A centred wheel has none."""
        return atan2(self.y, self.x) % tau if self.x or self.y else None


def _require_concentration(concentration: float) -> None:
    if not 0 <= concentration <= GREATEST_CONCENTRATION:
        message = "This must be from zero to 400 %, at which the layer is all diamond."
        raise InputError("concentration", "out-of-range", message)


def dressed_volume(diameter: float, width: float, runout: float) -> float:
    """Return the volume that is dressed away to make the rim run true, in m³.

    V = π·D·B·Δ/2.

    Args:
        diameter: The wheel's diameter D, in m. Above zero.
        width: Its width B, in m. Above zero.
        runout: The full swing Δ of a dial gauge on the rim, in m. From zero to below D.

    It overstates the exact crescent by the share Δ/(2D).

    >>> round(dressed_volume(0.25, 0.015, 60e-6) * 1e9, 1)
    353.4

    Source: Matjuha, Azarova and Blagodarnyi, equation 1.
    """
    require_positive(diameter=diameter, width=width)
    require_not_negative(runout=runout)
    if runout >= diameter:
        message = "The runout must be less than the wheel's diameter. Check the units."
        raise InputError("runout", "impossible", message)
    return pi * diameter * width * runout / 2


def diamond_mass(volume: float, concentration: float = 1.0) -> float:
    """Return the mass of diamond in a volume of the layer, in kg. Divide by `CARAT` for carats.

    M = q·K·V, where q = 0.878 mg/mm³.

    Args:
        volume: V, in m³. Zero or more.
        concentration: K, which is 1 for 100 %. From zero to 4.

    >>> round(diamond_mass(353.4e-9) / CARAT, 2)
    1.55

    Source: Matjuha, Azarova and Blagodarnyi, equation 5.
    """
    require_not_negative(volume=volume)
    _require_concentration(concentration)
    return data.DIAMOND_CONTENT * concentration * volume


def mixed_density(
    concentration: float = 1.0,
    diamond_density: float = data.DIAMOND_DENSITY,
    bond_density: float = data.BOND_DENSITY,
) -> float:
    """Return the density of the diamond layer, in kg/m³.

    ρ = (K/4)·ρ_diamond + (1 − K/4)·ρ_bond.

    Args:
        concentration: K, which is 1 for 100 %. From zero to 4.
        diamond_density: In kg/m³. Above zero.
        bond_density: In kg/m³. Above zero. The default is a metal bond.

    >>> mixed_density()
    7270.0

    Source: Matjuha, Azarova and Blagodarnyi, equation 9, which is the case K = 1.
    """
    _require_concentration(concentration)
    require_positive(diamond_density=diamond_density, bond_density=bond_density)
    share = concentration / 4
    return share * diamond_density + (1 - share) * bond_density


def _require_nested(diameter: float, layer: float, ring: float, hub: float, bore: float) -> None:
    """Refuse the outermost diameter that does not fit inside the one before it."""
    if difference(diameter, layer) <= 0:
        message = "The layer's inner diameter must be less than the wheel's diameter."
        raise InputError("layer_diameter", "impossible", message)
    for name, inner, outer, message in (
        ("ring_diameter", ring, layer, "The ring's inner diameter cannot exceed the layer's."),
        ("hub_diameter", hub, ring, "The hub cannot be larger than the ring's inner diameter."),
        ("bore", bore, hub, "The bore cannot be larger than the hub."),
    ):
        if difference(outer, inner) < 0:
            raise InputError(name, "impossible", message)


def _annulus(outer: float, inner: float) -> float:
    return pi / 4 * (outer + inner) * difference(outer, inner)


def part_masses(
    *,
    diameter: float,
    layer_diameter: float,
    ring_diameter: float,
    hub_diameter: float,
    bore: float,
    width: float,
    recess: float = 0.0,
    layer_density: float = mixed_density(),
    ring_density: float = data.STEEL_DENSITY,
    body_density: float = data.ALUMINIUM_DENSITY,
) -> Masses:
    """Return the masses of the layer, the ring and the body, in kg. Their sum is the wheel's.

    Each is π/4·(outer² − inner²)·width·density. The width is B at the layer and the hub, and
    B − 2h between them.

    Args:
        diameter: The outside diameter D, in m.
        layer_diameter: The layer's inner diameter, in m. Below D.
        ring_diameter: The ring's inner diameter, in m. At most the layer's.
        hub_diameter: In m. At most the ring's inner diameter.
        bore: In m. At most the hub's diameter.
        width: B, in m.
        recess: The depth h of the recess in each face, in m. From zero to below B/2.
        layer_density: In kg/m³, from `mixed_density`.
        ring_density: In kg/m³.
        body_density: In kg/m³.

    All but the recess are above zero.

    >>> parts = part_masses(diameter=0.25, layer_diameter=0.24, ring_diameter=0.192,
    ...                     hub_diameter=0.12, bore=0.076, width=0.015, recess=0.001)
    >>> round(sum(parts), 2)
    2.98

    Source: Matjuha, Azarova and Blagodarnyi, equations 8 to 11.
    """
    require_positive(
        diameter=diameter,
        layer_diameter=layer_diameter,
        ring_diameter=ring_diameter,
        hub_diameter=hub_diameter,
        bore=bore,
        width=width,
        layer_density=layer_density,
        ring_density=ring_density,
        body_density=body_density,
    )
    require_not_negative(recess=recess)
    _require_nested(diameter, layer_diameter, ring_diameter, hub_diameter, bore)
    web = difference(width, 2 * recess)
    if web <= 0:
        message = "There is a recess in each face, so its depth must be less than half the width."
        raise InputError("recess", "impossible", message)
    body = web * _annulus(ring_diameter, hub_diameter) + width * _annulus(hub_diameter, bore)
    return Masses(
        width * _annulus(diameter, layer_diameter) * layer_density,
        web * _annulus(layer_diameter, ring_diameter) * ring_density,
        body * body_density,
    )


def unbalance_force(unbalance: float, speed: float) -> float:
    """Return the rotating force of an unbalance, in N.

    F = U·ω². For a wheel of mass m mounted e off centre, U = m·e.

    Args:
        unbalance: U, in kg·m. Zero or more.
        speed: ω, in rad/s. Zero or more, and well below the spindle's first critical speed.

    >>> round(unbalance_force(2.979 * 30e-6, 233.5), 2)
    4.87

    Source: Matjuha, Azarova and Blagodarnyi, equations 7 and 12.
    """
    require_not_negative(unbalance=unbalance, speed=speed)
    return unbalance * speed**2


def balance_grade(eccentricity: float, speed: float) -> float:
    """Return the speed at which the centre of mass circles the axis, in m/s. G1 is 0.001.

    G = e·ω.

    Args:
        eccentricity: e, in m. Zero or more.
        speed: ω, in rad/s. Zero or more.

    >>> round(balance_grade(7.5e-6, 233.5) * 1e3, 2)
    1.75

    Source: ISO 21940-11, at second hand.
    """
    require_not_negative(eccentricity=eccentricity, speed=speed)
    return eccentricity * speed


def grade_of_force(force: float, mass: float, speed: float) -> float:
    """Return the balance grade at which a rotor gives a rotating force, in m/s.

    G = F/(m·ω).

    Args:
        force: F, in N. Zero or more.
        mass: m, in kg. Above zero.
        speed: ω, in rad/s. Above zero.

    >>> grade_of_force(0.2, 2, 100)
    0.001

    Source: derived in the chapter on the grinding wheel.
    """
    require_not_negative(force=force)
    require_positive(mass=mass, speed=speed)
    return force / (mass * speed)


def allowed_runout(grade: float, speed: float) -> float:
    """Return the runout that alone uses up a balance grade, in m.

    Δ = 2G/ω.

    Args:
        grade: G, in m/s. Above zero.
        speed: ω, in rad/s. Above zero.

    >>> round(allowed_runout(0.001, 100) * 1e6)
    20

    Source: derived in the chapter on the grinding wheel.
    """
    require_positive(grade=grade, speed=speed)
    return 2 * grade / speed


def screw_turn(move: float, screw_pitch: float) -> float:
    """Return the angle that advances a screw by a distance, in rad.

    ψ = 2π·x/P.

    Args:
        move: x, in m, with its sign.
        screw_pitch: P, in m. Above zero.

    >>> round(screw_turn(25e-6, 0.5e-3) * 180 / pi)
    18

    Source: derived in the chapter on the grinding wheel.
    """
    require_finite(move=move)
    require_positive(screw_pitch=screw_pitch)
    return tau * move / screw_pitch


def rim_offset(
    reading_0: float, reading_90: float, reading_180: float, reading_270: float
) -> Offset:
    """Return the offset of the rim's centre and its out-of-roundness from four dial readings.

    x = (r_0 − r_180)/2; y = (r_90 − r_270)/2; w = |r_0 + r_180 − r_90 − r_270|/2.

    Args:
        reading_0: At the 0° mark, in m. A reading rises as the rim moves away from the axis.
        reading_90: At the 90° mark, in m.
        reading_180: At the 180° mark, in m.
        reading_270: At the 270° mark, in m.

    The dial's zero does not matter. The offset must be small beside the wheel's radius.

    >>> round(rim_offset(30e-6, 40e-6, -30e-6, -40e-6).eccentricity * 1e6)
    50

    Source: derived in the chapter on the grinding wheel.
    """
    require_finite(
        reading_0=reading_0, reading_90=reading_90, reading_180=reading_180, reading_270=reading_270
    )
    return Offset(
        difference(reading_0, reading_180) / 2,
        difference(reading_90, reading_270) / 2,
        abs(difference(reading_0 - reading_90, reading_270 - reading_180)) / 2,
    )
