"""The functions that pickles of schedules name. As in `_pickling`, they may never change.

Each imports its type when called. An import cycle among modules that load late would let one
thread see a module that another has half loaded.
"""

from __future__ import annotations

from typing import Any

from .. import _pickling
from .._values.weekday import Weekday


def _load_interval(start: Any, end: Any, /) -> Any:
    from .interval import Interval

    return Interval(start, end)


def _load_interval_set(intervals: Any, /) -> Any:
    from .interval_set import IntervalSet

    return IntervalSet(intervals)


def _load_recurrence(
    text: str, start: Any, include: Any, exclude: Any, skipped: str, anchor: int | None, /
) -> Any:
    from . import occurrences, recurrence, rule

    return recurrence.of(
        occurrences.Occurrences(rule.Rule(text), start, include, exclude, skipped, anchor)
    )


def _load_business_calendar(weekend: list[int], holidays: Any, /) -> Any:
    from .business_calendar import BusinessCalendar

    return BusinessCalendar(map(Weekday, weekend), holidays)


def _load_business_calendar_following(holidays: Any, /) -> Any:
    from .business_calendar import BusinessCalendar

    return BusinessCalendar(holidays=holidays)


LOADERS = _pickling.loaders(globals())
