"""The local times that a rule's FREQ, INTERVAL and BY parts give, as seconds since 1970.

They come in batches of one day and its times. Any period can be computed without those before it.
A period of a day or less is called a slot. Its phase is its number modulo INTERVAL.
"""

from __future__ import annotations

import bisect
import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from .._calendar import gregorian
from .._calendar.gregorian import LONGEST_YEAR
from .._calendar.units import DAY, DAYS_PER_WEEK, HOUR, MINUTE, MONTHS_PER_YEAR
from .matching_days import MatchingDays, indices, month_of, months_of
from .rule import SLOT_SECONDS, WEEKDAY_NUMBERS, Rule

#: A day since 1970, and ascending seconds of that day.
Batch: TypeAlias = tuple[int, Sequence[int]]
#: What two years have in common if they have the same times.
YearKind: TypeAlias = tuple[int, int]
# The values that a rule allows (none means all), and the seconds in one unit of the field.
_ClockField: TypeAlias = tuple[Sequence[int], int]

#: How many counts a rule remembers. One with more kinds of year has little to count in each.
MOST_COUNTS = 2048
# The calendar repeats after 400 years, so a rule that misses this many periods in a row is done.
_PERIODS_IN_CYCLE = {"YEARLY": 400, "MONTHLY": 4800, "WEEKLY": 20_871}
_VALUES_OF_FIELD = {HOUR: 24, MINUTE: 60, 1: 60}  # by its unit; there is no second 60
_SPARSE_DAYS = 4  # slots that lie this far apart are quicker to visit than days
_DAYS_SHARED_BY_SKIP = 2  # a period's last day and the one after, which the next may give too
_CUT_SHORT = -1  # in place of the shape of a year that the rule does not cover from New Year


