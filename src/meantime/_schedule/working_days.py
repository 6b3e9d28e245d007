"""Which days of a year are working days, as the bits of an integer: bit 0 is 1 January."""

from __future__ import annotations

import copy
import datetime
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from .._calendar import gregorian
from .._values.date import Date

_WEEK = range(7)
_EVERY_WEEK = sum(1 << 7 * week for week in range(53))  # times a week's bits, a year's
_ORDINAL_OF_1970 = datetime.date(1970, 1, 1).toordinal()


class Listed:
    """All days but a weekend, given as weekday numbers, and a set of dates."""

    def __init__(self, holidays: frozenset[Date], weekend: frozenset[int]) -> None:
        self.holidays = holidays
        self._weeks = [
            sum(1 << it for it in _WEEK if gregorian.weekday(first + it) not in weekend)
            for first in _WEEK
        ]
        self._off_by_year: dict[int, int] = {}
        for day in holidays:
            bit = 1 << (day.day_of_year() - 1)
            self._off_by_year[day.year] = self._off_by_year.get(day.year, 0) | bit

    def of_years(self, years: range) -> Iterator[tuple[int, int]]:
        """Yield the first day and the working days of each year."""
        for year in years:
            first = gregorian.to_days(year, 1, 1)
            bits = (self._weeks[first % 7] * _EVERY_WEEK) & ((1 << gregorian.year_length(year)) - 1)
            yield first, bits & ~self._off_by_year.get(year, 0)

    def given(self) -> object:
        """Return the holidays as an argument."""
        return sorted(self.holidays)

    def has_holidays_of(self, other: object) -> bool:
        """Tell whether another has the same holidays."""
        return type(other) is Listed and self.holidays == other.holidays


class FromPackage:
    """The working days of a calendar from the `holidays` package, with its weekend or ours.

    Such a calendar grows when asked about a new year, and that changes what it equals, how it
    prints and what it pickles as. So only copies of it are asked.
    """

    def __init__(self, calendar: Any, weekend: frozenset[int] | None) -> None:
        self._calendar, self._weekend = calendar, weekend
        self._by_year: dict[int, tuple[int, int]] = {}

    def of_years(self, years: range) -> Iterator[tuple[int, int]]:
        """Yield the first day and the working days of each year."""
        reader = None
        for year in years:
            if year not in self._by_year:
                reader = reader or _Reader(_copy_of(self._calendar), self._weekend)
                self._by_year[year] = gregorian.to_days(year, 1, 1), reader.working_days(year)
            yield self._by_year[year]

    def given(self) -> object:
        """Return the holidays as an argument."""
        return self._calendar

    def has_holidays_of(self, other: object) -> bool:
        """Tell whether another has the same calendar, whichever years each has filled so far."""
        if type(other) is not FromPackage:
            return False
        if self._calendar is other._calendar:
            return True
        ours, theirs = _copy_of(self._calendar), _copy_of(other._calendar)
        years = sorted({*getattr(ours, "years", ()), *getattr(theirs, "years", ())})
        _fill(ours, years)
        _fill(theirs, years)
        return bool(ours == theirs) and all(
            getattr(ours, name, None) == getattr(theirs, name, None)
            for name in (("weekend", "weekend_workdays") if self._weekend is None else ())
        )


class _Reader:
    """Asks a calendar about one year after another."""

    def __init__(self, calendar: Any, weekend: frozenset[int] | None) -> None:
        self._calendar, self._weekend = calendar, weekend
        # With the package's own methods, years outside its data differ only in their weekends.
        methods = ("__contains__", "is_working_day", "is_weekend")
        homes = {getattr(getattr(calendar, it, None), "__module__", "") or "" for it in methods}
        self._is_stock = all(home.partition(".")[0] == "holidays" for home in homes)
        self._listed_by_year: dict[int, list[datetime.date]] = {}
        self._listed = 0
        self._outside_weekends: dict[tuple[int, ...], int] = {}

    def working_days(self, year: int) -> int:
        calendar, first = self._calendar, gregorian.to_days(year, 1, 1) + _ORDINAL_OF_1970
        # A holiday can be observed in the year beside its own.
        _fill(calendar, range(max(year - 1, datetime.MINYEAR), min(year + 1, datetime.MAXYEAR) + 1))
        days = range(first, first + gregorian.year_length(year))
        if not self._is_stock or calendar.start_year - 1 <= year <= calendar.end_year + 1:
            return _bits(self._works, days)
        ends = _bits(self._is_weekday, [*days[: len(_WEEK)], *days[-len(_WEEK) :]])
        kind = first % 7, len(days), ends, year < calendar.start_year
        if kind not in self._outside_weekends:
            self._outside_weekends[kind] = _bits(self._is_weekday, days)
        bits = self._outside_weekends[kind]
        for day in self._listed_in(year):
            bit = 1 << (day.toordinal() - first)
            bits = bits | bit if self._works(day) else bits & ~bit
        return bits

    def _works(self, day: datetime.date) -> bool:
        if self._weekend is None and hasattr(self._calendar, "is_working_day"):
            return bool(self._calendar.is_working_day(day))
        return self._is_weekday(day) and day not in self._calendar

    def _is_weekday(self, day: datetime.date) -> bool:
        if self._weekend is not None:
            return day.isoweekday() not in self._weekend
        if self._is_stock:
            return not self._calendar.is_weekend(day)
        return day.weekday() not in self._calendar.weekend

    def _listed_in(self, year: int) -> list[datetime.date]:
        """List a year's holidays and make-up days. Those found since the last call come last."""
        calendar = self._calendar
        added = itertools.islice(reversed(calendar.keys()), max(len(calendar) - self._listed, 0))
        for day in added:
            self._listed_by_year.setdefault(day.year, []).append(day)
        self._listed = len(calendar)
        make_up = [day for day in calendar.weekend_workdays if day.year == year]
        return self._listed_by_year.get(year, []) + make_up


def has_own_weekend(holidays: object) -> bool:
    """Tell whether an argument is a calendar that knows its weekend."""
    return isinstance(holidays, Mapping) and hasattr(holidays, "weekend")


def fills_on_demand(holidays: object) -> bool:
    """Tell whether an argument is a calendar that adds a year's holidays when asked about it."""
    return isinstance(holidays, Mapping) and bool(getattr(holidays, "expand", False))


def _copy_of(calendar: Any) -> Any:
    try:
        return copy.deepcopy(calendar)
    except TypeError:  # a subclass that holds a lock or a connection
        return calendar


def _fill(calendar: Any, years: Iterable[int]) -> None:
    for year in years:
        _ = datetime.date(year, 1, 1) in calendar


def _bits(test: Callable[[datetime.date], bool], ordinals: Iterable[int]) -> int:
    days = map(datetime.date.fromordinal, ordinals)
    return sum([1 << index for index, day in enumerate(days) if test(day)])
