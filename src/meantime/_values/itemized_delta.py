"""`ItemizedDelta`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal, final, overload

from .. import _pickling
from .._options import UNSET, DeltaTotalUnitStr, DeltaUnitStr, FloatTotalUnit, RoundModeStr
from .._primitives import objects
from . import differencing, itemized, relative, time_delta, unit_mapping, value

if TYPE_CHECKING:
    from .aliases import Local
    from .itemized_date_delta import ItemizedDateDelta
    from .time_delta import TimeDelta


@final
class ItemizedDelta(unit_mapping.UnitMapping[DeltaUnitStr]):
    """A duration in calendar and clock units, kept as given: 90 minutes stay 90 minutes.

    It is a mapping from the units that are present to their amounts.

    >>> dict(ItemizedDelta("P1MT90M"))
    {'months': 1, 'minutes': 90}
    """

    __slots__ = (
        "_years",
        "_months",
        "_weeks",
        "_days",
        "_hours",
        "_minutes",
        "_seconds",
        "_nanoseconds",
    )
    _years: int | None
    _months: int | None
    _weeks: int | None
    _days: int | None
    _hours: int | None
    _minutes: int | None
    _seconds: int | None
    _nanoseconds: int | None

    @overload
    def __new__(cls, source: str, /) -> ItemizedDelta: ...
    @overload
    def __new__(
        cls,
        /,
        *,
        years: int = ...,
        months: int = ...,
        weeks: int = ...,
        days: int = ...,
        hours: int = ...,
        minutes: int = ...,
        seconds: int = ...,
        nanoseconds: int = ...,
    ) -> ItemizedDelta: ...
    def __new__(
        cls,
        source: str = UNSET,
        /,
        *,
        years: int = UNSET,
        months: int = UNSET,
        weeks: int = UNSET,
        days: int = UNSET,
        hours: int = UNSET,
        minutes: int = UNSET,
        seconds: int = UNSET,
        nanoseconds: int = UNSET,
    ) -> ItemizedDelta:
        return cls._from_arguments(
            source, years, months, weeks, days, hours, minutes, seconds, nanoseconds
        )

    @classmethod
    def _of(cls, amounts: unit_mapping.Amounts) -> ItemizedDelta:
        self = value.Itemized.__new__(cls)
        self._years, self._months, self._weeks, self._days = amounts[:4]
        self._hours, self._minutes, self._seconds, self._nanoseconds = amounts[4:]
        return self

    def _amounts(self) -> tuple[Any, ...]:
        return (
            self._years,
            self._months,
            self._weeks,
            self._days,
            self._hours,
            self._minutes,
            self._seconds,
            self._nanoseconds,
        )

    def replace(
        self,
        *,
        years: int | None = UNSET,
        months: int | None = UNSET,
        weeks: int | None = UNSET,
        days: int | None = UNSET,
        hours: int | None = UNSET,
        minutes: int | None = UNSET,
        seconds: int | None = UNSET,
        nanoseconds: int | None = UNSET,
    ) -> ItemizedDelta:
        """Change some amounts. None removes a unit.

        >>> ItemizedDelta(months=1, days=5).replace(months=None, weeks=2)
        ItemizedDelta("P2w5d")
        """
        return self._replace(years, months, weeks, days, hours, minutes, seconds, nanoseconds)

    def add(
        self,
        delta: ItemizedDelta | ItemizedDateDelta = UNSET,
        /,
        *,
        years: int = UNSET,
        months: int = UNSET,
        weeks: int = UNSET,
        days: int = UNSET,
        hours: int = UNSET,
        minutes: int = UNSET,
        seconds: int = UNSET,
        nanoseconds: int = UNSET,
        month_composition_ok: bool = False,
    ) -> ItemizedDelta:
        """Add unit by unit, with no carry between units.

        >>> ItemizedDelta(days=5).add(weeks=1, days=5)
        ItemizedDelta("P1w10d")
        """
        amounts = (years, months, weeks, days, hours, minutes, seconds, nanoseconds)
        result: ItemizedDelta = itemized.combine(self, 1, delta, amounts, month_composition_ok)
        return result

    def subtract(
        self,
        delta: ItemizedDelta | ItemizedDateDelta = UNSET,
        /,
        *,
        years: int = UNSET,
        months: int = UNSET,
        weeks: int = UNSET,
        days: int = UNSET,
        hours: int = UNSET,
        minutes: int = UNSET,
        seconds: int = UNSET,
        nanoseconds: int = UNSET,
        month_composition_ok: bool = False,
    ) -> ItemizedDelta:
        """Subtract unit by unit. The amounts that result must share one sign."""
        amounts = (years, months, weeks, days, hours, minutes, seconds, nanoseconds)
        result: ItemizedDelta = itemized.combine(self, -1, delta, amounts, month_composition_ok)
        return result

    def __add__(self, other: ItemizedDelta | ItemizedDateDelta) -> ItemizedDelta:
        return self.add(other) if itemized.is_itemized(other) else NotImplemented

    def __sub__(self, other: ItemizedDelta | ItemizedDateDelta) -> ItemizedDelta:
        return self.subtract(other) if itemized.is_itemized(other) else NotImplemented

    def date_and_time_parts(self) -> tuple[ItemizedDateDelta | None, TimeDelta | None]:
        """Split into the calendar units and the elapsed time, with None for an absent half.

        >>> ItemizedDelta(days=1, minutes=90).date_and_time_parts()
        (ItemizedDateDelta("P1d"), TimeDelta("PT1h30m"))
        """
        amounts = self._amounts()
        return (
            itemized.from_amounts(amounts, True) if amounts[:4].count(None) < 4 else None,
            time_delta.from_parts(*self._totals()[2:]) if amounts[4:].count(None) < 4 else None,
        )

    def in_units(
        self,
        units: Sequence[DeltaUnitStr],
        /,
        *,
        relative_to: Local,
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> ItemizedDelta:
        """Express the delta, as added to `relative_to`, in other units.

        >>> eve = ZonedDateTime(2024, 3, 30, 12, tz="Europe/Paris")
        >>> ItemizedDelta(days=1).in_units(["hours"], relative_to=eve)
        ItemizedDelta("PT23h")
        """
        query = differencing.query(UNSET, units, round_mode, round_increment, False)
        result: ItemizedDelta = relative.measure(
            query, self, relative_to, naive_arithmetic_ok, stale_offset_ok
        )
        return result

    @overload
    def total(
        self,
        unit: Literal["nanoseconds"],
        /,
        *,
        relative_to: Local,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> int: ...
    @overload
    def total(
        self,
        unit: FloatTotalUnit,
        /,
        *,
        relative_to: Local,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> float: ...
    def total(
        self,
        unit: DeltaTotalUnitStr,
        /,
        *,
        relative_to: Local,
        naive_arithmetic_ok: bool = False,
        stale_offset_ok: bool = False,
    ) -> Any:
        """Return the length of the delta, as added to `relative_to`, in one unit."""
        query = differencing.query(unit, UNSET, UNSET, UNSET, False)
        return relative.measure(query, self, relative_to, naive_arithmetic_ok, stale_offset_ok)

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickling._load_itemized_delta, self._amounts()


objects.publish(ItemizedDelta, b"meantime.ItemizedDelta", False)
