"""`IntervalSet`."""

from __future__ import annotations

import bisect
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, final

from .._primitives import objects
from .._values import value
from .._values.year_month import YearMonth
from . import endpoints, interval, mistakes, operators
from .endpoints import Endpoint, Ordered, T
from .interval import Interval


@final
class IntervalSet(value.Immutable, operators.Stretches, Generic[T]):
    """Intervals of one type, kept sorted and merged. It has `|`, `&`, `-` and `in`.

    >>> march = IntervalSet([Interval("2024-03-01/2024-04-01")])
    >>> march - Interval("2024-03-10/2024-03-20")
    IntervalSet([Interval("2024-03-01/2024-03-10"), Interval("2024-03-20/2024-04-01")])
    """

    __slots__ = ("_bounds",)
    _bounds: tuple[Ordered, ...]  # starts and ends in turn, strictly ascending

    def __new__(cls, intervals: Iterable[Interval[T]] = ()) -> IntervalSet[T]:
        if type(intervals) is IntervalSet:
            return intervals
        if not isinstance(intervals, Iterable):
            written = "[value]" if type(intervals) is Interval else _as_member(intervals, "[{}]")
            raise mistakes.wrong_type("the argument", "a list of intervals", intervals, written)
        members = list(intervals)
        for member in members:
            if type(member) is not Interval:
                raise mistakes.wrong_type("each member", "an Interval", member, _as_member(member))
        _check_one_type([member._start for member in members])
        bounds: list[Ordered] = []
        for member in sorted(members, key=operator.attrgetter("_start")):
            if bounds and member._start <= bounds[-1]:
                bounds[-1] = max(bounds[-1], member._end)
            elif member._start < member._end:
                bounds += member._start, member._end
        return _of(bounds)

    def gaps(self) -> IntervalSet[T]:
        """Return the stretches between the members.

        >>> meetings = [Interval("2024-03-15T09:00/PT1H"), Interval("2024-03-15T11:00/PT1H")]
        >>> [str(free) for free in IntervalSet(meetings).gaps()]
        ['2024-03-15T10:00:00/2024-03-15T11:00:00']
        """
        return _of(self._bounds[1:-1])

    def __iter__(self) -> Iterator[Interval[T]]:
        return map(interval.of, self._bounds[::2], self._bounds[1::2])

    def __len__(self) -> int:
        return len(self._bounds) // 2

    def __contains__(self, item: T | Interval[T]) -> bool:
        ends: tuple[Ordered, Ordered]
        ends = (item._start, item._end) if isinstance(item, Interval) else (item, item)
        start, end = ends
        if not self._bounds:
            return False
        endpoints.comparable(start, self._bounds[0], "a point")
        passed = bisect.bisect_right(self._bounds, start)
        starts_inside = passed % 2 == 1
        return starts_inside and end <= self._bounds[passed]

    def __or__(self, other: IntervalSet[T] | Interval[T]) -> IntervalSet[T]:
        return self._combine(other, "|", operator.or_)

    def __and__(self, other: IntervalSet[T] | Interval[T]) -> IntervalSet[T]:
        return self._combine(other, "&", operator.and_)

    def __sub__(self, other: IntervalSet[T] | Interval[T]) -> IntervalSet[T]:
        return self._combine(other, "-", operator.gt)  # inside the first, and not the second

    def _combine(
        self, other: object, symbol: str, keeps: Callable[[int, int], int]
    ) -> IntervalSet[T]:
        """Sweep over both sets' bounds. An odd count of bounds passed means inside that set.

        `keeps` tells whether a point is in the result, from a 1 or 0 for being in each set.
        """
        if type(other) is Interval:
            other = IntervalSet([other])
        if type(other) is not IntervalSet:
            return operators.refusal(symbol, self, other)  # type: ignore[return-value]
        ours, theirs = self._bounds, other._bounds
        _check_one_type(ours[:1] + theirs[:1])
        bounds: list[Ordered] = []
        i = j = 0
        while i < len(ours) and j < len(theirs):
            first, second = ours[i], theirs[j]
            i += first <= second
            j += second <= first
            if keeps(i % 2, j % 2) != len(bounds) % 2:
                bounds.append(min(first, second))
        if keeps(1, 0):
            bounds += ours[i:]
        if keeps(0, 1):
            bounds += theirs[j:]
        return _of(bounds)

    def __eq__(self, other: object) -> bool:
        return self._bounds == other._bounds if type(other) is IntervalSet else NotImplemented

    def __hash__(self) -> int:
        return hash(self._bounds)

    def __repr__(self) -> str:
        return f"IntervalSet({list(self)})"


objects.publish(IntervalSet, b"meantime.IntervalSet", 0)


def _of(bounds: Sequence[Ordered]) -> IntervalSet[Any]:
    made: IntervalSet[Endpoint] = value.Immutable.__new__(IntervalSet)
    made._bounds = tuple(bounds)
    return made


def _check_one_type(points: Sequence[Ordered]) -> None:
    types = set(map(type, points))
    if len(types) > 1:
        names = " and ".join(sorted(cls.__name__ for cls in types))
        odd = next(point for point in points if type(point) is not type(points[0]))
        raise TypeError(
            f"the intervals of a set must have one endpoint type, not {names}: for those of "
            f"{type(odd).__name__}, write `{interval.with_ends_as(odd, type(points[0]))}`"
        )


def _as_member(argument: object, form: str = "{}") -> str | None:
    """Write the code for an interval in place of a temporal value."""
    if type(argument) is YearMonth:
        return form.format("value.interval()")
    return form.format("Interval(start, end)") if mistakes.is_temporal(argument) else None
