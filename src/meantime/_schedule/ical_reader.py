"""Reading a recurrence from the lines of one iCalendar event (RFC 5545)."""

from __future__ import annotations

import importlib.util
from collections.abc import Iterator
from typing import cast

from .. import _errors
from .._values.date import Date
from .._values.instant import Instant
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime
from .._zones import database
from . import content_lines, rule_reader
from .content_lines import Line
from .occurrences import Occurrences
from .rule import Rule, Stamp
from .timeline import Occurrence, local_of

#: Our own property, which says what becomes of a time that the zone skips.
SKIPPED = "X-MEANTIME-SKIPPED"
_WANTED = ("DTSTART", "RRULE", "RDATE", "EXDATE", "EXRULE", "RECURRENCE-ID", SKIPPED)
_EVENTS = ("VEVENT", "VTODO", "VJOURNAL")
_ONLY_ONCE = "FREQ=DAILY;COUNT=1"  # the rule of an event that has none
_MOST_PARTS_OF_ZONE_ID = 3  # as in America/Argentina/Salta


def read(source: object) -> Occurrences:
    """Read one event, or its bare lines."""
    folded = rule_reader.limited(source, "the calendar text")
    try:
        return _read_unfolded(content_lines.unfold(folded))
    except _errors.ParseError as error:
        position = content_lines.position_in_folded(folded, error.position)
        raise _errors.ParseError(error.reason, folded, position) from None


def _read_unfolded(text: str) -> Occurrences:
    lines = _lines_of_event(text)
    [start_line] = lines["DTSTART"]
    start, anchor = _read_start(start_line)
    omits_skipped = any(line.value.upper() == "OMIT" for line in lines[SKIPPED])
    include = [
        _like(start, line, stamp, tz) for line in lines["RDATE"] for stamp, tz in _stamps(line)
    ]
    exclude = [
        _like(start, line, stamp, tz)
        for line in lines["EXDATE"]
        for stamp, tz in _stamps(line)
        if not (omits_skipped and _is_skipped(line, stamp, tz))
    ]
    rule_text, rule_at = _ONLY_ONCE, 0
    if lines["RRULE"]:
        [rule_line] = lines["RRULE"]
        rule_text, rule_at = rule_line.value, rule_line.value_at
    try:
        rule = rule_reader.read(rule_text)
        if type(start) is Date:
            rule = _without_clock_parts(rule)
        skipped = "omit" if omits_skipped else "forward"
        bare = Occurrences(rule, start, include, exclude, skipped, anchor)
    except _errors.ParseError as error:
        raise _errors.ParseError(error.reason, text, rule_at + error.position) from None
    return bare if start_line.component is None else _led_by_start(bare, exclude)


def _lines_of_event(text: str) -> dict[str, list[Line]]:
    """Collect the wanted lines that stand alone or directly in an event, not in a VTIMEZONE."""
    lines: dict[str, list[Line]] = {name: [] for name in _WANTED}
    for line in content_lines.read(text):
        if line.name in lines and (line.component is None or line.component in _EVENTS):
            lines[line.name].append(line)
    if not lines["DTSTART"]:
        raise _errors.ParseError("there is no DTSTART line", text, len(text))
    for name in ("EXRULE", "RECURRENCE-ID"):
        if lines[name]:
            raise lines[name][0].fault(f"{name} is not supported: give one event's rule and dates")
    for name in ("DTSTART", "RRULE"):
        if len(lines[name]) > 1:
            reason = f"there is more than one {name}: give one event, with one rule"
            raise lines[name][1].fault(reason)
    return lines


def _read_start(line: Line) -> tuple[Occurrence, int | None]:
    """Return the start and, if it has a TZID, its local time as written."""
    (stamp, tz), *more = _stamps(line)
    if more:
        raise line.fault("DTSTART takes one value")
    if type(stamp) is Instant:
        return _in_zone(line, stamp, "UTC"), None
    if type(stamp) is PlainDateTime and tz:
        return _in_zone(line, stamp, tz), local_of(stamp)
    return stamp, None


def _without_clock_parts(rule: Rule) -> Rule:
    """Drop what the RFC has readers ignore for a date, and a BYSETPOS that is then alone."""
    positions = rule.by_position if rule.chooses_dates() else ()
    return rule._replace(by_hour=(), by_minute=(), by_second=(), by_position=positions)


def _led_by_start(bare: Occurrences, exclude: list[Occurrence]) -> Occurrences:
    """Make the start the first occurrence, and count it, as an event's DTSTART is."""
    if bare.matches_start():
        return bare
    rule, count = bare.rule, bare.rule.max_count
    if count == 1:
        rule = rule._replace(max_count=None, until=bare.until_at(bare.series.start))
    elif count:
        rule = rule._replace(max_count=count - 1)
    return bare.replace(rule, [*bare.include, bare.start], exclude)


def _stamps(line: Line) -> Iterator[tuple[Stamp, str | None]]:
    """Yield each value of a line with its zone's ID, if it is a local time in one."""
    tz = _zone_id(line.parameters["TZID"]) if "TZID" in line.parameters else None
    for item, at in rule_reader.items(line.value, line.value_at):
        start_of_period = item.partition("/")[0]
        stamp = rule_reader.read_stamp(line.text, start_of_period, at)
        yield stamp, (tz if type(stamp) is PlainDateTime else None)


def _zone_id(name: str) -> str:
    """Find the IANA ID in a TZID, which may have a vendor's prefix or be a Windows name."""
    if name.startswith("/"):
        parts = name.split("/")[1:][-_MOST_PARTS_OF_ZONE_ID:]
        for first in range(len(parts)):
            candidate = "/".join(parts[first:])
            if database.find(candidate):
                return candidate
    if " " in name and importlib.util.find_spec("babel"):
        import babel.core

        return str(babel.core.get_global("windows_zone_mapping").get(name, name))
    return name


def _in_zone(line: Line, time: PlainDateTime | Instant, tz: str) -> ZonedDateTime:
    """Put a time in a zone, reading a skipped or repeated one as the RFC says."""
    try:
        if type(time) is Instant:
            return time.to_tz(tz)
        return time.assume_tz(tz, disambiguation="compatible")
    except _errors.TimeZoneNotFoundError:
        raise
    except ValueError as error:
        raise line.fault(str(error)) from None


def _is_skipped(line: Line, stamp: Stamp, tz: str | None) -> bool:
    if tz is None or type(stamp) is not PlainDateTime:
        return False
    return _in_zone(line, stamp, tz).to_plain() != stamp


def _like(start: Occurrence, line: Line, stamp: Stamp, tz: str | None) -> Occurrence:
    """Convert an RDATE or EXDATE to what the start's type can be compared with."""
    if type(stamp) is Date:
        if type(start) is Date or line.name == "EXDATE":
            return stamp
        stamp = stamp.at(start.time())
    if type(start) is Date:
        return stamp.to_fixed_offset().date() if type(stamp) is Instant else stamp.date()
    if type(start) is PlainDateTime:
        if tz or type(stamp) is Instant:
            raise line.fault(f"this {line.name} has a zone, but DTSTART has none")
        return stamp
    home = cast(str, start.tz_id)  # it was read with one
    zoned = _in_zone(line, stamp, tz or home)
    return _in_zone(line, zoned.to_instant(), home)
