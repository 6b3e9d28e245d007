"""`Recurrence`."""

from __future__ import annotations

import bisect
import heapq
import itertools
from collections.abc import Iterable, Iterator
from typing import Any, Generic, Literal, TypeVar, final

from .. import _checks, _errors
from .._primitives import objects
from .._values import date, plain_datetime, value, zoned_datetime
from .._values.date import Date
from .._values.instant import Instant
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime
from . import endpoints, expansion, ical, pickling, placing, rule as rules

T = TypeVar("T", bound=Date | PlainDateTime | ZonedDateTime)

_BILLION = 10**9
_FIRST, _LAST = placing.FIRST * _BILLION, (placing.LAST + 1) * _BILLION - 1
_OMITS = {"forward": False, "omit": True}


@final
class Recurrence(value.Immutable, Generic[T]):
    """The occurrences of an RFC 5545 rule from a start, with `include` added and `exclude` removed.

    Iterate over it lazily. A time that the zone skips moves forward, unless `skipped` is "omit".

    >>> list(Recurrence("FREQ=MONTHLY;BYDAY=-1FR;COUNT=2", start=Date(2024, 1, 1)))
    [Date("2024-01-26"), Date("2024-02-23")]
    """

    # Inside, a value is its key: nanoseconds since 1970, exact for a zone and local otherwise.
    __slots__ = (
        *("_rule", "_start", "_anchor", "_include", "_exclude", "_excluded_days", "_skipped"),
        *("_expansion", "_included_keys", "_excluded_keys"),
    )
    _rule: rules.Rule
    _start: Any
    _anchor: int  # the start's local time as written, which in calendar text may be a skipped one
    _include: tuple[Any, ...]
    _exclude: tuple[Any, ...]
    _excluded_days: frozenset[Date]
    _skipped: str
    _expansion: expansion.Expansion
    _included_keys: list[int]
    _excluded_keys: frozenset[int]

    def __new__(
        cls,
        rule: str,
        start: T,
        *,
        include: Iterable[T] = (),
        exclude: Iterable[T | Date] = (),
        skipped: Literal["forward", "omit"] = "forward",
    ) -> Recurrence[T]:
        return of(rules.Rule(rule), start, include, exclude, skipped, None)

    @staticmethod
    def parse_ical(text: str, /) -> Recurrence[Any]:
        """Read the DTSTART, RRULE, RDATE and EXDATE lines of one event, ignoring its other lines.

        >>> text = "DTSTART;TZID=Asia/Tokyo:20240101T090000\\nRRULE:FREQ=WEEKLY;UNTIL=20240108"
        >>> list(Recurrence.parse_ical(text))[-1]
        ZonedDateTime("2024-01-08 09:00:00+09:00[Asia/Tokyo]")
        """
        return ical.read(text, of)

    def format_ical(self) -> str:
        """Write DTSTART, RRULE, RDATE and EXDATE lines, folded and with CRLF between them."""
        exclude = (*self._exclude, *sorted(self._excluded_days))
        return ical.write(
            str(self._rule), self._start, self._anchor, self._include, exclude, self._skipped
        )

    @property
    def rule(self) -> str:
        """The rule in a standard spelling."""
        return str(self._rule)

    @property
    def start(self) -> T:
        """Where the rule starts. It is an occurrence only if the rule matches it."""
        start: T = self._start
        return start

    def __iter__(self) -> Iterator[T]:
        return self._values(_FIRST, _LAST)

    def after(self, moment: T, /) -> T | None:
        """Return the first occurrence strictly after a value, or None."""
        return next(self._values(self._key_of(moment) + 1, _LAST), None)

    def before(self, moment: T, /) -> T | None:
        """Return the last occurrence strictly before a value, or None."""
        high, found = self._key_of(moment) - 1, None
        if "COUNT" in self._rule.parts:
            return max(self._values(_FIRST, high), default=None)
        # Look back ever farther until there is one, then halve the stretch that may hold a later.
        floor, width = min([_key(self._start), *self._included_keys[:1]]), 86_400 * _BILLION
        while high >= floor:
            low = max(high - width, floor) if found is None else (floor + high) // 2
            candidate = next(self._values(low, high), None)
            if candidate is None:
                high, width = low - 1, width * 4
            else:
                found, floor = candidate, _key(candidate) + 1
                if next(self._values(floor, high), None) is None:
                    break
        return found

    def between(self, start: T, end: T, /) -> list[T]:
        """List the occurrences from `start` up to, but not including, `end`."""
        low, high = self._key_of(start), self._key_of(end)
        if high < low:
            raise ValueError(f"the end {end} is before the start {start}")
        return list(self._values(low, high - 1))

    def __contains__(self, moment: T) -> bool:
        key = self._key_of(moment)
        return next(self._values(key, key), None) is not None

    def _key_of(self, moment: Any) -> int:
        return _key(endpoints.comparable(moment, self._start, "the argument"))

    def _values(self, low: int, high: int) -> Iterator[T]:
        """Yield the occurrences with keys from `low` to `high`, both included."""
        values = self._of_rule(low, high)
        if self._include:
            keys = self._included_keys
            extra = self._include[bisect.bisect_left(keys, low) : bisect.bisect_right(keys, high)]
            values = (each for each, _ in itertools.groupby(heapq.merge(values, extra)))
        if self._exclude:
            values = (each for each in values if _key(each) not in self._excluded_keys)
        if self._excluded_days:
            values = (each for each in values if each.date() not in self._excluded_days)
        return values

    def _of_rule(self, low: int, high: int) -> Iterator[Any]:
        start, parts = self._start, self._rule.parts
        nanos = _key(start) % _BILLION
        if "UNTIL" in parts:
            high = min(high, _key(parts["UNTIL"]) + _BILLION - 1)
        first, last = -((nanos - low) // _BILLION), (high - nanos) // _BILLION
        begin = placing.FIRST if "COUNT" in parts else first
        if type(start) is ZonedDateTime:
            omits = _OMITS[self._skipped]
            times = placing.in_zone(self._expansion, start._zone, start._secs, omits, begin, last)
        else:
            times = self._expansion.between(begin, last)
        if "COUNT" in parts:
            times = itertools.dropwhile(first.__gt__, itertools.islice(times, parts["COUNT"]))
        if type(start) is Date:
            return map(date.from_days, map((86_400).__rfloordiv__, times))
        if type(start) is PlainDateTime:
            return map(plain_datetime.from_parts, times, itertools.repeat(nanos))
        return map(
            zoned_datetime.at_exact, itertools.repeat(start._zone), times, itertools.repeat(nanos)
        )

    def _identity(self) -> tuple[Any, ...]:
        start = self._start, getattr(self._start, "tz_id", None), self._anchor
        return self.rule, start, self._include, self._exclude, self._excluded_days, self._skipped

    def __eq__(self, other: object) -> bool:
        return (
            self._identity() == other._identity() if type(other) is Recurrence else NotImplemented
        )

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        if self._anchor != _local(self._start):
            return f"Recurrence.parse_ical({self.format_ical()!r})"
        options = {
            "include": list(self._include),
            "exclude": [*self._exclude, *sorted(self._excluded_days)],
            "skipped": self._skipped if self._skipped != "forward" else None,
        }
        rest = "".join(f", {name}={setting!r}" for name, setting in options.items() if setting)
        return f'Recurrence("{self.rule}", start={self._start!r}{rest})'

    def __reduce__(self) -> tuple[Any, ...]:
        exclude = [*self._exclude, *sorted(self._excluded_days)]
        anchor = None if self._anchor == _local(self._start) else self._anchor
        arguments = self.rule, self._start, list(self._include), exclude, self._skipped, anchor
        return pickling._load_recurrence, arguments


objects.publish(Recurrence, b"meantime.Recurrence", False)


def of(
    rule: rules.Rule, start: Any, include: Any, exclude: Any, skipped: Any, anchor: int | None
) -> Recurrence[Any]:
    """Check the arguments of a recurrence and make it."""
    if type(start) not in (Date, PlainDateTime, ZonedDateTime):
        raise _errors.wrong_type("start", "a Date, PlainDateTime or ZonedDateTime", start)
    _checks.choice(skipped, _OMITS, "skipped")
    _fit_to_start(rule, start)
    self: Recurrence[Any] = value.Immutable.__new__(Recurrence)
    self._rule, self._start, self._skipped = rule, start, skipped
    self._anchor = _local(start) if anchor is None else anchor
    self._expansion = expansion.Expansion(rule.parts, self._anchor)
    exclude = _listed(exclude, "exclude")
    days = {each for each in exclude if type(each) is Date and type(start) is not Date}
    self._excluded_days = frozenset(days)
    self._exclude = _like(
        start, [it for it in exclude if not (type(it) is Date and it in days)], "exclude"
    )
    self._include = _like(start, _listed(include, "include"), "include")
    self._included_keys = [_key(each) for each in self._include]
    self._excluded_keys = frozenset(map(_key, self._exclude))
    return self


def _fit_to_start(rule: rules.Rule, start: Any) -> None:
    """Refuse what the start's type cannot do, and give UNTIL the form that RFC 5545 wants."""
    parts = rule.parts
    if type(start) is Date:
        if rules.FREQUENCIES.index(parts["FREQ"]) < 3:
            raise rule.fault("FREQ", f"FREQ={parts['FREQ']} needs a start with a time of day")
        for name in rules.CLOCK_PARTS:
            if name in parts:
                raise rule.fault(name, f"{name} needs a start with a time of day")
    until = parts.get("UNTIL")
    if until is None:
        return
    if type(until) is Instant:
        if type(start) is PlainDateTime:
            raise rule.fault("UNTIL", "an UNTIL in UTC needs a start with a zone")
        if type(start) is ZonedDateTime:
            return
    local = _local(until) + (86_399 if type(until) is Date else 0)  # a date counts in full
    if type(start) is ZonedDateTime:
        parts["UNTIL"] = Instant.from_timestamp(placing.until(start._zone, local))
    else:
        is_date = type(start) is Date
        parts["UNTIL"] = (
            date.from_days(local // 86_400) if is_date else plain_datetime.from_parts(local, 0)
        )


def _listed(values: Any, name: str) -> list[Any]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise _errors.wrong_type(name, "a list of values", values)
    return list(values)


def _like(start: Any, values: list[Any], name: str) -> tuple[Any, ...]:
    """Sort values without repeats, as the start's type and in its zone."""
    for each in values:
        endpoints.comparable(each, start, f"each value in {name}")
    if type(start) is ZonedDateTime:
        values = [zoned_datetime.at_exact(start._zone, each._secs, each._nanos) for each in values]
    return tuple(sorted(set(values)))


def _local(moment: Any) -> int:
    seconds: int = moment._count * 86_400 if type(moment) is Date else moment._secs + moment._offset
    return seconds


def _key(moment: Any) -> int:
    if type(moment) is Date:
        return moment._count * 86_400 * _BILLION
    nanos: int = moment._secs * _BILLION + moment._nanos
    return nanos