class Expansion:
    """A rule, completed from the local time at which it starts."""

    def __init__(self, rule: Rule, start: int) -> None:
        rule = rule.completed(start)
        self._start, self._frequency, self._interval = start, rule.frequency, rule.interval
        self._months, self._weeks = rule.by_month, rule.by_week_number
        self._positions = rule.by_position
        self._days = MatchingDays(rule)
        self._week_start = WEEKDAY_NUMBERS[rule.week_start]
        self._start_of_week_0 = gregorian.week_start(DAYS_PER_WEEK - 1, self._week_start)
        self._week_offsets = sorted(
            [(weekday - self._week_start) % DAYS_PER_WEEK for _, weekday in rule.by_day]
        )
        self._has_slots = rule.frequency in SLOT_SECONDS
        self._slot = slot = SLOT_SECONDS.get(rule.frequency, DAY)
        self._per_day, self._first_slot = DAY // slot, start // slot
        # The clock parts choose among the slots of a day, or else add times within one.
        clock = (rule.by_hour, HOUR), (rule.by_minute, MINUTE), (rule.by_second, 1)
        self._slot_choices = [(values, unit) for values, unit in clock if unit >= slot]
        self._times = _clock_times([(values, unit) for values, unit in clock if unit < slot])
        self._first_period = self._period_of_start()
        # These fill as they are needed.
        self._times_by_phase: Mapping[int, Sequence[int]] | None = None
        self._matches_by_year_shape: dict[int, list[bool]] = {}
        self._counts_by_day: list[int] = []
        self._counts_by_kind: dict[YearKind, int] = {}
        self._chosen_by_day_count: dict[int, list[Batch]] = {}

    def between(self, low: int, high: int) -> Iterator[int]:
        """Yield the local times from `low` to `high`, both included, in order."""
        for day, times in self.batches(low, high):
            midnight = day * DAY
            for time in times:
                yield midnight + time

    def batches(self, low: int, high: int) -> Iterator[Batch]:
        """Yield the same as days and their times."""
        low = max(low, self._start)
        if high < low or not self._times:
            return
        first_day, last_day = low // DAY, high // DAY
        whole_days = self._by_slots if self._has_slots else self._by_periods
        for batch in whole_days(first_day, last_day):
            day, times = batch
            if first_day < day < last_day:
                yield batch
            elif day > last_day:
                return
            elif day >= first_day:
                first = bisect.bisect_left(times, low - day * DAY)
                end = bisect.bisect_right(times, high - day * DAY)
                yield day, times[first:end]

    def kind_of_year(self, year: int) -> YearKind:
        """Return a key that years share only if they have the same times, from New Year on."""
        first = gregorian.to_days(year, 1, 1)
        if first * DAY <= self._start:
            return _CUT_SHORT, year
        shape = _shape_of(year)
        if self._has_slots:
            return shape, (self._first_slot - first * self._per_day) % self._interval
        if self._weeks:  # the weeks of the years on either side reach into this one
            shape = _with_leap_bit(_with_leap_bit(shape, year - 1), year + 1)
        return shape, (self._first_period - self._period_of(first)) % self._interval

    def count_of_year(self, year: int) -> int:
        """Count the local times in a calendar year."""
        kind = self.kind_of_year(year)
        count = self._counts_by_kind.get(kind)
        if count is None:
            shape, phase = kind
            if self._has_slots and shape != _CUT_SHORT:
                count = self._count_slots(year, shape, phase)
            else:
                new_year = gregorian.to_days(year, 1, 1) * DAY
                count = self.count_between(new_year, new_year + gregorian.year_length(year) * DAY)
            if len(self._counts_by_kind) < MOST_COUNTS:
                self._counts_by_kind[kind] = count
        return count

    def count_between(self, low: int, end: int) -> int:
        """Count the local times from `low` to before `end`, a day at a time."""
        return sum([len(times) for _, times in self.batches(low, end - 1)])

    # Rules whose periods are slots.

    def _by_slots(self, first_day: int, last_day: int) -> Iterator[Batch]:
        per_day, interval, times_by_phase = self._per_day, self._interval, self._phases()
        month, last_month = month_of(first_day), month_of(last_day)
        empty_months = 0
        while times_by_phase and month <= last_month:
            if empty_months >= MONTHS_PER_YEAR and month % MONTHS_PER_YEAR == 0:
                if not self.count_of_year(month // MONTHS_PER_YEAR):
                    month += MONTHS_PER_YEAR
                    continue
            first, offsets = self._days.in_month(month)
            if offsets and first < first_day:
                offsets = offsets[bisect.bisect_left(offsets, first_day - first) :]
            phase = self._first_slot - first * per_day
            month, empty_months = month + 1, empty_months + 1
            for offset in offsets:
                if times := times_by_phase.get((phase - offset * per_day) % interval):
                    empty_months = 0
                    yield first + offset, times

    def _count_slots(self, year: int, shape: int, phase: int) -> int:
        """Count the times in a year whose first slot in step with the interval is `phase`."""
        per_day, interval, times_by_phase = self._per_day, self._interval, self._phases()
        first = gregorian.to_days(year, 1, 1)
        matches = self._matches_by_year_shape.get(shape)
        if matches is None:
            days = self._days.in_months(months_of(year))
            matches = [first + offset in days for offset in range(gregorian.year_length(year))]
            self._matches_by_year_shape[shape] = matches
        if interval >= _SPARSE_DAYS * per_day:
            slots = range(phase, len(matches) * per_day, interval)
            slots_of_day = [slot % per_day for slot in slots if matches[slot // per_day]]
            return sum([len(times_by_phase.get(slot, ())) for slot in slots_of_day])
        cycle = interval // math.gcd(interval, per_day)  # the days after which the phases repeat
        if not self._counts_by_day:
            self._counts_by_day = [
                len(times_by_phase.get((self._first_slot - day * per_day) % interval, ()))
                for day in range(cycle + LONGEST_YEAR)
            ]
        counts = self._counts_by_day[first % cycle : first % cycle + LONGEST_YEAR]
        return sum(itertools.compress(counts, matches))

    def _phases(self) -> Mapping[int, Sequence[int]]:
        if self._times_by_phase is None:
            self._times_by_phase = self._group_by_phase()
        return self._times_by_phase

    def _group_by_phase(self) -> Mapping[int, Sequence[int]]:
        """Group the times of a day by the phase of their slot."""
        size, interval, within_slot = self._slot, self._interval, self._times
        if self._positions:
            within_slot = [within_slot[i] for i in indices(self._positions, len(within_slot))]
        step = math.gcd(self._per_day, interval)  # other slots are never reached, on any day
        reached = range(self._first_slot % step, self._per_day, step)
        slots: Iterable[int] = reached
        if any(values for values, _ in self._slot_choices):
            chosen = [time // size for time in _clock_times(self._slot_choices)]
            slots = [slot for slot in chosen if slot in reached]
        elif size == 1 and within_slot and step == interval:  # spares listing every second
            return {reached.start: reached}
        groups: dict[int, list[int]] = {}
        for slot, time in itertools.product(slots, within_slot):
            groups.setdefault(slot % interval, []).append(slot * size + time)
        return groups

    # Rules whose periods are weeks, months or years.

    def _by_periods(self, first_day: int, last_day: int) -> Iterator[Batch]:
        skip, most_misses = self._days.skip, _PERIODS_IN_CYCLE[self._frequency]
        # A numbered week or a skipped day can reach into the neighbouring period.
        reach = 1 if self._weeks or skip else 0
        first, last = self._period_of(first_day) - reach, self._period_of(last_day) + reach
        first = max(first + (self._first_period - first) % self._interval, self._first_period)
        held: list[Batch] = []
        misses = 0
        for period in range(first, last + 1, self._interval):
            batches = self._batches_of(self._days_of_period(period))
            misses = 0 if batches else misses + 1
            if skip:
                batches = _merged(held + batches)
                batches, held = batches[:-_DAYS_SHARED_BY_SKIP], batches[-_DAYS_SHARED_BY_SKIP:]
            yield from batches
            if misses >= most_misses:
                break
        yield from held

    def _batches_of(self, days: list[int]) -> list[Batch]:
        """Give the days of a period their times, of which BYSETPOS may keep only some."""
        times = self._times
        if not self._positions:
            return [(day, times) for day in days]
        chosen = self._chosen_by_day_count.get(len(days))
        if chosen is None:
            times_by_day: dict[int, list[int]] = {}
            for position in indices(self._positions, len(days) * len(times)):
                day_index, time_index = divmod(position, len(times))
                times_by_day.setdefault(day_index, []).append(times[time_index])
            chosen = self._chosen_by_day_count[len(days)] = list(times_by_day.items())
        return [(days[day_index], kept) for day_index, kept in chosen]

    def _period_of_start(self) -> int:
        day = self._start // DAY
        period = self._period_of(day)
        if self._weeks:  # a start in a chosen week belongs to that week's year
            for year in (period - 1, period + 1):
                if day in self._days_of_weeks(year):
                    return year
        return period

    def _period_of(self, day: int) -> int:
        if self._frequency == "WEEKLY":
            return gregorian.week_start(day, self._week_start) // DAYS_PER_WEEK
        month = month_of(day)
        return month // MONTHS_PER_YEAR if self._frequency == "YEARLY" else month

    def _days_of_period(self, period: int) -> list[int]:
        months = self._months
        if self._frequency == "WEEKLY":
            first = DAYS_PER_WEEK * period + self._start_of_week_0
            days = [first + offset for offset in self._week_offsets]
            if months:
                return [day for day in days if gregorian.from_days(day)[1] in months]
            return days
        if self._frequency == "MONTHLY":
            first, offsets = self._days.in_month(period)
            return [first + offset for offset in offsets]
        if self._weeks:
            days = self._days_of_weeks(period)
            return sorted(self._days.in_months(set(map(month_of, days))).intersection(days))
        if months:
            january = MONTHS_PER_YEAR * period
            return sorted(self._days.in_months([january + month - 1 for month in months]))
        return sorted(self._days.in_months(months_of(period)))

    def _days_of_weeks(self, year: int) -> list[int]:
        """List the days of the weeks that BYWEEKNO names."""
        first = gregorian.first_week(year, self._week_start)
        end = gregorian.first_week(year + 1, self._week_start)
        weeks = indices(self._weeks, (end - first) // DAYS_PER_WEEK)
        starts = [first + DAYS_PER_WEEK * week for week in weeks]
        return [day for start in starts for day in range(start, start + DAYS_PER_WEEK)]


def _clock_times(fields: Iterable[_ClockField]) -> list[int]:
    """List the times, in seconds, that combine one value of each clock field."""
    times = [0]
    for values, unit in fields:
        count = _VALUES_OF_FIELD[unit]
        allowed = values or range(count)
        times = [time + value * unit for time in times for value in allowed if value < count]
    return times


def _merged(batches: list[Batch]) -> list[Batch]:
    """Sort batches, and make one of those that have the same day."""
    by_day: dict[int, Sequence[int]] = {}
    for day, times in batches:
        earlier = by_day.get(day, times)
        by_day[day] = times if earlier is times else sorted({*earlier, *times})
    return sorted(by_day.items())


def _shape_of(year: int) -> int:
    """Number the fourteen calendars that a year can have."""
    return _with_leap_bit(gregorian.weekday(gregorian.to_days(year, 1, 1)), year)


def _with_leap_bit(number: int, year: int) -> int:
    return number << 1 | gregorian.is_leap(year)
