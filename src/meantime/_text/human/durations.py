"""Durations as people write them: "1h 30m", "2 weeks and 3 days"."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ... import _late
from ..._calendar.units import (
    DAY,
    HOUR,
    HOURS,
    MINUTE,
    MINUTES,
    NANOS,
    NANOSECONDS,
    SECONDS,
    UNIT_NAMES,
    WEEK,
    WEEKS,
    YEARS,
)
from .. import reading
from ..iso import durations as iso_durations
from . import lenient

# The units in the order of amounts (see `units`), then the parts of a second: nanoseconds
# if the length is fixed, the short name that is written, and the other spellings.
_UNITS = [
    (0, "y", "year years yr yrs"),
    (0, "mo", "month months mos mon mons mth mths"),
    (WEEK * NANOS, "w", "week weeks wk wks"),
    (DAY * NANOS, "d", "day days"),
    (HOUR * NANOS, "h", "hour hours hr hrs"),
    (MINUTE * NANOS, "m", "minute minutes min mins"),
    (NANOS, "s", "second seconds sec secs"),
    (10**6, "ms", "millisecond milliseconds millis msec msecs"),
    (10**3, "us", "microsecond microseconds micros usec usecs \N{MICRO SIGN}s μs"),
    (1, "ns", "nanosecond nanoseconds nanos nsec nsecs"),
]
_BY_NAME = {
    name: unit for unit, (_, *words) in enumerate(_UNITS) for name in " ".join(words).split()
}
_SIGN = re.compile(r" *([+-]?) *")
_NUMBER = re.compile(r"([0-9]+)(?:\.([0-9]+))?|\.([0-9]+)")
_CLOCK = re.compile(r"([0-9]+):([0-5][0-9]):([0-5][0-9])(?:\.([0-9]+))?(?![0-9])")
_UNIT = re.compile(r" *([^\W\d_]*)(?:\.(?![0-9]))?")
_JOINER = re.compile(r"(?:,(?![0-9])| )*(?:(?:and|&) +)?", re.IGNORECASE)


def read_amounts(text: object, last_unit: int) -> list[int | None]:
    """Read the signed amount of each unit, up to a last one that is allowed."""
    sign, parts = _parts(reading.start(text), YEARS, last_unit)
    amounts: list[int | None] = [None] * len(UNIT_NAMES)
    extra = 0
    for unit, (whole, fraction) in parts.items():
        extra += _nanos(unit, 0 if unit <= SECONDS else whole, fraction)
        if unit <= SECONDS:
            amounts[unit] = whole
        if unit > SECONDS or (unit == SECONDS and fraction):
            amounts[SECONDS:] = amounts[SECONDS] or 0, 0
    if parts.get(HOURS, (0, ""))[1].strip("0"):  # only a fraction of an hour makes minutes
        minutes, extra = divmod(extra, MINUTE * NANOS)
        amounts[MINUTES] = (amounts[MINUTES] or 0) + minutes if minutes else amounts[MINUTES]
    if extra:
        amounts[SECONDS] = (amounts[SECONDS] or 0) + extra // NANOS
        amounts[NANOSECONDS] = extra % NANOS or amounts[NANOSECONDS]
    return [amount and sign * amount for amount in amounts]


def read_exact(text: object, with_days: bool) -> int:
    """Read a duration of fixed length as nanoseconds."""
    sign, parts = _parts(reading.start(text), WEEKS if with_days else HOURS, SECONDS)
    return sign * sum(_nanos(unit, *number) for unit, number in parts.items())


def _nanos(unit: int, whole: int, fraction: str) -> int:
    size = _UNITS[unit][0]
    scale: int = 10 ** len(fraction)
    return whole * size + int(fraction or 0) * size // scale


def _parts(
    r: reading.Reading, first_unit: int, last_unit: int
) -> tuple[int, dict[int, tuple[int, str]]]:
    """Return the sign, and for each unit its whole number and the digits of its fraction."""
    text = lenient.tidied(r.text).rstrip()
    sign = _match(_SIGN, text, r)[1]
    parts: dict[int, tuple[int, str]] = {}
    while r.position < len(text) or not parts:
        if parts:
            _match(_JOINER, text, r)
        start = r.position
        for unit, whole, fraction in _next_parts(text, r, parts):
            if unit in parts:
                raise reading.fault(r, start, "this unit has already been given")
            if not first_unit <= min(unit, SECONDS) <= last_unit:
                raise reading.fault(r, start, iso_durations.not_allowed(min(unit, SECONDS)))
            if fraction and unit < HOURS and first_unit == YEARS:
                raise reading.fault(r, start, "a calendar unit cannot have a fraction")
            parts[unit] = int(whole or 0), fraction or ""
    return -1 if sign == "-" else 1, parts


def _next_parts(
    text: str, r: reading.Reading, earlier: dict[int, tuple[int, str]]
) -> list[tuple[int, str, str]]:
    if clock := _CLOCK.match(text, r.position):
        if earlier and text.lstrip().startswith("-"):
            raise reading.fault(r, r.position, "it is unclear whether the minus applies to this")
        r.position = clock.end()
        return [(HOURS, clock[1], ""), (MINUTES, clock[2], ""), (SECONDS, clock[3], clock[4])]
    number = _NUMBER.match(text, r.position)
    if number is None:
        raise reading.expected(r, "a number (a sign goes first, for the whole duration)")
    r.position = number.end()
    if text[r.position : r.position + 1] in (",", ":"):
        raise reading.fault(
            r, r.position, "this is ambiguous: write 1.5 or 1500 with a unit, or 1:30:00"
        )
    word = _match(_UNIT, text, r)
    if word[1].lower() not in _BY_NAME:
        found = f", found {word[1][:20]!r}" if word[1] else ""
        raise reading.fault(r, word.start(1), f"expected a unit like 'h', 'min' or 'days'{found}")
    if word[1] == "M" and HOURS not in earlier:
        raise reading.fault(r, word.start(1), "'M' could be months or minutes: write 'mo' or 'min'")
    return [(_BY_NAME[word[1].lower()], number[1], number[2] or number[3])]


def _match(pattern: re.Pattern[str], text: str, r: reading.Reading) -> re.Match[str]:
    """Step over a pattern that may be empty."""
    match = pattern.match(text, r.position)
    assert match is not None
    r.position = match.end()
    return match


def write(amounts: Sequence[int | None], negative: bool, locale: object) -> str:
    """Write the amounts that are present: exactly, or in the words of a locale."""
    numbers = {
        unit: str(abs(amount))
        for unit, amount in enumerate(amounts[:NANOSECONDS])
        if amount is not None
    }
    if (nanos := amounts[NANOSECONDS]) is not None:
        numbers[SECONDS] += "." + (f"{abs(nanos):09}".rstrip("0") or "0")
    if locale is None:
        return "-" * negative + " ".join(
            number + _UNITS[unit][1] for unit, number in numbers.items()
        )
    parts = [(number, _UNITS[unit][2].split()[0]) for unit, number in numbers.items()]
    parts = [part for part in parts if float(part[0])] or parts[-1:]
    parts[0] = "-" * negative + parts[0][0], parts[0][1]
    return _late.locales.duration(parts, locale)
