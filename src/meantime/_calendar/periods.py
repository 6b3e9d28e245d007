# compiled, without overflow checks
"""The calendar and clock periods behind `start_of`, `end_of` and `round`.

A period is one of the five of the calendar, or else its length in nanoseconds, which fits a day.
"""

from __future__ import annotations

from .. import _checks
from .._primitives.kinds import infallible
from . import gregorian
from .units import DAY, HOUR, MINUTE, NANOS, NANOS_PER_DAY, NANOS_PER_MICRO, NANOS_PER_MILLI, WEEK

_YEAR, _QUARTER, _MONTH, _WEEK_FROM_MONDAY, _WEEK_FROM_SUNDAY = -1, -2, -3, -4, -5
OF_DATES = {
    "year": _YEAR,
    "quarter": _QUARTER,
    "month": _MONTH,
    "week_mon": _WEEK_FROM_MONDAY,
    "week_sun": _WEEK_FROM_SUNDAY,
}
_WHOLE_SECONDS = {"hour": HOUR * NANOS, "minute": MINUTE * NANOS, "second": NANOS}
OF_DATETIMES = {**OF_DATES, "day": NANOS_PER_DAY, **_WHOLE_SECONDS}

# The units of `round`, by the longest that a type allows.
UP_TO_HOURS = {
    **_WHOLE_SECONDS,
    "millisecond": NANOS_PER_MILLI,
    "microsecond": NANOS_PER_MICRO,
    "nanosecond": 1,
}
UP_TO_DAYS = {"day": NANOS_PER_DAY, **UP_TO_HOURS}
UP_TO_WEEKS = {"week": WEEK * NANOS, **UP_TO_DAYS}


def named(unit: object, table: dict[str, int]) -> int:
    """Check that a name is in one of the tables above, and return its period."""
    return _checks.code(unit, table, "unit")


@infallible
def has_fixed_length(period: int) -> bool:
    """Tell whether a period is a length, and not one of the calendar."""
    return period > _YEAR


@infallible
def of_date(days: int, period: int) -> tuple[int, int]:
    """Return the first day of the calendar period that holds a date, and that of the next."""
    if period in (_WEEK_FROM_MONDAY, _WEEK_FROM_SUNDAY):
        first_weekday = gregorian.MONDAY if period == _WEEK_FROM_MONDAY else gregorian.SUNDAY
        first = gregorian.week_start(days, first_weekday)
        return first, first + 7
    year, month, day = gregorian.from_days(days)
    if period == _MONTH:
        return days - day + 1, days - day + 1 + gregorian.month_length(year, month)
    month, months = (1, 12) if period == _YEAR else (month - (month - 1) % 3, 3)
    return gregorian.to_days(year, month, 1), gregorian.to_days(year, month + months, 1)


@infallible
def around(local: int, nanos: int, period: int) -> tuple[int, int]:
    """Find the start of the period that holds a local time, and the start of the next.

    These and `nanos` count nanoseconds from the second `local`, up to a century either way.
    """
    if has_fixed_length(period):
        start = nanos - (local % DAY * NANOS + nanos) % period
        return start, start + period
    first, following = of_date((local + nanos // NANOS) // DAY, period)
    return (first * DAY - local) * NANOS, (following * DAY - local) * NANOS


def step_of_day(secs: int, nanos: int) -> int:
    """Return a rounding step in nanoseconds, checking that it fits a day evenly."""
    if secs > DAY or NANOS_PER_DAY % (secs * NANOS + nanos):
        raise ValueError("the rounding step must divide a 24-hour day evenly")
    return secs * NANOS + nanos
