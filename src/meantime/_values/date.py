"""`Date`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, final, overload

from .. import _checks, _errors, _pickling, _values
from .._calendar import fields, gregorian, periods
from .._options import UNSET
from .._primitives import objects
from .._text import iso_reader, iso_shortcut, iso_writer, pattern_writer, reading, steps
from .._zones import store, zone
from . import amounts, clock, differencing, plain_datetime, stdlib, time, value

if TYPE_CHECKING:
    import datetime
    from collections.abc import Sequence

    import numpy

    from .._options import DateDeltaUnitStr, DatePeriod, LocaleLike, RoundModeStr
    from .._zones.store import ZoneLike
    from .iso_week_date import IsoWeekDate
    from .itemized_date_delta import ItemizedDateDelta
    from .month_day import MonthDay
    from .plain_datetime import PlainDateTime
    from .time import Time
    from .weekday import Weekday
    from .year_month import YearMonth


@final
class Date(value.Counted):
    """A day in the Gregorian calendar, without a time or a zone.

    Make one from fields, ISO 8601 text, a `date` or a `datetime64`.

    >>> Date(2024, 2, 29)
    Date("2024-02-29")
    """

    __slots__ = ()
    _PARTS = steps.DATE

    MIN = value.Constant("0001-01-01")
    MAX = value.Constant("9999-12-31")

    @overload
    def __new__(cls, source: str | datetime.date | numpy.datetime64, /) -> Date: ...
    @overload
    def __new__(cls, year: int, month: int, day: int) -> Date: ...
    def __new__(cls, year: Any = UNSET, month: int = UNSET, day: int = UNSET) -> Date:
        if month is UNSET and day is UNSET:
            return _convert(year)
        return _make(fields.days(year, month, day))

    @classmethod
    def today(cls, tz: ZoneLike, /) -> Date:
        """Return the current date in a zone, which may be `SYSTEM_TZ`."""
        secs = clock.now()[0]
        return from_days((secs + zone.offset_at(store.get(tz), secs)) // 86_400)

    @classmethod
    def from_ordinal(cls, ordinal: int, /) -> Date:
        """Return the date with a day number, where 0001-01-01 is day 1."""
        return _make(_checks.within(ordinal, "ordinal", 1, 3_652_059) - 719_163)

    def to_ordinal(self) -> int:
        """Return the day number, where 0001-01-01 is day 1.

        >>> Date(1, 2, 1).to_ordinal()
        32
        """
        return self._count + 719_163

    @classmethod
    def parse_iso(cls, text: str, /) -> Date:
        """Read an ISO 8601 calendar, week or ordinal date.

        >>> Date.parse_iso("2024-W31-3")
        Date("2024-07-31")
        """
        return _parse(text)

    def format_iso(self, *, basic: bool = False) -> str:
        """Write `YYYY-MM-DD`, or `YYYYMMDD` if `basic`."""
        return iso_writer.date(self._count, basic)

    def __str__(self) -> str:
        return iso_writer.date(self._count, False)

    def format_relative(self, to: Date = UNSET, locale: LocaleLike = "en") -> str:
        """Say how far this is from another date or from today, in the largest whole unit.

        >>> Date(2024, 1, 25).format_relative(to=Date(2024, 1, 9))
        'in 2 weeks'
        """
        return _values.wording.relative(self, to, locale)

    def to_stdlib(self) -> datetime.date:
        """Convert to a `date`."""
        return stdlib.to_date(self._count)

    def to_numpy(self) -> numpy.datetime64:
        """Convert to a `datetime64` in days."""
        scalar: numpy.datetime64 = _values.foreign.to_numpy("datetime64", self._count, "D")
        return scalar

    @property
    def year(self) -> int:
        """The year, from 1 to 9999."""
        return gregorian.from_days(self._count)[0]

    @property
    def month(self) -> int:
        """The month, from 1 to 12."""
        return gregorian.from_days(self._count)[1]

    @property
    def day(self) -> int:
        """The day of the month, from 1."""
        return gregorian.from_days(self._count)[2]

    def day_of_week(self) -> Weekday:
        """Return the day of the week."""
        return _values.weekday.IN_ORDER[gregorian.weekday(self._count) - 1]

    def day_of_year(self) -> int:
        """Return the day's position in its year, from 1."""
        return gregorian.day_of_year(self._count)

    def days_in_month(self) -> int:
        """Count the days of the month."""
        year, month, _ = gregorian.from_days(self._count)
        return gregorian.month_length(year, month)

    def days_in_year(self) -> int:
        """Count the days of the year."""
        return gregorian.year_length(gregorian.from_days(self._count)[0])

    def in_leap_year(self) -> bool:
        """Tell whether the year has a 29 February."""
        return gregorian.is_leap(gregorian.from_days(self._count)[0])

    def quarter(self) -> int:
        """Return the quarter of the year, from 1 to 4."""
        return (gregorian.from_days(self._count)[1] + 2) // 3

    def year_month(self) -> YearMonth:
        """Drop the day."""
        return _values.year_month.YearMonth(self.year, self.month)

    def month_day(self) -> MonthDay:
        """Drop the year."""
        return _values.month_day.MonthDay(self.month, self.day)

    def iso_week_date(self) -> IsoWeekDate:
        """Return the same day in the ISO week calendar.

        >>> Date(2024, 12, 30).iso_week_date()
        IsoWeekDate("2025-W01-1")
        """
        return _values.iso_week_date.IsoWeekDate._of(self._count)

    def at(self, time_of_day: Time, /) -> PlainDateTime:
        """Combine with a time of day.

        >>> Date(2024, 3, 15).at(Time.NOON)
        PlainDateTime("2024-03-15 12:00:00")
        """
        return plain_datetime.from_parts(self._count * 86_400, time.nanos_of(time_of_day))

    def replace(self, *, year: int = UNSET, month: int = UNSET, day: int = UNSET) -> Date:
        """Change some fields. A day that the month lacks is an error."""
        return _make(fields.replace_days(self._count, year, month, day))

    def add(
        self,
        delta: ItemizedDateDelta = UNSET,
        /,
        *,
        years: int = 0,
        months: int = 0,
        weeks: int = 0,
        days: int = 0,
    ) -> Date:
        """Add months, stopping at the end of a shorter month, and then days.

        >>> Date(2024, 1, 31).add(months=1)
        Date("2024-02-29")
        """
        return _shift(self, amounts.of_date_call(1, delta, years, months, weeks, days))

    def subtract(
        self,
        delta: ItemizedDateDelta = UNSET,
        /,
        *,
        years: int = 0,
        months: int = 0,
        weeks: int = 0,
        days: int = 0,
    ) -> Date:
        """Like `add`, with the signs reversed."""
        return _shift(self, amounts.of_date_call(-1, delta, years, months, weeks, days))

    def __add__(self, delta: ItemizedDateDelta) -> Date:
        return self.add(delta) if value.is_date_delta(delta) else NotImplemented

    def __radd__(self, delta: ItemizedDateDelta) -> Date:
        return self.add(delta) if value.is_date_delta(delta) else NotImplemented

    def __sub__(self, delta: ItemizedDateDelta) -> Date:
        return self.subtract(delta) if value.is_date_delta(delta) else NotImplemented

    def next_day(self) -> Date:
        """Return the day after."""
        return from_days(self._count + 1)

    def prev_day(self) -> Date:
        """Return the day before."""
        return from_days(self._count - 1)

    def nth_weekday(self, n: int, weekday: Weekday, /) -> Date:
        """Return the nth such weekday after this date, or before it if n is negative.

        >>> Date(2024, 3, 15).nth_weekday(1, FRIDAY)
        Date("2024-03-22")
        """
        count, day = _nth(n), weekday_number(weekday)
        return from_days(gregorian.nth_weekday(self._count + 1, -1, count, day))

    def nth_weekday_of_month(self, n: int, weekday: Weekday, /) -> Date:
        """Return the nth such weekday of this month, from its end if n is negative.

        >>> Date(2024, 11, 1).nth_weekday_of_month(4, THURSDAY)
        Date("2024-11-28")
        """
        year, month, day = gregorian.from_days(self._count)
        first, length = self._count - day + 1, gregorian.month_length(year, month)
        found = gregorian.nth_weekday(first, length, _nth(n), weekday_number(weekday))
        if not first <= found < first + length:
            name = f"{gregorian.MONTH_NAMES[month - 1]} {year}"
            raise ValueError(f"{name} has fewer than {abs(n)} {weekday.name.title()}s")
        return _make(found)

    def start_of(self, unit: DatePeriod, /) -> Date:
        """Return the first day of the year, quarter, month or week.

        >>> Date(2024, 5, 17).start_of("week_mon")
        Date("2024-05-13")
        """
        start = periods.bounds(self._count * 86_400, periods.named(unit, False))[0]
        return from_days(start // 86_400)

    def end_of(self, unit: DatePeriod, /) -> Date:
        """Return the last day of the year, quarter, month or week."""
        end = periods.bounds(self._count * 86_400, periods.named(unit, False))[1]
        return from_days(end // 86_400 - 1)

    @overload
    def since(self, other: Date, /, *, total: DateDeltaUnitStr) -> float: ...
    @overload
    def since(
        self,
        other: Date,
        /,
        *,
        in_units: Sequence[DateDeltaUnitStr],
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDateDelta: ...
    def since(
        self,
        other: Date,
        /,
        *,
        total: DateDeltaUnitStr = UNSET,
        in_units: Sequence[DateDeltaUnitStr] = UNSET,
        round_mode: RoundModeStr = UNSET,
        round_increment: int = UNSET,
    ) -> Any:
        """Measure from another date to this one, as a `total` of one unit or `in_units`.

        >>> Date(2024, 3, 15).since(Date(2020, 1, 1), in_units=["years", "days"])
        ItemizedDateDelta("P4y74d")
        """
        start = days_of(other, "the other date")
        query = differencing.query(total, in_units, round_mode, round_increment, True)
        return differencing.measure(query, start * 86_400, 0, 0, None, self._count * 86_400, 0)

    @overload
    def until(self, other: Date, /, *, total: DateDeltaUnitStr) -> float: ...
    @overload
    def until(
        self,
        other: Date,
        /,
        *,
        in_units: Sequence[DateDeltaUnitStr],
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDateDelta: ...
    def until(
        self,
        other: Date,
        /,
        *,
        total: DateDeltaUnitStr = UNSET,
        in_units: Sequence[DateDeltaUnitStr] = UNSET,
        round_mode: RoundModeStr = UNSET,
        round_increment: int = UNSET,
    ) -> Any:
        """Measure from this date to another, as `since` does.

        >>> Date(2024, 3, 15).until(Date(2024, 12, 25), total="days")
        285.0
        """
        end = days_of(other, "the other date")
        query = differencing.query(total, in_units, round_mode, round_increment, True)
        return differencing.measure(query, self._count * 86_400, 0, 0, None, end * 86_400, 0)

    def _write(self, pattern: steps.Pattern) -> str:
        return pattern_writer.write(pattern, self._PARTS, self._count * 86_400, 0, 0, None)

    @classmethod
    def _of_reading(cls, r: reading.Reading) -> Date:
        return _make(r.days)

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_date, (self._count,)


objects.publish(Date, b"meantime.Date", False)


def _make(days: int) -> Date:
    date: Date = objects.allocate(Date)
    date._count = days
    return date


def from_days(days: int) -> Date:
    """Make a Date from days since 1970, checking the range."""
    if not gregorian.in_range(days):
        raise _errors.out_of_range()
    return _make(days)


def days_of(argument: Any, name: str) -> int:
    """Return the days since 1970 of an argument that must be a Date."""
    date: Date = value.expect(argument, Date, name)
    return date._count


def weekday_number(argument: Any) -> int:
    """Return the ISO number of an argument that must be a Weekday."""
    number: int = value.expect(argument, _values.weekday.Weekday, "the weekday")._value_
    return number


def _nth(n: Any) -> int:
    count = _checks.integer(n, "n")
    if not count:
        raise ValueError("n cannot be 0: count from 1, or backward from -1")
    return count


def _shift(date: Date, by: tuple[int, int]) -> Date:
    return _make(fields.shift_days(date._count, by[0], by[1]))


def _parse(text: Any) -> Date:
    days = iso_shortcut.date(text)
    return _make(iso_reader.date(text).days if days == iso_shortcut.UNUSUAL else days)


def _convert(source: Any) -> Date:
    if isinstance(source, str):
        return _parse(source)
    if not stdlib.is_date(source):
        if not _values.foreign.is_a(source, "numpy", "datetime64"):
            raise _checks.not_convertible("Date", "a date", source)
        local, nanos = _values.foreign.local_of_datetime64(source)
        if local % 86_400 or nanos:
            raise ValueError(f"{source} has a time, which would be lost: pass it to PlainDateTime")
        return _make(local // 86_400)
    result = _make(stdlib.days_of(source))
    if stdlib.is_datetime(source):
        advice = "Date() drops the time of a datetime: call its date() first to say so"
        _errors.warn(_errors.MeantimeWarning, advice)
    return result
