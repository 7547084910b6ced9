"""The kinds of input that a calculator can declare."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from math import inf
from typing import NamedTuple

from calc.errors import InputError, quoted
from calc.inputs.columns import Column
from calc.inputs.units import unit
from calc.number_format import number_text, with_unit

# Beyond these sizes in SI no machine part exists, and products of inputs could overflow.
SMALLEST = 1e-21
LARGEST = 1e18

# Cyrillic and Latin letters that look alike, so that either keyboard finds a chain or a fit.
_ALIKE = str.maketrans("авекмнорстх×,_–", "abekmhopctxx.--", " ")


class Range(NamedTuple):
    """The values that an input may take, in SI."""

    low: float = -inf
    high: float = inf
    low_included: bool = True

    def holds(self, value: float) -> bool:
        """Whether the value is inside."""
        return self.low < value <= self.high or (self.low_included and value == self.low)

    def describe(self, unit_name: str) -> str:
        """Say the range in words, in the given unit."""

        def spelt(value: float) -> str:
            size = number_text(value / unit(unit_name).factor)
            return with_unit(size, unit_name) if value else "zero"

        if self.low == -inf:
            return "any value" if self.high == inf else f"at most {spelt(self.high)}"
        low = spelt(self.low)
        if self.high == inf:
            return f"at least {low}" if self.low_included else f"greater than {low}"
        if self.low_included:
            return f"at least {low} and at most {spelt(self.high)}"
        return f"greater than {low} and at most {spelt(self.high)}"


POSITIVE = Range(0.0, low_included=False)
NOT_NEGATIVE = Range(0.0)
ANY_SIGN = Range()


@dataclass(frozen=True, eq=False, repr=False)
class Field:
    """What every input has. On its own it is a line of free text.

    Attributes:
        name: Its public name, on the command line and in links.
        label: What the page calls it.
        hint: One short sentence on what to enter.
        default: The neutral text used when it is left out.
        optional: Whether it may be left out with no default. The calculation may still ask for it.
        when: (an earlier choice, its values for which this input applies).
        group: The heading that it and the inputs after it stand under.
        folded: Whether most readers can do without it, so that the page folds it away until used.
        measured: Whether it is a reading of the reader's own part, which no example can stand for.
        overrides: An earlier choice whose value it replaces when both are given.
    """

    name: str
    label: str
    _: KW_ONLY
    hint: str
    default: str = ""
    optional: bool = False
    when: tuple[str, tuple[str, ...]] | None = None
    group: str = ""
    folded: bool = False
    measured: bool = False
    overrides: str = ""

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.name!r})"


class Date(Field):
    """A day, which the page offers a date picker for. Its text is read by the calculator.

    If it is `measured`, keeping a calculation in the logbook fills an empty one with today's date.
    """


@dataclass(frozen=True, eq=False, repr=False)
class Number(Field):
    """A number. `symbol` stands for it in formulas, and a bare number is in `unit`."""

    symbol: str
    unit: str = ""
    _: KW_ONLY
    valid: Range = POSITIVE
    whole: bool = False

    def check(self, value: float) -> None:
        """Refuse a value in SI that this input cannot take."""
        if 0 < abs(value) < SMALLEST:
            raise InputError(self.name, "out-of-range", "This is too small to compute with.")
        if not abs(value) <= LARGEST:
            raise InputError(self.name, "out-of-range", "This is too large to compute with.")
        if not self.valid.holds(value):
            message = f"This must be {self.valid.describe(self.unit)}."
            raise InputError(self.name, "out-of-range", message)
        if self.whole and value != int(value):
            raise InputError(self.name, "not-whole", "This must be a whole number.")


class Option(NamedTuple):
    """One value of a choice.

    Attributes:
        fills: As a preset, its texts for the later inputs that were left out.
        inferred: Whether its inputs alone may select it. Not where another option shares them.
    """

    value: str
    label: str
    aliases: tuple[str, ...] = ()
    fills: Mapping[str, str] = {}
    inferred: bool = True


@dataclass(frozen=True, eq=False, repr=False)
class Choice(Field):
    """One of several options. Left out, it is inferred from the inputs that depend on it."""

    options: tuple[Option, ...]

    def find(self, text: str) -> Option:
        """Return the option that the text names, whatever its case or spacing."""
        wanted = text.lower().translate(_ALIKE)
        # Values go first, so that an alias can never hide one.
        spellings = [(option.value, option) for option in self.options]
        spellings += [(alias, option) for option in self.options for alias in option.aliases]
        for spelling, option in spellings:
            if spelling.lower().translate(_ALIKE) == wanted:
                return option
        known = ", ".join(option.value for option in self.options)
        raise InputError(self.name, "unknown-choice", f"{quoted(text)} is not one of: {known}.")


@dataclass(frozen=True, eq=False, repr=False)
class Table(Field):
    """A table that is typed, pasted or opened from a file.

    Attributes:
        columns: The columns to look for.
        layouts: Sets of column names, each of which is enough.
        row_name: What one row is, such as "load". If given, the page edits it as a list.
        keypad: The columns that are never negative. A phone offers its numeric keypad for these
            only, since that may have no minus sign.
        first_row: By column, the input that holds a single reading in place of this table. Adding
            a reading on the page moves those into a row.
    """

    columns: tuple[Column, ...]
    _: KW_ONLY
    layouts: tuple[tuple[str, ...], ...] = ()
    row_name: str = ""
    keypad: tuple[str, ...] = ()
    first_row: Mapping[str, str] = field(default_factory=dict)
