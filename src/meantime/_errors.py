"""Exceptions and warnings."""

from __future__ import annotations

import sys
import warnings

from . import _late

TYPE_CHECKING = False  # spares importing `typing` at start-up
if TYPE_CHECKING:
    from types import FrameType

    from meantime import ZonedDateTime

_CONTEXT = 40  # characters quoted on each side of a position


class ParseError(ValueError):
    """Malformed text. `reason` says what is wrong at index `position` of `text`.

    >>> try:
    ...     Date("2024-02-30")
    ... except ParseError as error:
    ...     print(error)
    day 30 is out of range for February 2024 (1 to 29), at position 8:
      '2024-02-30'
               ^
    """

    __module__ = "meantime"

    #: Set by `__init__`, or when first read. Our parsers skip `__init__`, as it is slow.
    _reason: str | None = None

    def __init__(self, reason: str, text: str, position: int) -> None:
        super().__init__(reason, text, position)
        self._reason = reason

    @property
    def reason(self) -> str:
        """What is wrong, and which other parser would read the text if there is one."""
        if self._reason is None:  # trying the others is slow, so it waits until now
            self._reason = _late.advice.added_to(self.args[0], self.text)
        return self._reason

    @property
    def text(self) -> str:
        """The text that was refused."""
        return str(self.args[1])

    @property
    def position(self) -> int:
        """The index in the text at which the fault is."""
        return int(self.args[2])

    def __reduce__(self) -> tuple[type[ParseError], tuple[str, str, int]]:
        return ParseError, (self.reason, self.text, self.position)

    def __str__(self) -> str:
        start, end = max(self.position - _CONTEXT, 0), self.position + _CONTEXT
        before = ("..." if start else "") + "'" + _escape(self.text[start : self.position])
        after = _escape(self.text[self.position : end]) + ("'..." if end < len(self.text) else "'")
        caret = " " * len(before) + "^"
        return f"{self.reason}, at position {self.position}:\n  {before}{after}\n  {caret}"

    def __repr__(self) -> str:
        return f"ParseError({self.reason!r}, {describe(self.text)}, {self.position})"


class _UnresolvedTime(ValueError):
    earlier: ZonedDateTime
    later: ZonedDateTime


class SkippedTime(_UnresolvedTime):
    """The zone's clocks jumped over a local time. `earlier` and `later` are the ways out."""

    __module__ = "meantime"


class RepeatedTime(_UnresolvedTime):
    """The zone's clocks showed a local time twice: at `earlier` and at `later`."""

    __module__ = "meantime"


class InvalidOffsetError(ValueError):
    """A UTC offset is not one that the zone has at that local time."""

    __module__ = "meantime"


class TimeZoneNotFoundError(ValueError):
    """There is no such time zone, or its file cannot be used."""

    __module__ = "meantime"


class OutOfRangeError(ValueError):
    """A date or time is beyond the years 1 to 9999."""


class HugeNumberError(ValueError, OverflowError):
    """An integer is far beyond any date or duration. Either base class catches it."""


class MeantimeWarning(UserWarning):
    """The base of all warnings of this library."""

    __module__ = "meantime"


class PotentialDstBugWarning(MeantimeWarning):
    """The base of the warnings about results that a clock change could make wrong."""

    __module__ = "meantime"


class DaysAssumed24HoursWarning(PotentialDstBugWarning):
    """A day was counted as exactly 24 hours. The escape is `days_assumed_24h_ok=True`."""

    __module__ = "meantime"


class StaleOffsetWarning(PotentialDstBugWarning):
    """A fixed offset was kept for another time. The escape is `stale_offset_ok=True`."""

    __module__ = "meantime"


class NaiveArithmeticWarning(PotentialDstBugWarning):
    """Elapsed time was computed without a zone. The escape is `naive_arithmetic_ok=True`."""

    __module__ = "meantime"


class ImplicitDisambiguationWarning(PotentialDstBugWarning):
    """A skipped or repeated time was resolved by default. The escape is `disambiguation=`."""

    __module__ = "meantime"


class MonthCompositionWarning(MeantimeWarning):
    """Deltas with months were summed unit by unit. The escape is `month_composition_ok=True`."""

    __module__ = "meantime"


class PickleOffsetMismatchWarning(MeantimeWarning):
    """A zone's rules changed since a value was pickled, so its local time has moved."""

    __module__ = "meantime"


_ADVICE: dict[type[Warning], str] = {
    DaysAssumed24HoursWarning: (
        "days are counted as 24 hours here, but a day with a clock change is not that long: "
        "work from a ZonedDateTime, or pass days_assumed_24h_ok=True"
    ),
    StaleOffsetWarning: (
        "the fixed offset is kept, but the place it came from may have another at that time: "
        "use a ZonedDateTime (see assume_tz), or pass stale_offset_ok=True to the method"
    ),
    NaiveArithmeticWarning: (
        "elapsed time on a PlainDateTime ignores clock changes: call assume_tz first, "
        "or use add, subtract or difference with naive_arithmetic_ok=True"
    ),
    MonthCompositionWarning: (
        "months vary in length, so adding this sum to a date can differ from adding its parts "
        "in turn: add them to the date one by one, or use add(..., month_composition_ok=True)"
    ),
}


def warn(category: type[Warning], message: str = "") -> None:
    """Warn at the first frame outside this package, however many frames the build has."""
    frame: FrameType | None = sys._getframe(1)
    level = 2
    while frame is not None and frame.f_globals.get("__name__", "").startswith("meantime."):
        frame = frame.f_back
        level += 1
    warnings.warn(message or _ADVICE[category], category, stacklevel=level)


def out_of_range() -> OutOfRangeError:
    """Make the error for a date or time that the types cannot hold."""
    return OutOfRangeError(
        "the result is out of range: years run from 1 to 9999, locally and in UTC"
    )


def too_long(text: str, name: str, limit: int) -> ParseError:
    """Make the error for text that is over a parser's limit."""
    return ParseError(
        f"{name} has {len(text):,} characters, and the limit is {limit:,}", text, limit
    )


def bad_number(number: int, message: str) -> ValueError:
    """Make the error for an integer of any size that is out of range."""
    return (HugeNumberError if number.bit_length() > 62 else ValueError)(message)


def wrong_type(name: str, expected: str, value: object) -> TypeError:
    """Make the error for an argument of the wrong type."""
    return TypeError(f"{name} must be {expected}, not {type(value).__name__}")


def describe(value: object) -> str:
    """Quote a user's value for a message, shortened and escaped."""
    if isinstance(value, int) and value.bit_length() > 128:
        return f"an integer of {value.bit_length()} bits"
    text = repr(value[: 2 * _CONTEXT] if isinstance(value, str | bytes) else value)
    return text if len(text) <= 2 * _CONTEXT else text[: 2 * _CONTEXT] + "..."


def _escape(text: str) -> str:
    return "".join(c if c.isprintable() and c != "\\" else repr(c)[1:-1] for c in text)
