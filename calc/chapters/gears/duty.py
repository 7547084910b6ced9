"""A duty: what is left of a histogram, a log or a ledger once its rows have been summed."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise
from math import fsum
from typing import NamedTuple

from calc.chapters.readings import row_error
from calc.errors import InputError
from calc.inputs.columns import TableData
from calc.inputs.unit_table import DAY
from calc.methods import gear_fatigue, normal_fit
from calc.methods.gear_curve import LoadSpectrum
from calc.methods.load_log import LARGEST_TORQUE, SMALLEST_PEAK
from calc.methods.ranges import exceeds
from calc.worksheet.messages import Amount, Message, Notice

# Class edges and midpoints that differ by more than this many times the damage are worth a warning.
_WIDE_CLASSES = 1.5
# Fewer cycles than this share against the main direction are taken as noise about zero.
_REVERSING_SHARE = 0.05


class TorqueLevel(NamedTuple):
    """A range of torque, by magnitude.

    Attributes:
        torque: The torque that it counts as, or its largest reading.
        weight: In proportion to its load cycles.
        equivalents: Its equivalent torque for each exponent, where its readings are known.
    """

    low: float
    high: float
    torque: float
    weight: float
    equivalents: Mapping[float, float] = {}

    def equivalent(self, exponent: float) -> float:
        """Return the steady torque that does its damage."""
        return self.equivalents.get(exponent, self.torque)


class Entry(NamedTuple):
    """A row of a ledger.

    Attributes:
        day: Its index in the calendar's days.
        cycles: In proportion to its cycles, times its μ if it has one.
    """

    day: int
    torque: float
    cycles: float


class Calendar(NamedTuple):
    """A ledger's days, in seconds since 1970, and the rows that have load.

    Attributes:
        intensity_exponent: The exponent of the rows' μ, or None if their torques are equivalents.
    """

    days: Sequence[float]
    entries: Sequence[Entry]
    running_time: float
    intensity_exponent: float | None

    def shares_done(self, damage_at: Callable[[float], float]) -> list[float]:
        """Return the share of the damage done by each day, given that of a cycle at any torque."""
        daily = [0.0] * len(self.days)
        for day, torque, cycles in self.entries:
            daily[day] += cycles * damage_at(torque)
        total = fsum(daily) or 1.0
        return [done / total for done in accumulate(daily)]

    @property
    def span(self) -> float:
        """The time from the first day's start to the last day's end."""
        return self.days[-1] + DAY - self.days[0]


@dataclass(eq=False)
class Duty:
    """The loads on a gear.

    Attributes:
        levels: Every level that acts, by rising torque.
        classes: The same loads in few enough classes to list and draw, rising.
        speed: The mean running speed, if the table has one.
        test: Pearson's test on `classes`, or why there is none.
        other_level: The duty under the other choice of `level`, where that makes a difference.
        calendar: A ledger's days.
        fine_levels: Gives torques and their weights, where `levels` hide how they are spread.
    """

    levels: Sequence[TorqueLevel]
    classes: Sequence[TorqueLevel]
    mean: float
    deviation: float
    speed: float | None
    notices: Sequence[Notice]
    test: normal_fit.PearsonTest | str = ""
    other_level: "Duty | None" = None
    calendar: Calendar | None = None
    fine_levels: Callable[[], tuple[Sequence[float], Sequence[float]]] | None = None
    _equivalents: dict[float, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._weights_from_top = list(accumulate(level.weight for level in reversed(self.levels)))
        self.weight = self._weights_from_top[-1]
        self.peak = self.levels[-1].torque

    @cached_property
    def spectrum(self) -> LoadSpectrum:
        """The loads, for a fatigue curve that has more than one exponent."""
        if self.fine_levels is not None:
            return LoadSpectrum(*self.fine_levels(), self.weight)
        torques = [level.torque for level in self.levels]
        return LoadSpectrum(torques, [level.weight for level in self.levels])

    def lasting(self, cycles: float) -> float | None:
        """Return the largest torque that lasts, if the gears see that many cycles in service."""

        def lasts(weight: float) -> bool:
            return exceeds(cycles * (weight / self.weight), gear_fatigue.LASTING_CYCLES)

        # The rule of `lasting_torque`, by bisection, since a study asks many times.
        too_rare = bisect_left(self._weights_from_top, True, key=lasts)
        return self.levels[-1 - too_rare].torque if too_rare < len(self.levels) else None

    def equivalent(self, exponent: float) -> float:
        """Return the equivalent torque."""
        if exponent not in self._equivalents:
            self._equivalents[exponent] = equivalent_of(self.levels, exponent)
        return self._equivalents[exponent]

    def other_level_ratio(self, exponent: float) -> float | None:
        """Return how many times the damage the other `level` gives, if it is far from this one."""
        other = self.other_level or self
        ratio = (other.equivalent(exponent) / self.equivalent(exponent)) ** exponent
        return ratio if far_apart(ratio, 1.0) else None

    def damage_share(self, level: TorqueLevel, exponent: float) -> float:
        """Return the share of the damage that a level or class does."""
        ratio = level.equivalent(exponent) / self.equivalent(exponent)
        return float(ratio**exponent * level.weight / self.weight)


def far_apart(damage: float, other: float) -> bool:
    """Whether the two ways of counting a class give damages that differ enough to matter."""
    return exceeds(max(damage, other), _WIDE_CLASSES * min(damage, other))


def equivalent_of(levels: Sequence[TorqueLevel], exponent: float) -> float:
    """Return the equivalent torque of several levels."""
    torques = [level.equivalent(exponent) for level in levels]
    return gear_fatigue.equivalent_torque(torques, [level.weight for level in levels], exponent)


def merged(
    levels: Sequence[TorqueLevel], low: float, high: float, exponents: Iterable[float]
) -> TorqueLevel:
    """Return one class that stands for several levels, or an empty one for none."""
    acting = [level for level in levels if level.weight]
    if not acting:
        return TorqueLevel(low, high, high, 0.0)
    equivalents = {exponent: equivalent_of(acting, exponent) for exponent in exponents}
    weight = fsum(level.weight for level in acting)
    return TorqueLevel(low, high, max(level.torque for level in acting), weight, equivalents)


def normal_test(
    classes: Sequence[TorqueLevel], mean: float, deviation: float
) -> normal_fit.PearsonTest | str:
    """Test classes whose weights are counts of readings, or say why not."""
    cuts = [(below.high + above.low) / 2 for below, above in pairwise(classes)]
    counts = [level.weight for level in classes]
    testable = deviation > 0 and all(low < high for low, high in pairwise(cuts))
    test = normal_fit.pearson_test(cuts, counts, mean, deviation) if testable else None
    return (
        test or "The test of the normal curve needs at least four classes with readings expected."
    )


def notice(code: str, text: str, *, doubt: bool = False, **slots: Amount | str) -> Notice:
    """Return a warning that belongs to a table, and is given whenever the table is used."""
    return Notice(code, Message(text, slots), doubt=doubt)


def reversed_notice(share: float) -> Notice:
    """Return the warning about torque below zero."""
    return notice(
        "reversed-torque",
        "The torque is negative in {share} of the load cycles, and was taken by magnitude. A tooth"
        " bent both ways is weaker than one bent one way: check that the rating allows for it.",
        doubt=exceeds(min(share, 1 - share), _REVERSING_SHARE),
        share=Amount(share, "%", 3),
    )


def header_of(table: TableData, column: str) -> str:
    """Return a column's header as it was written, or its own name if the table has none."""
    return table.headers[table.matched[column]] if column in table.matched else column


def check_sizes(table: TableData, name: str, unsigned: Sequence[str]) -> None:
    """Refuse a number too large to compute with, and a negative one in the `unsigned` columns."""
    for column, values in table.numbers.items():
        largest = LARGEST_TORQUE if column in ("from", "to", "torque") else 1e18
        for index, value in enumerate(values):
            if abs(value) > largest:
                message = f"the {column} value is too large to compute with."
                raise row_error(name, table, index, "out-of-range", message)
            if value < 0 and column in unsigned:
                raise row_error(name, table, index, "out-of-range", f"the {column} is negative.")


def require_load(name: str, levels: Sequence[TorqueLevel]) -> None:
    """Refuse a table in which the gears never turn under load."""
    if not levels:
        message = "The table has no load cycles: every row's count, time or speed is zero."
        raise InputError(name, "no-cycles", message)
    if max(level.torque for level in levels) < SMALLEST_PEAK:
        raise InputError(name, "no-load", "The torque is zero whenever the gears turn.")
