"""The date in lenient text: deciding which number may be which field."""

from __future__ import annotations

import itertools
import re

from .. import reading
from .lenient_layout import ABSENT, Layout
from .lenient_words import BEFORE_YEAR_ONE, FILLER, MONTH, NAMED_HOURS, SUFFIXES, WEEKDAY

#: The start and the end of a number or a month's name, and its token in the sketch.
_Field = tuple[int, int, str]

_TOKEN = re.compile(rf"(0+)(?:[{''.join(SUFFIXES)}]x*)?|[A-Z]x*|[^ ,./_:-]")
_ORDERS = ("DMY", "MDY", "YMD")
_WIDTHS = {"Y": (2, 4), "M": (1, 2), "D": (1, 2)}
#: The roles that a field can have, by its digits and the kind of its suffix.
_ROLES = {MONTH: "M", "0": "DM", "00": "DMY", "0000": "Y"} | {
    "0" * width + kind: role for kind, role in SUFFIXES.items() for width in _WIDTHS[role]
}
#: The orders that three fields allow, by the roles that each can have.
_ALLOWED = {
    roles: [order for order in _ORDERS if all(map(str.__contains__, roles, order))]
    for roles in itertools.product({"", *_ROLES.values()}, repeat=3)
}
_INDICES = {order: [order.index(role) for role in "YMD"] for order in _ORDERS}
_LONGEST_ABBREVIATION = 5
_BARE_NUMBER = (
    "a bare number is ambiguous: it may be a date in some order=, a spreadsheet's serial "
    "number (add it to that spreadsheet's day 0) or a Unix time (see from_timestamp)"
)


def place(r: reading.Reading, layout: Layout, sketch: str, order: str | None) -> None:
    """Take all that is left of a sketch as the date, if anything is."""
    fields = _fields(r, layout, sketch)
    if not fields and layout.weekday is ABSENT:
        return
    if sketch.lstrip().startswith("-") and not 0 < layout.time.stop <= sketch.index("-"):
        raise reading.fault(r, sketch.index("-"), "a date cannot be negative")
    if len(fields) != 3:
        fields = _as_three(r, sketch, fields, order)
    first, middle, last = fields
    _check_joints(r, sketch, fields, layout.time.stop)
    orders = _ALLOWED[_ROLES.get(first[2], ""), _ROLES.get(middle[2], ""), _ROLES.get(last[2], "")]
    if not orders:
        reason = "these are not a year of 2 or 4 digits, a month and a day, in a usual order"
        raise reading.fault(r, first[0], reason)
    if order in orders:
        orders = [order]
    elif middle[2] == MONTH:  # the year comes last unless it shows itself: 15-MAR-24
        orders = orders[:1]
    places = slice(first[0], first[1]), slice(middle[0], middle[1]), slice(last[0], last[1])
    dates = []
    for letters in orders:
        year, month, day = _INDICES[letters]
        dates.append((letters, places[year], places[month], places[day]))
    _, layout.year, layout.month, layout.day = dates[0]
    layout.orders = tuple(dates) if len(dates) > 1 else ()
    layout.date_at = first[0]


def _fields(r: reading.Reading, layout: Layout, sketch: str) -> list[_Field]:
    fields = []
    for token in _TOKEN.finditer(sketch):
        start, end = token.span()
        kind = sketch[start]
        if kind == "0":
            fields.append((start, token.end(1), token[0].rstrip("x")))
        elif kind == MONTH:
            fields.append((start, end, MONTH))
        elif kind == WEEKDAY and layout.weekday is ABSENT:
            layout.weekday = slice(start, end)
        elif kind != FILLER:
            raise _stray(r, kind, start, end, 0 < layout.time.stop <= start)
    return fields


def _stray(r: reading.Reading, kind: str, start: int, end: int, is_after_time: bool) -> ValueError:
    """Make the error for a token that is no part of a date."""
    word = r.text[start:end]
    if not "A" <= kind <= "Z":
        r.position = start
        return reading.expected(r, "part of a date or time")
    if kind == BEFORE_YEAR_ONE:
        reason = f"a year {word} is out of range (1 to 9999)"
    elif kind in NAMED_HOURS and is_after_time:
        reason = "this is a second time of day"
    elif is_after_time and len(word) <= _LONGEST_ABBREVIATION:
        reason = (
            f"{word!r} may be a zone abbreviation, which may mean several offsets: "
            "give an offset or a zone ID, or remove it and parse a PlainDateTime"
        )
    else:
        reason = f"{word[:20]!r} is not an English month or weekday"
    return reading.fault(r, start, reason)


def _as_three(
    r: reading.Reading, sketch: str, fields: list[_Field], order: str | None
) -> list[_Field]:
    """Split a run of digits into a year, a month and a day. Refuse any other count of fields."""
    if len(fields) > 3:
        raise reading.fault(r, fields[3][0], "there are more numbers than a date has")
    if not (fields and fields[0][2].startswith("00000")):
        raise reading.fault(r, len(sketch.rstrip()), f"the date has no {_missing(fields)}")
    start, end, _ = fields[0]
    if len(fields) > 1 or end - start not in ((6, 8) if order else (8,)):
        raise reading.fault(r, start, _BARE_NUMBER)
    year_width, fields = end - start - 4, []
    for role in order or "YMD":
        width = year_width if role == "Y" else 2
        fields.append((start, start + width, "0" * width))
        start += width
    return fields


def _missing(fields: list[_Field]) -> str:
    if len(fields) < 2:
        return "full year, month and day"
    roles = [SUFFIXES.get(token[-1]) or _ROLES.get(token) for _, _, token in fields]
    return "year" if "Y" not in roles else "month" if "D" in roles else "day"


def _check_joints(r: reading.Reading, sketch: str, fields: list[_Field], time_end: int) -> None:
    """Refuse numbers that are joined as a second time or a range of days would be."""
    (first, _, first_token), (middle, _, middle_token), (last, end, last_token) = fields
    before, after = sketch[first:middle].rstrip()[-1:], sketch[middle:last].rstrip()[-1:]
    if before != after and middle_token != MONTH and not middle < time_end <= last:
        if after == ":" or (before == ":" and first_token != MONTH):
            raise reading.fault(r, middle, "this may be a second time, or the date lacks a field")
        if after == "-" and first_token == MONTH and (end - last < 3 or last_token == MONTH):
            raise reading.fault(r, middle, "this may be a range of days, with no year")
