"""`TimeDelta` and its shorthand constructors."""

from __future__ import annotations

import datetime
import math
from typing import TYPE_CHECKING, Any, Literal, final, overload

from .. import _checks, _errors, _pickling, _values
from .._calendar import periods, rounding
from .._options import UNSET
from .._primitives import integers, objects
from .._text import iso_duration
from . import amounts, clock, differencing, stdlib, value

if TYPE_CHECKING:
    from collections.abc import Sequence

    import numpy

    from .._options import (
        ClockUnit,
        DeltaTotalUnitStr,
        DeltaUnitStr,
        FloatTotalUnit,
        LocaleLike,
        RoundModeStr,
    )
    from .aliases import Local
    from .itemized_delta import ItemizedDelta

_BILLION = 10**9
_LIMIT = 86_400 * 10**9  # in seconds
_OUT_OF_RANGE = "the duration is out of range: it must be shorter than 1,000,000,000 days"


@final
class TimeDelta(value.Value):
    """An exact length of time, to the nanosecond.

    Make one from amounts, ISO 8601 text or a `timedelta` (of pandas or NumPy too).

    >>> TimeDelta(hours=1, minutes=90)
    TimeDelta("PT2h30m")
    """

    __slots__ = ("_secs", "_nanos")
    _secs: int
    _nanos: int  # never negative

    ZERO = value.Constant("PT0S")
    MAX = value.Constant("PT86399999999999.999999999S")
    MIN = value.Constant("-PT86399999999999.999999999S")

    @overload
    def __new__(cls, source: str | datetime.timedelta | numpy.timedelta64, /) -> TimeDelta: ...
    @overload
    def __new__(
        cls,
        /,
        *,
        weeks: float = 0,
        days: float = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        days_assumed_24h_ok: bool = False,
    ) -> TimeDelta: ...
    def __new__(
        cls,
        source: Any = UNSET,
        /,
        *,
        weeks: float = 0,
        days: float = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        days_assumed_24h_ok: bool = False,
    ) -> TimeDelta:
        if source is not UNSET:
            source = _convert(source, days_assumed_24h_ok)
        secs, nanos = amounts.of_exact_call(
            1, source, weeks, days, hours, minutes, seconds, milliseconds, microseconds,
            nanoseconds,
        )  # fmt: skip
        return amounts.warn_of_days(from_parts(secs, nanos), weeks, days, days_assumed_24h_ok)

    @classmethod
    def parse_iso(cls, text: str, /, *, days_assumed_24h_ok: bool = False) -> TimeDelta:
        """Read an ISO 8601 duration. Days and weeks need `days_assumed_24h_ok`.

        >>> TimeDelta.parse_iso("PT1.5H")
        TimeDelta("PT1h30m")
        """
        return _parse(text, days_assumed_24h_ok)

    def format_iso(self) -> str:
        """Write an ISO 8601 duration in hours, minutes and seconds.

        >>> hours(-25.5).format_iso()
        '-PT25H30M'
        """
        return _format(self, False)

    def __str__(self) -> str:
        return _format(self, False)

    def _repr_text(self) -> str:
        return _format(self, True)

    @classmethod
    def parse_human(cls, text: str, /, *, days_assumed_24h_ok: bool = False) -> TimeDelta:
        """Read a duration in English words or abbreviations.

        >>> TimeDelta.parse_human("1 hour, 30 min")
        TimeDelta("PT1h30m")
        """
        from .._text import human

        nanos = human.read_exact(text, days_assumed_24h_ok)
        if abs(nanos) >= _BILLION * _LIMIT:
            raise _errors.ParseError(_OUT_OF_RANGE, text, 0)
        return from_nanos(nanos)

    def format_human(self, locale: LocaleLike | None = None) -> str:
        """Write short, exact text that `parse_human` reads, or else the words of a locale.

        >>> minutes(90).format_human(), minutes(90).format_human("es")
        ('1h 30m', '1 hora y 30 minutos')
        """
        from .._text import human

        return human.write(_amounts(self), self._secs < 0, locale)

    def to_stdlib(self) -> datetime.timedelta:
        """Convert to a `timedelta`, rounding down to a microsecond."""
        return stdlib.to_timedelta(self._secs, self._nanos)

    def to_numpy(self) -> numpy.timedelta64:
        """Convert to a `timedelta64` in nanoseconds, which holds up to 292 years."""
        scalar: numpy.timedelta64 = _values.foreign.to_numpy("timedelta64", total_nanos(self), "ns")
        return scalar

    @overload
    def total(
        self,
        unit: Literal["nanoseconds"],
        /,
        *,
        relative_to: Local = ...,
        days_assumed_24h_ok: bool = False,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> int: ...
    @overload
    def total(
        self,
        unit: FloatTotalUnit,
        /,
        *,
        relative_to: Local = ...,
        days_assumed_24h_ok: bool = False,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> float: ...
    def total(
        self,
        unit: DeltaTotalUnitStr,
        /,
        *,
        relative_to: Local = UNSET,
        days_assumed_24h_ok: bool = False,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> Any:
        """Return the length in one unit. Months and years need `relative_to`.

        >>> minutes(90).total("hours")
        1.5
        """
        query = differencing.query(unit, UNSET, UNSET, UNSET, False)
        return _measure(
            self, query, relative_to, days_assumed_24h_ok, naive_arithmetic_ok, stale_offset_ok
        )

    def in_units(
        self,
        units: Sequence[DeltaUnitStr],
        /,
        *,
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
        relative_to: Local = UNSET,
        days_assumed_24h_ok: bool = False,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> ItemizedDelta:
        """Split the length over some units, rounding the last.

        >>> seconds(5430).in_units(["hours", "minutes"], round_mode="ceil")
        ItemizedDelta("PT1h31m")
        """
        query = differencing.query(UNSET, units, round_mode, round_increment, False)
        result: ItemizedDelta = _measure(
            self, query, relative_to, days_assumed_24h_ok, naive_arithmetic_ok, stale_offset_ok
        )
        return result

    def round(
        self,
        unit: ClockUnit | Literal["day", "week"] | TimeDelta = "second",
        /,
        *,
        increment: int = UNSET,
        mode: RoundModeStr = "half_even",
        days_assumed_24h_ok: bool = False,
    ) -> TimeDelta:
        """Round to a multiple of a unit, or of another TimeDelta.

        >>> minutes(52).round("minute", increment=15)
        TimeDelta("PT45m")
        """
        step, code = _any_step(unit, increment), rounding.mode_named(mode, "mode")
        size = rounding.round_size(abs(total_nanos(self)), step, code, self._secs < 0)
        result = from_nanos(-size if self._secs < 0 else size)
        return amounts.warn_of_days(result, unit == "week", unit == "day", days_assumed_24h_ok)

    def add(
        self,
        delta: TimeDelta = UNSET,
        /,
        *,
        weeks: float = 0,
        days: float = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        days_assumed_24h_ok: bool = False,
    ) -> TimeDelta:
        """Add another TimeDelta or some amounts.

        >>> hours(1).add(minutes=30)
        TimeDelta("PT1h30m")
        """
        secs, nanos = amounts.of_exact_call(
            1, delta, weeks, days, hours, minutes, seconds, milliseconds, microseconds,
            nanoseconds,
        )  # fmt: skip
        result = from_parts(self._secs + secs, self._nanos + nanos)
        return amounts.warn_of_days(result, weeks, days, days_assumed_24h_ok)

    def subtract(
        self,
        delta: TimeDelta = UNSET,
        /,
        *,
        weeks: float = 0,
        days: float = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        days_assumed_24h_ok: bool = False,
    ) -> TimeDelta:
        """Subtract another TimeDelta or some amounts."""
        secs, nanos = amounts.of_exact_call(
            -1, delta, weeks, days, hours, minutes, seconds, milliseconds, microseconds,
            nanoseconds,
        )  # fmt: skip
        result = from_parts(self._secs + secs, self._nanos + nanos)
        return amounts.warn_of_days(result, weeks, days, days_assumed_24h_ok)

    def __add__(self, other: TimeDelta) -> TimeDelta:
        return _sum(self, other, 1) if isinstance(other, TimeDelta) else NotImplemented

    def __sub__(self, other: TimeDelta) -> TimeDelta:
        return _sum(self, other, -1) if isinstance(other, TimeDelta) else NotImplemented

    def __mul__(self, factor: float) -> TimeDelta:
        return _multiply(self, factor) if _is_number(factor) else NotImplemented

    def __rmul__(self, factor: float) -> TimeDelta:
        return _multiply(self, factor) if _is_number(factor) else NotImplemented

    @overload
    def __truediv__(self, divisor: TimeDelta) -> float: ...
    @overload
    def __truediv__(self, divisor: float) -> TimeDelta: ...
    def __truediv__(self, divisor: Any) -> Any:
        if isinstance(divisor, TimeDelta):
            return total_nanos(self) / _nonzero(total_nanos(divisor))
        if not _is_number(divisor):
            return NotImplemented
        if isinstance(divisor, float) and math.isinf(divisor):
            return from_parts(0, 0)
        numerator, denominator = _ratio(divisor)
        return from_nanos(rounding.divide(total_nanos(self) * denominator, _nonzero(numerator)))

    @overload
    def __floordiv__(self, divisor: TimeDelta) -> int: ...
    @overload
    def __floordiv__(self, divisor: int) -> TimeDelta: ...
    def __floordiv__(self, divisor: Any) -> Any:
        if isinstance(divisor, TimeDelta):
            return total_nanos(self) // _nonzero(total_nanos(divisor))
        if isinstance(divisor, float) or not _is_number(divisor):
            return NotImplemented
        return from_nanos(total_nanos(self) // _nonzero(_ratio(divisor)[0]))

    def __mod__(self, divisor: TimeDelta) -> TimeDelta:
        if not isinstance(divisor, TimeDelta):
            return NotImplemented
        return from_nanos(total_nanos(self) % _nonzero(total_nanos(divisor)))

    def __divmod__(self, divisor: TimeDelta) -> tuple[int, TimeDelta]:
        if not isinstance(divisor, TimeDelta):
            return NotImplemented
        return self // divisor, self % divisor

    def __neg__(self) -> TimeDelta:
        return from_parts(-self._secs, -self._nanos)

    def __pos__(self) -> TimeDelta:
        return self

    def __abs__(self) -> TimeDelta:
        return -self if self._secs < 0 else self

    def __bool__(self) -> bool:
        return self._secs != 0 or self._nanos != 0

    def __eq__(self, other: object) -> bool:
        return _order(self, other) == 0 if isinstance(other, TimeDelta) else NotImplemented

    def __lt__(self, other: TimeDelta) -> bool:
        return _order(self, other) < 0 if isinstance(other, TimeDelta) else NotImplemented

    def __le__(self, other: TimeDelta) -> bool:
        return _order(self, other) <= 0 if isinstance(other, TimeDelta) else NotImplemented

    def __gt__(self, other: TimeDelta) -> bool:
        return _order(self, other) > 0 if isinstance(other, TimeDelta) else NotImplemented

    def __ge__(self, other: TimeDelta) -> bool:
        return _order(self, other) >= 0 if isinstance(other, TimeDelta) else NotImplemented

    def __hash__(self) -> int:
        return self._secs * 8191 + self._nanos

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_time_delta, (self._secs, self._nanos)


objects.publish(TimeDelta, b"meantime.TimeDelta", False)


def hours(amount: float, /) -> TimeDelta:
    """Make a TimeDelta of some hours."""
    return _from_pair(amounts.exact(0, 0, amount, 0, 0, 0, 0, 0))


def minutes(amount: float, /) -> TimeDelta:
    """Make a TimeDelta of some minutes."""
    return _from_pair(amounts.exact(0, 0, 0, amount, 0, 0, 0, 0))


def seconds(amount: float, /) -> TimeDelta:
    """Make a TimeDelta of some seconds."""
    return _from_pair(amounts.exact(0, 0, 0, 0, amount, 0, 0, 0))


def milliseconds(amount: float, /) -> TimeDelta:
    """Make a TimeDelta of some milliseconds."""
    return _from_pair(amounts.exact(0, 0, 0, 0, 0, amount, 0, 0))


def microseconds(amount: float, /) -> TimeDelta:
    """Make a TimeDelta of some microseconds."""
    return _from_pair(amounts.exact(0, 0, 0, 0, 0, 0, amount, 0))


def nanoseconds(amount: int, /) -> TimeDelta:
    """Make a TimeDelta of some nanoseconds."""
    return _from_pair(amounts.exact(0, 0, 0, 0, 0, 0, 0, amount))


def from_parts(secs: int, nanos: int) -> TimeDelta:
    """Make a TimeDelta. `nanos` may be negative or hold whole seconds."""
    if nanos < 0 or nanos > 999_999_999:
        secs += nanos // 1_000_000_000
        nanos %= 1_000_000_000
    if secs >= _LIMIT or secs + (nanos > 0) <= -_LIMIT:
        raise ValueError(_OUT_OF_RANGE)
    delta: TimeDelta = objects.allocate(TimeDelta)
    delta._secs = secs
    delta._nanos = nanos
    return delta


def _from_pair(pair: tuple[int, int]) -> TimeDelta:
    return from_parts(pair[0], pair[1])


def from_nanos(nanos: int) -> TimeDelta:
    """Make a TimeDelta from an integer of any size."""
    return _from_pair(split(nanos))


def split(nanos: int) -> tuple[int, int]:
    """Split an integer of any size into seconds and nanoseconds that fit machine words."""
    if integers.is_word(nanos):
        return clock.split(nanos)
    if nanos.bit_length() > 80:
        raise _errors.HugeNumberError(_OUT_OF_RANGE)
    return nanos // _BILLION, nanos % _BILLION


def total_nanos(delta: TimeDelta) -> int:
    """Return the length in nanoseconds."""
    if abs(delta._secs) >> 33 == 0:  # fits a machine word
        return delta._secs * 1_000_000_000 + delta._nanos
    return _BILLION * delta._secs + delta._nanos


def parts(argument: Any, name: str) -> tuple[int, int]:
    """Return the seconds and nanoseconds of an argument that must be a TimeDelta."""
    if not isinstance(argument, TimeDelta):
        raise _errors.wrong_type(name, "a TimeDelta", argument)
    delta: TimeDelta = argument
    return delta._secs, delta._nanos


def as_offset(argument: Any) -> int:
    """Return the seconds of an argument that is a UTC offset: a TimeDelta or whole hours."""
    if isinstance(argument, int):
        return _checks.within(argument, "offset hour", -23, 23) * 3600
    secs, nanos = parts(argument, "an offset that is not whole hours")
    if nanos or abs(secs) >= 86_400:
        raise ValueError(f"an offset must be whole seconds below 24 hours, not {argument}")
    return secs


def _any_step(unit: Any, increment: Any) -> int:
    """Convert the `unit` and `increment` of `TimeDelta.round` to nanoseconds."""
    if not isinstance(unit, TimeDelta):
        count = 1 if increment is UNSET else _checks.positive(increment, "increment")
        return count * periods.unit_nanos(unit, 7)
    if increment is not UNSET:
        raise TypeError("a TimeDelta is the whole step, so it takes no increment")
    step = total_nanos(unit)
    if step <= 0:
        raise ValueError(f"the rounding step must be positive, not {unit}")
    return step


def step_of_day(unit: Any, increment: Any, longest_in_days: int) -> int:
    """The same for the `round` of a time of day, whose steps must fit a day evenly."""
    if isinstance(unit, TimeDelta):
        return periods.step_of_day(min(_any_step(unit, increment), 10**15), 1)
    nanos = periods.unit_nanos(unit, longest_in_days)
    if increment is UNSET:
        return nanos
    count = _checks.integer(increment, "increment")
    return periods.step_of_day(nanos, count if count > 0 else _checks.positive(count, "increment"))


def _convert(source: Any, days_ok: bool) -> TimeDelta:
    if isinstance(source, str):
        return _parse(source, days_ok)
    if type(source) is not datetime.timedelta:
        if _values.foreign.is_a(source, "pandas", "Timedelta"):
            source = source.to_timedelta64()
        if _values.foreign.is_a(source, "numpy", "timedelta64"):
            return from_nanos(_values.foreign.nanos_of_timedelta64(source))
    if stdlib.is_timedelta(source):
        return _from_pair(stdlib.length_of(source))
    raise _checks.not_convertible("TimeDelta", "a timedelta", source)


def _parse(text: Any, days_ok: bool) -> TimeDelta:
    secs, nanos = iso_duration.read_exact(text, days_ok)
    if not -_LIMIT < secs < _LIMIT:
        raise _errors.ParseError(_OUT_OF_RANGE, text, 0)
    return from_parts(secs, nanos)


def _amounts(delta: TimeDelta) -> tuple[Any, ...]:
    secs, nanos = amounts.with_sign(delta._secs, delta._nanos, -1 if delta._secs < 0 else 1)
    return iso_duration.exact_amounts(secs, nanos)


def _format(delta: TimeDelta, lowercase: bool) -> str:
    return iso_duration.write(_amounts(delta), delta._secs < 0, lowercase)


def _measure(
    delta: TimeDelta,
    query: differencing.Query,
    start: Any,
    days_ok: bool,
    naive_ok: bool,
    stale_ok: bool,
) -> Any:
    if start is not UNSET:
        return _values.relative.measure(query, delta, start, naive_ok, stale_ok)
    if query.has_months:
        raise TypeError("months and years vary in length, so they need relative_to")
    result = differencing.measure(query, 0, 0, 0, None, delta._secs, delta._nanos)
    return amounts.warn_of_days(result, 0, query.has_calendar, days_ok)


def _order(first: TimeDelta, second: TimeDelta) -> int:
    return first._secs - second._secs or first._nanos - second._nanos


def _sum(first: TimeDelta, second: TimeDelta, sign: int) -> TimeDelta:
    return from_parts(first._secs + sign * second._secs, first._nanos + sign * second._nanos)


def _is_number(candidate: Any) -> bool:
    if isinstance(candidate, (int, float)):
        return True
    return hasattr(candidate, "__index__") and not hasattr(candidate, "__len__")  # no arrays


def _ratio(number: Any) -> tuple[int, int]:
    if not isinstance(number, float):
        return _checks.any_integer(number, "the factor"), 1
    if not math.isfinite(number):
        raise ValueError(f"a duration cannot be scaled by {number}")
    return number.as_integer_ratio()


def _multiply(delta: TimeDelta, factor: Any) -> TimeDelta:
    if type(factor) is int:
        return from_nanos(total_nanos(delta) * factor)
    numerator, denominator = _ratio(factor)
    return from_nanos(rounding.divide(total_nanos(delta) * numerator, denominator))


def _nonzero(divisor: int) -> int:
    if not divisor:
        raise ZeroDivisionError("a duration cannot be divided by zero")
    return divisor
