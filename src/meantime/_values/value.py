"""What all value types have in common."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any, TypeVar

from .. import _checks, _errors, _values
from .._options import UNSET
from .._primitives import objects
from .._text import pattern_reader, patterns, reading, steps
from . import clock

if TYPE_CHECKING:
    from typing_extensions import Self

    from .._options import DateOrder, LocaleLike, LocaleStyle

T = TypeVar("T")

COMPILED = objects.is_compiled()


class Constant:
    """A class constant, made from its ISO text when it is first read."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._value: Any = None

    def __get__(self, instance: object, owner: type[T]) -> T:
        if self._value is None:
            make: Any = owner
            self._value = make(self._text)
        value: T = self._value
        return value


class _PydanticSerializer:
    """What pydantic looks for on a value that it meets without a schema."""

    def __get__(self, instance: object, owner: type) -> Any:
        if "pydantic" not in sys.modules:  # then it is not pydantic that asks
            raise AttributeError("__pydantic_serializer__")
        from ..pydantic import _schemas

        return _schemas.serializer_of(owner)


class Immutable:
    """Something that never changes, and that pydantic knows as a field type."""

    __slots__ = ()
    __pydantic_serializer__ = _PydanticSerializer()

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from ..pydantic import _schemas

        return _schemas.core_schema_of(cls, source, handler)


class Value(Immutable):
    """A value whose `str` is its ISO 8601 text."""

    __slots__ = ()

    def format_iso(self) -> str:
        """Write the value as ISO 8601 text."""
        raise NotImplementedError

    def __str__(self) -> str:
        return self.format_iso()

    def __repr__(self) -> str:
        return f'{type(self).__name__}("{self._repr_text()}")'

    def _repr_text(self) -> str:
        return self.format_iso()


class Itemized(Value):
    """The base of the itemized deltas. It is here so that telling them apart need not load them."""

    __slots__ = ()
    _LAST_UNIT = 6  # the index of the smallest unit that text may have


def is_date_delta(candidate: Any) -> bool:
    """Tell whether something is an ItemizedDateDelta."""
    return isinstance(candidate, Itemized) and candidate._LAST_UNIT == 3


class Patterned(Value):
    """A date or time that patterns can write and read."""

    __slots__ = ()
    _PARTS = 0  # which of the parts in `steps` the type has

    def format(self, pattern: str, /, *, locale: LocaleLike | None = None) -> str:
        """Write the value by a pattern. An f-string's format spec does the same.

        >>> Date(2024, 8, 5).format("D MMMM YYYY", locale="fr"), f"{Time(14, 30):i:mm aa}"
        ('5 août 2024', '2:30 PM')
        """
        return self._write(patterns.get(pattern, locale))

    def __format__(self, spec: str, /) -> str:
        if not _checks.string(spec, "the format spec"):
            return str(self)
        return self.format_strftime(spec) if patterns.is_strftime(spec) else self.format(spec)

    @classmethod
    def parse(
        cls,
        text: str,
        /,
        *,
        pattern: str = UNSET,
        format: str = UNSET,
        locale: LocaleLike | None = None,
        base_year: int | None = None,
    ) -> Self:
        """Read text by a pattern. `format` is another name for `pattern`.

        A two-digit year is one of the hundred years from `base_year` on.

        >>> Date.parse("15 Mar 24", pattern="DD MMM YY", base_year=1970)
        Date("2024-03-15")
        """
        compiled = pattern_of(pattern, format, locale)
        result = cls._of_reading(by_pattern(text, compiled, base_year, cls._PARTS))
        steps.warn_if_ambiguous(compiled)
        return result

    def format_strftime(self, format: str) -> str:
        """Write the value by the `%` directives of `datetime`, in English on every platform.

        >>> Date(2024, 3, 5).format_strftime("%a %-d %b"), f"{Date(2024, 3, 5):%d/%m/%Y}"
        ('Tue 5 Mar', '05/03/2024')
        """
        return self._write(patterns.get_strftime(format))

    @classmethod
    def parse_strptime(cls, text: str, /, format: str) -> Self:
        """Read text by the `%` directives of `datetime`. A date must be given in full.

        >>> Date.parse_strptime("2024 day 60", format="%Y day %j")
        Date("2024-02-29")
        """
        return cls._of_reading(by_strptime(text, format, cls._PARTS))

    @classmethod
    def parse_lenient(
        cls, text: str, /, order: DateOrder | None = None, *, base_year: int | None = None
    ) -> Self:
        """Read text as people, spreadsheets, databases and logs write it. This never guesses.

        >>> Date.parse_lenient("March 15th, 2024"), Date.parse_lenient("3/4/2024", order="DMY")
        (Date("2024-03-15"), Date("2024-04-03"))
        """
        return cls._of_reading(leniently(text, order, base_year, cls._PARTS))

    def format_locale(self, locale: LocaleLike, style: LocaleStyle = "medium") -> str:
        """Write the value as a locale does, in a style from "short" to "full".

        >>> Date(2024, 8, 5).format_locale("de", style="long")
        '5. August 2024'
        """
        return _values.wording.in_style(self, locale, style)

    def _write(self, pattern: steps.Pattern) -> str:
        raise NotImplementedError

    @classmethod
    def _of_reading(cls, r: reading.Reading) -> Self:
        raise NotImplementedError


