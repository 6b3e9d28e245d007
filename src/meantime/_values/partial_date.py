# compiled
"""The base of `YearMonth`, `MonthDay` and `IsoWeekDate`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._options import UNSET
from . import value

if TYPE_CHECKING:
    from typing_extensions import Self


class PartialDate(value.Value):
    """Some fields of a date, packed in one integer which sorts as the values do."""

    __slots__ = ("_packed",)
    _packed: int

    def __eq__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        peer: PartialDate = other
        return self._packed == peer._packed

    def __ne__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        peer: PartialDate = other
        return self._packed != peer._packed

    def __lt__(self, other: Self) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        peer: PartialDate = other
        return self._packed < peer._packed

    def __le__(self, other: Self) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        peer: PartialDate = other
        return self._packed <= peer._packed

    def __gt__(self, other: Self) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        peer: PartialDate = other
        return self._packed > peer._packed

    def __ge__(self, other: Self) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        peer: PartialDate = other
        return self._packed >= peer._packed

    def __hash__(self) -> int:
        return self._packed


def text_argument(source: object, name: str) -> str:
    """Return the lone argument of a constructor, which must be text."""
    if not isinstance(source, str):
        given = "nothing" if source is UNSET else f"a lone {type(source).__name__}"
        raise TypeError(f"{name}() takes its fields or ISO 8601 text, not {given}")
    return str.__str__(source)
