"""`IsoWeekDate`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, final, overload

from .. import _checks, _errors, _pickling
from .._calendar import gregorian
from .._options import UNSET
from .._primitives import objects
from .._text import iso_reader
from . import date, partial_date, value

if TYPE_CHECKING:
    from .date import Date
    from .weekday import Weekday


@final
class IsoWeekDate(partial_date.PartialDate):
    """A day in the ISO week calendar, whose years start on a Monday.

    >>> IsoWeekDate(2025, 1, MONDAY).date()
    Date("2024-12-30")
    """

    __slots__ = ()

    MIN = value.Constant("0001-W01-1")
    MAX = value.Constant("9999-W52-5")

    @overload
    def __new__(cls, source: str, /) -> IsoWeekDate: ...
    @overload
    def __new__(cls, year: int, week: int, weekday: Weekday) -> IsoWeekDate: ...
    def __new__(cls, year: Any = UNSET, week: int = UNSET, weekday: Weekday = UNSET) -> IsoWeekDate:
        if week is UNSET and weekday is UNSET:
            return cls._from_text(year)
        day = date.weekday_number(weekday)
        year = _checks.within(year, "year", 1, 9999)
        week = _checks.within(week, "week", 1, gregorian.weeks_in_year(year))
        days = gregorian.from_iso_week(year, week, day)
        if not gregorian.in_range(days):
            raise _errors.out_of_range()
        return cls._of(days)

    @classmethod
    def parse_iso(cls, text: str, /) -> IsoWeekDate:
        """Read `YYYY-Www-D` or `YYYYWwwD`."""
        return cls._of(iso_reader.week_date(text).days)

    def format_iso(self, *, basic: bool = False) -> str:
        """Write `YYYY-Www-D`, or `YYYYWwwD` if `basic`."""
        dash = "" if basic else "-"
        return f"{self.year:04}{dash}W{self.week:02}{dash}{self.weekday.value}"

    @property
    def year(self) -> int:
        """The week-numbering year, which near New Year can differ from the calendar year."""
        return gregorian.to_iso_week(self._days)[0]

    @property
    def week(self) -> int:
        """The week, from 1 to 53."""
        return gregorian.to_iso_week(self._days)[1]

    @property
    def weekday(self) -> Weekday:
        """The day of the week."""
        return self.date().day_of_week()

    def weeks_in_year(self) -> int:
        """Count the weeks of the year: 52 or 53."""
        return gregorian.weeks_in_year(self.year)

    def date(self) -> Date:
        """Return the same day in the Gregorian calendar."""
        return date.from_days(self._days)

    def replace(
        self, *, year: int = UNSET, week: int = UNSET, weekday: Weekday = UNSET
    ) -> IsoWeekDate:
        """Change some fields."""
        return IsoWeekDate(
            self.year if year is UNSET else year,
            self.week if week is UNSET else week,
            self.weekday if weekday is UNSET else weekday,
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_iso_week_date, (self._days,)


objects.publish(IsoWeekDate, b"meantime.IsoWeekDate", False)
