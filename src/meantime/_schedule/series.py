"""The times of one rule up to its COUNT or UNTIL, as seconds: exact in a zone, otherwise local.

COUNT becomes a last time. It is found by adding up whole years, of which a rule has few kinds,
and only as far as a query needs.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

from .._calendar import gregorian
from .._zones import zone
from . import expansion, placing
from .placing import LAST

_FEW = 32  # so many times are quicker to list than to count


class Series:
    """A rule from the local time `anchor`, which is the time `start`. None comes before `first`."""

    def __init__(
        self,
        parts: dict[str, Any],
        anchor: int,
        start: int,
        first: int,
        until: int,
        tz: zone.Zone | None,
        omits_skipped: bool,
    ) -> None:
        self.local = expansion.Expansion(parts, anchor)
        self.start, self.tz = start, tz
        self._first, self._until, self._omits_skipped = first, until, omits_skipped
        self._count: int | None = parts.get("COUNT")
        # The times before the first number are within COUNT, and the second says how many more are.
        self._counted = first, self._count or 0
        self._counts_by_kind: dict[tuple[object, ...], int] = {}

    def between(self, low: int, high: int) -> Iterator[int]:
        """Yield the times from `low` to `high`, both included, in order."""
        times = self._uncounted(max(low, self._first), min(high, self._until))
        if self._count is None:
            return times
        if low <= self._first:
            return itertools.islice(times, self._count)
        reached, left = self._counted
        return self._within_count(times) if left or low < reached else iter(())

    def last_counted(self) -> int | None:
        """Return the time at which COUNT runs out, or None if it does not."""
        reached, left = self._count_past(LAST)
        return None if left or self._count is None else reached - 1

    def day_of(self, time: int) -> int:
        """Return the local date of a time."""
        return (time if self.tz is None else time + zone.offset_at(self.tz, time)) // 86_400

    def start_of_day(self, day: int) -> int:
        """Return the time at which the rule reaches a local date."""
        midnight = day * 86_400
        return (
            midnight if self.tz is None else placing.exact_reaching(self.tz, self.start, midnight)
        )

    def count_local(self, low: int, end: int) -> int:
        """Count the rule's local times from `low` to before `end`, whatever its zone and end."""
        count, end = 0, min(end, LAST + 1)
        while low < end:
            year = gregorian.from_days(low // 86_400)[0]
            new_year = gregorian.to_days(year, 1, 1) * 86_400
            year_end = new_year + gregorian.year_length(year) * 86_400
            if low == new_year and year_end <= end:
                count += self.local.count_of_year(year)
            else:
                count += self._count_part(low, min(end, year_end), 0)
            low = year_end
        return count

    def count_moved(self, low: int, end: int, shift: int) -> int:
        """Count the local times of a gap that, when shifted, fall on no other time of the rule."""
        return self._count_part(low, end, shift)

    def _uncounted(self, low: int, high: int) -> Iterator[int]:
        if self.tz is None:
            return self.local.between(low, high)
        return placing.in_zone(
            self.local, self.tz, self.start, self._omits_skipped, low, high, self._pass_empty_years
        )

    def _within_count(self, times: Iterator[int]) -> Iterator[int]:
        reached = self._first
        for time in times:
            if time >= reached and time >= (reached := self._count_past(time)[0]):
                return
            yield time

    def _count_past(self, time: int) -> tuple[int, int]:
        """Count on until a time is passed or COUNT runs out. Threads at worst count twice."""
        reached, left = self._counted
        while left > _FEW and reached <= time:
            end = self._end_of_year(reached)
            count = self._count_between(reached, end)
            if count < left:
                reached, left = end, left - count
                continue
            while left > _FEW and end - reached > 1:  # it runs out in this year
                middle = (reached + end) // 2
                count = self._count_between(reached, middle)
                if count < left:
                    reached, left = middle, left - count
                else:
                    end = middle
            break
        if left and reached <= time:
            rest = list(itertools.islice(self._uncounted(reached, LAST), left))
            left -= len(rest)
            reached = LAST + 1 if left else rest[-1] + 1
        self._counted = reached, left
        return reached, left

    def _pass_empty_years(self, low: int, high: int) -> int:
        """Return a time from `low` on that is within a year of the next one, if there is one."""
        while low <= high and not self._count_between(low, end := self._end_of_year(low)):
            low = end
        return low

    def _end_of_year(self, time: int) -> int:
        local = time if self.tz is None else placing.local_reached(self.tz, self.start, time)
        year = gregorian.from_days(local // 86_400)[0]
        return min(max(self.start_of_day(gregorian.to_days(year + 1, 1, 1)), time + 1), LAST + 1)

    def _count_between(self, low: int, end: int) -> int:
        """Count the times from `low` to before `end`, ignoring the rule's own end."""
        tz, start = self.tz, self.start
        if tz is None:
            return self.count_local(low, end)
        count = self.count_local(
            placing.local_reached(tz, start, low), placing.local_reached(tz, start, end)
        )
        for change, before, after in placing.gaps(tz, low, end):
            skipped = self._count_part(change + before, change + after, 0)
            if low < change:
                count -= skipped
            if skipped and not self._omits_skipped:
                first, stop = max(low, change), min(end, change + after - before, LAST + 1 - after)
                count += self.count_moved(first + before, stop + before, after - before)
        return count

    def _count_part(self, low: int, end: int, shift: int) -> int:
        """Count local times within about a year; with a shift, those that it puts on no other."""
        year = gregorian.from_days(low // 86_400)[0]
        new_year = gregorian.to_days(year, 1, 1) * 86_400
        # A gap at New Year reaches into the next year, whose length then matters too.
        leap_next = end + shift - new_year > 365 * 86_400 and gregorian.is_leap(year + 1)
        kind = self.local.kind_of_year(year), leap_next, low - new_year, end - new_year, shift
        count = self._counts_by_kind.get(kind)
        if count is None:
            if shift:
                moved = {time + shift for time in self.local.between(low, end - 1)}
                count = len(moved.difference(self.local.between(low + shift, end - 1 + shift)))
            else:
                count = sum(len(times) for _, times in self.local.batches(low, end - 1))
            if len(self._counts_by_kind) < expansion.MOST_COUNTS:
                self._counts_by_kind[kind] = count
        return count
