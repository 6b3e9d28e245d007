"""Dates and times as people, spreadsheets, databases and logs write them, without guessing.

The time and its zone are found by their shape and blanked out. What is left is the date.
"""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable

from ... import _checks, _errors
from ..._calendar.units import HOUR
from .. import names, reading
from ..internet import http, mail
from ..iso import reader as iso_reader
from . import lenient_date

# One character for another, so that positions stay those of the caller's text.
_TIDY = str.maketrans(
    dict.fromkeys("\t\n\r\v\f\xa0\u202f\u205f\u2060\u3000\ufeff", " ")
    | dict.fromkeys(map(chr, range(0x2000, 0x2010)), " ")  # spaces and direction marks
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-")
)
_WRAPPERS = ("[]", '""', "''")
_FLAGS = re.ASCII | re.IGNORECASE | re.VERBOSE
_HALF = r"(?:\ {0,3} (?P<half>[ap]) \.? \ ? m \b \.? | \ ? (?P<letter>[ap]) (?![\w/]))"
_SECONDS = r"(?P<second>\d\d) (?: (?:[.,]|:(?=\d{3})) (?P<fraction>\d+) )?"
_TIMES = [
    re.compile(pattern, _FLAGS)
    for pattern in (
        rf"(?<![\d+-]) (?<!(?<!\d\d)\d:) (?<!(?<!\d)\d\d:)"  # not the tail of 05:03:2024
        rf"(?P<hour>\d\d?) : (?P<minute>\d\d) (?: : {_SECONDS})? (?!:?\d) {_HALF}?",
        # With points, a time is told from a date by AM or PM, or by a whole date before it.
        rf"(?<![\d./-]) (?P<hour>\d\d?) (?: \. (?P<minute>\d\d) (?: \. {_SECONDS})? )? {_HALF}",
        rf"[-./]\w{{1,9}}[-./]\d{{1,4}}[-\ ] (?P<hour>\d\d?) \. (?P<minute>\d\d) \. {_SECONDS}",
        r"(?<!\w) (?P<hour>\d\d?) h (?P<minute>\d\d) (?!\d)",
        r"\b (?:12\ )? (?P<noon>noon) \b",
    )
]
_OFFSET = re.compile(
    r"""(?P<utc> (?:UTC?|GMT|Z) (?![a-z/]) )?
    (?: \ ? (?P<sign>[+-]) (?P<hours>\d\d?)
        (?: (?P<colon>:?)(?P<minutes>\d\d) (?:(?P=colon)(?P<seconds>\d\d))? )? (?!:?\d)
        (?: \ (?P<abbreviation>[a-z]{2,5}(?![\w/])|[+-]\d\d(?:\d\d)?\b) )?  # Go and PostgreSQL
        (?: \ \([^()]*\) )?  # JavaScript and mail
    )?""",
    _FLAGS,
)
_ZONE_ID = re.compile(r"\[ (?P<bracketed>[\w/+:-]+) \] | (?<![\w/]) [a-z]+ / [a-z][\w/+-]*", _FLAGS)
_MONOTONIC = re.compile(r"\ m=[+-]\d+\.\d+", _FLAGS)  # Go's stopwatch reading, which is no time
_EXIF_DATE = re.compile(r"^(\ *\d{4}):(\d\d):(?=\d\d\ )", _FLAGS)
_LAST_WORD = re.compile(r"(?<=\ ) [^\ ]+ (?=\ *$)", _FLAGS)
_DASH_AFTER_TIME = re.compile(r"[\ Tt]\d\d:\d\d\u2013")  # the en dash is how ranges are typeset
_ORDERS = {order: order for order in ("DMY", "MDY", "YMD")}


def tidied(text: str) -> str:
    """Replace every kind of space and dash by the plain one."""
    return text.translate(_TIDY)


def read(
    text: object, parts: int, given_order: object, base_year: int, now: int
) -> reading.Reading:
    """Read text for a type that has the given parts. `base_year` is 0 if there is none."""
    r = reading.start(text)
    order = None if given_order is None else _checks.choice(given_order, _ORDERS, "order")
    rest = _unwrapped(tidied(r.text))
    is_bare = lenient_date.may_be_bare_digits(rest.strip(), order) and parts != reading.TIME
    if not (is_bare or _DASH_AFTER_TIME.search(r.text)):
        for standard in _standards(rest.strip(), parts, base_year, now):
            with contextlib.suppress(_errors.ParseError):
                return standard(rest.strip())
    rest = _EXIF_DATE.sub(r"\1-\2-", _MONOTONIC.sub(lambda match: " " * len(match[0]), rest))
    rest, time_at, time_end = _take_time(r, rest)
    rest, zone_at = _take_zone(r, rest, time_at, time_end)
    date_at = lenient_date.read(r, rest, order, base_year, time_end)
    _check_parts(r, parts, date_at, time_at, zone_at)
    return r


def _standards(
    text: str, parts: int, base_year: int, now: int
) -> list[Callable[[str], reading.Reading]]:
    if parts & reading.ZONE:
        return [iso_reader.zoned]
    if not parts & reading.OFFSET:
        return [
            {reading.DATE: iso_reader.date, reading.TIME: iso_reader.time}.get(
                parts, iso_reader.plain
            )
        ]

    def in_range(r: reading.Reading) -> reading.Reading:
        reading.exact(r)
        return r

    found = [lambda it: in_range(iso_reader.with_offset(it, True)), iso_reader.zoned]
    # A lone letter is more likely AM or PM than a military zone, and asctime need not be in UTC.
    if not (base_year or re.search(r"\d *[A-Ya-y]\b", text)):
        found.append(lambda it: in_range(mail.read(it, True)))
        found += [lambda it: http.read(it, now)] * text.endswith("GMT")
    return found


