# cython: overflowcheck=False
"""Reading and writing ISO 8601 durations."""

from __future__ import annotations

from typing import Any

from .._primitives import buffer, scan
from . import reading

# Amounts are listed in this order, with nanoseconds last and None for a unit that is absent.
_LETTERS, _LOWER_LETTERS = "YMWDHMS", "ymwdhms"
_NAMES = ("years", "months", "weeks", "days", "hours", "minutes", "seconds")
_CAP = 2 * 10**12


def read_amounts(text: Any, last_unit: int) -> list[Any]:
    """Read the signed amount of each unit, up to a last one that is allowed."""
    amounts: list[Any] = [None] * 8
    if _read(reading.start(text), amounts, 0, last_unit):
        return [None if amount is None else -amount for amount in amounts]
    return amounts


def read_exact(text: Any, with_days: bool) -> tuple[int, int]:
    """Read a duration of fixed length as seconds and nanoseconds, both signed."""
    r = reading.start(text)
    if _read(r, None, 2 if with_days else 4, 6):
        return -r.seconds, -r.nanos
    return r.seconds, r.nanos


def _read(r: reading.Reading, amounts: list[Any] | None, first_unit: int, last_unit: int) -> bool:
    """Fill in the amounts, sum those of fixed length in `r`, and tell if the sign is minus."""
    sign = scan.char_at(r.chars, 0)
    r.position = 1 if sign in ("+", "-") else 0
    if scan.char_at(r.chars, r.position) not in ("P", "p"):
        raise reading.expected(r, "'P' to start the duration")
    r.position += 1
    unit = -1
    in_time = False
    while unit < 0 or r.position < len(r.text):
        if not in_time and scan.char_at(r.chars, r.position) in ("T", "t"):
            in_time = True
            r.position += 1
        start = r.position
        unit = _component(r, amounts, in_time, unit)
        if unit < first_unit or unit > last_unit:
            raise reading.fault(r, start, not_allowed(unit))
    return sign == "-"


def not_allowed(unit: int) -> str:
    """Say why a delta type refuses a unit."""
    if unit >= 4:
        return f"{_NAMES[unit]} are no part of a date: parse it as an ItemizedDelta"
    other_way = ", or pass days_assumed_24h_ok=True" if unit >= 2 else ""
    return f"{_NAMES[unit]} vary in length: parse it as an ItemizedDelta{other_way}"


def _component(r: reading.Reading, amounts: list[Any] | None, in_time: bool, previous: int) -> int:
    """Read a number and its letter, and return the unit's index."""
    number = _whole_number(r)
    fraction_at = r.position
    if scan.char_at(r.chars, fraction_at) in (".", ","):
        r.position += 1
        reading.fraction(r, 1, 1000)
    letter_at = r.position
    unit = _unit(r, in_time)
    if unit <= previous:
        raise reading.fault(r, letter_at, f"{_NAMES[unit]} cannot follow {_NAMES[previous]}")
    if amounts is not None:
        amounts[unit] = number
    # The cap is beyond any duration, and keeps the product within a machine word.
    r.seconds += number if unit == 6 else min(number, _CAP) * _seconds_in(unit)
    if letter_at > fraction_at:
        if not in_time or r.position < len(r.text):
            reason = "only the last unit can have a fraction, and only hours, minutes or seconds"
            raise reading.fault(r, fraction_at, reason)
        if unit < 6:
            _spread(r, r.text[fraction_at + 1 : letter_at], _seconds_in(unit), amounts)
        elif amounts is not None:
            amounts[7] = r.nanos
    return unit


def _seconds_in(unit: int) -> int:
    return 60 if unit == 5 else 3600 if unit == 4 else 86_400 if unit == 3 else 604_800


def _whole_number(r: reading.Reading) -> int:
    start = r.position
    number, count = scan.number(r.chars, start, 16)
    while count == 16 and scan.char_at(r.chars, r.position) == "0":  # leading zeros take no room
        r.position += 1
        number, count = scan.number(r.chars, r.position, 16)
    if not count:
        raise reading.expected(r, "a number")
    if count == 16:
        raise reading.fault(r, start, "this number is out of range for any duration")
    r.position += count
    return number


def _unit(r: reading.Reading, in_time: bool) -> int:
    letter = scan.char_at(r.chars, r.position)
    if letter in ("M", "m"):
        unit = 5 if in_time else 1
    elif in_time:
        unit = 4 if letter in ("H", "h") else 6 if letter in ("S", "s") else -1
    elif letter in ("D", "d"):
        unit = 3
    else:
        unit = 0 if letter in ("Y", "y") else 2 if letter in ("W", "w") else -1
    if unit < 0:
        options = "H, M or S" if in_time else "Y, M, W or D (H and S come after a T)"
        raise reading.expected(r, f"the unit {options}")
    r.position += 1
    return unit


def _spread(r: reading.Reading, digits: Any, unit_seconds: Any, amounts: list[Any] | None) -> None:
    """Hand a fraction of an hour or a minute down to the smaller units."""
    nanos = int(digits) * unit_seconds * 10**9 // int("1" + "0" * len(digits))
    seconds, r.nanos = divmod(nanos, 10**9)
    r.seconds += seconds
    if amounts is not None:
        if seconds >= 60:
            amounts[5], seconds = divmod(seconds, 60)
        if seconds or r.nanos:
            amounts[6] = seconds
        amounts[7] = r.nanos or None


def write(amounts: tuple[Any, ...], negative: bool, lowercase: bool) -> str:
    """Write the amounts that are present."""
    out = buffer.start()
    buffer.put(out, "-P" if negative else "P")
    letters = scan.chars_of(_LOWER_LETTERS if lowercase else _LETTERS)
    in_time = False
    for unit in range(7):
        if amounts[unit] is None:
            continue
        if unit >= 4 and not in_time:
            in_time = True
            buffer.put_char(out, "T")
        buffer.put_number(out, abs(amounts[unit]), 1)
        if unit == 6 and amounts[7] is not None:
            buffer.put_char(out, ".")
            if amounts[7]:
                buffer.put_trimmed(out, abs(amounts[7]), 9)
            else:
                buffer.put_char(out, "0")
        buffer.put_char(out, scan.char_at(letters, unit))
    return buffer.finish(out)


def exact_amounts(seconds: int, nanos: int) -> tuple[Any, ...]:
    """Split a magnitude into hours, minutes and seconds, leaving out those that are zero."""
    hours, minutes, rest = seconds // 3600, seconds // 60 % 60, seconds % 60
    last = rest if rest or nanos or not seconds else None
    return None, None, None, None, hours or None, minutes or None, last, nanos or None
