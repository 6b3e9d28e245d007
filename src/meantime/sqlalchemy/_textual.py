"""The values that are stored as text, without any loss."""

from __future__ import annotations

from typing import Any

import sqlalchemy as sa
from sqlalchemy.sql import operators

from meantime import (
    Instant,
    IsoWeekDate,
    ItemizedDateDelta,
    ItemizedDelta,
    MonthDay,
    OffsetDateTime,
    YearMonth,
    ZonedDateTime,
)

from ._base import T, ValueType

_EXACT = (Instant, OffsetDateTime, ZonedDateTime)


class _IsoType(ValueType[T]):
    def _write(self, value: Any, dialect: sa.Dialect) -> Any:
        return value.format_iso()


class YearMonthType(_IsoType[YearMonth]):
    """A `YearMonth` as ISO text."""

    impl = sa.String(7)
    value_type = YearMonth


class MonthDayType(_IsoType[MonthDay]):
    """A `MonthDay` as ISO text."""

    impl = sa.String(7)
    value_type = MonthDay


class IsoWeekDateType(_IsoType[IsoWeekDate]):
    """An `IsoWeekDate` as ISO text."""

    impl = sa.String(10)
    value_type = IsoWeekDate


class ItemizedDeltaType(_IsoType[ItemizedDelta]):
    """An `ItemizedDelta` as ISO text, which keeps its units."""

    impl = sa.String(80)
    value_type = ItemizedDelta


class ItemizedDateDeltaType(_IsoType[ItemizedDateDelta]):
    """An `ItemizedDateDelta` as ISO text, which keeps its units."""

    impl = sa.String(32)
    value_type = ItemizedDateDelta


def _utc_text(exact: Any, later_by: int = 0) -> str:
    """Write the fixed-width start of the stored text, which sorts by instant."""
    nanos = exact.timestamp(unit="nanosecond") + later_by
    return Instant.from_timestamp(nanos, unit="nanosecond").format_iso(unit="nanosecond")


class _ByInstant(sa.TypeDecorator.Comparator[Any]):
    """Compares with our exact times by instant, as Python does, whatever the stored suffix."""

    def operate(self, op: Any, *others: Any, **options: Any) -> Any:
        """Turn a comparison with a value into a range of text, which an index can serve."""
        if op in (operators.between_op, operators.not_between_op) and not options.get("symmetric"):
            inside = sa.and_(self.expr >= others[0], self.expr <= others[1])
            return inside if op is operators.between_op else ~inside
        if op in (operators.in_op, operators.not_in_op) and isinstance(
            others[0], list | tuple | set
        ):
            inside = sa.or_(sa.false(), *[self.expr == each for each in others[0]])
            return inside if op is operators.in_op else ~inside
        if not (others and type(others[0]) in _EXACT):
            return super().operate(op, *others, **options)
        text = sa.type_coerce(self.expr, sa.String)
        first = _utc_text(others[0])
        following = _utc_text(others[0], later_by=1) if others[0] < Instant.MAX else "9999-99"
        comparisons = {
            operators.lt: text < first,
            operators.le: text < following,
            operators.gt: text >= following,
            operators.ge: text >= first,
            operators.eq: sa.and_(text >= first, text < following),
            operators.ne: sa.or_(text < first, text >= following),
        }
        return comparisons[op] if op in comparisons else super().operate(op, *others, **options)


class ZonedDateTimeType(ValueType[ZonedDateTime]):
    """A `ZonedDateTime` as UTC text and zone: `2024-03-15T13:30:00.000000000Z[Europe/Paris]`."""

    impl = sa.String(100)
    value_type = ZonedDateTime
    comparator_factory: Any = _ByInstant

    def _write(self, value: ZonedDateTime, dialect: sa.Dialect) -> Any:
        if value.tz_id is None or len(value.tz_id) > 68:
            raise ValueError(
                f"the column needs a zone ID of at most 68 characters, not {value.tz_id}"
            )
        return f"{_utc_text(value)}[{value.tz_id}]"


class OffsetDateTimeType(ValueType[OffsetDateTime]):
    """An `OffsetDateTime` as UTC text and its offset: `2024-03-15T13:30:00.000000000Z[+01:00]`."""

    impl = sa.String(41)
    value_type = OffsetDateTime
    comparator_factory: Any = _ByInstant

    def _write(self, value: OffsetDateTime, dialect: sa.Dialect) -> Any:
        return f"{_utc_text(value)}[{value:xxxxx}]"

    def _read(self, stored: str) -> OffsetDateTime:
        utc, _, suffix = stored.partition("[")
        offset = OffsetDateTime(f"2000-01-01T00{suffix.removesuffix(']')}").offset
        return Instant(utc).to_fixed_offset(offset)
