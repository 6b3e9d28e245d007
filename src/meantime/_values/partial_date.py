"""What `YearMonth`, `MonthDay` and `IsoWeekDate` have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .._options import UNSET
from . import value

if TYPE_CHECKING:
    from typing_extensions import Self


class PartialDate(value.Value):
    """A value that is kept as one date which stands for it, in days since 1970."""

    __slots__ = ("_days",)
    _days: int

    @classmethod
    def _of(cls, days: int) -> Self:
        self = value.Value.__new__(cls)
        self._days = days
        return self

    @classmethod
    def _from_text(cls, text: Any) -> Self:
        if not isinstance(text, str):
            given = "nothing" if text is UNSET else f"a lone {type(text).__name__}"
            raise TypeError(f"{cls.__name__}() takes its fields or ISO 8601 text, not {given}")
        return cls.parse_iso(text)

    @classmethod
    def parse_iso(cls, text: str, /) -> Self:
        """Read ISO 8601 text."""
        raise NotImplementedError

    def __eq__(self, other: Any) -> bool:
        return self._days == other._days if type(other) is type(self) else NotImplemented

    def __lt__(self, other: Self) -> bool:
        return self._days < other._days if type(other) is type(self) else NotImplemented

    def __le__(self, other: Self) -> bool:
        return self._days <= other._days if type(other) is type(self) else NotImplemented

    def __gt__(self, other: Self) -> bool:
        return self._days > other._days if type(other) is type(self) else NotImplemented

    def __ge__(self, other: Self) -> bool:
        return self._days >= other._days if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return self._days
