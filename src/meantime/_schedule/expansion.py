"""The local times that a rule's FREQ, INTERVAL and BY parts give, as seconds since 1970.

They come in batches of one day and its times. Any period can be computed without those before it.
"""

from __future__ import annotations

import bisect
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, final

from .._calendar import gregorian
from .rule import CLOCK_PARTS, FREQUENCIES, WEEKDAYS

if TYPE_CHECKING:
    Batch: TypeAlias = tuple[int, Sequence[int]]

_SLOT_SECONDS = {"DAILY": 86_400, "HOURLY": 3600, "MINUTELY": 60, "SECONDLY": 1}
# The calendar repeats after 400 years, so a rule that misses this many periods in a row is done.
_PERIODS_IN_CYCLE = {"YEARLY": 400, "MONTHLY": 4800, "WEEKLY": 20_871}
#: How many counts a rule remembers. One with more kinds of year has little to count in each.
MOST_COUNTS = 2048
_SPARSE_DAYS = 4  # slots that lie this far apart are quicker to visit than days
_LONGEST_YEAR = 366


@final
class Expansion:
    """A rule, completed from the local time at which it starts."""

    def __init__(self, parts: dict[str, Any], start: int) -> None:
        self._frequency, self._interval = parts["FREQ"], parts.get("INTERVAL", 1)
        self._start = start
        self._week_start = WEEKDAYS.index(parts.get("WKST", "MO")) + 1
        self._parts = parts = completed(parts, start)
        self._months, self._positions = parts.get("BYMONTH"), parts.get("BYSETPOS")
        self._weekdays, self._weeks = parts.get("BYDAY"), parts.get("BYWEEKNO")
        is_long = self._frequency in ("MONTHLY", "YEARLY")
        self._skip = parts.get("SKIP") if is_long and "BYMONTHDAY" in parts else None
        self._week_offsets = sorted([(it[1] - self._week_start) % 7 for it in self._weekdays or ()])
        self._needs_year = "BYYEARDAY" in parts or (
            self._frequency == "YEARLY" and not self._months
        )
        self._days_by_shape: dict[int, list[int]] = {}
        self._days_by_year_shape: dict[int, list[bool]] = {}
        self._counts_by_day: list[int] = []
        self._chosen_by_count: dict[int, list[Batch]] = {}
        # A period of a day or less is a slot. The clock parts choose among the slots of a day,
        # or else add times within one.
        self._slot = _SLOT_SECONDS.get(self._frequency, 86_400)
        clock = [
            (parts.get(name), size) for name, size in zip(CLOCK_PARTS, (3600, 60, 1), strict=True)
        ]
        self._times = _sums([(values, size) for values, size in clock if size < self._slot])
        self._slot_choices = [(values, size) for values, size in clock if size >= self._slot]
        self._per_day, self._first_slot = 86_400 // self._slot, start // self._slot
        self._times_by_phase: dict[int, Sequence[int]] | None = None
        self._counts_by_kind: dict[tuple[int, int], int] = {}
        self._first_period = self._period_of(start // 86_400)
        if self._weeks:  # a start in a chosen week belongs to that week's year
            for year in (self._first_period - 1, self._first_period + 1):
                if start // 86_400 in self._days_of_weeks(year):
                    self._first_period = year

    def between(self, low: int, high: int) -> Iterator[int]:
        """Yield the local times from `low` to `high`, both included, in order."""
        for day, times in self.batches(low, high):
            midnight = day * 86_400
            for time in times:
                yield midnight + time

    def batches(self, low: int, high: int) -> Iterator[Batch]:
        """Yield the same as days and their times."""
        low = max(low, self._start)
        first_day, last_day = low // 86_400, high // 86_400
        batches = self._by_slots if self._frequency in _SLOT_SECONDS else self._by_periods
        for batch in batches(first_day, last_day) if low <= high and self._times else ():
            day, times = batch
            if first_day < day < last_day:
                yield batch
            elif day > last_day:
                return
            elif day >= first_day:
                first = bisect.bisect_left(times, low - day * 86_400)
                yield day, times[first : bisect.bisect_right(times, high - day * 86_400)]

    def kind_of_year(self, year: int) -> tuple[int, int]:
        """Return a key that years share only if they have the same times, from New Year on."""
        first = gregorian.to_days(year, 1, 1)
        if first * 86_400 <= self._start:
            return -1, year
        if self._frequency in _SLOT_SECONDS:
            return _shape_of(year), (self._first_slot - first * self._per_day) % self._interval
        shape = _shape_of(year)
        if self._weeks:  # the weeks of the years on either side reach into this one
            shape = 4 * shape + 2 * gregorian.is_leap(year - 1) + gregorian.is_leap(year + 1)
        return shape, (self._first_period - self._period_of(first)) % self._interval

    def count_of_year(self, year: int) -> int:
        """Count the local times in a calendar year."""
        kind = self.kind_of_year(year)
        count = self._counts_by_kind.get(kind)
        if count is None:
            first = gregorian.to_days(year, 1, 1)
            if self._frequency in _SLOT_SECONDS and first * 86_400 > self._start:
                count = self._count_slots(year, kind[1])
            else:
                end = first + gregorian.year_length(year)
                count = sum([len(it[1]) for it in self.batches(first * 86_400, end * 86_400 - 1)])
            if len(self._counts_by_kind) < MOST_COUNTS:
                self._counts_by_kind[kind] = count
        return count

    def _count_slots(self, year: int, phase: int) -> int:
        """Count the times in a year whose first slot in step with the interval is `phase`."""
        per_day, interval, shape = self._per_day, self._interval, _shape_of(year)
        first, times_by_phase = gregorian.to_days(year, 1, 1), self._phases()
        passes = self._days_by_year_shape.get(shape)
        if passes is None:
            days = self._days_of_months(range(12 * year, 12 * year + 12))
            passes = [first + it in days for it in range(gregorian.year_length(year))]
            self._days_by_year_shape[shape] = passes
        if interval >= _SPARSE_DAYS * per_day:
            slots = range(phase, len(passes) * per_day, interval)
            phases = [slot % per_day for slot in slots if passes[slot // per_day]]
            return sum([len(times_by_phase.get(it, ())) for it in phases])
        cycle = interval // math.gcd(interval, per_day)  # the days after which the phases repeat
        if not self._counts_by_day:
            self._counts_by_day = [
                len(times_by_phase.get((self._first_slot - day * per_day) % interval, ()))
                for day in range(cycle + _LONGEST_YEAR)
            ]
        counts = self._counts_by_day[first % cycle : first % cycle + _LONGEST_YEAR]
        return sum(itertools.compress(counts, passes))

    def _by_slots(self, first_day: int, last_day: int) -> Iterator[Batch]:
        per_day, interval, times_by_phase = self._per_day, self._interval, self._phases()
        month, last_month = _month_of(first_day), _month_of(last_day)
        misses = 0
        while times_by_phase and month <= last_month:
            if misses >= 12 and month % 12 == 0 and not self.count_of_year(month // 12):
                month += 12
                continue
            first, offsets = self._days_of_month(month)
            if offsets and first < first_day:
                offsets = offsets[bisect.bisect_left(offsets, first_day - first) :]
            phase = self._first_slot - first * per_day
            month, misses = month + 1, misses + 1
            for offset in offsets:
                if times := times_by_phase.get((phase - offset * per_day) % interval):
                    misses = 0
                    yield first + offset, times

    def _phases(self) -> dict[int, Sequence[int]]:
        if self._times_by_phase is None:
            self._times_by_phase = self._group_by_phase(self._per_day, self._first_slot)
        return self._times_by_phase

    def _group_by_phase(self, per_day: int, first_slot: int) -> dict[int, Sequence[int]]:
        """Group the times of a day by their slot's remainder modulo the interval."""
        within = self._times
        if self._positions:
            within = [within[index] for index in _chosen(self._positions, len(within))]
        step = math.gcd(per_day, self._interval)  # other slots are never reached, on any day
        slots: Iterable[int] = range(first_slot % step, per_day, step)
        if any(values is not None for values, _ in self._slot_choices):
            starts = _sums(self._slot_choices)
            slots = [
                it // self._slot for it in starts if (it // self._slot - first_slot) % step == 0
            ]
        elif self._slot == 1 and within and step == self._interval:
            return {first_slot % step: range(first_slot % step, per_day, step)}
        groups: dict[int, Any] = {}
        for slot, time in itertools.product(slots, within):
            groups.setdefault(slot % self._interval, []).append(slot * self._slot + time)
        return groups

    def _by_periods(self, first_day: int, last_day: int) -> Iterator[Batch]:
        # A numbered week or a skipped day can reach into the neighbouring period.
        reach = 1 if self._weeks or self._skip else 0
        first, last = self._period_of(first_day) - reach, self._period_of(last_day) + reach
        first = max(first + (self._first_period - first) % self._interval, self._first_period)
        held: list[Batch] = []
        misses = 0
        for period in range(first, last + 1, self._interval):
            batches = self._batches_of(self._days_of_period(period))
            misses = 0 if batches else misses + 1
            if self._skip:  # the next period may add to the last day or two, so they wait for it
                batches, held = _merged(held + batches), []
                batches, held = batches[:-2], batches[-2:]
            yield from batches
            if misses >= _PERIODS_IN_CYCLE[self._frequency]:
                break
        yield from held

    def _batches_of(self, days: list[int]) -> list[Batch]:
        times = self._times
        if not self._positions:
            return [(day, times) for day in days]
        chosen = self._chosen_by_count.get(len(days))
        if chosen is None:
            by_index: dict[int, list[int]] = {}
            for position in _chosen(self._positions, len(days) * len(times)):
                by_index.setdefault(position // len(times), []).append(times[position % len(times)])
            chosen = self._chosen_by_count[len(days)] = list(by_index.items())
        return [(days[index], some) for index, some in chosen]

    def _period_of(self, day: int) -> int:
        if self._frequency == "WEEKLY":
            return gregorian.week_start(day, self._week_start) // 7
        return _month_of(day) // (12 if self._frequency == "YEARLY" else 1)

    def _days_of_period(self, period: int) -> list[int]:
        if self._frequency == "WEEKLY":
            first = gregorian.week_start(7 * period + 6, self._week_start)
            days = [first + offset for offset in self._week_offsets]
            months = self._months
            return [it for it in days if gregorian.from_days(it)[1] in months] if months else days
        if self._frequency == "MONTHLY":
            first, offsets = self._days_of_month(period)
            return [first + offset for offset in offsets]
        if self._weeks:
            days = self._days_of_weeks(period)
            return sorted(self._days_of_months({_month_of(day) for day in days}).intersection(days))
        months = self._months or range(1, 13)
        return sorted(self._days_of_months([12 * period + month - 1 for month in months]))

    def _days_of_weeks(self, year: int) -> list[int]:
        first, end = (gregorian.first_week(it, self._week_start) for it in (year, year + 1))
        weeks = _chosen(self._weeks or (), (end - first) // 7)
        return [first + 7 * week + day for week in weeks for day in range(7)]

    def _days_of_months(self, months: Iterable[int]) -> set[int]:
        found = map(self._days_of_month, months)
        return {first + offset for first, offsets in found for offset in offsets}

    def _days_of_month(self, index: int) -> tuple[int, list[int]]:
        """Return a month's first day, and how far from it the days are that pass the BY parts."""
        year, month = index // 12, index % 12 + 1
        if self._months and month not in self._months:
            return 0, []
        first = gregorian.to_days(year, month, 1)
        # Months of one shape have the same answer. Most rules care only about its length.
        shape = (
            month + 12 * gregorian.is_leap(year)
            if self._needs_year
            else gregorian.month_length(year, month)
        )
        shape = 7 * shape + first % 7
        offsets = self._days_by_shape.get(shape)
        if offsets is None:
            days = self._passing(year, month, first)
            offsets = self._days_by_shape[shape] = sorted([day - first for day in days])
        return first, offsets

    def _passing(self, year: int, month: int, first: int) -> set[int]:
        length = gregorian.month_length(year, month)
        numbers = self._parts.get("BYMONTHDAY")
        days = (
            {first + it for it in _chosen(numbers, length)}
            if numbers
            else {*range(first, first + length)}
        )
        if numbers and self._skip:
            forward = self._skip == "FORWARD"
            days.update([first + length - 1 + forward] * (numbers[-1] > length))
            days.update([first - 1 + forward] * (numbers[0] < -length))
        if numbers := self._parts.get("BYYEARDAY"):
            new_year = gregorian.to_days(year, 1, 1)
            days &= {new_year + it for it in _chosen(numbers, gregorian.year_length(year))}
        if self._weekdays:
            if self._frequency == "YEARLY" and not self._months:
                first, length = gregorian.to_days(year, 1, 1), gregorian.year_length(year)
            passing: set[int] = set()
            for number, weekday in self._weekdays:
                if not number:
                    passing.update(
                        range(gregorian.week_start(first - 1, weekday), first + length + 1, 7)
                    )
                elif (
                    first
                    <= (day := gregorian.nth_weekday(first, length, number, weekday))
                    < first + length
                ):
                    passing.add(day)
            days &= passing
        return days


def completed(parts: dict[str, Any], start: int) -> dict[str, Any]:
    """Take what a rule leaves open from its start."""
    _, month, day = gregorian.from_days(start // 86_400)
    frequency = parts["FREQ"]
    clock = (start // 3600 % 24, start // 60 % 60, start % 60)
    finer = min(FREQUENCIES.index(frequency), 3)  # how many clock fields are finer than a period
    defaults: dict[str, Any] = {
        CLOCK_PARTS[index]: (clock[index],) for index in range(3 - finer, 3)
    }
    if not parts.keys() & {"BYDAY", "BYMONTHDAY", "BYYEARDAY"}:
        if frequency == "WEEKLY" or "BYWEEKNO" in parts:
            defaults["BYDAY"] = ((0, gregorian.weekday(start // 86_400)),)
        elif frequency in ("MONTHLY", "YEARLY"):
            defaults |= {
                "BYMONTHDAY": (day,),
                "BYMONTH": (month,) if frequency == "YEARLY" else None,
            }
    return defaults | parts


def _sums(fields: list[tuple[Any, int]]) -> list[int]:
    """List the times, in seconds, that combine one value of each clock field. None is any."""
    times = [0]
    for values, size in fields:
        count = 24 if size == 3600 else 60  # there is no second 60
        times = [time + it * size for time in times for it in values or range(count) if it < count]
    return times


def _chosen(numbers: Iterable[int], count: int) -> list[int]:
    """Convert numbers that count from 1, or from the end, to ascending indices that exist."""
    return sorted({it - 1 if it > 0 else count + it for it in numbers if abs(it) <= count})


def _merged(batches: list[Batch]) -> list[Batch]:
    by_day: dict[int, Sequence[int]] = {}
    for day, times in batches:
        earlier = by_day.get(day, times)
        by_day[day] = times if earlier is times else sorted({*earlier, *times})
    return sorted(by_day.items())


def _shape_of(year: int) -> int:
    """Number the fourteen calendars that a year can have."""
    return 2 * gregorian.weekday(gregorian.to_days(year, 1, 1)) + gregorian.is_leap(year)


def _month_of(day: int) -> int:
    year, month, _ = gregorian.from_days(day)
    return 12 * year + month - 1
