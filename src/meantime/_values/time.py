"""`Time`."""

from __future__ import annotations

import datetime
from typing import TYPE_CHECKING, Any, Literal, final, overload

from .. import _checks, _pickling
from .._calendar import fields, rounding
from .._options import UNSET
from .._primitives import objects
from .._text import iso_reader, iso_writer, pattern_writer, reading, steps
from . import amounts, date, plain_datetime, time_delta, value

if TYPE_CHECKING:
    from .._options import ClockUnit, IsoUnit, RoundModeStr
    from .date import Date
    from .plain_datetime import PlainDateTime
    from .time_delta import TimeDelta

_WRAPS = {"raise": False, "wrap": True}


@final
class Time(value.Counted):
    """A time of day, without a date or a zone.

    Make one from fields, ISO 8601 text or a naive `time`.

    >>> Time(14, 30)
    Time("14:30:00")
    """

    __slots__ = ()
    _PARTS = steps.TIME

    MIN = MIDNIGHT = value.Constant("00:00")
    NOON = value.Constant("12:00")
    MAX = value.Constant("23:59:59.999999999")

    @overload
    def __new__(cls, source: str | datetime.time, /) -> Time: ...
    @overload
    def __new__(
        cls, hour: int = 0, minute: int = 0, second: int = 0, *, nanosecond: int = 0
    ) -> Time: ...
    def __new__(
        cls, hour: Any = 0, minute: int = 0, second: int = 0, *, nanosecond: int = 0
    ) -> Time:
        if not isinstance(hour, int) and not hasattr(hour, "__index__"):
            if not (minute or second or nanosecond):
                return _convert(hour)
        return from_parts(fields.seconds(hour, minute, second), fields.nanos(nanosecond))

    @classmethod
    def parse_iso(cls, text: str, /) -> Time:
        """Read an ISO 8601 time without an offset. `24:00` is midnight.

        >>> Time.parse_iso("143015.5")
        Time("14:30:15.5")
        """
        return _from_reading(iso_reader.time(text))

    def format_iso(self, *, unit: IsoUnit = "auto", basic: bool = False) -> str:
        """Write `HH:MM:SS` and any fraction, or cut the text at a `unit`.

        >>> Time(14, 30, 15).format_iso(unit="minute")
        '14:30'
        """
        return iso_writer.time(_seconds(self), _nanos(self), unit, basic)

    def to_stdlib(self) -> datetime.time:
        """Convert to a `time`, dropping what is finer than a microsecond."""
        return datetime.time(self.hour, self.minute, self.second, _nanos(self) // 1000)

    @property
    def hour(self) -> int:
        """The hour, from 0 to 23."""
        return _seconds(self) // 3600

    @property
    def minute(self) -> int:
        """The minute, from 0 to 59."""
        return _seconds(self) // 60 % 60

    @property
    def second(self) -> int:
        """The second, from 0 to 59."""
        return _seconds(self) % 60

    @property
    def nanosecond(self) -> int:
        """The fraction of the second, from 0 to 999,999,999."""
        return _nanos(self)

    def on(self, on_date: Date, /) -> PlainDateTime:
        """Combine with a date.

        >>> Time.NOON.on(Date(2024, 3, 15))
        PlainDateTime("2024-03-15 12:00:00")
        """
        return plain_datetime.from_parts(date.days_of(on_date, "the date") * 86_400, self._count)

    def replace(
        self,
        *,
        hour: int = UNSET,
        minute: int = UNSET,
        second: int = UNSET,
        nanosecond: int = UNSET,
    ) -> Time:
        """Change some fields."""
        seconds = fields.replace_seconds(_seconds(self), hour, minute, second)
        return from_parts(seconds, fields.replace_nanos(_nanos(self), nanosecond))

    def round(
        self,
        unit: ClockUnit | TimeDelta = "second",
        /,
        *,
        increment: int = UNSET,
        mode: RoundModeStr = "half_even",
    ) -> Time:
        """Round to a multiple of a unit. Rounding up to 24:00 gives midnight.

        >>> Time(14, 38).round("minute", increment=15)
        Time("14:45:00")
        """
        step = time_delta.step_of_day(unit, increment, 0)
        nanos = rounding.round_word(self._count, step, rounding.mode_named(mode, "mode"))
        return from_parts(nanos // 1_000_000_000 % 86_400, nanos % 1_000_000_000)

    def add(
        self,
        delta: TimeDelta = UNSET,
        /,
        *,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        overflow: Literal["raise", "wrap"] = "raise",
    ) -> Time:
        """Move along the clock. Passing midnight is an error unless `overflow` is "wrap".

        >>> Time(23, 30).add(hours=1, overflow="wrap")
        Time("00:30:00")
        """
        by = amounts.of_exact_call(
            1, delta, 0, 0, hours, minutes, seconds, milliseconds, microseconds, nanoseconds
        )
        return _shift(self, by, overflow)

    def subtract(
        self,
        delta: TimeDelta = UNSET,
        /,
        *,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        overflow: Literal["raise", "wrap"] = "raise",
    ) -> Time:
        """Like `add`, with the signs reversed."""
        by = amounts.of_exact_call(
            -1, delta, 0, 0, hours, minutes, seconds, milliseconds, microseconds, nanoseconds
        )
        return _shift(self, by, overflow)

    def __sub__(self, other: Time) -> TimeDelta:
        if not isinstance(other, Time):
            return NotImplemented
        return time_delta.from_parts(0, self._count - nanos_of(other))

    def _write(self, pattern: steps.Pattern) -> str:
        return pattern_writer.write(pattern, self._PARTS, _seconds(self), _nanos(self), 0, None)

    @classmethod
    def _of_reading(cls, r: reading.Reading) -> Time:
        return _from_reading(r)

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_time, (_seconds(self), _nanos(self))


objects.publish(Time, b"meantime.Time", False)


def from_parts(seconds: int, nanos: int) -> Time:
    """Make a Time from a valid second of the day and its fraction."""
    time: Time = objects.allocate(Time)
    time._count = seconds * 1_000_000_000 + nanos
    return time


def nanos_of(argument: Any) -> int:
    """Return the nanoseconds since midnight of an argument that must be a Time."""
    time: Time = value.expect(argument, Time, "the time")
    return time._count


def _seconds(time: Time) -> int:
    return time._count // 1_000_000_000


def _nanos(time: Time) -> int:
    return time._count % 1_000_000_000


def _from_reading(r: reading.Reading) -> Time:
    return from_parts(r.seconds, r.nanos)


def _shift(time: Time, by: tuple[int, int], overflow: Any) -> Time:
    wraps = _checks.choice(overflow, _WRAPS, "overflow")
    nanos = time._count + by[1]
    seconds = by[0] + nanos // 1_000_000_000
    if not (wraps or 0 <= seconds < 86_400):
        raise ValueError(f"from {time} this passes midnight: pass overflow='wrap' to allow that")
    return from_parts(seconds % 86_400, nanos % 1_000_000_000)


def _convert(source: Any) -> Time:
    if isinstance(source, str):
        return _from_reading(iso_reader.time(source))
    if not isinstance(source, datetime.time):
        raise _checks.not_convertible("Time", "a time", source)
    if source.tzinfo is not None:
        raise ValueError("this time has a tzinfo, which would be lost: a Time has no zone")
    seconds = fields.seconds(source.hour, source.minute, source.second)
    return from_parts(seconds, fields.nanos(source.microsecond * 1000))
