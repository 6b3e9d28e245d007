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
from .._values.itemized_date_delta import ItemizedDateDelta
from .._values.plain_datetime import PlainDateTime
from .._values.time_delta import TimeDelta
from . import endpoints, interval_reader, stepping
from .endpoints import Endpoint, Ordered, T


@final
class Interval(value.Value, Generic[T]):
    """The dates or times from `start` up to, but not including, `end`.

    >>> Date(2024, 3, 31) in Interval(Date(2024, 3, 1), Date(2024, 4, 1))
    True
    """

    __slots__ = ("_start", "_end")
    _start: Ordered
    _end: Ordered

    @overload
    def __new__(cls, source: str, /) -> Interval[Any]: ...
    @overload
    def __new__(cls, start: T, end: T) -> Interval[T]: ...
    def __new__(cls, start: Ordered | str, end: Ordered = UNSET) -> Interval[Any]:
        if end is UNSET and isinstance(start, str):
            return cls.parse_iso(start)
        _checks.required(end, "Interval", "end")
        if type(start) not in endpoints.TYPES:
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
        return of(*interval_reader.read(text, None))

    def format_iso(self) -> str:
        """Write `start/end`."""
        return f"{self._start.format_iso()}/{self._end.format_iso()}"

    def __str__(self) -> str:
        return f"{self._start}/{self._end}"

    def __repr__(self) -> str:
        return f'Interval("{self}")'

    @property
    def start(self) -> T:
        """The first value inside."""
        return self._start  # type: ignore[return-value]

    @property
    def end(self) -> T:
        """The first value after."""
        return self._end  # type: ignore[return-value]

    def __contains__(self, point: T) -> bool:
        checked: Ordered = endpoints.comparable(point, self._start, "a point")
        return self._start <= checked < self._end

    def overlaps(self, other: Interval[T], /) -> bool:
        """Tell whether some value lies in both. Intervals that only touch do not overlap."""
        self._check(other)
        return max(self._start, other._start) < min(self._end, other._end)

    def covers(self, other: Interval[T], /) -> bool:
        """Tell whether another interval lies wholly within this one."""
        self._check(other)
        return self._start <= other._start and other._end <= self._end

    def intersection(self, other: Interval[T], /) -> Interval[T] | None:
        """Return the part that lies in both, or None if they do not overlap."""
        if not self.overlaps(other):
            return None
        return of(max(self._start, other._start), min(self._end, other._end))

    def _check(self, other: object) -> None:
        theirs = value.expect(other, Interval, "the other")._start
        value.expect(theirs, type(self._start), "the other interval's start")

    @overload
    def length(self: Interval[Date]) -> ItemizedDateDelta: ...  # type: ignore[overload-overlap]
    @overload
    def length(self, *, naive_arithmetic_ok: bool = False) -> TimeDelta: ...
    def length(self, *, naive_arithmetic_ok: bool = False) -> ItemizedDateDelta | TimeDelta:
        """Return the elapsed time, or for dates the number of days.

        >>> YearMonth(2024, 2).interval().length()
        ItemizedDateDelta("P29d")
        """
        start, end = self._start, self._end
        if type(start) is Date and type(end) is Date:
            return start.until(end, in_units=["days"])
        if type(start) is PlainDateTime and type(end) is PlainDateTime:
            return end.difference(start, naive_arithmetic_ok=naive_arithmetic_ok)
        return end - start  # type: ignore[operator, no-any-return]  # two exact times

    def step(self, **units: object) -> Iterator[T]:
        """Yield `start + n * step` while it is inside. The keywords are those of the start's `add`.

        >>> [str(day) for day in Interval("2024-01-31/2024-04-01").step(months=1)]
        ['2024-01-31', '2024-02-29', '2024-03-31']
        """
        return stepping.steps(self.start, self._end, units)

    def split(self, **units: object) -> Iterator[Interval[T]]:
        """Yield the pieces between the steps. The last may be shorter.

        >>> [str(week) for week in Interval("2024-03-01/2024-03-11").split(weeks=1)]
        ['2024-03-01/2024-03-08', '2024-03-08/2024-03-11']
        """
        bounds = itertools.chain(self.step(**units), [self._end])
        return itertools.starmap(of, itertools.pairwise(bounds))

    def __eq__(self, other: object) -> bool:
        if type(other) is not Interval:
            return NotImplemented
        return self._start == other._start and self._end == other._end

    def __hash__(self) -> int:
        return hash((self._start, self._end))


objects.publish(Interval, b"meantime.Interval", 0)


def of(start: Ordered, end: Ordered) -> Interval[Any]:
    """Make an interval from ends that are known to be valid."""
    interval: Interval[Endpoint] = value.Value.__new__(Interval)
    interval._start, interval._end = start, end
    return interval
