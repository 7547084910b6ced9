"""The values at the position that the reader chose. Where one jumps, both sides are given."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.chapters.beams.brackets import Brackets
from calc.chapters.beams.diagrams import Peaks, without_noise
from calc.methods.beam_diagrams import Stretch, stretch_at
from calc.methods.beam_equations import MOMENT, SHEAR
from calc.worksheet.calculator import Output
from calc.worksheet.sheet import Worksheet

OUTPUTS_AT = (
    Output("shear_at", "Shear force at x", "kN"),
    Output("shear_left_at", "Shear force just left of x, before its jump", "kN"),
    Output("moment_at", "Bending moment at x", "kN·m"),
    Output("moment_left_at", "Bending moment just left of x, before its jump", "kN·m"),
)


class Quantity(NamedTuple):
    """Something that varies along the beam. `name` starts the names of its results, if any."""

    level: int
    symbol: str
    words: str
    unit: str
    equation: str
    name: str


_SHEAR = Quantity(SHEAR, "V", "Shear force", "kN", "section-sums", "shear")
_MOMENT = Quantity(MOMENT, "M", "Bending moment", "kN·m", "section-sums", "moment")


def sides_of(diagram: Sequence[Stretch], position: float) -> tuple[int, int]:
    """Return the indices of the stretches just left and just right of a position."""
    return stretch_at(diagram, position, left=True), stretch_at(diagram, position)


def write_at(
    sheet: Worksheet,
    brackets: Brackets,
    quantity: Quantity,
    position: float,
    sides: Sequence[float],
    largest: float,
) -> dict[str, float]:
    """Write a value from its two `sides`. Return it under "at", and under "left_at" if it jumps."""
    level, symbol, words, unit, equation, name = quantity
    before, after = (without_noise(side, largest) for side in sides)
    at_the_end = position > brackets.extent.end - brackets.extent.slack
    lines = [("at", f"{symbol}_x", f"{words} at {{at}}", after, at_the_end)]
    if without_noise(after - before, largest):
        lines = [
            ("left_at", f"{symbol}_left", f"{words} just left of {{at}}", before, True),
            ("at", f"{symbol}_x", f"{words} just right of {{at}}", after, False),
        ]
    for ending, own, title, value, left in lines:
        formula = brackets.formula(own, level, "x", position, left=left)
        result = f"{name}_{ending}" if name else ""
        sheet.step(title, formula, value, unit, equation=equation, result=result)
    return {ending: value for ending, _, _, value, _ in lines}


def write_forces_at(
    sheet: Worksheet,
    brackets: Brackets,
    diagram: Sequence[Stretch],
    peaks: Peaks,
    position: float,
) -> tuple[dict[str, float], dict[str, float]]:
    """Write and return the shear force and the bending moment at the chosen position."""
    parts = [diagram[index] for index in sides_of(diagram, position)]
    shears = [part.shear_at(position) for part in parts]
    moments = [part.moment_at(position) for part in parts]
    return (
        write_at(sheet, brackets, _SHEAR, position, shears, peaks.shear.value),
        write_at(sheet, brackets, _MOMENT, position, moments, peaks.moment.value),
    )
