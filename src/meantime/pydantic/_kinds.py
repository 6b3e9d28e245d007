"""The groups of value types that fields treat alike."""

from typing import TypeAlias

from meantime import (
    AnyDelta,
    Date,
    Instant,
    IsoWeekDate,
    MonthDay,
    OffsetDateTime,
    PlainDateTime,
    Time,
    YearMonth,
    ZonedDateTime,
)

Exact: TypeAlias = Instant | OffsetDateTime | ZonedDateTime
#: The types that have a `format` and a `parse` by pattern.
Patterned: TypeAlias = Exact | PlainDateTime | Date | Time
Value: TypeAlias = Patterned | AnyDelta | YearMonth | MonthDay | IsoWeekDate

EXACT = (Instant, OffsetDateTime, ZonedDateTime)
