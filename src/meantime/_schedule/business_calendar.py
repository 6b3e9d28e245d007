"""`BusinessCalendar`."""

from __future__ import annotations

import bisect
import datetime
from collections.abc import Iterable
from typing import Any, Literal, final

from .. import _checks, _errors
from .._calendar import gregorian
from .._primitives import objects
from .._values import date as dates
from .._values.date import Date
from .._values.weekday import Weekday
from . import pickling, working_days

# The direction, and whether to turn back at the month's edge.
_CONVENTIONS = {
    "following": (1, False),
    "preceding": (-1, False),
    "modified_following": (1, True),
    "modified_preceding": (-1, True),
}
_USUAL_WEEKEND = (Weekday.SATURDAY, Weekday.SUNDAY)
_MOST_DAYS = Date.MAX._count - Date.MIN._count


@final
class BusinessCalendar:
    """Which days are working days: all but a weekend and some holidays.

    `holidays` lists our dates or the stdlib's, or is a calendar from the `holidays` package.
    Without `weekend`, such a calendar also gives the weekend and its make-up working days;
    otherwise the weekend is Saturday and Sunday.

    >>> office = BusinessCalendar(holidays=[Date(2024, 12, 25), Date(2024, 12, 26)])
    >>> office.add(Date(2024, 12, 24), 2)
    Date("2024-12-30")
    """

    __slots__ = ("_weekend", "_days")
    _weekend: tuple[Weekday, ...] | None  # None if the calendar of holidays decides
    _days: working_days.Listed | working_days.FromPackage

    def __new__(
        cls,
        weekend: Iterable[Weekday] | None = None,
        holidays: Iterable[Date | datetime.date] = (),
    ) -> BusinessCalendar:
        self = object.__new__(cls)
        if weekend is None and working_days.has_own_weekend(holidays):
            self._weekend, self._days = None, working_days.FromPackage(holidays, None)
            return self
        weekend = _USUAL_WEEKEND if weekend is None else weekend
        for name, argument in (("weekend", weekend), ("holidays", holidays)):
            if isinstance(argument, str) or not isinstance(argument, Iterable):
                raise _errors.wrong_type(name, "a list", argument)
        off = frozenset(dates.weekday_number(day) for day in weekend)
        if len(off) == len(Weekday):
            raise ValueError("a weekend of seven days leaves no business day")
        self._weekend = tuple(map(Weekday, sorted(off)))
        if working_days.fills_on_demand(holidays):
            self._days = working_days.FromPackage(holidays, off)
        else:
            listed = frozenset(_as_date(day, "each holiday") for day in holidays)
            self._days = working_days.Listed(listed, off)
        return self

    def is_business_day(self, date: Date | datetime.date, /) -> bool:
        """Tell whether a date is a working day."""
        day = _as_date(date, "the date")._count
        return self._count(day, day + 1) == 1

    def add(self, date: Date | datetime.date, n: int) -> Date:
        """Return the nth business day after a date, or before it if n is negative.

        The date itself need not be a business day. With n = 0 it is returned as it is.
        """
        day, left = _as_date(date, "the date")._count, _checks.integer(n, "n")
        if not left or abs(left) > _MOST_DAYS:
            return dates.from_days(day + left)
        forward, left = left > 0, abs(left)
        year = gregorian.from_days(day)[0]
        years = range(year, datetime.MAXYEAR + 1) if forward else range(year, 0, -1)
        for first, bits in self._days.of_years(years):
            if forward and day >= first:
                first, bits = day + 1, bits >> (day + 1 - first)
            elif not forward and day - first < bits.bit_length():
                bits &= (1 << (day - first)) - 1
            count = bits.bit_count()
            if left <= count:
                return dates.from_days(
                    first + _nth_bit(bits, left if forward else count + 1 - left)
                )
            left -= count
        return dates.from_days(Date.MAX._count + left if forward else Date.MIN._count - left)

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

    def _count(self, start: int, end: int) -> int:
        years = range(gregorian.from_days(start)[0], gregorian.from_days(end - 1)[0] + 1)
        count = 0
        for first, bits in self._days.of_years(years):
            count += (bits >> max(start - first, 0)).bit_count() - (
                bits >> (end - first)
            ).bit_count()
        return count

    def __eq__(self, other: object) -> bool:
        if type(other) is not BusinessCalendar:
            return NotImplemented
        return self._weekend == other._weekend and self._days.has_holidays_of(other._days)

    def __hash__(self) -> int:
        days = self._days
        return hash((self._weekend, days.holidays if type(days) is working_days.Listed else None))

    def __repr__(self) -> str:
        weekend = "" if self._weekend is None else f"weekend={list(self._weekend)}, "
        return f"BusinessCalendar({weekend}holidays={self._days.given()!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        if self._weekend is None:
            return pickling._load_business_calendar_following, (self._days.given(),)
        weekend = [day.value for day in self._weekend]
        return pickling._load_business_calendar, (weekend, self._days.given())


objects.publish(BusinessCalendar, b"meantime.BusinessCalendar", False)


def _nth_bit(bits: int, n: int) -> int:
    """Return the position of the nth lowest set bit, counting from 1."""
    positions = range(bits.bit_length())
    return bisect.bisect_left(positions, n, key=lambda it: (bits & ((2 << it) - 1)).bit_count())


def _as_date(argument: Any, name: str) -> Date:
    if type(argument) is Date:
        return argument
    if isinstance(argument, datetime.date) and not isinstance(argument, datetime.datetime):
        return Date(argument)
    raise _errors.wrong_type(name, "a Date or a date", argument)
