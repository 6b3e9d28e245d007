"""`BusinessCalendar`."""

from __future__ import annotations

import bisect
import datetime
from collections.abc import Iterable, Mapping
from typing import Any, Literal, final

from .. import _checks, _errors
from .._calendar import gregorian
from .._primitives import objects
from .._values import date as dates
from .._values.date import Date
from .._values.weekday import Weekday
from . import pickling

# The direction, and whether to turn back at the month's edge.
_CONVENTIONS = {
    "following": (1, False),
    "preceding": (-1, False),
    "modified_following": (1, True),
    "modified_preceding": (-1, True),
}


@final
class BusinessCalendar:
    """Which days are working days: all but a weekend and some holidays.

    `holidays` lists our dates or the stdlib's, or is a calendar from the `holidays` package.

    >>> office = BusinessCalendar(holidays=[Date(2024, 12, 25), Date(2024, 12, 26)])
    >>> office.add(Date(2024, 12, 24), 2)
    Date("2024-12-30")
    """

    __slots__ = ("_weekend", "_working", "_source", "_holidays_by_year")
    _weekend: tuple[Weekday, ...]
    _working: list[int]  # the working days of a week, as days after Monday
    _source: Any  # a frozenset of dates, or a calendar that fills its years on demand
    _holidays_by_year: dict[int, list[int]]  # only those that fall on working weekdays

    def __new__(
        cls,
        weekend: Iterable[Weekday] = (Weekday.SATURDAY, Weekday.SUNDAY),
        holidays: Iterable[Date | datetime.date] = (),
    ) -> BusinessCalendar:
        for name, argument in (("weekend", weekend), ("holidays", holidays)):
            if isinstance(argument, str) or not isinstance(argument, Iterable):
                raise _errors.wrong_type(name, "a list", argument)
        self = object.__new__(cls)
        off = {dates.weekday_number(day) for day in weekend}
        self._weekend = tuple(map(Weekday, sorted(off)))
        self._working = [day for day in range(7) if day + 1 not in off]
        if not self._working:
            raise ValueError("a weekend of seven days leaves no business day")
        self._holidays_by_year = {}
        if isinstance(holidays, Mapping) and getattr(holidays, "expand", False):
            self._source = holidays
        else:
            self._source = frozenset(_as_date(day, "each holiday") for day in holidays)
            for day in sorted(self._source):
                if day.day_of_week() not in self._weekend:
                    self._holidays_by_year.setdefault(day.year, []).append(day._count)
        return self

    def is_business_day(self, date: Date | datetime.date, /) -> bool:
        """Tell whether a date is neither in the weekend nor a holiday."""
        day = _as_date(date, "the date")._count
        return self._count(day, day + 1) == 1

    def add(self, date: Date | datetime.date, n: int) -> Date:
        """Return the nth business day after a date, or before it if n is negative.

        The date itself need not be a business day. With n = 0 it is returned as it is.
        """
        day, left = _as_date(date, "the date")._count, _checks.integer(n, "n")
        while left:  # pass that many working weekdays, then as many again as were holidays
            rank = self._rank(day + 1) + left - 1 if left > 0 else self._rank(day) + left
            weeks, index = divmod(rank, len(self._working))
            target = dates.from_days(7 * weeks + self._working[index] - 3)._count
            left = self._holidays(day + 1, target + 1) if left > 0 else -self._holidays(target, day)
            day = target
        return dates.from_days(day)

    def count(self, start: Date | datetime.date, end: Date | datetime.date) -> int:
        """Count the business days from `start`, included, to `end`, excluded; negative backward.

        >>> BusinessCalendar().count(Date(2024, 3, 1), Date(2024, 4, 1))
        21
        """
        first, last = _as_date(start, "start")._count, _as_date(end, "end")._count
        return self._count(first, last) if first <= last else -self._count(last + 1, first + 1)

    def roll(
        self,
        date: Date | datetime.date,
        convention: Literal[
            "following", "preceding", "modified_following", "modified_preceding"
        ] = "following",
    ) -> Date:
        """Move a date to a business day if it is none. The modified ways turn at the month's edge.

        >>> BusinessCalendar().roll(Date(2024, 3, 30), "modified_following")
        Date("2024-03-29")
        """
        direction, keeps_month = _checks.choice(convention, _CONVENTIONS, "convention")
        day = _as_date(date, "the date")
        if self.is_business_day(day):
            return day
        if keeps_month:
            edge = day.end_of("month") if direction > 0 else day.start_of("month")
            if not self.count(day, edge) and not self.is_business_day(edge):
                direction = -direction
        return self.add(day, direction)

    def _rank(self, day: int) -> int:
        """Count the working weekdays from Monday 1969-12-29 up to a day."""
        weeks, rest = divmod(day + 3, 7)
        return weeks * len(self._working) + bisect.bisect_left(self._working, rest)

    def _count(self, start: int, end: int) -> int:
        return self._rank(end) - self._rank(start) - self._holidays(start, end)

    def _holidays(self, start: int, end: int) -> int:
        years = range(gregorian.from_days(start)[0], gregorian.from_days(end - 1)[0] + 1)
        found = map(self._holidays_in, years)
        return sum(
            bisect.bisect_left(days, end) - bisect.bisect_left(days, start) for days in found
        )

    def _holidays_in(self, year: int) -> list[int]:
        if year not in self._holidays_by_year and not isinstance(self._source, frozenset):
            # Asking for a day fills its year. A holiday can be observed in the year beside its own.
            for near in range(max(year - 1, 1), min(year + 1, 9999) + 1):
                _ = datetime.date(near, 1, 1) in self._source
            first = gregorian.to_days(year, 1, 1)
            self._holidays_by_year[year] = [
                day
                for day in range(first, first + gregorian.year_length(year))
                if gregorian.weekday(day) - 1 in self._working
                and dates.from_days(day).to_stdlib() in self._source
            ]
        return self._holidays_by_year.get(year, [])

    def __eq__(self, other: object) -> bool:
        if type(other) is not BusinessCalendar:
            return NotImplemented
        return (self._weekend, self._source) == (other._weekend, other._source)

    def __hash__(self) -> int:
        return hash((self._weekend, self._source if isinstance(self._source, frozenset) else None))

    def __repr__(self) -> str:
        return f"BusinessCalendar(weekend={list(self._weekend)}, holidays={self._given()!r})"

    def _given(self) -> Any:
        return sorted(self._source) if isinstance(self._source, frozenset) else self._source

    def __reduce__(self) -> tuple[Any, ...]:
        return pickling._load_business_calendar, (
            [day.value for day in self._weekend],
            self._given(),
        )


objects.publish(BusinessCalendar, b"meantime.BusinessCalendar", False)


def _as_date(argument: Any, name: str) -> Date:
    if type(argument) is Date:
        return argument
    if isinstance(argument, datetime.date) and not isinstance(argument, datetime.datetime):
        return Date(argument)
    raise _errors.wrong_type(name, "a Date or a date", argument)
