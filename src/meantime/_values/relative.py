"""Measuring a delta in other units, from the value that it is `relative_to`."""

from __future__ import annotations

from typing import Any

from .. import _errors
from . import (
    amounts,
    differencing,
    moment,
    offset_datetime,
    plain_datetime,
    time_delta,
    zoned_datetime,
)


def measure(
    query: differencing.Query, delta: Any, start: Any, naive_ok: bool, stale_ok: bool
) -> Any:
    """Add a delta to a start, and answer a query about the distance covered."""
    months, days, secs, nanos = amounts.of_delta(1, delta)
    has_calendar = months or days or query.has_calendar
    is_exact = type(delta) is time_delta.TimeDelta
    tz = None
    warning: type[Warning] | None = None
    if not has_calendar and isinstance(start, moment.LocalMoment):
        return differencing.measure(query, 0, 0, 0, None, secs, nanos)  # the start is no matter
    if type(start) is zoned_datetime.ZonedDateTime:
        end: Any = start.add(delta, disambiguation="compatible")
        tz = start._zone
    elif type(start) is plain_datetime.PlainDateTime:
        end = start.add(delta, naive_arithmetic_ok=True)
        if has_calendar and (is_exact or secs or nanos or query.has_clock) and not naive_ok:
            warning = _errors.NaiveArithmeticWarning
    elif type(start) is offset_datetime.OffsetDateTime:
        end = start.add(delta, stale_offset_ok=True)
        if has_calendar and not stale_ok:
            warning = _errors.StaleOffsetWarning
    else:
        expected = "a ZonedDateTime, PlainDateTime or OffsetDateTime"
        raise _errors.wrong_type("relative_to", expected, start)
    result = differencing.measure(
        query, start._secs, start._nanos, start._offset, tz, end._secs, end._nanos
    )
    if warning is not None:
        _errors.warn(warning)
    return result
