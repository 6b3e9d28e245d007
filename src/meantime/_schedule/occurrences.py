"""What a `Recurrence` holds: a rule's times as values, with some added and some removed.

A value is found by its key: nanoseconds since 1970, exact for a zone and local otherwise.
"""

from __future__ import annotations

import bisect
import heapq
import itertools
from collections.abc import Iterable, Iterator
from typing import Any

from .. import _checks, _errors
from .._values import date, plain_datetime, zoned_datetime
from .._values.date import Date
from .._values.instant import Instant
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime
from . import endpoints, placing, rule as rules
from .series import Series

BILLION = 10**9
FIRST, LAST = placing.FIRST * BILLION, (placing.LAST + 1) * BILLION - 1
_OMITS = {"forward": False, "omit": True}
_MISSES_BEFORE_JUMP = 32  # so many times on excluded days cost as much as starting again later


class Occurrences:
    """The checked arguments of a recurrence, and the values that they give.

    `anchor` is the start's local time as written, which in calendar text may be a skipped one.
    """

    def __init__(
        self,
        rule: rules.Rule,
        start: Any,
        include: object,
        exclude: object,
        skipped: str,
        anchor: int | None,
    ) -> None:
        if type(start) not in (Date, PlainDateTime, ZonedDateTime):
            raise _errors.wrong_type("start", "a Date, PlainDateTime or ZonedDateTime", start)
        omits = _checks.choice(skipped, _OMITS, "skipped")
        _fit_to_start(rule, start)
        self.rule, self.start, self.skipped = rule, start, skipped
        self.anchor = local_of(start) if anchor is None else anchor
        seconds, fraction = divmod(key_of(start), BILLION)
        #: The fraction of a second that the rule's occurrences have.
        self.nanos = 0 if "BYSECOND" in rule.parts else fraction
        until = key_of(rule.parts["UNTIL"]) // BILLION if "UNTIL" in rule.parts else placing.LAST
        tz = start._zone if type(start) is ZonedDateTime else None
        first = seconds + (self.nanos < fraction)
        self.series = Series(rule.parts, self.anchor, seconds, first, until, tz, omits)
        removed = _listed(exclude, "exclude")
        days = {it._count for it in removed if type(it) is Date and type(start) is not Date}
        removed = [it for it in removed if type(it) is not Date or type(start) is Date]
        self._set_dates(
            _like(start, _listed(include, "include"), "include"),
            _like(start, removed, "exclude"),
            days,
        )
        if self.exclude or days:
            self._simplify_exclusions()

    def _set_dates(self, include: Iterable[Any], exclude: Iterable[Any], days: set[int]) -> None:
        self.include, self.exclude = tuple(sorted(include)), tuple(sorted(exclude))
        self.excluded_days = frozenset(days)
        self._included_keys = [key_of(each) for each in self.include]
        self._excluded_keys = frozenset(map(key_of, self.exclude))

    def _simplify_exclusions(self) -> None:
        """Give one form to exclusions that mean the same, as calendar text spells some out."""
        include, exclude = set(self.include), set(self.exclude)
        if self.start in exclude and not self.matches_start():
            include.discard(self.start)
            exclude.discard(self.start)
        days = {*self.excluded_days}
        if type(self.start) is not Date:
            if self.nanos < self.start._nanos:  # `start.add(days=1)` still names an occurrence
                shifted = {each for each in exclude if each._nanos == self.start._nanos}
                exclude -= shifted - include
                exclude.update(self.at(each._secs) for each in shifted)
            days.update(self._days_excluded_one_by_one())
            exclude = {each for each in exclude if day_of(each) not in days}
            include = {each for each in include if day_of(each) not in days}
        self._set_dates(include, exclude, days)

    def _days_excluded_one_by_one(self) -> Iterator[int]:
        """Yield each day whose two marks and occurrences are all in `exclude`."""
        keys = self._excluded_keys
        kept = {day_of(each) for each in self.include if key_of(each) not in keys}
        for day in set(map(day_of, self.exclude)) - kept:
            first, last = self.ends_of_day(day)
            if all(mark * BILLION in keys for mark in marks_of_day(first, last)):
                if next(self.between(first * BILLION, (last + 1) * BILLION - 1), None) is None:
                    yield day

    def replace(self, rule: rules.Rule, include: object, exclude: object) -> Occurrences:
        """Return other occurrences from the same start."""
        return Occurrences(rule, self.start, include, exclude, self.skipped, self.anchor)

    def exclusions(self) -> tuple[Any, ...]:
        """Return the excluded values, and then the excluded days."""
        return (*self.exclude, *map(date.from_days, sorted(self.excluded_days)))

    def starts_in_gap(self) -> bool:
        """Tell whether the start was written as a time that its zone skips."""
        return self.anchor != local_of(self.start)

    def matches_start(self) -> bool:
        """Tell whether the rule itself gives the start."""
        return self.series.start in self.series.between(self.series.start, self.series.start)

    def at(self, time: int) -> Any:
        """Return the value for a time of the rule."""
        return next(self._values([time]))

    def until_at(self, time: int) -> Date | PlainDateTime | Instant:
        """Return the UNTIL that ends the rule at a time."""
        if type(self.start) is ZonedDateTime:
            return Instant.from_timestamp(time)
        if type(self.start) is Date:
            return date.from_days(time // 86_400)
        return plain_datetime.from_parts(time, 0)

    def ends_of_day(self, day: int) -> tuple[int, int]:
        """Return the first and last second of a local date."""
        return self.series.start_of_day(day), self.series.start_of_day(day + 1) - 1

    def has(self, key: int) -> bool:
        """Tell whether there is an occurrence with a key."""
        return next(self.between(key, key), None) is not None

    def between(self, low: int, high: int) -> Iterator[Any]:
        """Yield the occurrences with keys from `low` to `high`, both included."""
        first, last = -((self.nanos - low) // BILLION), (high - self.nanos) // BILLION
        times = self._outside_excluded_days if self.excluded_days else self.series.between
        values = self._values(times(first, last))
        if self.include:
            keys = self._included_keys
            extra = self.include[bisect.bisect_left(keys, low) : bisect.bisect_right(keys, high)]
            values = (each for each, _ in itertools.groupby(heapq.merge(values, extra)))
        if self.exclude:
            values = (each for each in values if key_of(each) not in self._excluded_keys)
        return values

    def last_up_to(self, high: int) -> Any:
        """Return the last occurrence with a key up to `high`, or None."""
        # Look back ever farther until there is one, then halve the stretch that may hold a later.
        floor, width = min([key_of(self.start), *self._included_keys[:1]]), 86_400 * BILLION
        found = None
        while high >= floor:
            low = max(high - width, floor) if found is None else (floor + high) // 2
            candidate = next(self.between(low, high), None)
            if candidate is None:
                high, width = low - 1, width * 4
            else:
                found, floor = candidate, key_of(candidate) + 1
                if next(self.between(floor, high), None) is None:
                    break
        return found

    def _outside_excluded_days(self, first: int, last: int) -> Iterator[int]:
        series, misses = self.series, 0
        times = series.between(first, last)
        while (time := next(times, None)) is not None:
            day = series.day_of(time)
            if day not in self.excluded_days:
                misses = 0
                yield time
            elif (misses := misses + 1) >= _MISSES_BEFORE_JUMP:
                while day in self.excluded_days:
                    day += 1
                times, misses = series.between(max(series.start_of_day(day), time + 1), last), 0

    def _values(self, times: Iterable[int]) -> Iterator[Any]:
        start, nanos = self.start, itertools.repeat(self.nanos)
        if type(start) is Date:
            return map(date.from_days, map((86_400).__rfloordiv__, times))
        if type(start) is PlainDateTime:
            return map(plain_datetime.from_parts, times, nanos)
        return map(zoned_datetime.at_exact, itertools.repeat(start._zone), times, nanos)


def marks_of_day(first: int, last: int) -> tuple[int, int]:
    """Return the two seconds whose exclusion says, in calendar text, that a whole day is meant.

    Midnight is not one: some readers would also exclude the occurrence at midnight in UTC.
    """
    return first + 1, last


def _fit_to_start(rule: rules.Rule, start: Any) -> None:
    """Refuse what the start's type cannot do, and give UNTIL the form that RFC 5545 wants."""
    parts = rule.parts
    if type(start) is Date:
        if rules.FREQUENCIES.index(parts["FREQ"]) < 3:
            raise rule.fault("FREQ", f"FREQ={parts['FREQ']} needs a start with a time of day")
        for name in rules.CLOCK_PARTS:
            if name in parts:
                raise rule.fault(name, f"{name} needs a start with a time of day")
    until = parts.get("UNTIL")
    if until is None:
        return
    if type(until) is Instant:
        if type(start) is PlainDateTime:
            raise rule.fault("UNTIL", "an UNTIL in UTC needs a start with a zone")
        if type(start) is ZonedDateTime:
            return
    local = local_of(until) + (86_399 if type(until) is Date else 0)  # a date counts in full
    if type(start) is ZonedDateTime:
        parts["UNTIL"] = Instant.from_timestamp(placing.until(start._zone, local))
    else:
        is_date = type(start) is Date
        parts["UNTIL"] = (
            date.from_days(local // 86_400) if is_date else plain_datetime.from_parts(local, 0)
        )


def _listed(values: Any, name: str) -> list[Any]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise _errors.wrong_type(name, "a list of values", values)
    return list(values)


def _like(start: Any, values: list[Any], name: str) -> tuple[Any, ...]:
    """Sort values without repeats, as the start's type and in its zone."""
    for each in values:
        endpoints.comparable(each, start, f"each value in {name}")
    if type(start) is ZonedDateTime:
        values = [zoned_datetime.at_exact(start._zone, each._secs, each._nanos) for each in values]
    return tuple(sorted(set(values)))


def local_of(moment: Any) -> int:
    """Return the local time of a value, in seconds since 1970."""
    seconds: int = moment._count * 86_400 if type(moment) is Date else moment._secs + moment._offset
    return seconds


def key_of(moment: Any) -> int:
    """Return the key of a value."""
    if type(moment) is Date:
        return moment._count * 86_400 * BILLION
    nanos: int = moment._secs * BILLION + moment._nanos
    return nanos


def day_of(moment: Any) -> int:
    """Return the local date of a value, in days since 1970."""
    return local_of(moment) // 86_400
