# compiled
"""What `add` and `subtract` were given, one delta or some keywords, as signed numbers."""

from __future__ import annotations

from typing import TypeGuard, TypeVar

from .. import _errors
from .._arithmetic import itemizing, scaling, shifting
from .._arithmetic.shifting import ZERO
from .._options import UNSET
from .._primitives.kinds import infallible
from . import itemized, itemized_date_delta, itemized_delta, time_delta

T = TypeVar("T")

_MIXED = "give either one delta or keywords like hours=, not both"


def of_length(
    sign: int,
    delta: object,
    weeks: object,
    days: object,
    hours: object,
    minutes: object,
    seconds: object,
    millis: object,
    micros: object,
    nanos: object,
) -> tuple[int, int]:
    """Read the arguments of a type that has no calendar, for which a day is 24 hours."""
    length = shifting.length(weeks, days, hours, minutes, seconds, millis, micros, nanos)
    if delta is not UNSET:
        if _any(weeks, days, hours, minutes) or _any(seconds, millis, micros, nanos):
            raise TypeError(_MIXED)
        length = time_delta.parts(delta, "the delta")
    return length if sign > 0 else scaling.negated(length[0], length[1])


def warn_of_days(result: T, weeks: object, days: object, days_ok: object) -> T:
    """Return the result of such a call, having warned if it counted days."""
    if (weeks is not ZERO or days is not ZERO) and (weeks or days) and not days_ok:
        _errors.warn(_errors.DaysAssumed24HoursWarning)
    return result


def of_date(
    sign: int, delta: object, years: object, months: object, weeks: object, days: object
) -> tuple[int, int]:
    """Read the arguments of `Date.add` as months and days."""
    month_count, day_count = shifting.calendar(years, months, weeks, days)
    if delta is not UNSET:
        if _any(years, months, weeks, days):
            raise TypeError(_MIXED)
        if type(delta) is not itemized_date_delta.ItemizedDateDelta:
            raise _errors.wrong_type("the delta", "an ItemizedDateDelta", delta)
        month_count, day_count, _, _ = itemizing.totals(delta._amounts())
    return sign * month_count, sign * day_count


def of_datetime(
    sign: int,
    delta: object,
    years: object,
    months: object,
    weeks: object,
    days: object,
    hours: object,
    minutes: object,
    seconds: object,
    millis: object,
    micros: object,
    nanos: object,
) -> tuple[int, int, int, int]:
    """Read the arguments of a type that has a date and a time, as months, days and a length."""
    month_count, day_count = shifting.calendar(years, months, weeks, days)
    secs, fraction = shifting.length(ZERO, ZERO, hours, minutes, seconds, millis, micros, nanos)
    if delta is UNSET:
        return _signed(sign, month_count, day_count, secs, fraction)
    if _any(years, months, weeks, days) or _any(hours, minutes, seconds, millis) or micros or nanos:
        raise TypeError(_MIXED)
    if not is_delta(delta):
        expected = "a TimeDelta, ItemizedDelta or ItemizedDateDelta"
        raise _errors.wrong_type("the delta", expected, delta)
    return of_delta(sign, delta)


def _any(first: object, second: object, third: object, fourth: object) -> bool:
    if first is ZERO and second is ZERO and third is ZERO and fourth is ZERO:
        return False
    return bool(first or second or third or fourth)


def is_itemized(candidate: object) -> TypeGuard[itemized.Itemized[str]]:
    """Tell whether something is one of the two itemized deltas."""
    return (
        type(candidate) is itemized_date_delta.ItemizedDateDelta
        or type(candidate) is itemized_delta.ItemizedDelta
    )


def is_delta(candidate: object) -> bool:
    """Tell whether something is one of the three delta types."""
    return type(candidate) is time_delta.TimeDelta or is_itemized(candidate)


def of_delta(sign: int, delta: object) -> tuple[int, int, int, int]:
    """Take any of the delta types apart."""
    if type(delta) is not time_delta.TimeDelta and is_itemized(delta):
        months, days, secs, nanos = itemizing.totals(delta._amounts())
        return _signed(sign, months, days, secs, nanos)
    secs, nanos = time_delta.parts(delta, "the delta")
    return _signed(sign, 0, 0, secs, nanos)


@infallible
def _signed(sign: int, months: int, days: int, secs: int, nanos: int) -> tuple[int, int, int, int]:
    if sign > 0:
        return months, days, secs, nanos
    secs, nanos = scaling.negated(secs, nanos)
    return -months, -days, secs, nanos
