"""The fatigue curves of ISO 6336, placed through a rating, and the damage of a duty on them.

Everything here is in terms of torque, as a share of the torque at the curve's knee.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from math import fsum, inf, isfinite, log
from typing import NamedTuple

from calc.data.gears import END_CYCLES, END_FACTOR, FAILURES, LIFE_FACTORS, REGIMES, TREATMENTS
from calc.errors import InputError
from calc.methods.ranges import ROUNDING, exceeds, reaches, require_not_negative, require_positive

__all__ = [
    "FatigueCurve",
    "LoadSpectrum",
    "RatedCurve",
    "curve_damage_rate",
    "fatigue_curve",
    "life_factor",
    "place_curve",
]

# Contact stress goes as the root of the torque, and root stress as the torque.
_STRESS_POWER = {"pitting": 0.5, "bending": 1.0}
_REGIME_CLASSES = 400
_HALVINGS, _INTERPOLATIONS = 10, 6


class FatigueCurve(NamedTuple):
    """Two straight lines on logarithmic scales, which meet at the knee.

    Attributes:
        steep_exponent: m₁ in T^m·K = const, above the knee.
        flat_exponent: m₂, below it.
        static_ratio: The torque that the teeth can bear at all, over that at the knee.
        floor_ratio: The least torque that does damage, over that at the knee.
    """

    steep_exponent: float
    flat_exponent: float
    knee_cycles: float
    static_ratio: float
    floor_ratio: float

    def ratio_for(self, cycles: float) -> float:
        """Return the torque that lasts these cycles, over that at the knee."""
        exponent = self.steep_exponent if cycles < self.knee_cycles else self.flat_exponent
        return float((self.knee_cycles / min(cycles, END_CYCLES)) ** (1 / exponent))


class RatedCurve(NamedTuple):
    """A fatigue curve in N·m.

    Attributes:
        floor_cycles: The life at the floor itself, where the curve is level. It is 10¹⁰ unless
            a steady rating promises more.
    """

    shape: FatigueCurve
    knee_torque: float
    floor_cycles: float = END_CYCLES

    @property
    def floor_torque(self) -> float:
        """The least torque that does damage."""
        return self.knee_torque * self.shape.floor_ratio

    @property
    def static_torque(self) -> float:
        """The torque at the curve's first point."""
        return self.knee_torque * self.shape.static_ratio

    def cycles_to_failure(self, torque: float) -> float:
        """Return the life at a steady torque. Past the first point, the steep line is extended."""
        if not exceeds(torque, self.floor_torque):
            return self.floor_cycles if reaches(torque, self.floor_torque) else inf
        shape, ratio = self.shape, torque / self.knee_torque
        exponent = shape.steep_exponent if ratio > 1 else shape.flat_exponent
        return float(shape.knee_cycles / ratio**exponent)


@cache
def fatigue_curve(treatment: str, failure: str) -> FatigueCurve:
    """Return the curve of one kind of tooth and one kind of failure.

    Between two points (N_a, s_a) and (N_b, s_b) of the life factor s,
    m = p·ln(N_b/N_a)/ln(s_a/s_b), where the stress goes as T^p.

    Args:
        treatment: "case-hardened", "through-hardened" or "nitrided".
        failure: "pitting" or "bending".

    >>> curve = fatigue_curve("case-hardened", "pitting")
    >>> round(curve.steep_exponent, 2), round(curve.flat_exponent, 1)
    (6.61, 16.3)

    Source: the life factors of ISO 6336-2 and 6336-3, at second hand.
    """
    for name, given, known in (
        ("treatment", treatment, TREATMENTS),
        ("failure", failure, FAILURES),
    ):
        if given not in known:
            raise InputError(name, "unknown-choice", f"This must be one of: {', '.join(known)}.")
    static_cycles, static_factor, knee_cycles = LIFE_FACTORS[treatment, failure]
    power = _STRESS_POWER[failure]
    return FatigueCurve(
        power * log(knee_cycles / static_cycles) / log(static_factor),
        power * log(END_CYCLES / knee_cycles) / log(1 / END_FACTOR),
        knee_cycles,
        static_factor ** (1 / power),
        END_FACTOR ** (1 / power),
    )


