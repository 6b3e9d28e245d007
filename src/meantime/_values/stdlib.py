"""Between the `datetime` module's objects and our counts."""

from __future__ import annotations

import datetime
from typing import Any

from .. import _values
from .._calendar import gregorian
from .._primitives import pydatetime

_DATE, _DATETIME, _TIMEDELTA = datetime.date, datetime.datetime, datetime.timedelta
_UTC = datetime.timezone.utc


def is_date(candidate: Any) -> bool:
    """Tell whether something really is a `date`, whatever its `__class__` claims."""
    return type(candidate) is _DATE or _is_subclass(candidate, _DATE)


def is_datetime(candidate: Any) -> bool:
    """Tell whether something really is a `datetime`."""
    return type(candidate) is _DATETIME or _is_subclass(candidate, _DATETIME)


def is_timedelta(candidate: Any) -> bool:
    """Tell whether something really is a `timedelta`."""
    return type(candidate) is _TIMEDELTA or _is_subclass(candidate, _TIMEDELTA)


def _is_subclass(candidate: Any, cls: Any) -> bool:
    _values.foreign.refuse_not_a_time(candidate)
    return issubclass(type(candidate), cls)


def days_of(date: Any) -> int:
    """Convert a `date`."""
    if type(date) is not _DATE and is_datetime(date):
        return local_of(date)[0] // 86_400
    return _days_of(date)


def _days_of(date: Any) -> int:
    year, month, day = pydatetime.date_fields(date)
    return gregorian.to_days(year, month, day)


def local_of(when: Any) -> tuple[int, int]:
    """Convert the fields of a `datetime` to seconds and nanoseconds."""
    if type(when) is not _DATETIME and _values.foreign.is_a(when, "pandas", "Timestamp"):
        return _values.foreign.local_of_timestamp(when)
    hour, minute, second, micro = pydatetime.time_fields(when)
    return _days_of(when) * 86_400 + hour * 3600 + minute * 60 + second, micro * 1000


def length_of(delta: Any) -> tuple[int, int]:
    """Convert a `timedelta` to seconds and nanoseconds."""
    days, seconds, micro = pydatetime.timedelta_fields(delta)
    return days * 86_400 + seconds, micro * 1000


def offset_of(when: Any) -> tuple[int, int]:
    """Return the offset of an aware `datetime` in seconds and nanoseconds."""
    if when.tzinfo is _UTC:
        return 0, 0
    offset = when.utcoffset()
    if not is_timedelta(offset):
        raise ValueError("this datetime is naive: pass it to PlainDateTime and call assume_tz")
    return length_of(offset)


def whole_offset_of(when: Any) -> int:
    """Return the offset of an aware `datetime`, which must be whole seconds."""
    seconds, nanos = offset_of(when)
    if nanos or abs(seconds) >= 86_400:
        raise ValueError("an offset must be a whole number of seconds, less than 24 hours")
    return seconds


def to_date(days: int) -> datetime.date:
    """Make a `date`."""
    year, month, day = gregorian.from_days(days)
    return pydatetime.new_date(year, month, day)


def to_datetime(local: int, nanos: int, tzinfo: Any, fold: bool) -> datetime.datetime:
    """Make a `datetime`, dropping what is finer than a microsecond."""
    year, month, day = gregorian.from_days(local // 86_400)
    seconds = local % 86_400
    hour, minute = seconds // 3600, seconds // 60 % 60
    return pydatetime.new_datetime(
        year, month, day, hour, minute, seconds % 60, nanos // 1000, tzinfo, fold
    )


def to_timedelta(secs: int, nanos: int) -> datetime.timedelta:
    """Make a `timedelta`, rounding down to a microsecond."""
    if secs // 86_400 < -999_999_999:
        raise ValueError("this is out of range for a timedelta, which stops at -999,999,999 days")
    return pydatetime.new_timedelta(secs // 86_400, secs % 86_400, nanos // 1000)


def to_timezone(offset: int) -> datetime.timezone:
    """Make a fixed `timezone`."""
    return datetime.timezone(to_timedelta(offset, 0)) if offset else _UTC
