"""A duty drawn and listed by its classes."""

from collections.abc import Sequence
from itertools import pairwise
from math import isclose

from calc.chapters.gears.duty import Duty, TorqueLevel
from calc.data.gears import REGIMES, Regime
from calc.methods.normal_fit import PearsonTest, normal_frequency
from calc.worksheet.exhibits import Axis, Heading, Listing, Mark, Plot, Point, bars, evenly, x_rule

_TORQUE = Axis("Torque", "kN·m")
# Where along each regime's curve its name stands clear of the others.
_LABEL_AT = {"0": 0.9, "I": 0.5, "II": 0.45, "III": 0.26, "IV": 0.42, "V": 0.3}


def _bar_spans(classes: Sequence[TorqueLevel]) -> list[tuple[float, float]]:
    """Return where each class's bar stands. A single torque has no width, so it is given one."""
    whole = classes[-1].high - classes[0].low or classes[-1].high / 10
    closest = min((above.high - below.high for below, above in pairwise(classes)), default=whole)
    half = min(max(closest, whole / 100), whole / 4 if len(classes) > 1 else whole) / 2
    return [
        (level.low, level.high) if level.high > level.low else (level.low - half, level.low + half)
        for level in classes
    ]


def histogram_plot(duty: Duty) -> Plot:
    """Draw the histogram, with the normal curve that has its mean and deviation."""
    spans = _bar_spans(duty.classes)
    widths = [right - left for left, right in spans]
    width = sorted(widths)[len(widths) // 2]
    counted = isinstance(duty.test, PearsonTest)
    total = duty.weight if counted else 1.0
    heights = [
        (left, right, total * level.weight / duty.weight * width / (right - left))
        for (left, right), level in zip(spans, duty.classes, strict=True)
    ]
    marks = [bars(heights, "Measured"), x_rule(duty.mean, "Mean")]
    summary = "The torque has a mean of {mean_torque} and a standard deviation of {sd_torque}."
    if len(spans) > 2 and duty.deviation > width / 4:
        start, end = max(duty.mean - 3.5 * duty.deviation, 0.0), duty.mean + 3.5 * duty.deviation
        curve = [
            (torque, normal_frequency(torque, duty.mean, duty.deviation, width, total))
            for torque in evenly(start, end, 61)
        ]
        marks.append(Mark("line", curve, "Normal curve", "second"))
        summary += " The normal curve with the same two values is drawn over the bars."
    if all(isclose(each, width, rel_tol=1e-6) for each in widths):
        y = Axis("Readings") if counted else Axis("Share of cycles", "%")
    elif counted:
        y = Axis("Readings, at equal class widths")
    else:
        y = Axis("Share of cycles, at equal class widths", "%")
    return Plot("histogram", "How often each torque acts", summary, _TORQUE, y, marks)


def damage_plot(duty: Duty, shares: Sequence[float], summary: str, *marks: Mark) -> Plot:
    """Draw each class's share of the cycles beside its share of the damage."""
    cycles, damage = [], []
    spans = _bar_spans(duty.classes)
    for (left, right), level, share in zip(spans, duty.classes, shares, strict=True):
        middle, gap = (left + right) / 2, (right - left) / 12
        cycles.append((left + gap, middle, level.weight / duty.weight))
        damage.append((middle, right - gap, share))
    drawn = [bars(cycles, "Cycles"), bars(damage, "Damage", "danger"), *marks]
    title = "Where the damage comes from"
    return Plot("damage-shares", title, summary, _TORQUE, Axis("Share", "%"), drawn)


def line_damage_plot(duty: Duty, exponent: float) -> Plot:
    """Draw where the damage comes from, on a fatigue curve with one exponent."""
    return damage_plot(
        duty,
        [duty.damage_share(level, exponent) for level in duty.classes],
        "Each class's share of the load cycles stands beside its share of the damage. A steady"
        " {equivalent_torque} would do as much damage as all of them.",
        x_rule(duty.equivalent(exponent), "Equivalent torque"),
    )


def _regime_height(regime: Regime, share: float) -> float:
    if regime.shape is None:
        return 1.0
    a, b = regime.shape
    return float((1 - share ** (1 / b)) ** (1 / a))


def regimes_plot(duty: Duty, reference: float, nearest: str) -> Plot:
    """Draw the spectrum from its highest torque down, over the six typical regimes."""
    # The curves are steep at both ends, so the points crowd there.
    shares = [x * x * (3 - 2 * x) for x in evenly(0.0, 1.0, 31)]
    marks = []
    for name, regime in REGIMES.items():
        curve = [(share, _regime_height(regime, share)) for share in shares]
        if name == nearest:
            marks.append(Mark("line", curve, f"Nearest: regime {name}", "second"))
        else:
            marks.append(Mark("line", curve, tone="muted", dashed=True))
        at = _LABEL_AT[name]
        marks.append(Mark("text", [(at, _regime_height(regime, at))], name, "muted"))
    stairs: list[Point] = []
    reached = 0.0
    for level in reversed(duty.levels if len(duty.levels) <= 250 else duty.classes):
        start, reached = reached, reached + level.weight / duty.weight
        stairs += [(start, level.torque / reference), (reached, level.torque / reference)]
    return Plot(
        "regimes",
        "The spectrum against the typical regimes",
        "The torques are sorted from the highest down, as shares of {reference_torque}. Regime"
        f" {nearest} does the most nearly equal damage, though its shape may differ. The regimes'"
        " curves are fitted to their tabulated coefficients.",
        Axis("Share of cycles at or above the torque", "%", (0.0, 1.0)),
        Axis("Torque / reference", limits=(0.0, 1.1 * max(1.0, duty.peak / reference))),
        [*marks, Mark("line", stairs, "This spectrum")],
        height=300,
    )


def damage_listing(duty: Duty, reference: float, exponent: float) -> Listing:
    """List the sum for μ, class by class."""
    ranges = any(level.high > level.low for level in duty.classes)
    summed = any(level.equivalents for level in duty.classes)
    headings = [
        *([Heading("From", "kN·m"), Heading("To", "kN·m")] if ranges else []),
        Heading("Equivalent torque" if summed else "Counts as", "kN·m"),
        Heading("Cycles", "%"),
        Heading("Adds to μ"),
        Heading("Damage", "%", 3),
    ]
    intensity = (duty.equivalent(exponent) / reference) ** exponent
    rows = []
    for level in reversed(duty.classes):
        if level.weight:
            share = duty.damage_share(level, exponent)
            sums = (
                level.equivalent(exponent),
                level.weight / duty.weight,
                share * intensity,
                share,
            )
            rows.append((level.low, level.high, *sums) if ranges else sums)
    return Listing("damage-by-class", "The sum for μ at m = {m}, from the top down", headings, rows)


def pearson_listing(duty: Duty, test: PearsonTest) -> Listing:
    """List the sum for χ², class by class."""
    headings = [Heading("From", "kN·m"), Heading("To", "kN·m")]
    headings += [Heading("Counted", figures=7), Heading("Expected"), Heading("Adds to χ²")]
    rows = [
        (duty.classes[c.first].low, duty.classes[c.last].high, c.observed, c.expected, c.term)
        for c in test.classes
    ]
    title = "The readings against the normal curve, with its tails added to the end classes"
    return Listing("normal-test", title, headings, rows)
