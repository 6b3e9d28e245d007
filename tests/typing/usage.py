"""Checked by mypy and pyright, never run. Both fail on an ignore comment that is not needed."""

import datetime as dt
from collections.abc import Iterator, Mapping
from zoneinfo import ZoneInfo

from typing_extensions import assert_type

from meantime import (
    MONDAY,
    SYSTEM_TZ,
    Date,
    DeltaUnitStr,
    Instant,
    Interval,
    IntervalSet,
    ItemizedDateDelta,
    ItemizedDelta,
    OffsetDateTime,
    PlainDateTime,
    Recurrence,
    Time,
    TimeDelta,
    Weekday,
    YearMonth,
    ZonedDateTime,
    hours,
)


def exact_results(i: Instant, z: ZonedDateTime, o: OffsetDateTime, p: PlainDateTime) -> None:
    assert_type(i - i, TimeDelta)
    assert_type(z - o, TimeDelta)
    assert_type(p - p, TimeDelta)
    assert_type(i - hours(1), Instant)
    assert_type(hours(1) + i, Instant)
    assert_type(z - ItemizedDateDelta(days=1), ZonedDateTime)
    assert_type(i < z <= o, bool)
    assert_type(sorted([z, z])[0], ZonedDateTime)
    assert_type(z.since(z, total="days"), float)
    assert_type(z.since(z, total="nanoseconds"), int)
    assert_type(o.until(o, in_units=["days", "hours"]), ItemizedDelta)
    assert_type(p.date().since(p.date(), in_units=["days"]), ItemizedDateDelta)
    assert_type(YearMonth.MIN.until(YearMonth.MAX, total="months"), float)
    assert_type(hours(1) / hours(2), float)
    assert_type(hours(1) / 2, TimeDelta)
    assert_type(hours(1) // hours(2), int)
    assert_type(divmod(hours(1), hours(2)), tuple[int, TimeDelta])
    assert_type(Time.NOON - Time.MIN, TimeDelta)
    assert_type(Instant.MAX, Instant)
    assert_type(Date.parse("", pattern=""), Date)
    assert_type(z.day_of_week(), Weekday)
    assert_type(z.date().nth_weekday(1, MONDAY), Date)
    assert_type(z.next_transition(), ZonedDateTime | None)
    assert_type(z.to_stdlib(), dt.datetime)
    assert_type(ItemizedDateDelta(days=1) + ItemizedDelta(hours=1), ItemizedDelta)
    assert_type(-ItemizedDateDelta(days=1), ItemizedDateDelta)
    mapping: Mapping[DeltaUnitStr, int] = ItemizedDelta("P1D")
    assert_type(mapping["days"], int)
    for tz in ("UTC", SYSTEM_TZ, ZoneInfo("UTC"), dt.timezone.utc):
        assert_type(i.to_tz(tz), ZonedDateTime)


def schedules(d: Date, z: ZonedDateTime, days: Interval[Date]) -> None:
    assert_type(Interval(d, d), Interval[Date])
    assert_type(days.step(days=1), Iterator[Date])
    assert_type(days.split(days=1), Iterator[Interval[Date]])
    assert_type(days.length(), ItemizedDateDelta)
    assert_type(Interval(z, z).length(), TimeDelta)
    assert_type(IntervalSet([days]) - days, IntervalSet[Date])
    assert_type(Recurrence("", start=z).after(z), ZonedDateTime | None)
    _ = z in days  # type: ignore
    Recurrence("", start=d).after(z)  # type: ignore
    Interval(Time.MIN, Time.MAX)  # type: ignore


def open_intervals(d: Date, z: ZonedDateTime, until: Date | None) -> None:
    assert_type(Interval(d, None), Interval[Date])
    assert_type(Interval(None, z), Interval[ZonedDateTime])
    assert_type(Interval(d, until).end, Date)
    assert_type(Interval(until, until), Interval[Date])
    assert_type(Interval.inclusive(d, until).bounds(), tuple[Date | None, Date | None])
    assert_type(Interval(z, None).step(hours(1)), Iterator[ZonedDateTime])
    assert_type(Interval(d, None).split(ItemizedDateDelta(days=1)), Iterator[Interval[Date]])
    match Interval(d, until):
        case Interval(start, None):
            assert_type(start, Date | None)
        case _:
            pass
    Interval(Time.MIN, None)  # type: ignore
    Interval(d, None).step(1)  # type: ignore


def mistakes(i: Instant, z: ZonedDateTime, p: PlainDateTime, d: Date) -> None:
    _ = p - i  # type: ignore
    _ = z - p  # type: ignore
    _ = p < z  # type: ignore
    _ = i >= p  # type: ignore
    _ = d < Time.NOON  # type: ignore
    _ = d + hours(1)  # type: ignore
    _ = i + ItemizedDelta(days=1)  # type: ignore
    _ = i.year  # type: ignore
    z.year = 1  # type: ignore
    i.difference(p)  # type: ignore
    z.since(p, total="days")  # type: ignore
    z.since(z)  # type: ignore
    z.since(z, total="days", round_mode="ceil")  # type: ignore
    d.since(d, total="hours")  # type: ignore
    i.round("day")  # type: ignore
    ZonedDateTime(2024, 1, 1)  # type: ignore
    p.assume_tz("UTC", disambiguation="first")  # type: ignore