def pattern_of(pattern: Any, format: Any, locale: Any) -> steps.Pattern:
    """Compile the pattern that `parse` was given."""
    if (pattern is UNSET) == (format is UNSET):
        raise TypeError("parse() takes exactly one of the arguments 'pattern' and 'format'")
    return patterns.get(format if pattern is UNSET else pattern, locale)


def by_pattern(text: Any, compiled: steps.Pattern, base_year: Any, parts: int) -> reading.Reading:
    """Carry out the other arguments of `parse`."""
    return pattern_reader.read(text, compiled, parts, _base_year(base_year))


def by_strptime(text: Any, format: Any, parts: int) -> reading.Reading:
    """Carry out the arguments of `parse_strptime`. POSIX defines %y as 1969 to 2068."""
    return pattern_reader.read(text, patterns.get_strftime(format), parts, 1969)


def leniently(text: Any, order: Any, base_year: Any, parts: int) -> reading.Reading:
    """Carry out the arguments of `parse_lenient`."""
    from .._text import lenient

    return lenient.read(text, parts, order, _base_year(base_year), clock.now()[0])


def _base_year(argument: Any) -> int:
    return 0 if argument is None else _checks.within(argument, "base_year", 1, 9999)


class Counted(Patterned):
    """A value that is one integer: days since 1970, or nanoseconds since midnight."""

    __slots__ = ("_count",)
    _count: int

    def __eq__(self, other: object) -> bool:
        return _gap(self, other) == 0 if type(other) is type(self) else NotImplemented

    def __lt__(self, other: Self) -> bool:
        return _gap(self, other) < 0 if type(other) is type(self) else NotImplemented

    def __le__(self, other: Self) -> bool:
        return _gap(self, other) <= 0 if type(other) is type(self) else NotImplemented

    def __gt__(self, other: Self) -> bool:
        return _gap(self, other) > 0 if type(other) is type(self) else NotImplemented

    def __ge__(self, other: Self) -> bool:
        return _gap(self, other) >= 0 if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return self._count


def _gap(first: Counted, second: Counted) -> int:
    return first._count - second._count


def expect(argument: Any, cls: type[T], name: str) -> T:
    """Return an argument that must be of exactly one of our types."""
    if type(argument) is not cls:
        article = "an" if cls.__name__[0] in "IO" else "a"
        raise _errors.wrong_type(name, f"{article} {cls.__name__}", argument)
    return argument
