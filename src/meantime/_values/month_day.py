"""`MonthDay`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, final, overload

from .. import _checks, _pickling
from .._calendar import gregorian
from .._options import UNSET
from .._primitives import objects
from .._text import iso_reader, iso_writer
from . import date, partial_date, value

if TYPE_CHECKING:
    from .date import Date

_LEAP_YEAR = 2000


@final
class MonthDay(partial_date.PartialDate):
    """A day of a month in no particular year, such as a birthday.

    >>> MonthDay(12, 25).in_year(2024)
    Date("2024-12-25")
    """

    __slots__ = ()

    MIN = value.Constant("--01-01")
    MAX = value.Constant("--12-31")

    @overload
    def __new__(cls, source: str, /) -> MonthDay: ...
    @overload
    def __new__(cls, month: int, day: int) -> MonthDay: ...
    def __new__(cls, month: Any = UNSET, day: int = UNSET) -> MonthDay:
        if day is UNSET:
            return cls._from_text(month)
        month = _checks.within(month, "month", 1, 12)
        day = _checks.within(day, "day", 1, gregorian.month_length(_LEAP_YEAR, month))
        return cls._of(gregorian.to_days(_LEAP_YEAR, month, day))

    @classmethod
    def parse_iso(cls, text: str, /) -> MonthDay:
        """Read `--MM-DD` or `--MMDD`."""
        return cls._of(iso_reader.month_day(text).days)

    def format_iso(self) -> str:
        """Write `--MM-DD`."""
        return "-" + iso_writer.date(self._days, False)[4:]

    @property
    def month(self) -> int:
        """The month, from 1 to 12."""
        return gregorian.from_days(self._days)[1]

    @property
    def day(self) -> int:
        """The day of the month, from 1."""
        return gregorian.from_days(self._days)[2]

    def is_leap_day(self) -> bool:
        """Tell whether this is 29 February."""
        return (self.month, self.day) == (2, 29)

    def in_year(self, year: int, /) -> Date:
        """Return this day in a year. 29 February is an error in a common year."""
        return date.Date(year, self.month, self.day)

    def replace(self, *, month: int = UNSET, day: int = UNSET) -> MonthDay:
        """Change some fields."""
        return MonthDay(self.month if month is UNSET else month, self.day if day is UNSET else day)

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_month_day, (self.month, self.day)


objects.publish(MonthDay, b"meantime.MonthDay", False)
