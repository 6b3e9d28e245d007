"""From a caller's fields to counts of days and seconds, with every range checked."""

from __future__ import annotations

from typing import Any

from .. import _checks, _errors
from .._options import UNSET
from . import gregorian


def days(year: Any, month: Any, day: Any) -> int:
    """Convert a year, month and day to a date."""
    return _valid_days(
        _checks.integer(year, "year"), _checks.integer(month, "month"), _checks.integer(day, "day")
    )


def _valid_days(year: int, month: int, day: int) -> int:
    if not gregorian.is_valid(year, month, day):
        raise ValueError(gregorian.date_fault(year, month, day)[1])
    return gregorian.to_days(year, month, day)


def seconds(hour: Any, minute: Any, second: Any) -> int:
    """Convert a time of day to seconds since midnight."""
    return (
        _checks.within(hour, "hour", 0, 23) * 3600
        + _checks.within(minute, "minute", 0, 59) * 60
        + _checks.within(second, "second", 0, 59)
    )


def local(year: Any, month: Any, day: Any, hour: Any, minute: Any, second: Any) -> int:
    """Convert a date and time to seconds since 1970 on the same clock."""
    return days(year, month, day) * 86_400 + seconds(hour, minute, second)


def nanos(nanosecond: Any) -> int:
    """Check the fraction of a second."""
    return _checks.within(nanosecond, "nanosecond", 0, 999_999_999)


def replace_days(old: int, year: Any, month: Any, day: Any) -> int:
    """Change the fields of a date that are not UNSET."""
    if year is UNSET and month is UNSET and day is UNSET:
        return old
    old_year, old_month, old_day = gregorian.from_days(old)
    return _valid_days(
        old_year if year is UNSET else _checks.integer(year, "year"),
        old_month if month is UNSET else _checks.integer(month, "month"),
        old_day if day is UNSET else _checks.integer(day, "day"),
    )


def replace_seconds(old: int, hour: Any, minute: Any, second: Any) -> int:
    """Change the fields of a time of day that are not UNSET."""
    if hour is UNSET and minute is UNSET and second is UNSET:
        return old
    return seconds(
        old // 3600 if hour is UNSET else hour,
        old // 60 % 60 if minute is UNSET else minute,
        old % 60 if second is UNSET else second,
    )


def replace_local(
    old: int, year: Any, month: Any, day: Any, hour: Any, minute: Any, second: Any
) -> int:
    """Change the fields of a date and time that are not UNSET."""
    date = replace_days(old // 86_400, year, month, day)
    return date * 86_400 + replace_seconds(old % 86_400, hour, minute, second)


def replace_nanos(old: int, nanosecond: Any) -> int:
    """Change the fraction of a second unless it is UNSET."""
    return old if nanosecond is UNSET else nanos(nanosecond)


def shift_days(date: int, months: int, days: int) -> int:
    """Add months and then days to a date. Both steps must stay in range."""
    if months:
        if not -120_000 < months < 120_000:
            raise _errors.out_of_range()
        date = gregorian.add_months(date, months)
    if not (gregorian.in_range(date) and gregorian.in_range(date + days)):
        raise _errors.out_of_range()
    return date + days
