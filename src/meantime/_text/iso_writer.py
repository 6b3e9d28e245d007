# cython: overflowcheck=False
"""Writing ISO 8601 dates and times."""

from __future__ import annotations

from typing import Any

from .. import _checks
from .._calendar import gregorian
from .._primitives import buffer, scan

# A precision is the number of fraction digits, or one of these.
_HOUR, _MINUTE, _AUTO = -3, -2, -1
_PRECISIONS = {
    "hour": _HOUR,
    "minute": _MINUTE,
    "second": 0,
    "millisecond": 3,
    "microsecond": 6,
    "nanosecond": 9,
    "auto": _AUTO,
}
_SEPARATORS = {"T": "T", " ": " "}


def date(days: int, basic: bool) -> str:
    """Write a date."""
    out = buffer.start()
    _put_date(out, days, basic)
    return buffer.finish(out)


def time(seconds: int, nanos: int, unit: Any, basic: bool) -> str:
    """Write a time of day."""
    out = buffer.start()
    _put_time(out, seconds, nanos, unit, basic)
    return buffer.finish(out)


def date_and_time(local: int, nanos: int, unit: Any, basic: bool, sep: Any) -> str:
    """Write a date and time."""
    out = buffer.start()
    put_date_and_time(out, local, nanos, unit, basic, sep)
    return buffer.finish(out)


def put_date_and_time(
    out: buffer.Buffer, local: int, nanos: int, unit: Any, basic: bool, sep: Any
) -> None:
    """Add a date and time."""
    days = local // 86_400
    _put_date(out, days, basic)
    if sep == "T":
        buffer.put_char(out, "T")
    else:
        buffer.put(out, _checks.choice(sep, _SEPARATORS, "sep"))
    _put_time(out, local - days * 86_400, nanos, unit, basic)


def offset_text(offset: int) -> str:
    """Write a UTC offset alone."""
    out = buffer.start()
    put_offset(out, offset, False)
    return buffer.finish(out)


def put_offset(out: buffer.Buffer, offset: int, basic: bool) -> None:
    """Add a UTC offset, with seconds if it has any."""
    buffer.put_char(out, "-" if offset < 0 else "+")
    offset = abs(offset)
    _put_clock(out, offset, 0 if offset % 60 else _MINUTE, basic)


def to_minute(offset: int) -> int:
    """Round an offset to the minute, halves away from zero, for formats without seconds."""
    size = (abs(offset) + 30) // 60 * 60
    return -size if offset < 0 else size


def writable_to_minute(offset: int) -> int:
    """Round an offset to the minute, unless that makes it a whole day."""
    rounded = to_minute(offset)
    if abs(rounded) == 86_400:
        raise ValueError(
            f"this format has no seconds, and {offset_text(offset)} rounds to 24 hours"
        )
    return rounded


def _put_date(out: buffer.Buffer, days: int, basic: bool) -> None:
    year, month, day = gregorian.from_days(days)
    if basic:
        buffer.put_number(out, year * 10_000 + month * 100 + day, 8)
    else:
        buffer.put_pair(out, year // 100)
        buffer.put_pairs(out, year % 100, month, day, "-")


def _put_time(out: buffer.Buffer, seconds: int, nanos: int, unit: Any, basic: bool) -> None:
    precision = _AUTO
    if unit != "auto":
        precision = _checks.choice(unit, _PRECISIONS, "unit")
    _put_clock(out, seconds, precision, basic)
    if precision > 0:
        buffer.put_char(out, ".")
        buffer.put_number(out, nanos // scan.power_of_ten(9 - precision), precision)
    elif precision == _AUTO and nanos:
        buffer.put_char(out, ".")
        buffer.put_trimmed(out, nanos, 9)


def _put_clock(out: buffer.Buffer, seconds: int, precision: int, basic: bool) -> None:
    if precision > _MINUTE and not basic:
        buffer.put_pairs(out, seconds // 3600, seconds // 60 % 60, seconds % 60, ":")
    else:
        buffer.put_pair(out, seconds // 3600)
        if precision > _HOUR:
            if not basic:
                buffer.put_char(out, ":")
            buffer.put_pair(out, seconds // 60 % 60)
        if precision > _MINUTE:
            buffer.put_pair(out, seconds % 60)
