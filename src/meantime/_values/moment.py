"""What the four datetime types have in common: their layout, their order and their fields."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Generic, TypeVar

from .. import _checks, _errors, _values
from .._calendar import gregorian, rounding
from .._options import UNSET, LocaleLike
from .._text import pattern_writer, steps
from . import foreign, value

if TYPE_CHECKING:
    from .weekday import Weekday

Peer = TypeVar("Peer", bound="Moment[Any]")

_UNITS_PER_SECOND = {"second": 1, "millisecond": 10**3, "microsecond": 10**6, "nanosecond": 10**9}


class Moment(value.Patterned, Generic[Peer]):
    """Seconds and nanoseconds since 1970, plus the offset that gives the local time.

    An Instant has offset zero. So has a PlainDateTime, whose seconds are on its own clock.
    """

    __slots__ = ("_secs", "_nanos", "_offset")
    _secs: int
    _nanos: int
    _offset: int
    _IS_EXACT = True

    def __eq__(self, other: Any) -> bool:
        if type(other) is not type(self) and not both_exact(self, other):
            return NotImplemented
        return _order(self, other) == 0

    def __lt__(self, other: Peer) -> bool:
        if type(other) is not type(self) and not both_exact(self, other):
            return NotImplemented
        return _order(self, other) < 0

    def __le__(self, other: Peer) -> bool:
        if type(other) is not type(self) and not both_exact(self, other):
            return NotImplemented
        return _order(self, other) <= 0

    def __gt__(self, other: Peer) -> bool:
        if type(other) is not type(self) and not both_exact(self, other):
            return NotImplemented
        return _order(self, other) > 0

    def __ge__(self, other: Peer) -> bool:
        if type(other) is not type(self) and not both_exact(self, other):
            return NotImplemented
        return _order(self, other) >= 0

    def __hash__(self) -> int:
        return self._secs * 8191 + self._nanos

    def format_relative(self, to: Peer = UNSET, locale: LocaleLike = "en") -> str:
        """Say how far this is from another time or from now, in the largest whole unit.

        >>> Instant("2024-01-09T09:00Z").format_relative(to=Instant("2024-01-09T12:30Z"))
        '3 hours ago'
        """
        return _values.wording.relative(self, to, locale)

    def _write(self, pattern: steps.Pattern) -> str:
        local = self._secs + self._offset
        return pattern_writer.write(pattern, self._PARTS, local, self._nanos, self._offset, None)


class LocalMoment(Moment[Peer]):
    """A datetime that has a calendar date and a time of day."""

    __slots__ = ()

    @property
    def year(self) -> int:
        """The year, from 1 to 9999."""
        return gregorian.from_days(days_of(self))[0]

    @property
    def month(self) -> int:
        """The month, from 1 to 12."""
        return gregorian.from_days(days_of(self))[1]

    @property
    def day(self) -> int:
        """The day of the month, from 1."""
        return gregorian.from_days(days_of(self))[2]

    @property
    def hour(self) -> int:
        """The hour, from 0 to 23."""
        return (self._secs + self._offset) // 3600 % 24

    @property
    def minute(self) -> int:
        """The minute, from 0 to 59."""
        return (self._secs + self._offset) // 60 % 60

    @property
    def second(self) -> int:
        """The second, from 0 to 59."""
        return (self._secs + self._offset) % 60

    @property
    def nanosecond(self) -> int:
        """The fraction of the second, from 0 to 999,999,999."""
        return self._nanos

    @property
    def microsecond(self) -> object:
        """Only for NumPy, which would otherwise take the value for a date. Use `nanosecond`."""
        return foreign.microsecond_for_numpy(self._nanos, self._IS_EXACT)

    def day_of_week(self) -> Weekday:
        """Return the day of the week."""
        return _values.weekday.IN_ORDER[gregorian.weekday(days_of(self)) - 1]

    def day_of_year(self) -> int:
        """Return the day's position in its year, from 1."""
        return gregorian.day_of_year(days_of(self))

    def days_in_month(self) -> int:
        """Count the days of the month."""
        year, month, _ = gregorian.from_days(days_of(self))
        return gregorian.month_length(year, month)

    def days_in_year(self) -> int:
        """Count the days of the year."""
        return gregorian.year_length(gregorian.from_days(days_of(self))[0])

    def in_leap_year(self) -> bool:
        """Tell whether the year has a 29 February."""
        return gregorian.is_leap(gregorian.from_days(days_of(self))[0])

    def quarter(self) -> int:
        """Return the quarter of the year, from 1 to 4."""
        return (gregorian.from_days(days_of(self))[1] + 2) // 3


def _order(first: Moment[Any], second: Moment[Any]) -> int:
    return first._secs - second._secs or first._nanos - second._nanos


def both_exact(first: Moment[Any], second: Any) -> bool:
    """Tell whether two values are on the one timeline of exact times."""
    return isinstance(second, Moment) and second._IS_EXACT and first._IS_EXACT


def exact_argument(argument: Any, name: str) -> Moment[Any]:
    """Return an argument that must be an exact time."""
    if not (isinstance(argument, Moment) and argument._IS_EXACT):
        raise _errors.wrong_type(name, "an Instant, OffsetDateTime or ZonedDateTime", argument)
    return argument


def days_of(moment: Moment[Any]) -> int:
    """Return the local date."""
    return (moment._secs + moment._offset) // 86_400


def seconds_of(moment: Moment[Any]) -> int:
    """Return the seconds since local midnight."""
    return (moment._secs + moment._offset) % 86_400


def fill(moment: Moment[Any], secs: int, nanos: int, offset: int) -> None:
    """Set the fields of a new value. Whole seconds in `nanos` carry; the range is checked."""
    if nanos > 999_999_999:
        secs += nanos // 1_000_000_000
        nanos %= 1_000_000_000
    if not -719_161 <= secs // 86_400 <= 2_932_895:  # within a day of an end, offsets matter
        check_range(secs)
        check_range(secs + offset)
    moment._secs = secs
    moment._nanos = nanos
    moment._offset = offset


def check_range(secs: int) -> int:
    """Insist that a count of seconds falls in the supported years."""
    if not gregorian.in_range(secs // 86_400):
        raise _errors.out_of_range()
    return secs


def rounded(moment: Moment[Any], step: int, mode: int) -> tuple[int, int]:
    """Round on the value's own clock, counting steps from midnight; return seconds and nanos."""
    seconds = seconds_of(moment)
    nanos = rounding.round_word(seconds * 1_000_000_000 + moment._nanos, step, mode)
    return moment._secs - seconds + nanos // 1_000_000_000, nanos % 1_000_000_000


def units_per_second(unit: Any) -> int:
    """Check the unit of a timestamp."""
    count: int = 1 if unit == "second" else _checks.choice(unit, _UNITS_PER_SECOND, "unit")
    return count


def timestamp(moment: Moment[Any], unit: Any) -> int:
    """Return the Unix time in a unit, rounded down."""
    count = units_per_second(unit)
    if count == 1:
        return moment._secs
    fraction = moment._nanos // (1_000_000_000 // count)
    if count < 1_000_000_000 or abs(moment._secs) >> 33 == 0:  # fits a machine word
        return moment._secs * count + fraction
    seconds: Any = moment._secs
    total: int = seconds * count + fraction
    return total
