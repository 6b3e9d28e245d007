"""The time between two values in calendar and clock units: `since`, `until` and `in_units`.

Each calendar unit takes the most that can be added to the start without passing the end, so
adding the answer to the start gives the end again.
"""

from __future__ import annotations

from typing import Any, final

from .. import _checks, _errors, _values
from .._calendar import gregorian, rounding
from .._options import UNSET
from .._zones import zone
from . import resolving

# Units are numbered as in `unit_mapping.UNITS`; a set of them is a mask of bits.
_DATE_UNITS = {"years": 0, "months": 1, "weeks": 2, "days": 3}
_UNITS = {**_DATE_UNITS, "hours": 4, "minutes": 5, "seconds": 6, "nanoseconds": 7}
_TOTAL_UNITS = {**_UNITS, "milliseconds": 8, "microseconds": 9}
_UNIT_NANOS = (0, 0, 0, 0, 3600 * 10**9, 60 * 10**9, 10**9, 1, 10**6, 10**3)
_BILLION = 10**9
_STEP_TOO_LONG = "rounding up to this round_increment is out of range"
_LONGEST_STEP = 8_000_000  # over twice the days from year 1 to 9999


@final
class Query:
    """What a caller asked for: one unit to total, or some units and how to round the last."""

    __slots__ = (
        *("units", "last", "is_total", "mode", "increment"),
        *("dates_only", "has_calendar", "has_clock", "has_months"),
    )
    units: int
    last: int
    is_total: bool
    mode: int
    increment: int
    dates_only: bool
    has_calendar: bool
    has_clock: bool
    has_months: bool


@final
class _Span:
    __slots__ = ("secs", "nanos", "offset", "tz", "end_secs", "end_nanos", "sign")
    secs: int
    nanos: int
    offset: int
    tz: zone.Zone | None
    end_secs: int
    end_nanos: int
    sign: int


def query(total: Any, in_units: Any, mode: Any, increment: Any, dates_only: bool) -> Query:
    """Check the arguments of `since`, `until`, `total` or `in_units`."""
    if (total is UNSET) == (in_units is UNSET):
        raise TypeError("give exactly one of the arguments 'total' and 'in_units'")
    q = Query.__new__(Query)
    q.is_total = total is not UNSET
    q.dates_only = dates_only
    if q.is_total:
        if mode is not UNSET or increment is not UNSET:
            raise TypeError("a total is not rounded: round_mode and round_increment need in_units")
        q.last = _checks.choice(total, _DATE_UNITS if dates_only else _TOTAL_UNITS, "the unit")
        q.units = 1 << q.last
    else:
        _read_units(q, in_units)
    q.mode = 0 if mode is UNSET else rounding.mode_named(mode, "round_mode")
    q.increment = 1 if increment is UNSET else _checks.positive(increment, "round_increment")
    if q.last < 4:  # any longer step is never the nearer one, and rounding up to it is refused
        q.increment = min(q.increment, _LONGEST_STEP)
    q.has_months = q.units & 3 != 0
    q.has_calendar = q.units & 15 != 0
    q.has_clock = q.last >= 4
    return q


def _read_units(q: Query, names: Any) -> None:
    if type(names) is not list and (
        isinstance(names, (str, bytes, set, frozenset)) or not hasattr(names, "__iter__")
    ):
        raise _errors.wrong_type("the units", "a list like ['days', 'hours']", names)
    q.units = 0
    q.last = -1
    for name in names:
        unit: int = _checks.choice(name, _DATE_UNITS if q.dates_only else _UNITS, "a unit")
        if unit <= q.last:
            raise ValueError(f"units go from large to small, each once: {name!r} is out of place")
        q.units |= 1 << unit
        q.last = unit
    if not q.units:
        raise ValueError("at least one unit is needed")
    if q.last == 7 and not q.units & 64:
        raise ValueError("'nanoseconds' are the fraction of 'seconds', so list both")


