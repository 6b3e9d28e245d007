"""The values that are stored as text, without any loss."""

from __future__ import annotations

from typing import Any

import sqlalchemy as sa
from sqlalchemy.sql import operators

from meantime import (
    IsoWeekDate,
    ItemizedDateDelta,
    ItemizedDelta,
    MonthDay,
    OffsetDateTime,
    YearMonth,
    ZonedDateTime,
)

from .._stored import database
from ._base import T, ValueType


class _TextType(ValueType[T]):
    _format: database.TextFormat[T]

    def _write(self, value: T, dialect: sa.Dialect) -> str:
        return self._format.write(value)

    def _read(self, stored: str) -> T:
        return self._format.read(stored)


class YearMonthType(_TextType[YearMonth]):
    """A `YearMonth` as ISO text."""

    _format = database.YEAR_MONTH
    impl = sa.String(_format.width)
    value_type = YearMonth


class MonthDayType(_TextType[MonthDay]):
    """A `MonthDay` as ISO text."""

    _format = database.MONTH_DAY
    impl = sa.String(_format.width)
    value_type = MonthDay


class IsoWeekDateType(_TextType[IsoWeekDate]):
    """An `IsoWeekDate` as ISO text."""

    _format = database.ISO_WEEK_DATE
    impl = sa.String(_format.width)
    value_type = IsoWeekDate


class ItemizedDeltaType(_TextType[ItemizedDelta]):
    """An `ItemizedDelta` as ISO text, which keeps its units."""

    _format = database.ITEMIZED_DELTA
    impl = sa.String(_format.width)
    value_type = ItemizedDelta


class ItemizedDateDeltaType(_TextType[ItemizedDateDelta]):
    """An `ItemizedDateDelta` as ISO text, which keeps its units."""

    _format = database.ITEMIZED_DATE_DELTA
    impl = sa.String(_format.width)
    value_type = ItemizedDateDelta


class _ByInstant(sa.TypeDecorator.Comparator[Any]):
    """Compares with our exact times by instant, as Python does, whatever the stored suffix."""

    def operate(
        self, op: operators.OperatorType, *others: Any, **options: object
    ) -> sa.ColumnElement[Any]:
        """Turn a comparison with a value into a range of text, which an index can serve."""
        if op in (operators.between_op, operators.not_between_op) and not options.get("symmetric"):
            inside = sa.and_(self.expr >= others[0], self.expr <= others[1])
            return inside if op is operators.between_op else ~inside
        if op in (operators.in_op, operators.not_in_op) and isinstance(
            others[0], list | tuple | set
        ):
            inside = sa.or_(sa.false(), *[self.expr == each for each in others[0]])
            return inside if op is operators.in_op else ~inside
        if not (others and isinstance(others[0], database.Exact)):
            return super().operate(op, *others, **options)
        text = sa.type_coerce(self.expr, sa.String)
        first, following = database.text_range(others[0])
        comparisons = {
            operators.lt: text < first,
            operators.le: text < following,
            operators.gt: text >= following,
            operators.ge: text >= first,
            operators.eq: sa.and_(text >= first, text < following),
            operators.ne: sa.or_(text < first, text >= following),
        }
        return comparisons[op] if op in comparisons else super().operate(op, *others, **options)


class ZonedDateTimeType(_TextType[ZonedDateTime]):
    """A `ZonedDateTime` as UTC text and zone: `2024-03-15T13:30:00.000000000Z[Europe/Paris]`."""

    _format = database.ZONED
    impl = sa.String(_format.width)
    value_type = ZonedDateTime
    comparator_factory = _ByInstant


class OffsetDateTimeType(_TextType[OffsetDateTime]):
    """An `OffsetDateTime` as UTC text and its offset: `2024-03-15T13:30:00.000000000Z[+01:00]`."""

    _format = database.OFFSET
    impl = sa.String(_format.width)
    value_type = OffsetDateTime
    comparator_factory = _ByInstant
