"""The warning that a running time was typed in a unit of the calendar."""

from calc.chapters.wear_records import CALENDAR_UNITS
from calc.errors import Remedy
from calc.methods.ranges import reaches
from calc.worksheet.messages import Amount
from calc.worksheet.sheet import Worksheet

_HOUR = 3600.0


def warn_of_calendar_time(sheet: Worksheet, name: str, *, flatters: bool) -> None:
    """Warn that years, say, count round the clock. `flatters` says that too many are unsafe."""
    case = sheet.case
    if name not in case.numbers or case.units.get(name) not in CALENDAR_UNITS:
        return
    time, share_of_day = case.numbers[name], case.numbers.get("daily_hours", 0.0) / (24 * _HOUR)
    if not time or reaches(share_of_day, 1):
        return
    remedies = [Remedy("It is round the clock", name, f"{time / _HOUR:.12g} h")]
    if share_of_day:
        running = f"{time * share_of_day / _HOUR:.12g} h"
        remedies.insert(0, Remedy("Count only the running hours a day", name, running))
    sheet.warn(
        "calendar-time",
        "{typed} was taken as {running} of running, round the clock. If the gears stand for part"
        " of the day, give “{label}” in running hours.",
        doubt=flatters,
        remedies=tuple(remedies),
        typed=Amount(time, case.units[name]),
        running=Amount(time, "h"),
        label=sheet.calculator.numbers[name].label,
    )
