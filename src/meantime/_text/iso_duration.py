"""Reading and writing ISO 8601 durations."""

from __future__ import annotations

from typing import Any

from .._primitives import buffer, scan
from . import reading

# Amounts are listed in this order, with nanoseconds last and None for a unit that is absent.
_LETTERS = "YMWDHMS"
_NAMES = ("years", "months", "weeks", "days", "hours", "minutes", "seconds")


def read(text: Any, first_unit: int, last_unit: int, remedy: str) -> list[Any]:
    """Read the signed amounts. Units outside an index range are refused with a remedy."""
    r = reading.start(text)
    negative = reading.skip(r, "-")
    if not negative:
        reading.skip(r, "+")
    if not (reading.skip(r, "P") or reading.skip(r, "p")):
        raise reading.expected(r, "'P' to start the duration")
    amounts: list[Any] = [None, None, None, None, None, None, None, None]
    unit = -1
    in_time = False
    while unit < 0 or r.position < len(r.text):
        if not in_time:
            in_time = reading.skip(r, "T") or reading.skip(r, "t")
        start = r.position
        unit = _component(r, amounts, in_time, unit)
        if unit < first_unit or unit > last_unit:
            raise reading.fault(r, start, f"{_NAMES[unit]} are not allowed here: {remedy}")
    if negative:
        return [None if amount is None else -amount for amount in amounts]
    return amounts


def _component(r: reading.Reading, amounts: list[Any], in_time: bool, previous: int) -> int:
    """Read a number and its letter into the amounts, and return the unit's index."""
    number = _whole_number(r)
    fraction_at = r.position
    if reading.skip(r, ".") or reading.skip(r, ","):
        reading.fraction(r, 1, 1000)
    letter_at = r.position
    unit = _unit(r, in_time)
    if unit <= previous:
        raise reading.fault(r, letter_at, f"{_NAMES[unit]} cannot follow {_NAMES[previous]}")
    amounts[unit] = number
    if letter_at > fraction_at:
        if not in_time or r.position < len(r.text):
            reason = "only the last unit can have a fraction, and only hours, minutes or seconds"
            raise reading.fault(r, fraction_at, reason)
        if unit == 6:
            amounts[7] = r.nanos
        else:
            _spread(r.text[fraction_at + 1 : letter_at], 3600 if unit == 4 else 60, amounts)
    return unit


def _whole_number(r: reading.Reading) -> int:
    start = r.position
    count = scan.count_digits(r.text, start)
    if not count:
        raise reading.expected(r, "a number")
    r.position += count
    if count > 15:
        if r.text[start : r.position - 15].strip("0"):
            raise reading.fault(r, start, "this number is out of range for any duration")
        count = 15
    return scan.number(r.text, r.position - count, count)


def _unit(r: reading.Reading, in_time: bool) -> int:
    letter = scan.char_at(r.text, r.position)
    if in_time:
        unit = 4 if letter in "Hh" else 5 if letter in "Mm" else 6 if letter in "Ss" else -1
    elif letter in "Dd":
        unit = 3
    else:
        unit = 0 if letter in "Yy" else 1 if letter in "Mm" else 2 if letter in "Ww" else -1
    if unit < 0:
        options = "H, M or S" if in_time else "Y, M, W or D (H and S come after a T)"
        raise reading.expected(r, f"the unit {options}")
    r.position += 1
    return unit


def _spread(digits: Any, unit_seconds: Any, amounts: list[Any]) -> None:
    """Hand a fraction of an hour or a minute down to the smaller units."""
    nanos = int(digits) * unit_seconds * 10**9 // int("1" + "0" * len(digits))
    seconds, nanos = divmod(nanos, 10**9)
    if seconds >= 60:
        amounts[5], seconds = divmod(seconds, 60)
    if seconds or nanos:
        amounts[6] = seconds
    if nanos:
        amounts[7] = nanos


def write(amounts: tuple[Any, ...], negative: bool, lowercase: bool) -> str:
    """Write the amounts that are present."""
    out = buffer.start()
    buffer.put(out, "-P" if negative else "P")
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
        buffer.put_char(out, scan.char_at(_LETTERS.lower() if lowercase else _LETTERS, unit))
    return buffer.finish(out)


def write_exact(seconds: int, nanos: int, negative: bool, lowercase: bool) -> str:
    """Write a magnitude as hours, minutes and seconds, leaving out those that are zero."""
    hours, minutes, rest = seconds // 3600, seconds // 60 % 60, seconds % 60
    last = rest if rest or nanos or not seconds else None
    amounts = (None, None, None, None, hours or None, minutes or None, last, nanos or None)
    return write(amounts, negative, lowercase)
