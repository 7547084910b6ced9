"""The record that a calculator writes as it works. Nothing is typeset until it is shown."""

from collections.abc import Callable, Mapping
from datetime import date
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from calc.errors import Remedy
from calc.inputs.case import Case
from calc.inputs.fields import Number
from calc.inputs.notes import Note
from calc.number_format import FIGURES
from calc.worksheet.exhibits import Exhibit
from calc.worksheet.messages import Amount, Level, Message, Notice, Verdict

if TYPE_CHECKING:
    from calc.worksheet.calculator import Calculator

# title, formula, value, unit, equation, result, definition: a plain tuple, since a study
# records tens of thousands and reads none.
_Line: TypeAlias = tuple[str, str, float, str, str, str, str]


class Step(NamedTuple):
    """One line of working. `expression` is empty where the value is only stated."""

    title: str
    symbol: str
    expression: str
    amount: Amount
    equation: str
    result: str
    definition: str


class Handover(NamedTuple):
    """An offer to open another calculator with some of its inputs filled in."""

    label: str
    calculator: str
    inputs: Mapping[str, Amount | str]


class Due(NamedTuple):
    """When a part needs attention: a day where the readings are dated, and the service left."""

    day: date | None = None
    life_left: Amount | None = None


def note_notice(note: Note) -> Notice:
    """Return a note from reading as a warning. It may quote the reader, so it is no template."""
    message = Message("{note}", {"note": note.text})
    return Notice(note.code, message, doubt=note.doubt, remedies=note.remedies)


class Worksheet:
    """Steps, results, warnings, a verdict and exhibits for one case.

    In a sentence, `{slot}` is a keyword given with it, a symbol, a result or an input.

    Attributes:
        results: Each result by name: a number in coherent SI, a text, or None if it does not exist.
    """

    def __init__(self, calculator: "Calculator", case: Case) -> None:
        self.calculator = calculator
        self.case = case
        self.results: dict[str, float | str | None] = {}
        self.notices: list[Notice] = []
        self.absences: dict[str, Notice] = {}
        self.verdict = Verdict("info", Message(""))
        self.due = Due()
        self._offers: list[Callable[[], Handover]] = []
        self._lines: list[_Line] = []
        self._steps: list[Step] = []  # Those lines that have been asked for so far.
        self._exhibits: list[Callable[[], Exhibit]] = []

    def step(
        self,
        title: str,
        formula: str,
        value: float,
        unit: str = "",
        *,
        equation: str = "",
        result: str = "",
        definition: str = "",
    ) -> float:
        """Record a step and return its value.

        Args:
            title: What the step finds.
            formula: `symbol = expression` in Python's syntax, over the symbols of inputs and
                earlier steps; or the symbol alone, for a value looked up or summed over a table.
            value: What the method function returned, in SI. The tests hold the formula to it.
            unit: The unit to show it in.
            equation: The name of the chapter's equation that it applies.
            result: The result that it is.
            definition: With a symbol alone, the TeX that defines it, such as a sum.
        """
        if not isfinite(value):
            raise OverflowError(formula)
        self._lines.append((title, formula, value, unit, equation, result, definition))
        if result:
            self.results[result] = value
        return value

    def let(self, symbol: str, value: float, unit: str = "") -> float:
        """Name a value for later formulas and sentences, without a step of its own."""
        return self.step("", symbol, value, unit)

    def result(self, name: str, value: float | str) -> None:
        """Record a result that is not the value of a step."""
        if not isinstance(value, str) and not isfinite(value):
            raise OverflowError(name)
        self.results[name] = value

    def show_in(self, unit: str, *results: str) -> None:
        """Show these results in another unit of the same kind, such as the one the reader used."""
        self.calculator = self.calculator.showing_in(unit, results)

    def absent(self, name: str, code: str, why: str, **slots: Amount | str) -> None:
        """Record that a result does not exist, and why."""
        self.results[name] = None
        self.absences[name] = Notice(code, Message(why, slots))

    def warn(
        self,
        code: str,
        text: str,
        *,
        outside: bool = False,
        doubt: bool = False,
        remedies: tuple[Remedy, ...] = (),
        **slots: Amount | str,
    ) -> None:
        """Record a warning.

        Args:
            outside: Studies count the case as beyond the method's range. It implies `doubt`.
            doubt: The truth may be worse than the answer, so a pass becomes a caution.
            remedies: One-click changes that would settle it.
        """
        self.notices.append(Notice(code, Message(text, slots), outside, doubt or outside, remedies))

    def in_doubt(self) -> bool:
        """Whether any warning so far casts doubt on the verdict."""
        return any(warning.doubt for warning in self.warnings())

    def set_due(self, *, day: date | None = None, life_left: Amount | None = None) -> None:
        """Say when the part needs attention, so that parts can be listed most urgent first."""
        self.due = Due(day, life_left)

    def conclude(self, level: Level, text: str, **slots: Amount | str) -> None:
        """Give the verdict."""
        self.verdict = Verdict(level, Message(text, slots))

    def show(self, make: Callable[[], Exhibit]) -> None:
        """Add a plot or a listing. `make` is called only if it is shown."""
        self._exhibits.append(make)

    def hand_over(self, label: str, calculator: str, **inputs: Amount | str) -> None:
        """Offer a link to another calculator, with these inputs filled in."""
        self.offer(lambda: Handover(label, calculator, inputs))

    def offer(self, make: Callable[[], Handover]) -> None:
        """Offer a link that is slow to fill in. `make` is called only if it is shown."""
        self._offers.append(make)

    @property
    def handovers(self) -> list[Handover]:
        """The links on offer."""
        return [make() for make in self._offers]

    def exhibits(self) -> list[Exhibit]:
        """Make the plots and listings."""
        return [make() for make in self._exhibits]

    def branch(self) -> tuple[str, ...]:
        """Return the formulas used and the warnings raised. A kink or a jump changes them."""
        return (*[line[1] for line in self._lines], *[notice.code for notice in self.notices])

    def steps(self) -> list[Step]:
        """Return every named value in order. Those named by `let` have no title."""
        steps = self._steps
        for title, formula, value, unit, equation, result, definition in self._lines[len(steps) :]:
            left, _, right = formula.partition("=")
            symbol, expression = left.strip(), right.strip()
            # A rough result keeps its figures in the steps, where a reader checks the arithmetic.
            figures = max(FIGURES, self.calculator.output(result).figures) if result else FIGURES
            amount = Amount(value, unit, figures)
            steps.append(Step(title, symbol, expression, amount, equation, result, definition))
        return list(steps)

    def scope(self) -> dict[str, Amount]:
        """Return every number by the names it goes by. A result hides an input of the same name."""
        scope = {}
        for field in self.calculator.inputs:
            if isinstance(field, Number) and field.name in self.case.numbers:
                typed_in = self.case.units.get(field.name, field.unit)
                amount = Amount(self.case.numbers[field.name], typed_in, 6)
                scope[field.name] = scope[field.symbol] = amount
        for output in self.calculator.outputs:
            value = self.results.get(output.name)
            if isinstance(value, int | float):
                scope[output.name] = Amount(value, output.unit, output.figures)
        return scope | {step.symbol: step.amount for step in self.steps()}

    def warnings(self) -> list[Notice]:
        """Return the method's warnings, then what was assumed in reading the inputs."""
        return self.notices + [note_notice(note) for note in self.case.notes]
