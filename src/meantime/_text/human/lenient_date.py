"""The date in lenient text: deciding which number is which field, or that this cannot be known."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..._calendar import gregorian
from .. import names, reading

_TOKEN = re.compile(
    r"(?P<digits>[0-9]+)(?P<suffix>(?:st|nd|rd|th)(?![a-z])|[年月日년월일])?"
    r"|(?P<word>[a-z]+)|[^ ,./_:-]",
    re.ASCII | re.IGNORECASE,
)
_FILLERS = ("of", "the", "at", "on", "t")
_SUFFIXES = {"年": "Y", "년": "Y", "月": "M", "월": "M"}
_BARE_NUMBER = (
    "a bare number is ambiguous: it may be a date in some order=, a spreadsheet's serial "
    "number (add it to that spreadsheet's day 0) or a Unix time (see from_timestamp)"
)


class _Field(NamedTuple):
    number: int
    width: int  # 0 for a month's name
    position: int
    role: str  # "Y", "M" or "D" if its form shows that, or else ""


def may_be_bare_digits(text: str, order: str | None) -> bool:
    """Tell whether digits that ISO 8601 would read might be meant in another order."""
    if not (text.isascii() and text.isdigit()):
        return False
    return order in ("DMY", "MDY") or (len(text) == 7 and text[3:5] in ("19", "20"))


def read(r: reading.Reading, text: str, order: str | None, base_year: int, time_end: int) -> int:
    """Read all that is left of the text as a date. Return where it starts, or -1 for none."""
    fields, weekday = _fields(r, text, time_end)
    if not fields and not weekday:
        return -1
    if text.lstrip().startswith("-") and not 0 <= time_end <= text.index("-"):
        raise reading.fault(r, text.index("-"), "a date cannot be negative")
    if len(fields) == 2 and fields[0].width > 4:  # a number with a fraction
        raise reading.fault(r, fields[0].position, _BARE_NUMBER)
    if len(fields) == 1 and fields[0].width > 4:
        fields = _split_digits(r, fields[0], order)
    if len(fields) > 3:
        raise reading.fault(r, fields[3].position, "there are more numbers than a date has")
    if len(fields) < 3:
        raise reading.fault(r, len(text.rstrip()), f"the date has no {_missing(fields)}")
    _check_layout(r, text, fields, time_end)
    candidates = [_ordered(fields, letters) for letters in _orders(fields, order)]
    if not candidates:
        reason = "these are not a year of 2 or 4 digits, a month and a day, in a usual order"
        raise reading.fault(r, fields[0].position, reason)
    year, month, day = _choose(r, candidates, base_year, weekday and weekday[0])
    numbers = _numbers((year, month, day), base_year)
    reading.set_date(r, *numbers, year.position, month.position, day.position)
    if weekday:
        reading.check_weekday(r, *weekday, "")
    return fields[0].position


def _fields(
    r: reading.Reading, text: str, time_end: int
) -> tuple[list[_Field], tuple[int, int] | None]:
    fields, weekday = [], None
    for token in _TOKEN.finditer(text):
        word, position = (token["word"] or "").lower(), token.start()
        if digits := token["digits"]:
            role = _SUFFIXES.get(token["suffix"], "D") if token["suffix"] else ""
            role = role or ("Y" if len(digits) == 4 else "")
            fields.append(_Field(int(digits[:19]), len(digits), position, role))
        elif word in names.MONTHS:
            fields.append(_Field(names.MONTHS[word], 0, position, "M"))
        elif word in names.WEEKDAYS and not weekday:
            weekday = names.WEEKDAYS[word], position
        elif not word:
            r.position = position
            raise reading.expected(r, "part of a date or time")
        elif word not in _FILLERS:
            reason = f"{token[0][:20]!r} is not an English month or weekday"
            if 0 <= time_end <= position and len(word) <= 5:
                reason = (
                    f"{token[0]!r} may be a zone abbreviation, which may mean several offsets: "
                    "give an offset or a zone ID, or remove it and parse a PlainDateTime"
                )
            raise reading.fault(r, position, reason)
    return fields, weekday


def _check_layout(r: reading.Reading, text: str, fields: list[_Field], time_end: int) -> None:
    """Refuse numbers that are joined as a second time or a range of days would be."""
    first, middle, last = (field.position for field in fields)
    before, after = text[first:middle].rstrip()[-1:], text[middle:last].rstrip()[-1:]
    if before != after and fields[1].width and not middle < time_end <= last:
        if after == ":" or (before == ":" and fields[0].width):
            raise reading.fault(r, middle, "this may be a second time, or the date lacks a field")
        if after == "-" and fields[2].width < 3 and not fields[0].width:
            raise reading.fault(r, middle, "this may be a range of days, with no year")


def _split_digits(r: reading.Reading, field: _Field, order: str | None) -> list[_Field]:
    if field.width not in (6, 8) or (field.width == 6 and not order):
        raise reading.fault(r, field.position, _BARE_NUMBER)
    fields, position = [], field.position
    for role in order or "YMD":
        width = field.width - 4 if role == "Y" else 2
        fields.append(_Field(int(r.text[position : position + width]), width, position, role))
        position += width
    return fields


def _missing(fields: list[_Field]) -> str:
    roles = [field.role for field in fields]
    if len(fields) < 2:
        return "full year, month and day"
    return "year" if "Y" not in roles else "month" if "D" in roles else "day"


def _orders(fields: list[_Field], order: str | None) -> list[str]:
    """List the orders that the form of the fields allows, or only the caller's if it is one."""

    def fits(field: _Field, role: str) -> bool:
        return field.role in ("", role) and field.width in ((2, 4) if role == "Y" else (0, 1, 2))

    allowed = [letters for letters in ("DMY", "MDY", "YMD") if all(map(fits, fields, letters))]
    if order in allowed:
        return [order]
    # Beside a month's name, the year comes last unless it shows itself: 15-MAR-24.
    return allowed[:1] if fields[1].width == 0 else allowed


def _ordered(fields: list[_Field], letters: str) -> tuple[str, tuple[_Field, _Field, _Field]]:
    year, month, day = (fields[letters.index(role)] for role in "YMD")
    return letters, (year, month, day)


def _numbers(date: tuple[_Field, _Field, _Field], base_year: int) -> tuple[int, int, int]:
    year, month, day = date
    full_year = gregorian.year_from(base_year, year.number) if year.width == 2 else year.number
    return full_year, month.number, day.number


def _choose(
    r: reading.Reading,
    candidates: list[tuple[str, tuple[_Field, _Field, _Field]]],
    base_year: int,
    weekday: int | None,
) -> tuple[_Field, _Field, _Field]:
    """Return the one valid reading, or else the likeliest, whose fault the caller will report."""
    year = candidates[0][1][0]
    if year.width == 2 and not base_year:
        raise reading.fault(r, year.position, reading.NEEDS_BASE_YEAR)
    valid = {}
    for letters, date in reversed(candidates):
        numbers = _numbers(date, base_year)
        if gregorian.is_valid(*numbers):
            if weekday in (None, gregorian.weekday(gregorian.to_days(*numbers))):
                valid[numbers] = letters, date
    if len(valid) > 1:
        readings = [
            f'{day} {gregorian.MONTH_NAMES[month - 1]} {year} (order="{letters}")'
            for (year, month, day), (letters, _) in reversed(valid.items())
        ]
        position = min(field.position for field in candidates[0][1])
        raise reading.fault(r, position, f"this could be {' or '.join(readings)}")
    likeliest = min(candidates, key=lambda candidate: candidate[1][1].number > 12)
    return next(iter(valid.values()), likeliest)[1]
