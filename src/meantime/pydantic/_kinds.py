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
    TimeDelta,
    YearMonth,
    ZonedDateTime,
)

Exact: TypeAlias = Instant | OffsetDateTime | ZonedDateTime
#: The types that have a `format` and a `parse` by pattern.
Patterned: TypeAlias = Exact | PlainDateTime | Date | Time
#: The types that a number can stand for without losing a zone or an offset.
Numeric: TypeAlias = Instant | PlainDateTime | Date | Time | TimeDelta
Value: TypeAlias = Patterned | AnyDelta | YearMonth | MonthDay | IsoWeekDate

EXACT = (Instant, OffsetDateTime, ZonedDateTime)
