"""The same occurrences, said so that every reader of iCalendar finds them.

Readers differ on whether a start that the rule misses is an occurrence and is counted, on how
skipped times count, and on what a date excludes from a rule of times. Many lack SKIP.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import Any

from .._values.zoned_datetime import ZonedDateTime
from . import expansion, occurrences, placing, rule as rules
from .occurrences import BILLION, Occurrences

_MOST_LINES = 5000  # of each kind that is spelled out, which keeps the text within what we read
_GAP_HORIZON = 36_525 * 86_400  # a century: how far ahead omitted times are spelled out
_SHORTEST_MONTH, _LONGEST_MONTH = 28, 31
_FEBRUARY, _DAY_AFTER_FEBRUARY_28 = 2, 60


def respelled(given: Occurrences) -> Occurrences:
    """Return the same occurrences from a rule that readers agree on. This is idempotent."""
    return _with_agreed_end(_without_skip(from_whole_second(given)))


def from_whole_second(it: Occurrences) -> Occurrences:
    """Drop a fraction of the start that the rule's occurrences do not have."""
    if it.nanos == occurrences.key_of(it.start) % BILLION:
        return it
    start, rule, exclude = it.at(it.series.start), it.rule, it.exclusions()
    if Occurrences(rule, start, (), (), it.skipped, None).matches_start():
        exclude += () if start in it.include else (start,)
        if "COUNT" in rule.parts:
            rule = rule.replace(COUNT=min(rule.parts["COUNT"] + 1, rules.LARGEST_NUMBER))
    return Occurrences(rule, start, it.include, exclude, it.skipped, None)


def _with_agreed_end(it: Occurrences) -> Occurrences:
    """Turn COUNT into UNTIL if the start or a skipped time could be counted another way."""
    count, series = it.rule.parts.get("COUNT"), it.series
    if count is None or (series.tz is None and it.matches_start()):
        return it
    last = series.last_counted()
    end = placing.LAST if last is None else occurrences.local_of(it.at(last))
    if it.matches_start() and series.count_local(it.anchor, end + 1) <= count:
        return it
    rule = it.rule.replace(COUNT=None, UNTIL=None if last is None else it.until_at(last))
    return it.replace(rule, it.include, it.exclusions())


def _without_skip(it: Occurrences) -> Occurrences:
    """Say SKIP with other parts if they can, or else list the moved days of a short rule."""
    if "SKIP" not in it.rule.parts:
        return it
    parts = _instead_of_skip(expansion.completed(it.rule.parts, it.anchor))
    if parts is not None:
        return it.replace(it.rule.replace(SKIP=None, **parts), it.include, it.exclusions())
    ours = _few_times(it) if it.rule.parts.keys() & {"COUNT", "UNTIL"} else None
    if ours is None:
        return it
    until = it.until_at(max(ours, default=it.series.start))
    rule = it.rule.replace(SKIP=None, COUNT=None, UNTIL=until)
    theirs = _few_times(it.replace(rule, (), ()))
    if theirs is None:
        return it
    surplus = set(map(it.at, theirs - ours)).difference(it.include)
    return it.replace(rule, [*it.include, *map(it.at, ours - theirs)], [*it.exclusions(), *surplus])


def _few_times(it: Occurrences) -> set[int] | None:
    times = set(itertools.islice(it.series.between(placing.FIRST, placing.LAST), _MOST_LINES + 1))
    return times if len(times) <= _MOST_LINES else None


def _instead_of_skip(parts: dict[str, Any]) -> dict[str, object] | None:
    """Return the changes that make a completed rule do without SKIP, or None if none do."""
    days, months = parts.get("BYMONTHDAY", ()), parts.get("BYMONTH")
    missing = {day for day in days if abs(day) > _SHORTEST_MONTH}
    if not missing or parts["FREQ"] not in ("MONTHLY", "YEARLY"):
        return {}
    if min(missing) < 0 or parts.keys() & {"BYDAY", "BYYEARDAY", "BYWEEKNO", "BYSETPOS"}:
        return None
    is_february = months == (_FEBRUARY,)
    if parts["SKIP"] == "FORWARD":
        if parts["FREQ"] == "YEARLY" and is_february and days == (_SHORTEST_MONTH + 1,):
            return {"BYMONTH": None, "BYMONTHDAY": None, "BYYEARDAY": (_DAY_AFTER_FEBRUARY_28,)}
        return None
    if is_february or missing == {_LONGEST_MONTH}:
        return {"BYMONTH": months, "BYMONTHDAY": tuple(sorted({-1, *days} - missing))}
    once_a_day = all(len(parts[name]) == 1 for name in rules.CLOCK_PARTS)
    if len(days) == 1 and once_a_day and (parts["FREQ"] == "MONTHLY" or len(months or ()) == 1):
        candidates = tuple(range(_SHORTEST_MONTH, days[0] + 1))
        return {"BYMONTH": months, "BYMONTHDAY": candidates, "BYSETPOS": (-1,)}
    return None


def exclusions(it: Occurrences) -> list[Any]:
    """List what EXDATE must name: also a start that is no occurrence, and whole days in full."""
    exclude = set(it.exclude)
    if not it.matches_start() and it.start not in it.include:
        exclude.add(it.start)
    spelled = list(itertools.islice(_spelled_days(it), _MOST_LINES + 1))
    spelled = spelled if len(spelled) <= _MOST_LINES else []
    days = it.exclusions()[len(it.exclude) :]
    covered = {each.date() for each in spelled}
    return [*sorted(exclude.union(spelled)), *(day for day in days if day not in covered)]


def _spelled_days(it: Occurrences) -> Iterator[Any]:
    """Yield the marks and the rule's times of each excluded day."""
    for day in sorted(it.excluded_days):
        first, last = it.ends_of_day(day)
        if placing.FIRST <= first < last <= placing.LAST:
            marks = occurrences.marks_of_day(first, last)
            yield from map(it.at, itertools.chain(marks, it.series.between(first, last)))


def in_gaps(it: Occurrences, exclude: Iterable[Any]) -> list[int]:
    """List the rule's skipped local times that give no occurrence, for readers that keep them."""
    return list(itertools.islice(_unwanted_in_gaps(it, exclude), _MOST_LINES))


def _unwanted_in_gaps(it: Occurrences, exclude: Iterable[Any]) -> Iterator[int]:
    series, tz = it.series, it.series.tz
    if tz is None:
        return
    if it.skipped == "omit":
        until = it.rule.parts.get("UNTIL")
        last = until.timestamp() if until else series.last_counted() or placing.LAST
        last = min(last, series.start + _GAP_HORIZON)
        included = {each._secs for each in it.include}
        for change, before, after in placing.gaps(tz, series.start, last):
            end = min(change + after - before - 1, last)
            if series.count_moved(change + before, end + 1 + before, after - before):
                kept = included.union(series.between(change, end))
                times = series.local.between(change + before, end + before)
                yield from (local for local in times if local - before not in kept)
        return
    for each in exclude:
        if type(each) is ZonedDateTime:
            change, before, after = placing.last_change(tz, each._secs)
            if each._secs < change + after - before:
                yield from series.local.between(each._secs + before, each._secs + before)