def life_factor(treatment: str, failure: str, cycles: float) -> float:
    """Return Z_NT or Y_NT: the stress that lasts these cycles, over the stress at the knee.

    Args:
        treatment: As for `fatigue_curve`.
        failure: As for `fatigue_curve`.
        cycles: The load cycles required. Above zero.

    >>> round(life_factor("case-hardened", "pitting", 1.08e9), 3)
    0.91

    Source: ISO 6336-2 and 6336-3, at second hand.
    """
    require_positive(cycles=cycles)
    curve = fatigue_curve(treatment, failure)
    return float(min(curve.ratio_for(cycles), curve.static_ratio) ** _STRESS_POWER[failure])


@cache
def _regime_classes(regime: str, exponent: float) -> tuple[list[float], list[float]]:
    """Cut a regime into even classes: each one's density, and ∫u^m up to each edge."""
    a, b = REGIMES[regime].shape or (1.0, 1.0)
    edges = [index / _REGIME_CLASSES for index in range(_REGIME_CLASSES + 1)]
    above = [(1 - edge**a) ** b for edge in edges]
    densities = [(low - high) * _REGIME_CLASSES for low, high in pairwise(above)]
    areas = [(high ** (exponent + 1) - low ** (exponent + 1)) for low, high in pairwise(edges)]
    terms = (each * area / (exponent + 1) for each, area in zip(densities, areas, strict=True))
    return densities, list(accumulate(terms, initial=0.0))


def _regime_sum(regime: str, exponent: float, low: float, high: float) -> float:
    """Return Σu^m·N/N_Σ over the part of a regime from one share u of its peak to another."""
    densities, sums = _regime_classes(regime, exponent)

    def up_to(share: float) -> float:
        index = min(int(share * _REGIME_CLASSES), _REGIME_CLASSES - 1)
        area = share ** (exponent + 1) - (index / _REGIME_CLASSES) ** (exponent + 1)
        return float(sums[index] + densities[index] * area / (exponent + 1))

    return up_to(min(high, 1.0)) - up_to(min(low, 1.0))


@lru_cache(maxsize=64)
def _regime_ratio(curve: FatigueCurve, regime: str, cycles: float) -> float:
    """Find the regime's peak, over the knee torque, at which it sums to 1."""
    steep, flat = curve.steep_exponent, curve.flat_exponent

    def excess(ratio: float) -> float:
        total = ratio**steep * _regime_sum(regime, steep, 1 / ratio, 1.0)
        total += ratio**flat * _regime_sum(regime, flat, curve.floor_ratio / ratio, 1 / ratio)
        return float(total * cycles / curve.knee_cycles - 1)

    low = curve.ratio_for(cycles)  # A steady load at the peak does more damage than any regime.
    high = 4 * low
    under, over = excess(low), excess(high)
    for step in range(_HALVINGS + _INTERPOLATIONS):
        ratio = low + (high - low) * (0.5 if step < _HALVINGS else under / (under - over))
        if (found := excess(ratio)) > 0:
            high, over = ratio, found
        else:
            low, under = ratio, found
    return ratio


def place_curve(
    curve: FatigueCurve, rated_torque: float, rated_cycles: float, regime: str = "0"
) -> RatedCurve:
    """Scale a curve so that the rated duty sums to a damage of exactly 1.

    Args:
        curve: From `fatigue_curve`.
        rated_torque: The rated torque, or the peak of the rated regime, in N·m. Above zero.
        rated_cycles: The load cycles in the rated life. Above zero.
        regime: "0" for a steady torque, or "I" to "V". Regime II is even from zero to the peak.
            The others have the shapes that we fitted to their coefficients.

    >>> placed = place_curve(fatigue_curve("case-hardened", "bending"), 150e3, 7.5e8)
    >>> round(placed.knee_torque), round(placed.cycles_to_failure(165e3) / 1e6, 2)
    (167546, 6.44)

    Source: derived in the chapter on gears, with the summation of ISO 6336-6.
    """
    require_positive(rated_torque=rated_torque, rated_cycles=rated_cycles)
    if regime not in REGIMES:
        raise InputError("regime", "unknown-choice", "This must be 0, or I to V.")
    if regime == "0":
        knee_torque = rated_torque / curve.ratio_for(rated_cycles)
        return RatedCurve(curve, knee_torque, max(rated_cycles, END_CYCLES))
    return RatedCurve(curve, rated_torque / _regime_ratio(curve, regime, rated_cycles))


