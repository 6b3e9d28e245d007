"""The values that fit a database's own types, which hold microseconds."""

from __future__ import annotations

import datetime
from typing import Any, Literal

import sqlalchemy as sa
from sqlalchemy.dialects import mysql
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.functions import FunctionElement

from meantime import Date, Instant, PlainDateTime, Time, TimeDelta, microseconds

from .. import _checks
from ._base import T, ValueType

_MYSQL = ("mysql", "mariadb")


class DateType(ValueType[Date]):
    """A `Date` in a DATE column."""

    impl = sa.Date
    value_type = Date

    def _write(self, value: Date, dialect: sa.Dialect) -> Any:
        return value.to_stdlib()


class _MicrosecondType(ValueType[T]):
    def __init__(self, excess: Literal["truncate", "error"] = "truncate") -> None:
        super().__init__()
        _checks.choice(excess, {"truncate": True, "error": True}, "excess")
        self.excess = excess

    def __repr__(self) -> str:
        arguments = "excess='error'" if self.excess == "error" else ""
        return f"{type(self).__name__}({arguments})"

    def load_dialect_impl(self, dialect: sa.Dialect) -> Any:
        """Ask MySQL for microseconds, which it otherwise rounds away."""
        if dialect.name in _MYSQL:
            return (mysql.TIME if self.value_type is Time else mysql.DATETIME)(fsp=6)
        return self.impl_instance

    def _write(self, value: Any, dialect: sa.Dialect) -> Any:
        return self._cut(value).to_stdlib()

    def _cut(self, value: Any) -> Any:
        cut = value.round("microsecond", mode="trunc")
        if self.excess == "error" and cut != value:
            raise ValueError(f"the column holds microseconds, so it would lose digits of {value}")
        return cut


class PlainDateTimeType(_MicrosecondType[PlainDateTime]):
    """A `PlainDateTime` in a TIMESTAMP column. `excess` cuts or refuses nanoseconds."""

    impl = sa.DateTime
    value_type = PlainDateTime


class TimeType(_MicrosecondType[Time]):
    """A `Time` in a TIME column. `excess` cuts or refuses nanoseconds."""

    impl = sa.Time
    value_type = Time


class InstantType(_MicrosecondType[Instant]):
    """An `Instant` in a TIMESTAMP WITH TIME ZONE column, or else as UTC.

    `excess` cuts or refuses nanoseconds.
    """

    impl = sa.DateTime(timezone=True)
    value_type = Instant

    def column_expression(self, column: Any) -> Any:
        """Select the column in UTC."""
        selected = _InUtc(column)
        selected.type = self
        return selected

    def _write(self, value: Instant, dialect: sa.Dialect) -> Any:
        aware = super()._write(value, dialect)
        return aware.replace(tzinfo=None) if dialect.name in ("sqlite", *_MYSQL) else aware

    def _read(self, stored: datetime.datetime) -> Instant:
        return Instant(stored) if stored.tzinfo else PlainDateTime(stored).assume_utc()


class _InUtc(FunctionElement[Any]):
    """In the connection's zone, the ends of our range fall in years that drivers cannot load."""

    inherit_cache = True


@compiles(_InUtc)
def _compile_in_utc(element: _InUtc, compiler: Any, **options: Any) -> str:
    column: str = compiler.process(element.clauses, **options)
    statement = compiler.stack[-1]["selectable"] if len(compiler.stack) == 1 else None
    # DISTINCT and UNION need the bare column, to match ORDER BY and each other.
    is_simple = statement is not None and not getattr(statement, "_distinct", False)
    return (
        f"timezone('UTC', {column})"
        if compiler.dialect.name == "postgresql" and is_simple
        else column
    )


class TimeDeltaType(_MicrosecondType[TimeDelta]):
    """A `TimeDelta` in PostgreSQL's INTERVAL, or else as a BIGINT of microseconds.

    `excess` cuts or refuses nanoseconds.
    """

    impl = sa.BigInteger
    value_type = TimeDelta

    def load_dialect_impl(self, dialect: sa.Dialect) -> Any:
        """Choose between the two columns."""
        return (
            dialect.type_descriptor(sa.Interval())
            if dialect.name == "postgresql"
            else self.impl_instance
        )

    def _write(self, value: TimeDelta, dialect: sa.Dialect) -> Any:
        if dialect.name == "postgresql":
            return super()._write(value, dialect)
        count = self._cut(value) // microseconds(1)
        if abs(count) >= 2**63:
            raise ValueError(f"{value} is out of range for a column of 64-bit microseconds")
        return count

    def _read(self, stored: Any) -> TimeDelta:
        return TimeDelta(stored) if isinstance(stored, datetime.timedelta) else microseconds(stored)
