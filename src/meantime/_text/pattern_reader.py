"""Following a pattern's steps to read text."""

from __future__ import annotations

from typing import Any, final

from .. import _errors
from .._primitives import scan
from .._zones import database
from . import reading, steps

_FIELD_NAMES = {
    "Y": "year",
    "y": "year",
    "M": "month",
    "D": "day",
    "E": "weekday",
    "H": "hour",
    "i": "hour",
    "a": "AM or PM",
    "m": "minute",
    "s": "second",
}
_MISSING = {
    steps.DATE: "a year, a month and a day",
    steps.OFFSET: "an offset (x or X); without one, parse a PlainDateTime and call assume_tz",
    steps.ZONE: "a zone ID (VV); without one, parse another type and call assume_tz",
}


@final
class _Found:
    """The usual fields with their positions; `other` holds (number, position) for the rest."""

    __slots__ = (
        *("year", "month", "day", "hour", "minute", "second", "other"),
        *("year_at", "month_at", "day_at", "hour_at", "minute_at", "second_at"),
    )

    def __init__(self) -> None:
        self.year = self.month = self.day = self.hour = self.minute = self.second = 0
        self.year_at = self.month_at = self.day_at = 0
        self.hour_at = self.minute_at = self.second_at = 0
        self.other: dict[str, tuple[int, int]] = {}


def read(text: Any, pattern: steps.Pattern, parts: int) -> reading.Reading:
    """Read text for a type that has the given parts."""
    _check_readable(pattern, parts)
    r = reading.start(text)
    found = _Found()
    skipping = 0
    for step in pattern.steps:
        kind, start = step.kind, r.position
        if skipping:
            skipping -= 1
        elif kind == "L":
            _literal(r, step.text)
        elif kind == "N":
            _keep(found, step.field, _number(r, step), start)
        elif kind == "T":
            _keep(found, step.field, _name(r, step), start)
        elif kind in ("f", "F"):
            _fraction(r, step)
        elif kind in ("x", "X"):
            _offset(r, step)
        elif kind == "[":
            skipping = 0 if _more_follows(r, step.text == ":") else step.width
        else:
            _zone(r)
    reading.finish(r)
    _assemble(r, found, parts)
    return r


def _check_readable(pattern: steps.Pattern, parts: int) -> None:
    steps.check_fits(pattern, parts)
    if pattern.output_only:
        position = [step.position for step in pattern.steps if step.kind == "z"][0]  # noqa: RUF015
        reason = "an abbreviation does not identify a zone, so it cannot be parsed: use VV or x"
        raise _errors.ParseError(reason, pattern.text, position)
    missing = parts & ~pattern.gives
    if parts & steps.ZONE:  # a zone can supply the offset
        missing &= ~steps.OFFSET
    if missing:
        reason = f"to parse this type, the pattern needs {_MISSING[missing & -missing]}"
        raise _errors.ParseError(reason, pattern.text, len(pattern.text))


def _literal(r: reading.Reading, literal: str) -> None:
    for wanted in literal:
        if r.position >= len(r.text) or not reading.skip(r, wanted):
            raise reading.expected(r, repr(wanted))


def _number(r: reading.Reading, step: steps.Step) -> int:
    return reading.digits(r, step.fewest, step.most, _FIELD_NAMES[step.field])


def _name(r: reading.Reading, step: steps.Step) -> int:
    rest = r.text[r.position : r.position + len(step.choices[0][0])].lower()
    for name, number in step.choices:
        if rest.startswith(name):
            r.position += len(name)
            return number
    raise reading.expected(r, f"the {_FIELD_NAMES[step.field]}, written like {step.names[0]!r}")


def _fraction(r: reading.Reading, step: steps.Step) -> None:
    if not step.text or (scan.count_digits(r.chars, r.position + 1) and reading.skip(r, ".")):
        reading.fraction(r, step.fewest, step.most)


def _more_follows(r: reading.Reading, after_colon: bool) -> bool:
    if after_colon:
        return scan.char_at(r.chars, r.position) == ":"
    return scan.count_digits(r.chars, r.position) > 0


def _offset(r: reading.Reading, step: steps.Step) -> None:
    if step.kind == "X" and (reading.skip(r, "Z") or reading.skip(r, "z")):
        r.offset_form = "Z"
    else:
        _numeric_offset(r, step)


def _numeric_offset(r: reading.Reading, step: steps.Step) -> None:
    start = r.position
    if scan.char_at(r.chars, start) not in ("+", "-"):
        raise reading.expected(r, "an offset starting with '+' or '-'")
    r.position += 1
    hours, minutes, seconds = reading.digits(r, 2, 2, "offset hour"), 0, -1
    separator = ":" if step.width % 2 else ""
    if step.width > 1:
        _literal(r, separator)
        minutes = reading.digits(r, 2, 2, "offset minute")
    if step.width > 3 and _more_follows(r, separator == ":"):
        _literal(r, separator)
        seconds = reading.digits(r, 2, 2, "offset second")
    reading.set_offset(r, start, hours, minutes, seconds)


def _zone(r: reading.Reading) -> None:
    rest = r.text[r.position :]
    length = len(rest) - len(rest.lstrip(database.ID_CHARACTERS))
    if rest.startswith(("+", "-")) and scan.shaped(r.chars, r.position + 1, b"00:00") >= 0:
        length = 6
    if not length:
        raise reading.expected(r, "a zone ID")
    r.zone = rest[:length]
    r.position += length


def _keep(found: _Found, field: str, number: int, position: int) -> None:
    if field == "Y":
        found.year, found.year_at = number, position
    elif field == "M":
        found.month, found.month_at = number, position
    elif field == "D":
        found.day, found.day_at = number, position
    elif field == "H":
        found.hour, found.hour_at = number, position
    elif field == "m":
        found.minute, found.minute_at = number, position
    elif field == "s":
        found.second, found.second_at = number, position
    else:
        found.other[field] = (number, position)


def _assemble(r: reading.Reading, found: _Found, parts: int) -> None:
    if "y" in found.other:
        raise reading.fault(r, found.other["y"][1], "a two-digit year does not say its century")
    if parts & steps.DATE:
        reading.set_date(
            r, found.year, found.month, found.day, found.year_at, found.month_at, found.day_at
        )
    if "E" in found.other:
        reading.check_weekday(r, found.other["E"][0], found.other["E"][1], "")
    if "i" in found.other:
        found.hour, found.hour_at = found.other["i"]
        reading.check(r, found.hour, 1, 12, "hour of the 12-hour clock", found.hour_at)
        if "a" in found.other:
            found.hour = found.hour % 12 + 12 * (found.other["a"][0] - 1)
    reading.set_time(
        r, found.hour, found.minute, found.second, found.hour_at, found.minute_at, found.second_at
    )