class LoadSpectrum:
    """Levels of torque, summed once so that any number of curves can be tried on them.

    Args:
        torques: The levels, in N·m. They count by magnitude, and not all are zero.
        cycles: The cycles at each, or numbers in proportion. None is negative.
        total: All the cycles, where that is not their sum. The rest do no damage.

    >>> placed = place_curve(fatigue_curve("case-hardened", "pitting"), 100, 5e7)
    >>> round(1 / LoadSpectrum([100, 50], [1, 3]).damage_per_cycle(placed))
    200000000

    Source: the linear summation of ISO 6336-6, at second hand.
    """

    def __init__(
        self, torques: Sequence[float], cycles: Sequence[float], total: float | None = None
    ) -> None:
        if len(torques) != len(cycles):
            message = "Give one number of cycles for each torque."
            raise InputError("cycles", "uneven-columns", message)
        if not all(map(isfinite, torques)):
            raise InputError("torques", "not-a-number", "Every torque must be a finite number.")
        total = fsum(cycles) if total is None else total
        require_positive(cycles=fsum(cycles), total=total)
        require_not_negative(cycles=min(cycles))
        pairs = zip(map(abs, torques), cycles, strict=True)
        levels = sorted((torque, count / total) for torque, count in pairs if count)
        self.torques = [torque for torque, _ in levels]
        self.shares = [share for _, share in levels]
        self.peak = self.torques[-1]
        require_positive(torques=self.peak)
        self._sums: dict[float, list[float]] = {}

    def _sum(self, exponent: float, start: int, end: int) -> float:
        """Return Σ(T/peak)^m·share over a run of levels."""
        if exponent not in self._sums:
            pairs = zip(self.torques, self.shares, strict=True)
            terms = ((torque / self.peak) ** exponent * share for torque, share in pairs)
            self._sums[exponent] = list(accumulate(terms, initial=0.0))
        return self._sums[exponent][end] - self._sums[exponent][start]

    def damage_per_cycle(self, curve: RatedCurve) -> float:
        """Return Σ(N_i/N_Σ)/K_i, the damage of an average cycle."""
        shape, ratio = curve.shape, self.peak / curve.knee_torque
        at_floor = bisect_left(self.torques, curve.floor_torque * (1 - ROUNDING))
        flat = bisect_right(self.torques, curve.floor_torque * (1 + ROUNDING))
        steep = bisect_right(self.torques, curve.knee_torque)
        total = ratio**shape.steep_exponent * self._sum(shape.steep_exponent, steep, -1)
        if steep > flat:
            total += ratio**shape.flat_exponent * self._sum(shape.flat_exponent, flat, steep)
        on_floor = fsum(self.shares[at_floor:flat])
        return float(total / shape.knee_cycles + on_floor / curve.floor_cycles)


def curve_damage_rate(
    speed: float, rated_speed: float, rated_cycles: float, damage_per_cycle: float
) -> float:
    """Return the rated hours that an hour of a duty uses.

    r = (n/n_r)·N_r·δ.

    Args:
        speed: n, in rad/s. Zero or more.
        rated_speed: n_r, in rad/s. Above zero.
        rated_cycles: N_r, the load cycles in the rated life. Above zero.
        damage_per_cycle: δ, the damage of the duty's average cycle. Zero or more.

    >>> round(curve_damage_rate(10, 20, 1e8, 3e-8), 6)
    1.5

    Source: derived in the chapter on gears, from linear summation.
    """
    require_not_negative(speed=speed, damage_per_cycle=damage_per_cycle)
    require_positive(rated_speed=rated_speed, rated_cycles=rated_cycles)
    return speed / rated_speed * rated_cycles * damage_per_cycle
