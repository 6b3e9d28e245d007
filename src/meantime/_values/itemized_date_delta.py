"""`ItemizedDateDelta`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, final, overload

from .. import _errors, _pickling
from .._options import UNSET, DateDeltaUnitStr, RoundModeStr
from .._primitives import objects
from . import date, itemized, moment, unit_mapping, value

if TYPE_CHECKING:
    from .aliases import Local
    from .date import Date
    from .itemized_delta import ItemizedDelta


@final
class ItemizedDateDelta(unit_mapping.UnitMapping[DateDeltaUnitStr]):
    """A duration in years, months, weeks and days, kept as given.

    It is a mapping from the units that are present to their amounts.

    >>> Date(2024, 1, 31) + ItemizedDateDelta(months=1, days=1)
    Date("2024-03-01")
    """

    __slots__ = ("_years", "_months", "_weeks", "_days")
    _years: int | None
    _months: int | None
    _weeks: int | None
    _days: int | None
    _LAST_UNIT = 3

    @overload
    def __new__(cls, source: str, /) -> ItemizedDateDelta: ...
    @overload
    def __new__(
        cls,
        /,
        *,
        years: int = ...,
        months: int = ...,
        weeks: int = ...,
        days: int = ...,
    ) -> ItemizedDateDelta: ...
    def __new__(
        cls,
        source: str = UNSET,
        /,
        *,
        years: int = UNSET,
        months: int = UNSET,
        weeks: int = UNSET,
        days: int = UNSET,
    ) -> ItemizedDateDelta:
        return cls._from_arguments(source, years, months, weeks, days)

    @classmethod
    def _of(cls, amounts: unit_mapping.Amounts) -> ItemizedDateDelta:
        self = value.Itemized.__new__(cls)
        self._years, self._months, self._weeks, self._days = amounts[:4]
        return self

    def _amounts(self) -> tuple[Any, ...]:
        return self._years, self._months, self._weeks, self._days, None, None, None, None

    def replace(
        self,
        *,
        years: int | None = UNSET,
        months: int | None = UNSET,
        weeks: int | None = UNSET,
        days: int | None = UNSET,
    ) -> ItemizedDateDelta:
        """Change some amounts. None removes a unit.

        >>> ItemizedDateDelta(months=1, days=5).replace(months=None, weeks=2)
        ItemizedDateDelta("P2w5d")
        """
        return self._replace(years, months, weeks, days)

    @overload
    def add(
        self, delta: ItemizedDelta, /, *, month_composition_ok: bool = False
    ) -> ItemizedDelta: ...
    @overload
    def add(
        self,
        delta: ItemizedDateDelta = ...,
        /,
        *,
        years: int = ...,
        months: int = ...,
        weeks: int = ...,
        days: int = ...,
        month_composition_ok: bool = False,
    ) -> ItemizedDateDelta: ...
    def add(
        self,
        delta: ItemizedDelta | ItemizedDateDelta = UNSET,
        /,
        *,
        years: int = UNSET,
        months: int = UNSET,
        weeks: int = UNSET,
        days: int = UNSET,
        month_composition_ok: bool = False,
    ) -> Any:
        """Add unit by unit, with no carry between units.

        >>> ItemizedDateDelta(days=5).add(weeks=1, days=5)
        ItemizedDateDelta("P1w10d")
        """
        amounts = (years, months, weeks, days)
        return itemized.combine(self, 1, delta, amounts, month_composition_ok)

    @overload
    def subtract(
        self, delta: ItemizedDelta, /, *, month_composition_ok: bool = False
    ) -> ItemizedDelta: ...
    @overload
    def subtract(
        self,
        delta: ItemizedDateDelta = ...,
        /,
        *,
        years: int = ...,
        months: int = ...,
        weeks: int = ...,
        days: int = ...,
        month_composition_ok: bool = False,
    ) -> ItemizedDateDelta: ...
    def subtract(
        self,
        delta: ItemizedDelta | ItemizedDateDelta = UNSET,
        /,
        *,
        years: int = UNSET,
        months: int = UNSET,
        weeks: int = UNSET,
        days: int = UNSET,
        month_composition_ok: bool = False,
    ) -> Any:
        """Subtract unit by unit. The amounts that result must share one sign."""
        amounts = (years, months, weeks, days)
        return itemized.combine(self, -1, delta, amounts, month_composition_ok)

    @overload
    def __add__(self, other: ItemizedDateDelta) -> ItemizedDateDelta: ...
    @overload
    def __add__(self, other: ItemizedDelta) -> ItemizedDelta: ...
    def __add__(self, other: Any) -> Any:
        return self.add(other) if itemized.is_itemized(other) else NotImplemented

    @overload
    def __sub__(self, other: ItemizedDateDelta) -> ItemizedDateDelta: ...
    @overload
    def __sub__(self, other: ItemizedDelta) -> ItemizedDelta: ...
    def __sub__(self, other: Any) -> Any:
        return self.subtract(other) if itemized.is_itemized(other) else NotImplemented

    def in_units(
        self,
        units: Sequence[DateDeltaUnitStr],
        /,
        *,
        relative_to: Date | Local,
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDateDelta:
        """Express the delta, as added to the date of `relative_to`, in other units.

        >>> ItemizedDateDelta(months=1).in_units(["weeks", "days"], relative_to=Date(2024, 2, 1))
        ItemizedDateDelta("P4w1d")
        """
        start = _date_of(relative_to)
        return start.until(
            start + self, in_units=units, round_mode=round_mode, round_increment=round_increment
        )

    def total(self, unit: DateDeltaUnitStr, /, *, relative_to: Date | Local) -> float:
        """Return the length of the delta, as added to the date of `relative_to`, in one unit."""
        start = _date_of(relative_to)
        return start.until(start + self, total=unit)

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_itemized_date_delta, self._amounts()[:4]


objects.publish(ItemizedDateDelta, b"meantime.ItemizedDateDelta", False)


def _date_of(relative_to: Date | Local) -> Date:
    if isinstance(relative_to, date.Date):
        return relative_to
    if isinstance(relative_to, moment.LocalMoment):
        return relative_to.date()
    raise _errors.wrong_type("relative_to", "a Date or a datetime that has one", relative_to)
