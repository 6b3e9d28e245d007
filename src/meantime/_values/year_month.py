"""`YearMonth`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, final, overload

from .. import _pickling
from .._calendar import fields, gregorian
from .._options import UNSET, RoundModeStr
from .._primitives import objects
from .._text import iso_reader, iso_writer
from . import amounts, date, differencing, partial_date, value

if TYPE_CHECKING:
    from .._schedule.interval import Interval
    from .date import Date
    from .itemized_date_delta import ItemizedDateDelta

_Unit: TypeAlias = Literal["years", "months"]


@final
class YearMonth(partial_date.PartialDate):
    """A month of a year, such as a billing period.

    >>> YearMonth(2024, 2).days_in_month()
    29
    """

    __slots__ = ()

    MIN = value.Constant("0001-01")
    MAX = value.Constant("9999-12")

    @overload
    def __new__(cls, source: str, /) -> YearMonth: ...
    @overload
    def __new__(cls, year: int, month: int) -> YearMonth: ...
    def __new__(cls, year: Any = UNSET, month: int = UNSET) -> YearMonth:
        return cls._from_text(year) if month is UNSET else cls._of(fields.days(year, month, 1))

    @classmethod
    def parse_iso(cls, text: str, /) -> YearMonth:
        """Read `YYYY-MM` or `YYYYMM`."""
        return cls._of(iso_reader.year_month(text).days)

    def format_iso(self) -> str:
        """Write `YYYY-MM`."""
        return iso_writer.date(self._days, False)[:7]

    @property
    def year(self) -> int:
        """The year, from 1 to 9999."""
        return gregorian.from_days(self._days)[0]

    @property
    def month(self) -> int:
        """The month, from 1 to 12."""
        return gregorian.from_days(self._days)[1]

    def days_in_month(self) -> int:
        """Count the days of the month."""
        return gregorian.month_length(self.year, self.month)

    def days_in_year(self) -> int:
        """Count the days of the year."""
        return gregorian.year_length(self.year)

    def in_leap_year(self) -> bool:
        """Tell whether the year has a 29 February."""
        return gregorian.is_leap(self.year)

    def quarter(self) -> int:
        """Return the quarter of the year, from 1 to 4."""
        return date.from_days(self._days).quarter()

    def on_day(self, day: int, /) -> Date:
        """Return a day of this month."""
        return date.Date(self.year, self.month, day)

    def interval(self) -> Interval[Date]:
        """Return the days of the month.

        >>> YearMonth(2024, 2).interval()
        Interval("2024-02-01/2024-03-01")
        """
        from .._schedule import interval

        return interval.of(self.on_day(1), self.add(months=1).on_day(1))

    def replace(self, *, year: int = UNSET, month: int = UNSET) -> YearMonth:
        """Change some fields."""
        return self._of(fields.replace_days(self._days, year, month, UNSET))

    def add(self, *, years: int = 0, months: int = 0) -> YearMonth:
        """Move forward by years and months.

        >>> YearMonth(2024, 11).add(months=3)
        YearMonth("2025-02")
        """
        return self._of(fields.shift_days(self._days, amounts.calendar(years, months, 0, 0)[0], 0))

    def subtract(self, *, years: int = 0, months: int = 0) -> YearMonth:
        """Move back by years and months."""
        return self._of(fields.shift_days(self._days, -amounts.calendar(years, months, 0, 0)[0], 0))

    @overload
    def since(self, other: YearMonth, /, *, total: _Unit) -> float: ...
    @overload
    def since(
        self,
        other: YearMonth,
        /,
        *,
        in_units: Sequence[_Unit],
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDateDelta: ...
    def since(
        self,
        other: YearMonth,
        /,
        *,
        total: _Unit = UNSET,
        in_units: Sequence[_Unit] = UNSET,
        round_mode: RoundModeStr = UNSET,
        round_increment: int = UNSET,
    ) -> Any:
        """Measure from another month's first day to this one's, in years and months.

        >>> YearMonth(2024, 3).since(YearMonth(2022, 1), in_units=["years", "months"])
        ItemizedDateDelta("P2y2m")
        """
        value.expect(other, YearMonth, "the other month")
        return _measure(other, self, total, in_units, round_mode, round_increment)

    @overload
    def until(self, other: YearMonth, /, *, total: _Unit) -> float: ...
    @overload
    def until(
        self,
        other: YearMonth,
        /,
        *,
        in_units: Sequence[_Unit],
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDateDelta: ...
    def until(
        self,
        other: YearMonth,
        /,
        *,
        total: _Unit = UNSET,
        in_units: Sequence[_Unit] = UNSET,
        round_mode: RoundModeStr = UNSET,
        round_increment: int = UNSET,
    ) -> Any:
        """Measure from this month to another, as `since` does."""
        value.expect(other, YearMonth, "the other month")
        return _measure(self, other, total, in_units, round_mode, round_increment)

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_year_month, (self.year, self.month)


objects.publish(YearMonth, b"meantime.YearMonth", False)


def _measure(
    start: YearMonth, end: YearMonth, total: Any, in_units: Any, mode: Any, increment: Any
) -> Any:
    query = differencing.query(total, in_units, mode, increment, True)
    if query.last > 1:
        raise ValueError(
            "a YearMonth has no day, so the units are 'years' and 'months': see on_day"
        )
    return differencing.measure(query, start._days * 86_400, 0, 0, None, end._days * 86_400, 0)
