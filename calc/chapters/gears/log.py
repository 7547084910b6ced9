"""A duty from a raw torque log."""

from array import array
from collections.abc import Sequence
from functools import partial
from itertools import compress
from math import fsum, sqrt
from operator import mul

from calc.chapters.gears.duty import (
    Duty,
    TorqueLevel,
    check_sizes,
    merged,
    normal_test,
    notice,
    require_load,
    reversed_notice,
)
from calc.errors import InputError
from calc.inputs.columns import TableData
from calc.inputs.tables import seconds_of
from calc.methods.load_log import SummedLog, sum_log
from calc.methods.ranges import exceeds, reaches
from calc.methods.sampling import time_readings
from calc.worksheet.messages import Amount, Notice

_MOST_CLASSES = 20
_SLOW_INTERVAL = 60.0
# A longer log is not sorted whole for the curve with a knee.
_MOST_SORTED = 50_000
_Weights = Sequence[float] | None


def _span(seconds: float) -> Amount:
    if seconds < 120:
        return Amount(seconds, "s", 3)
    return Amount(seconds, "min" if seconds < 7200 else "h", 3)


def _durations(table: TableData, longest: float | None, notices: list[Notice]) -> _Weights:
    """Return the time that each reading stands for, or None if it is the same for all."""
    if "duration" in table.numbers:
        if min(table.numbers["duration"]) < 0:
            check_sizes(table, "log", ("duration",))
        return table.numbers["duration"]
    times = seconds_of(table.dates["time"]) if "time" in table.dates else table.numbers.get("time")
    if times is None:
        return None
    timed = time_readings(table.times_without_holes or times, longest)
    if timed.gaps:
        text = (
            "Gaps in the log ({gaps}, with {time} in all) were left out. If the torque held steady"
            " through them, raise the longest time between readings."
        )
        notices.append(
            notice("log-gaps", text, gaps=Amount(timed.gaps), time=_span(timed.gap_time))
        )
    if timed.setbacks:
        text = (
            "Steps back in time ({steps} in all) were taken as changes of the clock. If the rows"
            " are out of order, sort them by time."
        )
        notices.append(notice("time-goes-back", text, steps=Amount(timed.setbacks)))
    if reaches(timed.interval, _SLOW_INTERVAL):
        text = (
            "The readings are {interval} apart. If each is an average, it hides the peaks that do"
            " most of the damage, and the true damage is greater."
        )
        notices.append(notice("slow-sampling", text, doubt=True, interval=_span(timed.interval)))
    return timed.durations


def _revolutions(
    speeds: Sequence[float], durations: _Weights, notices: list[Notice]
) -> tuple[_Weights, float | None]:
    """Return numbers in proportion to each reading's revolutions, and the mean running speed."""
    slowest = min(speeds)
    if slowest < 0:
        speeds = array("d", map(abs, speeds))
    if slowest > 0 and speeds[0] == speeds[-1] == slowest == max(speeds):
        return durations, slowest
    if durations is None:
        weights, total = speeds, float(len(speeds))
        running = total if slowest > 0 else total - speeds.count(0.0)
    else:
        weights, total = array("d", map(mul, speeds, durations)), sum(durations)
        running = total if slowest > 0 else sum(compress(durations, speeds))
    if exceeds(total, running):
        text = (
            "The shaft stands still for {share} of the log. That adds no load cycles, and is left"
            " out of the mean speed, so count only running hours."
        )
        notices.append(notice("standstill", text, share=Amount(1 - running / total, "%", 3)))
    return weights, sum(weights) / running if running else None


def _levels(summed: SummedLog) -> dict[int, TorqueLevel]:
    return {
        index: TorqueLevel(
            (index - 1) * summed.width,
            index * summed.width,
            held.peak,
            held.sums[0],
            {p: (total / held.sums[0]) ** (1 / p) for p, total in held.sums.items() if p},
        )
        for index, held in summed.classes.items()
    }


def _classes(levels: dict[int, TorqueLevel], width: float, exponent: float) -> list[TorqueLevel]:
    """Join the narrow classes into a histogram with round edges."""
    first, last = min(levels), max(levels)
    size = next((size for size in (1, 2, 5) if last - first < size * _MOST_CLASSES), 10)
    return [
        merged(
            [levels[index] for index in range(start + 1, start + size + 1) if index in levels],
            start * width,
            (start + size) * width,
            {3, 6, 9, exponent},
        )
        for start in range((first - 1) // size * size, last, size)
    ]


def _load_notices(table: TableData, summed: SummedLog, duty: Duty) -> list[Notice]:
    notices = []
    if summed.reversed_weight:
        notices.append(reversed_notice(summed.reversed_weight / duty.weight))
    if duty.speed is None and summed.idle_weight > 0.01 * duty.weight:
        text = (
            "The torque is zero for {share} of the log, which was taken as idle running. If the"
            " drive was standing, delete those rows or add a speed column, or the damage per"
            " running hour comes out too low."
        )
        share = Amount(summed.idle_weight / duty.weight, "%", 3)
        notices.append(notice("zero-torque", text, doubt=True, share=share))
    top = duty.levels[-1]
    if top.weight < 0.01 * duty.weight and duty.damage_share(top, 9) > 0.5:
        torques = table.numbers["torque"]
        try:
            index = torques.index(top.torque)
        except ValueError:
            index = torques.index(-top.torque)
        text = (
            "Rare readings near {peak}, as in row {row}, do most of the damage at m = 9. Check"
            " that they are real loads and not faults of the sensor."
        )
        peak, row = Amount(top.torque, "kN·m"), str(table.row_numbers[index])
        notices.append(notice("peak-governs", text, doubt=True, peak=peak, row=row))
    return notices


def _fine_levels(
    torques: Sequence[float], weights: _Weights, summed: SummedLog
) -> tuple[Sequence[float], Sequence[float]]:
    """Return the readings themselves, or for a long log two levels for each narrow class."""
    if len(torques) <= _MOST_SORTED:
        return torques, [1.0] * len(torques) if weights is None else weights
    levels = [level for held in summed.classes.values() for level in held.two_levels()]
    return [torque for torque, _ in levels], [weight for _, weight in levels]


def log_duty(table: TableData, longest: float | None, exponent: float) -> Duty:
    """Sum a log reading by reading, each weighted by the revolutions it stands for."""
    notices: list[Notice] = []
    weights, speed = _durations(table, longest, notices), None
    if "speed" in table.numbers:
        weights, speed = _revolutions(table.numbers["speed"], weights, notices)
    try:
        summed = sum_log(table.numbers["torque"], weights, exponent)
    except InputError:
        check_sizes(table, "log", ())  # Slow, but it names the row.
        raise
    levels = _levels(summed)
    require_load("log", list(levels.values()))
    total, first, second = (fsum(c.sums[p] for c in summed.classes.values()) for p in (0, 1, 2))
    mean = first / total
    variance = second / total - mean * mean
    # What a steady torque leaves of that difference is rounding.
    deviation = sqrt(variance) if variance > 1e-11 * mean * mean else 0.0
    classes = _classes(levels, summed.width, exponent)
    duty = Duty(list(levels.values()), classes, mean, deviation, speed, notices)
    duty.fine_levels = partial(_fine_levels, table.numbers["torque"], weights, summed)
    notices += _load_notices(table, summed, duty)
    duty.test = (
        normal_test(classes, mean, deviation)
        if weights is None
        else "The test of the normal curve needs readings of equal weight, in time and in speed."
    )
    return duty
