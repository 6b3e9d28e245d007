"""A value for each field of the project's models."""

from meantime import (
    Date,
    Instant,
    Interval,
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

EVENT = {
    "instant": Instant("2024-10-27T01:30:00.000001Z"),
    "zoned": ZonedDateTime("2024-10-27T02:30:00.123456789+01:00[Europe/Paris]"),
    "offset": OffsetDateTime("1970-01-01T00:00:00.000000001-00:44:30"),
    "plain": PlainDateTime("2024-03-10T02:30"),
    "date": Date("2024-02-29"),
    "time": Time("12:00"),
    "delta": TimeDelta("-PT25H0.000007S"),
    "itemized": ItemizedDelta("P0Y1MT0.000000001S"),
    "period": ItemizedDateDelta("P0D"),
    "year_month": YearMonth("0999-12"),
    "month_day": MonthDay("--02-29"),
    "week_date": IsoWeekDate("2020-W53-7"),
    "recurrence": Recurrence(
        "FREQ=WEEKLY;BYDAY=MO",
        ZonedDateTime("2024-01-01T09:00[Europe/Paris]"),
        exclude=[ZonedDateTime("2024-01-08T09:00[Europe/Paris]")],
    ),
}
BOOKING = {
    "during": Interval("2024-10-27T00:30Z/2024-10-27T01:30:00.000001Z"),
    "hours": Interval("2024-03-10T02:30/2024-03-31T02:30"),
    "stay": Interval("2024-03-15/.."),
}
