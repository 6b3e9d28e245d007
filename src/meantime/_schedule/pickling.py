"""The functions that pickles of schedules name. As in `_pickling`, they may never change."""

from __future__ import annotations

from typing import Any

from .._values.weekday import Weekday
from . import business_calendar, interval, interval_set, recurrence, rule


def _load_interval(start: Any, end: Any, /) -> Any:
    return interval.Interval(start, end)


def _load_interval_set(intervals: Any, /) -> Any:
    return interval_set.IntervalSet(intervals)


def _load_recurrence(
    text: str, start: Any, include: Any, exclude: Any, skipped: str, anchor: int | None, /
) -> Any:
    return recurrence.of(rule.Rule(text), start, include, exclude, skipped, anchor)


def _load_business_calendar(weekend: list[int], holidays: Any, /) -> Any:
    return business_calendar.BusinessCalendar(map(Weekday, weekend), holidays)
