"""The TypeErrors of schedules, which say what to write for a temporal value of the wrong type."""

from __future__ import annotations

import datetime

from .. import _errors
from .._values import value
from .._values.date import Date
from .._values.instant import Instant
from .._values.iso_week_date import IsoWeekDate
from .._values.itemized_date_delta import ItemizedDateDelta
from .._values.itemized_delta import ItemizedDelta
from .._values.month_day import MonthDay
from .._values.offset_datetime import OffsetDateTime
from .._values.plain_datetime import PlainDateTime
from .._values.time import Time
from .._values.time_delta import TimeDelta
from .._values.year_month import YearMonth
from .._values.zoned_datetime import ZonedDateTime

DURATIONS = (TimeDelta, ItemizedDelta, ItemizedDateDelta, datetime.timedelta)
_STDLIB = (datetime.date, datetime.datetime, datetime.time, datetime.timedelta)
# From each type, the type that its first conversion gives and how that is written.
_USUAL_STEP: dict[type, tuple[type, str]] = {
    YearMonth: (Date, "{}.on_day(1)"),
    MonthDay: (Date, "{}.in_year(year)"),
    IsoWeekDate: (Date, "{}.date()"),
    Time: (PlainDateTime, "day.at({})"),
    Date: (PlainDateTime, "{}.at(Time.MIDNIGHT)"),
    PlainDateTime: (ZonedDateTime, "{}.assume_tz(tz)"),
    Instant: (ZonedDateTime, "{}.to_tz(tz)"),
    OffsetDateTime: (ZonedDateTime, "{}.to_tz(tz)"),
}
# The conversions that go straight to a type, and the types that have them.
_DIRECT_STEP: dict[type, tuple[str, tuple[type, ...]]] = {
    Date: ("{}.date()", (PlainDateTime, OffsetDateTime, ZonedDateTime)),
    PlainDateTime: ("{}.to_plain()", (OffsetDateTime, ZonedDateTime)),
    Instant: ("{}.to_instant()", (OffsetDateTime, ZonedDateTime)),
    OffsetDateTime: ("{}.to_fixed_offset()", (Instant, ZonedDateTime)),
}


def wrong_type(name: str, expected: str, argument: object, written: str | None) -> TypeError:
    """Make the error for an argument, with the code to write in its place if there is some."""
    error = _errors.wrong_type(name, expected, argument)
    return TypeError(f"{error}: write `{written}`") if written else error


def conversion(argument: object, *wanted: type) -> str | None:
    """Write the code that turns an argument, called `value`, into one of some endpoint types."""
    cls, code = _as_ours(argument)
    while cls not in wanted:
        step, sources = _DIRECT_STEP.get(wanted[0], ("", ()))
        if cls in sources:
            return step.format(code)
        if cls not in _USUAL_STEP:
            return None
        cls, step = _USUAL_STEP[cls]
        code = step.format(code)
    return code


def shifted(point: str, cls: type, duration: object) -> str:
    """Write the code that adds a duration, called `value`, to a point of some type."""
    if cls is Date and type(duration) is not ItemizedDateDelta:
        return f"{point}.add(days=n)"
    if cls is Instant and isinstance(duration, ItemizedDelta | ItemizedDateDelta):
        return f"{point}.to_tz(tz).add(value).to_instant()"
    return f"{point}.add({_as_ours(duration)[1]})"


def in_a_list(argument: object) -> str | None:
    """Write the code for a list of one, if that is what an argument seems to be meant as."""
    return "[value]" if is_temporal(argument) else None


def is_temporal(argument: object) -> bool:
    """Tell whether something is one of our values or the stdlib's. A subclass may know better."""
    return isinstance(argument, value.Immutable) or type(argument) in _STDLIB


def _as_ours(argument: object) -> tuple[type, str]:
    """Return our type for an argument called `value`, and the code that gives it."""
    cls: type
    if isinstance(argument, datetime.datetime):
        if argument.utcoffset() is None:
            cls = PlainDateTime
        elif getattr(argument.tzinfo, "key", None):  # a ZoneInfo
            cls = ZonedDateTime
        else:
            cls = OffsetDateTime
    elif isinstance(argument, datetime.date):
        cls = Date
    elif isinstance(argument, datetime.time):
        cls = Time
    elif isinstance(argument, datetime.timedelta):
        cls = TimeDelta
    else:
        return type(argument), "value"
    return cls, f"{cls.__name__}(value)"
