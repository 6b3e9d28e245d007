"""`Interval`."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any, Generic, final, overload

from .. import _checks, _errors
from .._options import UNSET
from .._primitives import objects
from .._values import value
from .._values.date import Date
from .._values.instant import Instant
from .._values.itemized_date_delta import ItemizedDateDelta
from .._values.plain_datetime import PlainDateTime
from .._values.time_delta import TimeDelta
from . import endpoints, pickling
from .endpoints import T

_CALENDAR_UNITS = ("years", "months", "weeks", "days")
_CLOCK_UNITS = ("hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds")


@final
class Interval(value.Value, Generic[T]):
    """The dates or times from `start` up to, but not including, `end`.

    >>> Date(2024, 3, 31) in Interval(Date(2024, 3, 1), Date(2024, 4, 1))
    True
    """

    __slots__ = ("_start", "_end")
    _start: Any
    _end: Any

    @overload
    def __new__(cls, source: str, /) -> Interval[Any]: ...
    @overload
    def __new__(cls, start: T, end: T) -> Interval[T]: ...
    def __new__(cls, start: Any, end: Any = UNSET) -> Interval[Any]:
        if end is UNSET and isinstance(start, str):
            return cls.parse_iso(start)
        _checks.required(end, "Interval", "end")
        if type(start) not in endpoints.QUIET:
            raise _errors.wrong_type("the start", "a Date or one of the datetime types", start)
        if type(end) is not type(start):
            raise _errors.wrong_type("the end", f"of the start's type, {type(start).__name__}", end)
        if end < start:
            raise ValueError(f"the end {end} is before the start {start}")
        return of(start, end)

    @staticmethod
    def inclusive(first: Date, last: Date) -> Interval[Date]:
        """Return the interval of the dates from `first` to `last`, both included.

        >>> Interval.inclusive(Date(2024, 3, 1), Date(2024, 3, 31))
        Interval("2024-03-01/2024-04-01")
        """
        if value.expect(last, Date, "last") < value.expect(first, Date, "first"):
            raise ValueError(f"the last day {last} is before the first {first}")
        return of(first, last.next_day())

    @classmethod
    def parse_iso(cls, text: str, /) -> Interval[Any]:
        """Read `start/end`, `start/duration` or `duration/end`. The text's form gives the type.

        >>> Interval.parse_iso("2025-03-10/P3D").end
        Date("2025-03-13")
        """
        return of(*endpoints.read_interval(text, None))

    def format_iso(self) -> str:
        """Write `start/end`."""
        return f"{self._start.format_iso()}/{self._end.format_iso()}"

    def __str__(self) -> str:
        return f"{self._start}/{self._end}"

    _repr_text = __str__

    @property
    def start(self) -> T:
        """The first value inside."""
        start: T = self._start
        return start

    @property
    def end(self) -> T:
        """The first value after."""
        end: T = self._end
        return end

    def __contains__(self, point: T) -> bool:
        return bool(self._start <= endpoints.comparable(point, self._start, "a point") < self._end)

    def overlaps(self, other: Interval[T], /) -> bool:
        """Tell whether some value lies in both. Intervals that only touch do not overlap."""
        self._check(other)
        return bool(max(self._start, other._start) < min(self._end, other._end))

    def covers(self, other: Interval[T], /) -> bool:
        """Tell whether another interval lies wholly within this one."""
        self._check(other)
        return bool(self._start <= other._start and other._end <= self._end)

    def intersection(self, other: Interval[T], /) -> Interval[T] | None:
        """Return the part that lies in both, or None if they do not overlap."""
        if not self.overlaps(other):
            return None
        return of(max(self._start, other._start), min(self._end, other._end))

    def _check(self, other: Any) -> None:
        theirs = value.expect(other, Interval, "the other")._start
        value.expect(theirs, type(self._start), "the other interval's start")

    @overload
    def length(self: Interval[Date]) -> ItemizedDateDelta: ...  # type: ignore[overload-overlap]
    @overload
    def length(self, *, naive_arithmetic_ok: bool = False) -> TimeDelta: ...
    def length(self, *, naive_arithmetic_ok: bool = False) -> Any:
        """Return the elapsed time, or for dates the number of days.

        >>> YearMonth(2024, 2).interval().length()
        ItemizedDateDelta("P29d")
        """
        if type(self._start) is Date:
            return self._start.until(self._end, in_units=["days"])
        if type(self._start) is PlainDateTime:
            return self._end.difference(self._start, naive_arithmetic_ok=naive_arithmetic_ok)
        return self._end - self._start

    def step(self, **units: Any) -> Iterator[T]:
        """Yield `start + n * step` while it is inside. The keywords are those of the start's `add`.

        >>> [str(day) for day in Interval("2024-01-31/2024-04-01").step(months=1)]
        ['2024-01-31', '2024-02-29', '2024-03-31']
        """
        start = self._start
        try:
            start.add(**_only_quiet_for_zones(start, units))  # checks the keywords, and warns once
        except ValueError as error:
            if not _errors.is_out_of_range(error):
                raise
        amounts = {
            name: units.pop(name) for name in _CALENDAR_UNITS + _CLOCK_UNITS if name in units
        }
        fixed = _CLOCK_UNITS + (("weeks", "days") if type(start) is Instant else ())
        exact = {name: amounts.pop(name) for name in fixed if name in amounts}
        if nanos := TimeDelta(**exact, days_assumed_24h_ok=True).total("nanoseconds"):
            amounts["nanoseconds"] = nanos
        if min(amounts.values(), default=0) < 0 or not any(amounts.values()):
            raise ValueError("a step must go forward: no amount may be negative, nor all zero")
        quiet = endpoints.QUIET[type(start)]
        return self._steps(amounts, quiet | {key: units[key] for key in units if "_ok" not in key})

    def _steps(self, amounts: dict[str, int], options: dict[str, Any]) -> Iterator[T]:
        previous = point = self._start
        for count in itertools.count(1):
            if point >= self._end:
                return
            if count == 1 or point > previous:  # two dates can meet where a zone skips a day
                yield (previous := point)
            try:
                point = self._start.add(
                    **{unit: n * count for unit, n in amounts.items()}, **options
                )
            except ValueError as error:
                if not _errors.is_out_of_range(error):
                    raise
                return

    def split(self, **units: Any) -> Iterator[Interval[T]]:
        """Yield the pieces between the steps. The last may be shorter.

        >>> [str(week) for week in Interval("2024-03-01/2024-03-11").split(weeks=1)]
        ['2024-03-01/2024-03-08', '2024-03-08/2024-03-11']
        """
        bounds = itertools.chain(self.step(**units), [self._end])
        return itertools.starmap(of, itertools.pairwise(bounds))

    def __eq__(self, other: object) -> bool:
        if type(other) is not Interval:
            return NotImplemented
        return bool(self._start == other._start and self._end == other._end)

    def __hash__(self) -> int:
        return hash((self._start, self._end))

    def __reduce__(self) -> tuple[Any, ...]:
        return pickling._load_interval, (self._start, self._end)


objects.publish(Interval, b"meantime.Interval", False)


def of(start: T, end: T) -> Interval[T]:
    """Make an interval from ends that are known to be valid."""
    interval: Interval[T] = value.Value.__new__(Interval)
    interval._start, interval._end = start, end
    return interval


def _only_quiet_for_zones(start: Any, units: dict[str, Any]) -> dict[str, Any]:
    """A step into a gap moves forward unasked, as a recurrence does."""
    quiet = endpoints.QUIET[type(start)]
    return quiet | units if "disambiguation" in quiet else units
