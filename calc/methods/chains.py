"""The wear and life of a roller chain. An elongation is a fraction: 3 % is 0.03."""

from math import cbrt, pi, sin, sqrt, tau

from calc.errors import InputError
from calc.methods.ranges import (
    difference,
    exceeds,
    require_finite,
    require_not_negative,
    require_positive,
)

__all__ = [
    "FEWEST_TEETH",
    "NEW_TOLERANCE",
    "centre_length",
    "chain_speed",
    "elongation",
    "joint_pressure",
    "least_centre_pitches",
    "life_at_rate",
    "pull",
    "remaining_life",
    "service_at_limit",
    "sprocket_limit",
    "used_life",
    "wear_life",
]

# How much longer than nominal a new chain may be (GOST 13568-97).
NEW_TOLERANCE = 0.0015
FEWEST_TEETH = 5


def _require_teeth(**counts: float) -> None:
    require_positive(**counts)
    for name, teeth in counts.items():
        if teeth < FEWEST_TEETH:
            raise InputError(name, "out-of-range", f"This must be at least {FEWEST_TEETH}.")


def elongation(measured_length: float, new_length: float) -> float:
    """Return the elongation, which is negative for a reading below the new length.

    J = (L − L₀)/L₀.

    Args:
        measured_length: The span's length L now, in m. Above zero.
        new_length: Its length L₀ when new, in m. Above zero.

    >>> round(elongation(0.1928, 0.1905), 5)
    0.01207

    Source: “Оценка работоспособного состояния приводных цепей”.
    """
    require_positive(measured_length=measured_length, new_length=new_length)
    return difference(measured_length, new_length) / new_length


def centre_length(inside_length: float, outside_length: float) -> float:
    """Return the distance between the centres of two rollers, in m.

    L = (L_in + L_out)/2, in which the rollers' diameter and their play both cancel.

    Args:
        inside_length: The reading between the rollers, in m. Above zero.
        outside_length: The reading over the same rollers, in m. Above the inside reading.

    >>> round(centre_length(0.120, 0.137), 4)
    0.1285

    Source: derived in the chapter on drive chains.
    """
    require_positive(inside_length=inside_length, outside_length=outside_length)
    if not exceeds(outside_length, inside_length):
        message = "The outside reading must be longer than the inside one. Are they swapped?"
        raise InputError("outside_length", "impossible", message)
    return (inside_length + outside_length) / 2


def sprocket_limit(large_teeth: float) -> float:
    """Return the elongation at which a chain rides up to the tips of a sprocket's teeth.

    J = 2/z₂, which makers write as 200/z₂ %.

    Args:
        large_teeth: The teeth z₂ on the largest sprocket. At least 5.

    >>> sprocket_limit(100)
    0.02

    Source: Diamond Chain's advice on measuring wear.
    """
    _require_teeth(large_teeth=large_teeth)
    return 2 / large_teeth


def remaining_life(time_run: float, elongation: float, limit: float) -> float:
    """Return the running time left if wear keeps its mean rate, in s. It is zero past the limit.

    T_rem = T·(J_lim/J − 1).

    Args:
        time_run: The running time T since the chain was new, in s. Above zero.
        elongation: J now. Above zero.
        limit: The elongation J_lim at which the chain is rejected. Above zero.

    >>> round(remaining_life(1000 * 3600, 0.01, 0.03) / 3600)
    2000

    Source: derived in the chapter on drive chains.
    """
    require_positive(time_run=time_run, elongation=elongation, limit=limit)
    return max(0.0, time_run * (limit / elongation - 1))


def service_at_limit(
    mean_service: float, mean_elongation: float, rate: float, limit: float
) -> float:
    """Return the service at which a straight trend through the inspections reaches the limit.

    T_lim = T_m + (J_lim − J_m)/k. Service is a time in s, or a distance in m.

    Args:
        mean_service: The inspections' mean service T_m. Zero or more.
        mean_elongation: Their mean elongation J_m.
        rate: The trend's slope k, per unit of service. Above zero.
        limit: J_lim. Above zero.

    >>> round(service_at_limit(1000, 0.01, 1e-5, 0.03))
    3000

    Source: derived in the chapter on drive chains.
    """
    require_not_negative(mean_service=mean_service)
    require_finite(mean_elongation=mean_elongation)
    require_positive(rate=rate, limit=limit)
    return mean_service + (limit - mean_elongation) / rate


def life_at_rate(elongation: float, limit: float, rate: float, elapsed: float = 0.0) -> float:
    """Return the service left if wear goes on from a reading at a given rate. It is at least zero.

    T_rem = (J_lim − J)/k − (T − T_last). Service is a time in s, or a distance in m.

    Args:
        elongation: J at the reading.
        limit: J_lim. Above zero.
        rate: k, per unit of service. Above zero.
        elapsed: The service T − T_last since the reading. Zero or more.

    >>> round(life_at_rate(0.02, 0.03, 1e-5, 400)), life_at_rate(0.02, 0.03, 1e-5, 1000)
    (600, 0.0)

    Source: derived in the chapter on drive chains.
    """
    require_finite(elongation=elongation)
    require_positive(limit=limit, rate=rate)
    require_not_negative(elapsed=elapsed)
    return max(0.0, difference((limit - elongation) / rate, elapsed))


