"""The forms of a time, an offset and a zone, and finding the layout of a text by them.

A form is a pattern over a sketch (see `lenient_words`), and its named groups are fields of a
`Layout`. What a form has matched is blanked out, and what is left at the end is the date.
"""

from __future__ import annotations

import re
import sys

from .. import reading
from . import lenient_date, lenient_layout
from .lenient_layout import ABSENT, Layout


class Form:
    """A pattern whose named groups are fields, unless they start with an underscore."""

    __slots__ = ("groups", "mark", "pattern")

    def __init__(self, pattern: str, mark: str = "") -> None:
        self.pattern = re.compile(pattern, re.ASCII | re.VERBOSE)
        named = self.pattern.groupindex.items()  # `setattr` is quicker with interned names
        self.groups = {sys.intern(name): index for name, index in named if name[0] != "_"}
        #: What every match contains. Looking for it first spares most searches.
        self.mark = mark


_SECONDS = r"(?P<second>00) (?: (?:[.,]|:(?=000)) (?P<fraction>0+) )?"
_COLONS = (
    r"(?=00?:) (?<![0+-]) (?<!(?<!00)0:) (?<!(?<!0)00:)"  # not the tail of 05:03:2024
    rf"(?P<hour>00?) : (?P<minute>00) (?: : {_SECONDS})? (?!:?0)"
)
_POINTS = rf"(?=0) (?<![0./-]) (?P<hour>00?) (?: \. (?P<minute>00) (?: \. {_SECONDS})? )?"
_HALF = r"""(?: \ {0,3} (?= Ax*\b | L\.?\ ?E\b ) | \ ? (?= L(?![\w/]) ) )
    (?P<half>[AL]x*) (?: (?<=L) \.?\ ?E\b\.? | (?<!L) \.? )?"""

#: What is neither date nor time, or would pass for the wrong one, and what takes its place.
_DISTRACTIONS = [
    (Form(r"\ E=[+-]0+\.0+", "="), lambda found: " " * len(found[0])),  # Go's stopwatch
    (Form(r"^\ *0000:00:(?=00\ )", "0000:"), lambda found: found[0].replace(":", "-")),  # Exif
]
#: The first of these that is found anywhere is the time.
_TIMES = [
    Form(rf"(?P<time> {_COLONS} (?:{_HALF})? )", ":"),
    # With points, a time is told from a date by AM or PM, or by a whole date before it.
    Form(rf"(?P<time> {_POINTS} {_HALF} )"),
    Form(
        r"[-./] \w{1,9} [-./] 0{1,4} [-\ ]"
        rf"(?P<time> (?P<hour>00?) \. (?P<minute>00) \. {_SECONDS} )",
        ".00.00",
    ),
    Form(r"(?<!\w) (?P<time> (?P<hour>00?) H (?P<minute>00) ) (?!0)", "H"),
    Form(r"\b (?P<time> (?:00\ (?=T))? (?P<hour>[NT]x*) ) \b"),
]
_ZONE = Form(r"\[ [\w/+:-]+ \] | (?<![\w/]) [A-Z]x* / [A-Z][\w/+-]*")
_UTC = r"Ux* (?![A-Zx/])"
#: One of these may follow the time, or else come last, as git has it.
_OFFSETS = [
    Form(
        rf"""(?:{_UTC})? \ ? (?P<sign>[+-]) (?P<offset_hours>00?)
        (?: (?P<_colon>:?) (?P<offset_minutes>00)
            (?: (?P=_colon) (?P<offset_seconds>00) )? )? (?!:?0)
        (?: \ (?: (?: (?P<utc>Ux{{1,4}}) | [XFO]x{{1,4}} ) (?![\w/])  # Go and PostgreSQL
                | (?P<echo>[+-]00(?:00)?) \b ) )?
        (?: \ \([^()]*\) )?  # JavaScript and mail"""
    ),
    Form(rf"(?P<utc>{_UTC})"),
]


def place(r: reading.Reading, layout: Layout, sketch: str, order: str | None) -> None:
    """Put the places of all fields in a blank layout. The reading serves only to make errors."""
    for form, replacement in _DISTRACTIONS:
        if form.mark in sketch:
            sketch = form.pattern.sub(replacement, sketch)
    for form in _TIMES:
        if form.mark in sketch and (found := form.pattern.search(sketch)):
            lenient_layout.place(layout, form.groups, found.regs)
            sketch = blanked(sketch, layout.time.start, layout.time.stop)
            break
    if "/" in sketch or "[" in sketch:
        sketch = _take_zone(layout, sketch)
    if "+" in sketch or "-" in sketch or "U" in sketch:
        sketch = _take_offset(r, layout, sketch)
    lenient_date.place(r, layout, sketch, order)


def blanked(text: str, start: int, end: int) -> str:
    """Replace a part of a text by as many spaces."""
    return text[:start] + " " * (end - start) + text[end:]


def _take_zone(layout: Layout, sketch: str) -> str:
    found = _ZONE.pattern.search(sketch)
    if not found:
        return sketch
    start, end = found.span()
    layout.zone = slice(start + 1, end - 1) if sketch[start] == "[" else slice(start, end)
    layout.zone_at = start
    layout.zone_is_critical = True  # so an offset that contradicts it is refused
    return blanked(sketch, start, end)


def _take_offset(r: reading.Reading, layout: Layout, sketch: str) -> str:
    starts = (
        [] if layout.time is ABSENT else [len(sketch) - len(sketch[layout.time.stop :].lstrip())]
    )
    if last_word := sketch.rstrip().rfind(" ") + 1:
        starts.append(last_word)
    for start in starts:
        for form in _OFFSETS:
            if found := form.pattern.match(sketch, start):
                if start == layout.time.stop and _may_be_a_range(layout, found):
                    raise reading.fault(r, start, reading.MAY_BE_A_RANGE)
                lenient_layout.place(layout, form.groups, found.regs)
                layout.zone_at = start
                layout.implied_zone = None if layout.utc is ABSENT else "UTC"
                layout.offset_is_short = layout.offset_minutes.start == layout.sign.stop + 1
                return blanked(sketch, start, found.end())
    return sketch


def _may_be_a_range(layout: Layout, offset: re.Match[str]) -> bool:
    """Tell whether an offset that touches its time could be a second time, written as finely."""
    if not offset[0].startswith("-") or (offset["offset_minutes"] and not offset["_colon"]):
        return False
    return layout.second is ABSENT or bool(offset["offset_seconds"])
