"""The functions that pickles name, as `meantime._load_date` and so on.

Stored data depends on their names and arguments, so neither may ever change.
"""

from __future__ import annotations

from typing import Any

from . import _checks, _errors, _values
from ._calendar import fields
from ._options import UNSET
from ._values import (
    date,
    instant,
    offset_datetime,
    plain_datetime,
    time,
    time_delta,
    zoned_datetime,
)
from ._zones import store


def _load_date(days: int, /) -> Any:
    """Rebuild a Date from its days since 1970."""
    return date.from_days(_checks.integer(days, "days"))


def _load_time(seconds: int, nanos: int, /) -> Any:
    """Rebuild a Time from its second of the day and the fraction."""
    return time.from_parts(_checks.within(seconds, "seconds", 0, 86_399), fields.nanos(nanos))


def _load_time_delta(seconds: int, nanos: int, /) -> Any:
    """Rebuild a TimeDelta from its seconds, rounded down, and the fraction."""
    return time_delta.from_parts(_checks.integer(seconds, "seconds"), fields.nanos(nanos))


def _load_instant(seconds: int, nanos: int, /) -> Any:
    """Rebuild an Instant from its Unix time."""
    return instant.from_parts(_checks.integer(seconds, "seconds"), fields.nanos(nanos))


def _load_plain(seconds: int, nanos: int, /) -> Any:
    """Rebuild a PlainDateTime from its time since 1970 on its own clock."""
    return plain_datetime.from_parts(_checks.integer(seconds, "seconds"), fields.nanos(nanos))


def _load_offset(seconds: int, nanos: int, offset: int, /) -> Any:
    """Rebuild an OffsetDateTime from its Unix time and offset."""
    secs, checked = (
        _checks.integer(seconds, "seconds"),
        _checks.within(offset, "offset", -86_399, 86_399),
    )
    return offset_datetime.from_parts(secs, fields.nanos(nanos), checked)


def _load_zoned(seconds: int, nanos: int, offset: int, tz_id: str, /) -> Any:
    """Rebuild a ZonedDateTime. If the zone's rules have changed, the instant is what stays."""
    secs = _checks.integer(seconds, "seconds")
    zoned = zoned_datetime.at_exact(store.get(tz_id), secs, fields.nanos(nanos))
    if zoned._offset != _checks.integer(offset, "offset"):
        _errors.warn(
            _errors.PickleOffsetMismatchWarning,
            f"the rules of {tz_id} have changed since {_load_offset(seconds, nanos, offset)} "
            f"was pickled: the instant is kept, and is now {zoned}",
        )
    return zoned


def _load_itemized_delta(*amounts: int | None) -> Any:
    """Rebuild an ItemizedDelta from its eight amounts, with None for an absent unit."""
    return _values.itemized_delta.ItemizedDelta._from_arguments(UNSET, *_as_arguments(amounts))


def _load_itemized_date_delta(*amounts: int | None) -> Any:
    """Rebuild an ItemizedDateDelta from its four amounts."""
    return _values.itemized_date_delta.ItemizedDateDelta._from_arguments(
        UNSET, *_as_arguments(amounts)
    )


def _load_year_month(year: int, month: int, /) -> Any:
    """Rebuild a YearMonth."""
    return _values.year_month.YearMonth(year, month)


def _load_month_day(month: int, day: int, /) -> Any:
    """Rebuild a MonthDay."""
    return _values.month_day.MonthDay(month, day)


def _load_iso_week_date(days: int, /) -> Any:
    """Rebuild an IsoWeekDate from its days since 1970."""
    return _load_date(days).iso_week_date()


def _as_arguments(amounts: tuple[int | None, ...]) -> list[Any]:
    return [UNSET if amount is None else amount for amount in amounts]


def loaders(namespace: dict[str, Any]) -> dict[str, Any]:
    """Return a module's functions for the package to hold, having named it as their home."""
    found = {name: function for name, function in namespace.items() if name.startswith("_load_")}
    for function in found.values():
        function.__module__ = "meantime"
    return found