def measure(
    q: Query,
    secs: int,
    nanos: int,
    offset: int,
    tz: zone.Zone | None,
    end_secs: int,
    end_nanos: int,
) -> Any:
    """Answer a query from a start, with its offset and perhaps zone, to an exact end."""
    span = _Span.__new__(_Span)
    span.secs, span.nanos, span.offset, span.tz = secs, nanos, offset, tz
    span.end_secs, span.end_nanos = end_secs, end_nanos
    span.sign = -1 if (end_secs - secs or end_nanos - nanos) < 0 else 1
    if q.is_total:
        return _total(span, q.last)
    amounts = _split(span, q, q.mode)
    if amounts is None:  # rounding moved the end outward, which may fill a larger unit
        amounts = _split(span, q, 0)
        span.tz, span.end_secs, span.end_nanos = tz, end_secs, end_nanos
        _extend_to_end(span, q, amounts)
    return _values.itemized.from_amounts(amounts, q.dates_only)


def _extend_to_end(span: _Span, q: Query, amounts: Any) -> None:
    """Add steps until the end is reached, since a larger unit may have landed on a skipped day."""
    while True:
        years, months, weeks, days, *clock = [abs(amount or 0) for amount in amounts]
        elapsed = ((clock[0] * 60 + clock[1]) * 60 + clock[2]) * _BILLION + clock[3]
        if elapsed >= _distance(span, _reach(span, 12 * years + months, 7 * weeks + days, 0, 0)):
            return
        amounts[q.last] += span.sign * q.increment


def _total(span: _Span, unit: int) -> float:
    if unit >= 4:
        nanos = _distance(span, span.secs) * span.sign
        return nanos if unit == 7 else nanos / _UNIT_NANOS[unit]
    count, start, following, end = _count(span, 0, 0, unit, unit == 3)
    length = _BILLION * (span.sign * (end - start))
    return span.sign * (count * length + (following - count) * _distance(span, start)) / length


def _split(span: _Span, q: Query, mode: int) -> list[Any] | None:
    """Return the signed amounts, or None after moving the end to where rounding takes it."""
    amounts: list[Any] = [None, None, None, None, None, None, None, None]
    months = days = 0
    for unit in range(4):
        if not q.units >> unit & 1:
            continue
        count = _count(span, months, days, unit, q.units & 8 != 0)[0]
        if unit == q.last:
            increment: int = q.increment
            count -= count % increment
            fitting, count = count, _rounded(span, months, days, unit, count, increment, mode)
            if count == _LONGEST_STEP:
                raise _errors.HugeNumberError(_STEP_TOO_LONG)
            if count > fitting and q.units != 1 << unit:
                # The rounded end is a date, so it is split again on the calendar alone.
                local = _local(
                    span, months + _months_in(unit) * count, days + _days_in(unit) * count
                )
                span.end_secs, span.end_nanos, span.tz = local - span.offset, span.nanos, None
                return None
        amounts[unit] = span.sign * count
        months += _months_in(unit) * count
        days += _days_in(unit) * count
    if q.has_clock:
        return _split_clock(span, q, mode, _reach(span, months, days, 0, 0), days, amounts)
    return amounts


def _split_clock(
    span: _Span, q: Query, mode: int, start: int, days: int, amounts: list[Any]
) -> list[Any] | None:
    rest = whole = _distance(span, start)
    for unit in range(4, q.last):
        if q.units >> unit & 1:
            count, rest = divmod(rest, _UNIT_NANOS[unit])
            amounts[unit] = count * span.sign
    step = _UNIT_NANOS[q.last] * q.increment
    larger = whole - rest + (_BILLION * 86_400 * days if span.tz is None else 0)
    larger = 0 if larger % step else larger  # a tie goes to the even total, if steps make one
    size = rounding.round_size(larger + rest, step, mode, span.sign < 0) - larger
    if size > rest and size.bit_length() > 80:
        raise _errors.HugeNumberError(_STEP_TOO_LONG)
    if size > rest and q.units != 1 << q.last:
        end = _BILLION * start + span.nanos + (whole + size - rest) * span.sign
        span.end_secs, span.end_nanos = divmod(end, _BILLION)
        return None
    amounts[q.last] = size // _UNIT_NANOS[q.last] * span.sign
    return amounts


