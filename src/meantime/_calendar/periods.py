"""The calendar and clock periods behind `start_of`, `end_of` and `round`."""

from __future__ import annotations

from typing import Any

from .. import _checks
from . import gregorian

# A period is coded as its length in seconds if that is fixed, or else as a negative number.
_YEAR, _QUARTER, _MONTH, _WEEK_MON, _WEEK_SUN = -12, -3, -1, -21, -27
_DATE_PERIODS = {
    "year": _YEAR,
    "quarter": _QUARTER,
    "month": _MONTH,
    "week_mon": _WEEK_MON,
    "week_sun": _WEEK_SUN,
}
_PERIODS = {**_DATE_PERIODS, "day": 86_400, "hour": 3600, "minute": 60, "second": 1}

_CLOCK_UNITS = {
    "hour": 3600 * 10**9,
    "minute": 60 * 10**9,
    "second": 10**9,
    "millisecond": 10**6,
    "microsecond": 10**3,
    "nanosecond": 1,
}
_DAY = 86_400 * 10**9
_DAY_UNITS = {"day": _DAY, **_CLOCK_UNITS}
_WEEK_UNITS = {"week": 7 * _DAY, **_DAY_UNITS}


def named(unit: Any, with_clock: bool) -> int:
    """Check the name of a period and return its code."""
    code: int = _checks.choice(unit, _PERIODS if with_clock else _DATE_PERIODS, "unit")
    return code


def bounds(local: int, period: int) -> tuple[int, int]:
    """Return the start of the period that holds a local time, and the start of the next."""
    if period > 0:
        start = local - local % period
        return start, start + period
    days = local // 86_400
    if period < _YEAR:
        first = gregorian.week_start(days, 1 if period == _WEEK_MON else 7)
        return first * 86_400, (first + 7) * 86_400
    year, month, _ = gregorian.from_days(days)
    month -= (month - 1) % -period
    first = gregorian.to_days(year, month, 1)
    return first * 86_400, gregorian.to_days(year, month - period, 1) * 86_400


def unit_nanos(unit: Any, longest_in_days: int) -> int:
    """Return the length of a rounding unit, which may be at most 0, 1 or 7 days."""
    units = _WEEK_UNITS if longest_in_days > 1 else _DAY_UNITS if longest_in_days else _CLOCK_UNITS
    nanos: int = _checks.choice(unit, units, "unit")
    return nanos


def step_of_day(nanos: int, count: int) -> int:
    """Multiply a length by a count, checking that the product fits a day evenly."""
    if float(nanos) * count > _DAY or _DAY % (nanos * count):
        raise ValueError("the rounding step must divide a 24-hour day evenly")
    return nanos * count
