"""One telling value of each type, and a comparison that misses nothing."""

from meantime import (
    Date,
    Instant,
    Interval,
    IntervalSet,
    IsoWeekDate,
    ItemizedDateDelta,
    ItemizedDelta,
    MonthDay,
    OffsetDateTime,
    PlainDateTime,
    Recurrence,
    Time,
    TimeDelta,
    YearMonth,
    ZonedDateTime,
)

VALUES = [
    Instant("2024-10-27T01:30:15.123456789Z"),
    ZonedDateTime("2024-10-27T02:30:15.123456789+01:00[Europe/Paris]"),
    OffsetDateTime("1970-01-01T00:00:00.000000001-00:44:30"),
    PlainDateTime("2024-02-29T23:59:59.999999999"),
    Date("2024-02-29"),
    Time("14:30:15.000000001"),
    TimeDelta("-PT25H0.000000001S"),
    ItemizedDelta("-P1Y0M3W4DT90M0.5S"),
    ItemizedDateDelta("P14M0D"),
    YearMonth("2024-02"),
    MonthDay("--02-29"),
    IsoWeekDate("2020-W53-7"),
]
TYPES = [type(value) for value in VALUES]


def type_name(value):
    return (value if isinstance(value, type) else type(value)).__name__


def identical(first, second):
    """Equal in all that can be observed: `==` alone ignores zones, offsets and zero amounts."""
    return type(first) is type(second) and first == second and repr(first) == repr(second)


SCHEDULES = [
    Interval("2024-03-01/2024-04-01"),
    IntervalSet([Interval("2024-01-01T00[Japan]/P1D"), Interval("2024-02-01T00[Japan]/PT1H")]),
    Recurrence(
        "FREQ=WEEKLY;BYDAY=MO,FR;UNTIL=20241231",
        start=ZonedDateTime("2024-01-01T09[Europe/Paris]"),
        include=[ZonedDateTime("2024-01-03T09[Europe/Paris]")],
        exclude=[Date("2024-04-01")],
        skipped="omit",
    ),
]