def _rounded(
    span: _Span, months: int, days: int, unit: int, count: int, increment: int, mode: int
) -> int:
    """Choose between a count that fits and the next one that passes the end."""
    if not mode:
        return count
    start, following = _reach(span, months, days, unit, count), count + increment
    while _distance(span, _reach(span, months, days, unit, following)) > 0:
        following += increment
    done = _distance(span, start)
    length = span.sign * (_reach(span, months, days, unit, following) - start)
    excess = 2 * done - _BILLION * length
    larger = months if unit == 1 else days  # the years or weeks before it, in this unit
    steps = count // increment + (0 if larger % increment else larger // increment)
    past_half, odd = (excess > 0) - (excess < 0), steps & 1 == 1
    return following if done and rounding.expands(mode, span.sign < 0, past_half, odd) else count


def _count(
    span: _Span, months: int, days: int, unit: int, with_days: bool
) -> tuple[int, int, int, int]:
    """Return the count of a unit that fits and the first that does not, each with its end."""
    if unit < 2:
        year, month, _ = gregorian.from_days((span.secs + span.offset) // 86_400)
        end_year, end_month, _ = gregorian.from_days((span.end_secs + span.offset) // 86_400)
        apart = span.sign * ((end_year - year) * 12 + end_month - month)
        count = (apart - months) // _months_in(unit)
    else:
        apart = span.sign * (span.end_secs - _reach(span, months, days, 0, 0))
        count = apart // 86_400 // _days_in(unit)
    count = max(count, 0)
    start, end = (
        _reach(span, months, days, unit, count),
        _reach(span, months, days, unit, count + 1),
    )
    while count and _passes(span, start):
        count -= 1
        start, end = _reach(span, months, days, unit, count), start
    while not _passes(span, end):
        count += 1
        start, end = end, _reach(span, months, days, unit, count + 1)
    if span.sign < 0 and count and with_days and _before_end_date(span, months, days, unit, count):
        return count - 1, _reach(span, months, days, unit, count - 1), count + 1, end
    return count, start, count + 1, end


def _before_end_date(span: _Span, months: int, days: int, unit: int, count: int) -> bool:
    """Tell whether a count overshoots the end's date, and fits only as that day is skipped."""
    if span.tz is None:
        return False
    local = _local(span, months + _months_in(unit) * count, days + _days_in(unit) * count)
    before, after = zone.offsets_for_local(span.tz, local)
    if after - before < 86_400:
        return False
    return local // 86_400 < (span.end_secs + zone.offset_at(span.tz, span.end_secs)) // 86_400


def _months_in(unit: int) -> int:
    return 12 if unit == 0 else 1 if unit == 1 else 0


def _days_in(unit: int) -> int:
    return 7 if unit == 2 else 1 if unit == 3 else 0


def _reach(span: _Span, months: int, days: int, unit: int, count: int) -> int:
    """Return the exact time after months, days and a count of a unit, toward the end."""
    months += _months_in(unit) * count
    days += _days_in(unit) * count
    if not (months or days):
        return span.secs
    local = _local(span, months, days)
    if span.tz is None:
        return local - span.offset
    return resolving.by_policy(span.tz, local, 0, "compatible", span.offset)[0]


def _local(span: _Span, months: int, days: int) -> int:
    local = span.secs + span.offset
    if months:
        local = gregorian.add_months(local // 86_400, span.sign * months) * 86_400 + local % 86_400
    return local + span.sign * days * 86_400


def _passes(span: _Span, secs: int) -> bool:
    return (secs - span.end_secs or span.nanos - span.end_nanos) * span.sign > 0


def _distance(span: _Span, secs: int) -> int:
    """Return the nanoseconds from a time that was reached to the end, toward the end."""
    nanos = span.sign * (span.end_nanos - span.nanos)
    secs = span.sign * (span.end_secs - secs)
    if secs >> 33 == 0:  # fits a machine word
        return secs * 1_000_000_000 + nanos
    return _BILLION * secs + nanos
