"""What the two itemized deltas have in common."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar

from .. import _checks, _errors
from .._options import UNSET, LocaleLike
from .._text import iso_duration
from . import value

if TYPE_CHECKING:
    from typing_extensions import Self

Unit = TypeVar("Unit", bound=str)
#: One amount for each of UNITS, with None for a unit that is absent.
Amounts: TypeAlias = Sequence[Any]

UNITS = ("years", "months", "weeks", "days", "hours", "minutes", "seconds", "nanoseconds")
_DAYS = 9999 * 366
_LIMITS = (9999, 9999 * 12, 9999 * 53, _DAYS, _DAYS * 24, _DAYS * 1440, _DAYS * 86_400, 999_999_999)


class UnitMapping(value.Itemized, Mapping[Unit, int]):
    """Amounts of one sign that keep the units they were given in."""

    __slots__ = ()

    def _amounts(self) -> tuple[Any, ...]:
        raise NotImplementedError

    @classmethod
    def _of(cls, amounts: Amounts) -> Self:
        """Make a delta from amounts that are known to be valid."""
        raise NotImplementedError

    @classmethod
    def _checked(cls, amounts: Amounts) -> Self:
        """Make a delta from integers."""
        present = [amount for amount in amounts if amount is not None]
        if not present:
            raise ValueError(f"an {cls.__name__} needs at least one unit, such as days=0")
        if min(present) < 0 < max(present):
            raise ValueError("the amounts of a delta cannot have mixed signs")
        if amounts[7] is not None and amounts[6] is None:
            amounts = (*amounts[:6], 0, amounts[7])
        return cls._of(within_limits(amounts))

    @classmethod
    def _from_arguments(cls, source: Any, *arguments: Any) -> Self:
        if source is UNSET:
            return cls._checked(given(arguments))
        if not isinstance(source, str) or any(argument is not UNSET for argument in arguments):
            raise TypeError(f"{cls.__name__}() takes either ISO 8601 text or keywords like days=")
        return cls.parse_iso(source)

    @classmethod
    def parse_iso(cls, text: str, /) -> Self:
        """Read an ISO 8601 duration, keeping its units as they are written."""
        return cls._parsed(iso_duration.read_amounts(text, cls._LAST_UNIT), text)

    @classmethod
    def parse_human(cls, text: str, /) -> Self:
        """Read a duration in English words or abbreviations.

        >>> ItemizedDelta.parse_human("2 weeks and 1.5 hours")
        ItemizedDelta("P2wT1h30m")
        """
        from .._text import human

        return cls._parsed(human.read_amounts(text, cls._LAST_UNIT), text)

    @classmethod
    def _parsed(cls, amounts: Amounts, text: str) -> Self:
        try:
            return cls._of(within_limits(amounts))
        except ValueError as error:
            raise _errors.ParseError(str(error), text, 0) from None

    def format_human(self, locale: LocaleLike | None = None) -> str:
        """Write short, exact text that `parse_human` reads, or else the words of a locale.

        >>> ItemizedDateDelta(years=1, months=6).format_human()
        '1y 6mo'
        """
        from .._text import human

        return human.write(self._amounts(), self.sign() < 0, locale)

    def format_iso(self, *, lowercase_units: bool = False) -> str:
        """Write an ISO 8601 duration with the units that are present.

        >>> ItemizedDelta(weeks=2, minutes=90).format_iso()
        'P2WT90M'
        """
        return iso_duration.write(self._amounts(), self.sign() < 0, bool(lowercase_units))

    def _repr_text(self) -> str:
        return self.format_iso(lowercase_units=True)

    def sign(self) -> Literal[-1, 0, 1]:
        """Return 1, 0 or -1."""
        for amount in self._amounts():
            if amount:
                return 1 if amount > 0 else -1
        return 0

    def strict_eq(self, other: Self, /) -> bool:
        """Tell whether the same units are present too. For `==`, absent equals zero."""
        return self._amounts() == value.expect(other, type(self), "the other delta")._amounts()

    def _replace(self, *changes: Any) -> Self:
        new = given([UNSET if change is None else change for change in changes])
        kept = [*changes, *[UNSET] * (len(UNITS) - len(changes))]
        triples = zip(kept, self._amounts(), new, strict=True)
        return self._checked([old if change is UNSET else it for change, old, it in triples])

    def _totals(self) -> tuple[int, int, int, int]:
        """Return months, days, seconds and nanoseconds, the last never negative."""
        years, months, weeks, days, hours, minutes, seconds, nanos = self._filled()
        carry, nanos = divmod(nanos, 10**9)
        seconds += hours * 3600 + minutes * 60 + carry
        return years * 12 + months, weeks * 7 + days, seconds, nanos

    def _filled(self) -> list[int]:
        return [amount or 0 for amount in self._amounts()]

    def __getitem__(self, unit: Unit) -> int:
        amount: int | None = self._amounts()[UNITS.index(unit)] if unit in UNITS else None
        if amount is None:
            raise KeyError(unit)
        return amount

    def __iter__(self) -> Iterator[Unit]:
        pairs: Any = zip(UNITS, self._amounts(), strict=True)
        return (unit for unit, amount in pairs if amount is not None)

    def __len__(self) -> int:
        return len(UNITS) - self._amounts().count(None)

    def __bool__(self) -> bool:
        return any(self._amounts())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, UnitMapping):
            return NotImplemented
        return self._filled() == other._filled()

    def __hash__(self) -> int:
        return hash(tuple(self._filled()))

    def __neg__(self) -> Self:
        return self._of([amount and -amount for amount in self._amounts()])

    def __abs__(self) -> Self:
        return -self if self.sign() < 0 else self


def given(arguments: Sequence[Any]) -> list[Any]:
    """Convert keyword arguments in the order of UNITS to amounts."""
    amounts: list[Any] = [None] * len(UNITS)
    for index, argument in enumerate(arguments):
        if argument is not UNSET:
            amounts[index] = _checks.any_integer(argument, UNITS[index])
    return amounts


def within_limits(amounts: Amounts) -> Amounts:
    """Insist that no amount spans more than the years 1 to 9999."""
    for index, amount in enumerate(amounts):
        if amount and abs(amount) > _LIMITS[index]:
            limit = f"at most {_LIMITS[index]:,} either way"
            raise ValueError(
                f"{UNITS[index]} is out of range ({limit}): {_errors.describe(amount)}"
            )
    return amounts
