"""What records of wear share: a column of hours, which may hold calendar time instead."""

from calc.inputs.columns import Column
from calc.inputs.unit_table import DAY
from calc.worksheet.sheet import Worksheet

# No date is forecast further ahead.
CENTURY = 36_525 * DAY
# Nobody counts running time in these.
CALENDAR_UNITS = ("d", "week", "month", "year")

HOURS = Column(
    "hours",
    "Hours run",
    "h",
    aliases=(
        *("t", "h", "hrs", "hour", "hours_run", "running hours", "operating hours", "hour meter"),
        *("hour counter", "running time", "run time", "runtime", "service hours", "months"),
        *("наработка", "часы", "время работы", "моточасы", "счетчик часов"),
        *("напрацювання", "наробіток", "години", "час роботи", "мотогодини", "лічильник годин"),
        *("betriebsstunden", "stunden", "laufzeit", "heures", "horas", "motogodziny"),
    ),
    vague=("time", "age", "service", "meter", "время", "час"),
    cumulative=True,
)


def time_unit(typed_unit: str) -> str:
    """Return the unit to answer in: the reader's own if it is of the calendar, or else hours."""
    return typed_unit if typed_unit in CALENDAR_UNITS else "h"


def warn_if_calendar_time(sheet: Worksheet, unit: str) -> None:
    """Say that a life in this unit counts the time for which the machine stands still."""
    if unit in CALENDAR_UNITS:
        sheet.warn(
            "calendar-time",
            "The life is calendar time, not running hours. It holds if the machine is used as much"
            " as before.",
        )
