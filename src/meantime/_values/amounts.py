"""From the arguments of `add` and `subtract` to months, days, seconds and nanoseconds.

Nanoseconds come back from 0 to 999,999,999, with the sign in the seconds.
"""

from __future__ import annotations

import math
from typing import Any, TypeVar

from .. import _checks, _errors
from .._calendar import fields, rounding
from .._options import UNSET
from .._primitives import integers
from . import time_delta, value

T = TypeVar("T")

# A keyword that was left out is this very object, which spares checking it. Any other zero
# takes the longer way to the same result.
_ZERO = 0
_SCALE = 1 << 1074  # makes every float an integer, so that a sum is rounded only once
_MIXED = "give either one delta or keywords like hours=, not both"


def exact(
    weeks: Any, days: Any, hours: Any, minutes: Any, seconds: Any, millis: Any, micros: Any, ns: Any
) -> tuple[int, int]:
    """Sum amounts of fixed length."""
    if (
        (weeks is _ZERO or integers.is_small(weeks))
        and (days is _ZERO or integers.is_small(days))
        and (hours is _ZERO or integers.is_small(hours))
        and (minutes is _ZERO or integers.is_small(minutes))
        and (seconds is _ZERO or integers.is_small(seconds))
        and (millis is _ZERO or integers.is_small(millis))
        and (micros is _ZERO or integers.is_small(micros))
        and (ns is _ZERO or integers.is_small(ns))
    ):
        whole = _amount(days) + 7 * _amount(weeks)
        whole = ((whole * 24 + _amount(hours)) * 60 + _amount(minutes)) * 60 + _amount(seconds)
        if millis is _ZERO and micros is _ZERO and ns is _ZERO:
            return whole, 0
        part = (_amount(millis) * 1000 + _amount(micros)) * 1000 + _amount(ns)
        return whole + part // 1_000_000_000, part % 1_000_000_000
    scaled = (
        _scaled(weeks, 604_800 * 10**9, "weeks")
        + _scaled(days, 86_400 * 10**9, "days")
        + _scaled(hours, 3600 * 10**9, "hours")
        + _scaled(minutes, 60 * 10**9, "minutes")
        + _scaled(seconds, 10**9, "seconds")
        + _scaled(millis, 10**6, "milliseconds")
        + _scaled(micros, 10**3, "microseconds")
        + _checks.any_integer(ns, "nanoseconds") * _SCALE
    )
    return time_delta.split(rounding.divide(scaled, _SCALE))


def _amount(small: Any) -> int:
    if small is _ZERO:
        return 0
    number: int = small
    return number


def _scaled(amount: Any, unit: int, name: str) -> int:
    """Return an amount's nanoseconds, times _SCALE."""
    if isinstance(amount, float):
        if not math.isfinite(float(amount) * unit):
            raise ValueError(f"{name} is out of range: {amount}")
        numerator, denominator = amount.as_integer_ratio()
        return numerator * unit * _SCALE // denominator
    if not hasattr(amount, "__index__"):
        raise _errors.wrong_type(name, "an integer or a float", amount)
    return _checks.any_integer(amount, name) * unit * _SCALE


def with_sign(secs: int, nanos: int, sign: int) -> tuple[int, int]:
    """Multiply an exact amount by 1 or -1."""
    if sign > 0:
        return secs, nanos
    return (-secs - 1, 1_000_000_000 - nanos) if nanos else (-secs, nanos)


def of_exact_call(
    sign: int,
    delta: Any,
    weeks: Any,
    days: Any,
    hours: Any,
    minutes: Any,
    seconds: Any,
    millis: Any,
    micros: Any,
    ns: Any,
) -> tuple[int, int]:
    """Read the arguments of a type that has no calendar, for which a day is 24 hours."""
    secs, nanos = exact(weeks, days, hours, minutes, seconds, millis, micros, ns)
    if delta is not UNSET:
        if weeks or days or hours or minutes or seconds or millis or micros or ns:
            raise TypeError(_MIXED)
        secs, nanos = time_delta.parts(delta, "the delta")
    return with_sign(secs, nanos, sign)


def warn_of_days(result: T, weeks: Any, days: Any, days_ok: bool) -> T:
    """Return the result of such a call, having warned if it counted days."""
    if not days_ok and (weeks is not _ZERO or days is not _ZERO) and (weeks or days):
        _errors.warn(_errors.DaysAssumed24HoursWarning)
    return result


def calendar(years: Any, months: Any, weeks: Any, days: Any) -> tuple[int, int]:
    """Sum calendar amounts into months and days."""
    month_count = day_count = 0
    if days is not _ZERO:
        day_count = _checks.integer(days, "days")
    if years is not _ZERO or months is not _ZERO:
        month_count = _checks.integer(years, "years") * 12 + _checks.integer(months, "months")
    if weeks is not _ZERO:
        day_count += _checks.integer(weeks, "weeks") * 7
    return month_count, day_count


def of_date_call(
    sign: int, delta: Any, years: Any, months: Any, weeks: Any, days: Any
) -> tuple[int, int]:
    """Read the arguments of `Date.add`."""
    month_count, day_count = calendar(years, months, weeks, days)
    if delta is not UNSET:
        if years or months or weeks or days:
            raise TypeError(_MIXED)
        if not value.is_date_delta(delta):
            raise _errors.wrong_type("the delta", "an ItemizedDateDelta", delta)
        month_count, day_count, _, _ = delta._totals()
    return sign * month_count, sign * day_count


def of_call(
    sign: int,
    delta: Any,
    years: Any,
    months: Any,
    weeks: Any,
    days: Any,
    hours: Any,
    minutes: Any,
    seconds: Any,
    millis: Any,
    micros: Any,
    ns: Any,
) -> tuple[int, int, int, int]:
    """Read the arguments of a type that has a date and a time."""
    month_count, day_count = calendar(years, months, weeks, days)
    secs, nanos = exact(_ZERO, _ZERO, hours, minutes, seconds, millis, micros, ns)
    if delta is UNSET:
        secs, nanos = with_sign(secs, nanos, sign)
        return sign * month_count, sign * day_count, secs, nanos
    if years or months or weeks or days or hours or minutes or seconds or millis or micros or ns:
        raise TypeError(_MIXED)
    if not is_delta(delta):
        expected = "a TimeDelta, ItemizedDelta or ItemizedDateDelta"
        raise _errors.wrong_type("the delta", expected, delta)
    return of_delta(sign, delta)


def is_delta(candidate: Any) -> bool:
    """Tell whether something is one of the three delta types."""
    return isinstance(candidate, (time_delta.TimeDelta, value.Itemized))


def of_delta(sign: int, delta: Any) -> tuple[int, int, int, int]:
    """Take any of the delta types apart."""
    months = days = 0
    if isinstance(delta, time_delta.TimeDelta):
        secs, nanos = time_delta.parts(delta, "the delta")
    else:
        months, days, secs, nanos = delta._totals()
    secs, nanos = with_sign(secs, nanos, sign)
    return sign * months, sign * days, secs, nanos


def shift_local(local: int, months: int, days: int) -> int:
    """Move a local time along the calendar, keeping its time of day."""
    return fields.shift_days(local // 86_400, months, days) * 86_400 + local % 86_400
