"""`Interval`."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Generic, NoReturn, final, overload

from .. import _checks
from .._primitives import objects
from .._unset import UNSET
from .._values import value
from .._values.date import Date
from .._values.itemized_date_delta import ItemizedDateDelta
from .._values.plain_datetime import PlainDateTime
from .._values.time_delta import TimeDelta
from .._values.year_month import YearMonth
from . import endpoints, interval_reader, mistakes, operators, stepping
from .endpoints import Endpoint, Ordered, T

_STEP_BY_KEYWORDS = "{0}() takes only keywords: write `{0}(days=1)`, or `{0}(**delta)` if itemized"
_allocate = value.Value.__new__


@final
class Interval(value.Value, operators.Stretches, Generic[T]):
    """The dates or times from `start` up to, but not including, `end`.

    >>> Date(2024, 3, 31) in Interval(Date(2024, 3, 1), Date(2024, 4, 1))
    True
    """

    __slots__ = ("_start", "_end")
    _start: Ordered
    _end: Ordered

    if not TYPE_CHECKING:  # in place of those of other values
        __add__, __radd__ = operators.Stretches.__add__, operators.Stretches.__radd__
        __sub__, __rsub__ = operators.Stretches.__sub__, operators.Stretches.__rsub__

    @overload
    def __new__(cls, source: str, /) -> Interval[Any]: ...
    @overload
    def __new__(cls, source: Interval[T], /) -> Interval[T]: ...
    @overload
    def __new__(cls, start: T, end: T) -> Interval[T]: ...
    def __new__(cls, start: Ordered | str | Interval[Any], end: Ordered = UNSET) -> Interval[Any]:
        if end is UNSET and type(start) is Interval:
            return start
        if end is UNSET and isinstance(start, str):
            return cls.parse_iso(start)
        _checks.required(end, "Interval", "end")
        if type(start) not in endpoints.TYPES or type(end) is not type(start):
            raise _wrong_ends(start, end)
        if end < start:
            raise ValueError(f"the end {end} is before the start {start}")
        return of(start, end)

    @staticmethod
    def inclusive(first: Date, last: Date) -> Interval[Date]:
        """Return the interval of the dates from `first` to `last`, both included.

        >>> Interval.inclusive(Date(2024, 3, 1), Date(2024, 3, 31))
        Interval("2024-03-01/2024-04-01")
        """
        endpoints.comparable(first, Date.MIN, "first")
        endpoints.comparable(last, Date.MIN, "last")
        if last < first:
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
        """Write `start/end`.

        >>> Interval("2024-03-15T09:00Z/PT90M").format_iso()
        '2024-03-15T09:00:00Z/2024-03-15T10:30:00Z'
        """
        return f"{self._start.format_iso()}/{self._end.format_iso()}"

    def __str__(self) -> str:
        return f"{self._start}/{self._end}"

    def __repr__(self) -> str:
        return f'Interval("{self}")'

    @property
    def start(self) -> T:
        """The first value inside.

        >>> Interval("P1M/2024-04-01").start
        Date("2024-03-01")
        """
        return self._start  # type: ignore[return-value]

    @property
    def end(self) -> T:
        """The first value after.

        >>> Interval.inclusive(Date(2024, 3, 1), Date(2024, 3, 31)).end
        Date("2024-04-01")
        """
        return self._end  # type: ignore[return-value]

    def __contains__(self, point: T) -> bool:
        if type(point) is not type(self._start):
            if isinstance(point, Interval):
                raise TypeError("`in` takes a point, not Interval: write `interval.covers(value)`")
            endpoints.comparable(point, self._start, "a point")
        checked: Ordered = point
        return self._start <= checked < self._end

    def overlaps(self, other: Interval[T], /) -> bool:
        """Tell whether some value lies in both. Intervals that only touch do not overlap.

        >>> stay = Interval("2024-03-01/2024-03-10")
        >>> stay.overlaps(Interval("2024-03-09/P3D")), stay.overlaps(Interval("2024-03-10/P3D"))
        (True, False)
        """
        self._check(other)
        return max(self._start, other._start) < min(self._end, other._end)

    def covers(self, other: Interval[T], /) -> bool:
        """Tell whether another interval lies wholly within this one.

        >>> stay = Interval("2024-03-01/2024-03-10")
        >>> stay.covers(Interval("2024-03-07/P3D")), stay.covers(Interval("2024-03-08/P3D"))
        (True, False)
        """
        self._check(other)
        return self._start <= other._start and other._end <= self._end

    def intersection(self, other: Interval[T], /) -> Interval[T] | None:
        """Return the part that lies in both, or None if they do not overlap.

        >>> Interval("2024-02-26/P1W").intersection(YearMonth(2024, 3).interval())
        Interval("2024-03-01/2024-03-04")
        """
        if not self.overlaps(other):
            return None
        return of(max(self._start, other._start), min(self._end, other._end))

    def _check(self, other: object) -> None:
        if type(other) is not Interval:
            raise mistakes.wrong_type("the other", "an Interval", other, _instead_of_method(other))
        cls = type(self._start)
        if type(other._start) is not cls:
            expected = f"{'an' if cls.__name__[0] in 'IO' else 'a'} {cls.__name__}"
            written = with_ends_as(other._start, cls)
            raise mistakes.wrong_type("the other interval's start", expected, other._start, written)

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

    def step(self, *_: NoReturn, **units: object) -> Iterator[T]:
        """Yield `start + n * step` while it is inside. The keywords are those of the start's `add`.

        >>> [str(day) for day in Interval("2024-01-31/2024-04-01").step(months=1)]
        ['2024-01-31', '2024-02-29', '2024-03-31']
        """
        if _:
            raise TypeError(_STEP_BY_KEYWORDS.format("step"))
        return stepping.steps(self.start, self._end, units)

    def split(self, *_: NoReturn, **units: object) -> Iterator[Interval[T]]:
        """Yield the pieces between the steps. The last may be shorter.

        >>> [str(week) for week in Interval("2024-03-01/2024-03-11").split(weeks=1)]
        ['2024-03-01/2024-03-08', '2024-03-08/2024-03-11']
        """
        if _:
            raise TypeError(_STEP_BY_KEYWORDS.format("split"))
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
    interval: Interval[Endpoint] = _allocate(Interval)
    interval._start, interval._end = start, end
    return interval


def with_ends_as(point: object, cls: type) -> str:
    """Write the code that gives another type to an interval, called `value`, from a point on."""
    code = mistakes.conversion(point, cls) or "value"
    start, end = (code.replace("value", f"value.{name}") for name in ("start", "end"))
    return f"Interval({start}, {end})"


def _wrong_ends(start: object, end: object) -> TypeError:
    cls = type(start)
    if cls not in endpoints.TYPES:
        written = mistakes.conversion(start, *endpoints.TYPES)
        return mistakes.wrong_type(
            "the start", "a Date or one of the datetime types", start, written
        )
    if isinstance(end, mistakes.DURATIONS):
        written = mistakes.shifted("start", cls, end)
    else:
        written = mistakes.conversion(end, cls)
    return mistakes.wrong_type("the end", f"of the start's type, {cls.__name__}", end, written)


def _instead_of_method(other: object) -> str | None:
    """Write what to use for an argument that is no interval."""
    if type(other) is YearMonth:
        return "value.interval()"
    if isinstance(other, operators.Stretches):
        return "value & interval"
    point = mistakes.conversion(other, *endpoints.TYPES)
    return point and f"{point} in interval"