def chain_speed(small_teeth: float, pitch: float, speed: float) -> float:
    """Return the chain's mean speed, in m/s.

    v = z₁·t·ω/2π.

    Args:
        small_teeth: The teeth z₁ on the small sprocket. At least 5.
        pitch: t, in m. Above zero.
        speed: The small sprocket's speed ω, in rad/s. Above zero.

    >>> round(chain_speed(20, 0.0127, 10 * tau), 2)
    2.54

    Source: derived in the chapter on drive chains.
    """
    _require_teeth(small_teeth=small_teeth)
    require_positive(pitch=pitch, speed=speed)
    return small_teeth * pitch * speed / tau


def pull(power: float, chain_speed: float) -> float:
    """Return the pull that carries a power, in N.

    F = P/v.

    Args:
        power: P, in W. Above zero.
        chain_speed: v, in m/s. Above zero.

    >>> pull(3000, 2)
    1500.0

    Source: derived in the chapter on drive chains.
    """
    require_positive(power=power, chain_speed=chain_speed)
    return power / chain_speed


def joint_pressure(pull: float, bearing_area: float) -> float:
    """Return the mean pressure between a pin and its bush, in Pa.

    p = F/A.

    Args:
        pull: F, in N. Above zero.
        bearing_area: A, over all strands, in m². Above zero.

    >>> round(joint_pressure(1000, 50e-6) / 1e6)
    20

    Source: derived in the chapter on drive chains.
    """
    require_positive(pull=pull, bearing_area=bearing_area)
    return pull / bearing_area


def least_centre_pitches(small_teeth: float, large_teeth: float) -> float:
    """Return the centre distance, in pitches, at which the two pitch circles touch.

    a_t = (1/sin(π/z₁) + 1/sin(π/z₂))/2.

    Args:
        small_teeth: z₁. At least 5.
        large_teeth: z₂. At least 5.

    >>> round(least_centre_pitches(6, 6), 6)
    2.0

    Source: derived in the chapter on drive chains.
    """
    _require_teeth(small_teeth=small_teeth, large_teeth=large_teeth)
    return (1 / sin(pi / small_teeth) + 1 / sin(pi / large_teeth)) / 2


def wear_life(
    *,
    coefficient: float,
    limit: float,
    small_teeth: float,
    large_teeth: float,
    centre_pitches: float,
    chain_speed: float,
    pressure: float,
    lubrication_factor: float = 1.0,
    impact_factor: float = 1.0,
) -> float:
    """Return the running time in which a new chain wears to its limit, in s.

    T = Π·J_lim·K_c·√z₁/(K_d·p)·∛(u·a_t/v), in hours, with J_lim in %, p in MPa and v in m/s.
    The formula is empirical and reconstructed from a damaged scan, and its source gives no Π.

    Args:
        coefficient: Π, for the units above. The customary 4350 is unconfirmed.
        limit: J_lim, as a fraction.
        small_teeth: z₁. At least 5.
        large_teeth: z₂, so that u = z₂/z₁. At least z₁.
        centre_pitches: The centre distance a_t, in pitches. Above `least_centre_pitches`.
        chain_speed: v, in m/s.
        pressure: The pressure p in the joints, in Pa.
        lubrication_factor: K_c, which is higher for better lubrication.
        impact_factor: K_d, which is higher for rougher loads.

    All are above zero.

    >>> drive = dict(small_teeth=25, large_teeth=50, centre_pitches=32, chain_speed=1)
    >>> round(wear_life(coefficient=4350, limit=0.03, pressure=30e6, **drive) / 3600)
    8700

    Source: “Оценка работоспособного состояния приводных цепей”.
    """
    require_positive(
        coefficient=coefficient,
        limit=limit,
        centre_pitches=centre_pitches,
        chain_speed=chain_speed,
        pressure=pressure,
        lubrication_factor=lubrication_factor,
        impact_factor=impact_factor,
    )
    least = least_centre_pitches(small_teeth, large_teeth)
    if large_teeth < small_teeth:
        message = "The large sprocket cannot have fewer teeth than the small one."
        raise InputError("large_teeth", "impossible", message)
    if not exceeds(centre_pitches, least):
        message = f"The sprockets would overlap: they need more than {least:.1f} pitches."
        raise InputError("centre_pitches", "impossible", message)
    joints = 100 * limit * lubrication_factor / (impact_factor * pressure / 1e6)
    layout = sqrt(small_teeth) * cbrt(large_teeth / small_teeth * centre_pitches / chain_speed)
    return 3600 * coefficient * joints * layout


def used_life(life: float, elongation: float, limit: float) -> float:
    """Return the running time that an elongation stands for, in s. It may exceed the life.

    T_used = T·J/J_lim.

    Args:
        life: The time T to reach the limit, in s. Above zero.
        elongation: J now. Zero or more.
        limit: J_lim. Above zero.

    >>> round(used_life(9000, 0.01, 0.03))
    3000

    Source: “Оценка работоспособного состояния приводных цепей”.
    """
    require_positive(life=life, limit=limit)
    require_not_negative(elongation=elongation)
    return life * elongation / limit