def _unwrapped(text: str) -> str:
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    if end - start > 1 and text[start] + text[end - 1] in _WRAPPERS:
        return _blanked(_blanked(text, start, start + 1), end - 1, end)
    # A spreadsheet marks a cell as text with a quote in front.
    return _blanked(text, start, start + 1) if text.startswith("'", start) else text


def _blanked(text: str, start: int, end: int) -> str:
    return text[:start] + " " * (end - start) + text[end:]


def _take_time(r: reading.Reading, text: str) -> tuple[str, int, int]:
    """Read the time, and return the text without it and where it was, or -1."""
    match = next(filter(None, (pattern.search(text) for pattern in _TIMES)), None)
    if match is None:
        return text, -1, -1
    found = match.groupdict("")
    if "noon" in found:
        r.seconds = 12 * HOUR
        return _blanked(text, *match.span()), *match.span()
    start, hour = match.start("hour"), int(found["hour"])
    if half := (found.get("half") or found.get("letter", "")).upper():
        if hour > 12 if half == "A" else hour == 0:
            raise reading.fault(r, start, f"hour {hour} is not in the {half}M")
        hour = hour if hour > 12 else hour % 12 + (12 if half == "P" else 0)
    minute, second = int(found["minute"] or 0), int(found.get("second") or 0)
    minute_at = max(match.start("minute"), 0)
    reading.set_time(r, hour, minute, second, start, minute_at, minute_at + 3)
    r.nanos = int(found.get("fraction", "")[:9].ljust(9, "0"))
    return _blanked(text, start, match.end()), start, match.end()


def _take_zone(r: reading.Reading, text: str, time_at: int, time_end: int) -> tuple[str, int]:
    """Read the zone and the offset, and return the text without them and where they were."""
    found_at = -1
    if named := _ZONE_ID.search(text):
        r.zone, found_at = named["bracketed"] or named[0], named.start()
        r.zone_is_critical = True  # so an offset that contradicts it is refused
        text = _blanked(text, *named.span())
    # The offset follows the time, or else comes last, as git has it.
    starts = [len(text) - len(text[time_end:].lstrip())] if time_end >= 0 else []
    starts += [word.start() for word in _LAST_WORD.finditer(text.rstrip())]
    for start in starts:
        match = _OFFSET.match(text, start)
        if match and (match["utc"] or match["sign"]):
            if start == time_end and _may_be_a_range(r.text[time_at:time_end], match):
                raise reading.fault(r, start, reading.MAY_BE_A_RANGE)
            return _blanked(text, start, _keep_offset(r, match)), start
    return text, found_at


def _may_be_a_range(time: str, offset: re.Match[str]) -> bool:
    """Tell whether an offset that touches its time could be a second time, written as finely."""
    if offset["utc"] or offset["sign"] != "-" or (offset["minutes"] and not offset["colon"]):
        return False
    return bool(offset["seconds"]) or len(re.findall(r"\d+", time)) < 3


def _keep_offset(r: reading.Reading, match: re.Match[str]) -> int:
    """Keep an offset, and return where it ends."""
    if not match["sign"]:
        r.offset_form, r.zone = reading.UTC, r.zone or "UTC"
        return match.end()
    hours, minutes, seconds = match["hours"], match["minutes"] or 0, match["seconds"] or -1
    if len(hours) == 1 and match["minutes"] and not match["colon"]:
        # +530 has one meaning, but +100 or -047 may have lost its last digit.
        if hours < "2" or match["seconds"] or int(minutes) % 15:
            raise reading.fault(r, match.start("sign"), "write this offset like +0530 or +05:30")
    reading.set_offset(r, match.start("sign"), int(hours), int(minutes), int(seconds))
    word = (match["abbreviation"] or "").lower()
    if word in names.MONTHS or word in names.WEEKDAYS or word in ("am", "pm"):
        return match.start("abbreviation")
    if word in names.UTC and not r.offset:
        r.zone = r.zone or "UTC"
    return match.end()


def _check_parts(r: reading.Reading, parts: int, date_at: int, time_at: int, zone_at: int) -> None:
    """Insist that the text has all that the type needs, and nothing that it would drop."""
    end = len(r.text.rstrip())
    if parts & reading.DATE and date_at < 0:
        raise reading.fault(r, end, "there is no date")
    if parts & reading.TIME and time_at < 0:
        raise reading.fault(r, end, "there is no time of day")
    if not parts & reading.DATE and date_at >= 0:
        raise reading.fault(r, date_at, "this type has no date, so it would be lost")
    if not parts & reading.TIME and (r.seconds or r.nanos):
        raise reading.fault(r, time_at, "this type has no time, so any but midnight would be lost")
    if not parts & reading.OFFSET and zone_at >= 0:
        raise reading.fault(r, zone_at, "this type has no offset or zone, so it would be lost")
    if parts & reading.OFFSET and zone_at < 0:
        raise reading.fault(r, end, "no UTC offset: parse it as a PlainDateTime and call assume_tz")
    if parts & reading.ZONE and r.zone is None:
        raise reading.fault(r, end, "no zone ID: parse it as an OffsetDateTime and call assume_tz")
