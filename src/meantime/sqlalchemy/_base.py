"""What all column types share."""

from __future__ import annotations

from typing import Any, TypeVar

from sqlalchemy import Dialect, Function, TypeCoerce, TypeDecorator
from sqlalchemy.sql.operators import custom_op

T = TypeVar("T")

#: The operators behind our columns' own methods. `_operators` gives them their SQL.
TO_INSTANT: custom_op[Any] = custom_op("to_instant")
OVERLAPS: custom_op[Any] = custom_op("&&", precedence=5, is_comparison=True)
CONTAINS: custom_op[Any] = custom_op("@>", precedence=5, is_comparison=True)


def is_now(element: object) -> bool:
    """Tell whether an expression is `func.now()` or its like."""
    element = element.clause if isinstance(element, TypeCoerce) else element
    return isinstance(element, Function) and element.name.lower() in ("now", "current_timestamp")


class ValueType(TypeDecorator[T]):
    """A column that takes exactly one of our types, or None."""

    #: The type of the values in the column.
    value_type: type[T]
    #: For a parameter that is only compared: every type that it may be given.
    _also_takes: tuple[type, ...] = ()

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.cache_ok = True  # SQLAlchemy looks for this on each class itself

    def __init__(self) -> None:
        super().__init__()

    def __getattr__(self, key: str) -> Any:
        if key == "__setstate__":  # looking for it would make SQLAlchemy remember a wrong `impl`
            raise AttributeError(key)
        return super().__getattr__(key)

    def __repr__(self) -> str:
        return f"{type(self).__name__}()"

    @property
    def python_type(self) -> type[T]:
        """The type of the values in the column."""
        return self.value_type

    def process_bind_param(self, value: T | None, dialect: Dialect) -> object:
        """Convert a value for the database.

        >>> from sqlalchemy.dialects import sqlite
        >>> from meantime.sqlalchemy import YearMonthType
        >>> YearMonthType().process_bind_param(YearMonth(2024, 3), sqlite.dialect())
        '2024-03'
        """
        if value is None:
            return None
        if type(value) not in (self._also_takes or (self.value_type,)):
            wanted, found = self.value_type.__name__, type(value).__name__
            raise TypeError(f"a column of {wanted}Type takes {wanted} values, not {found}")
        return self._write(value, dialect)

    def process_result_value(self, value: object, dialect: Dialect) -> T | None:
        """Convert a value from the database.

        >>> from sqlalchemy.dialects import sqlite
        >>> from meantime.sqlalchemy import YearMonthType
        >>> YearMonthType().process_result_value("2024-03", sqlite.dialect())
        YearMonth("2024-03")
        """
        return None if value is None else self._read(value)

    def compare_values(self, x: object, y: object) -> bool:
        """Tell the ORM whether a value has changed. A new zone is a change, though `==` holds.

        >>> from meantime.sqlalchemy import ZonedDateTimeType
        >>> paris = ZonedDateTime(2024, 3, 15, tz="Europe/Paris")
        >>> ZonedDateTimeType().compare_values(paris, paris.to_tz("Europe/Rome"))
        False
        """
        return repr(x) == repr(y)

    def _write(self, value: T, dialect: Dialect) -> object:
        raise NotImplementedError

    def _read(self, stored: Any) -> T:
        """Convert what the driver returns, whose type each column knows."""
        raise NotImplementedError
