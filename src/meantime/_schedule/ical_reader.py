"""Reading the start, rule and dates of one iCalendar event (RFC 5545)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import cast

from .. import _errors
from .._values.date import Date
from .._values.instant import Instant
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime
from . import rule_reader
from .components import Component
from .content_lines import SKIPPED, Line
from .ical_zones import Zones
from .occurrences import Occurrences
from .rule import Rule, Stamp
from .timeline import Occurrence, local_of

#: The rule of an event that has none.
ONLY_ONCE = rule_reader.read("FREQ=DAILY;COUNT=1")
_SEPARATOR = re.compile(r"([;,=])")
_SPARE_COMMA = re.compile(r",(?=[,;]|$)")


def read(event: Component, start_line: Line, zones: Zones) -> Occurrences:
    """Read an event or bare lines, without any overrides."""
    lines = event.lines
    if "EXRULE" in lines:
        raise lines["EXRULE"][0].fault("EXRULE is not supported: list its dates in EXDATE")
    start, anchor = read_start(start_line, zones)
    omits_skipped = any(line.value.upper() == "OMIT" for line in lines.get(SKIPPED, ()))
    include = [
        like(start, line, stamp, tz)
        for line in lines.get("RDATE", ())
        for stamp, tz in _stamps(line, zones)
    ]
    exclude = [
        like(start, line, stamp, tz)
        for line in lines.get("EXDATE", ())
        for stamp, tz in _stamps(line, zones)
        if not (omits_skipped and _is_skipped(line, stamp, tz))
    ]
    rule_line, *repeats = lines.get("RRULE", [start_line])
    rule = _read_rule(rule_line) if "RRULE" in lines else ONLY_ONCE
    for line in repeats:
        if str(_read_rule(line)) != str(rule):
            raise line.fault("there is more than one RRULE, and they differ")
    if type(start) is Date:
        rule = _without_clock_parts(rule)
    skipped = "omit" if omits_skipped else "forward"
    try:
        bare = Occurrences(rule, start, include or (), exclude or (), skipped, anchor)
    except _errors.ParseError as error:
        raise _in_line(rule_line, error) from None
    if event.kind is None or (rule is ONLY_ONCE and not omits_skipped):
        return bare
    return _led_by_start(bare, exclude)


def only_line(event: Component, name: str) -> Line | None:
    """Return the line with a name, if any. It may be repeated, but not contradicted."""
    lines = event.lines.get(name)
    if not lines:
        return None
    for line in lines[1:]:
        if (line.value, line.parameters) != (lines[0].value, lines[0].parameters):
            raise line.fault(f"there is more than one {name}: give one event, with one rule")
    return lines[0]


def only_stamp(line: Line, zones: Zones) -> tuple[Stamp, str | None]:
    """Return the one value of a line, with its zone's ID if it is a local time in one."""
    stamps = list(_stamps(line, zones))
    if len(stamps) != 1:
        raise line.fault(f"{line.name} takes one value")
    return stamps[0]


def read_start(line: Line, zones: Zones) -> tuple[Occurrence, int | None]:
    """Return the start and, if it has a TZID, its local time as written."""
    stamp, tz = only_stamp(line, zones)
    if type(stamp) is Instant:
        return _in_zone(line, stamp, "UTC"), None
    if type(stamp) is PlainDateTime and tz:
        return _in_zone(line, stamp, tz), local_of(stamp)
    return stamp, None


def _read_rule(line: Line) -> Rule:
    """Read a rule, which in exports may have spare commas, and spaces around its separators."""
    tidied = _SPARE_COMMA.sub("", "".join(map(str.strip, _SEPARATOR.split(line.value))))
    try:
        return rule_reader.read(tidied)
    except _errors.ParseError as error:
        raise _in_line(line, error) from None


def _in_line(line: Line, error: _errors.ParseError) -> _errors.ParseError:
    """Move an error in a tidied rule to its place in the calendar text."""
    at = 0
    for kept in error.text[: error.position + 1]:
        at = line.value.index(kept, at) + 1
    if error.position < len(error.text):
        at -= 1
    return _errors.ParseError(error.reason, line.text, line.value_at + at)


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


def _stamps(line: Line, zones: Zones) -> Iterator[tuple[Stamp, str | None]]:
    """Yield each value of a line with its zone's ID, if it is a local time in one."""
    for item, at in rule_reader.items(line.value, line.value_at):
        if trimmed := item.lstrip():
            start_of_period = trimmed.partition("/")[0].rstrip()
            at += len(item) - len(trimmed)
            stamp = rule_reader.read_stamp(line.text, start_of_period, at)
            yield stamp, (zones.id_of(line) if type(stamp) is PlainDateTime else None)


def _in_zone(line: Line, time: PlainDateTime | Instant, tz: str) -> ZonedDateTime:
    """Put a time in a zone, reading a skipped or repeated one as the RFC says."""
    try:
        if type(time) is Instant:
            return time.to_tz(tz)
        return time.assume_tz(tz, disambiguation="compatible")
    except ValueError as error:
        raise line.fault(str(error)) from None


def _is_skipped(line: Line, stamp: Stamp, tz: str | None) -> bool:
    if tz is None or type(stamp) is not PlainDateTime:
        return False
    return _in_zone(line, stamp, tz).to_plain() != stamp


def like(start: Occurrence, line: Line, stamp: Stamp, tz: str | None) -> Occurrence:
    """Convert a value of a line to what the start's type can be compared with."""
    if type(stamp) is Date:
        if type(start) is Date or line.name == "EXDATE":
            return stamp
        stamp = stamp.at(start.time())
    if type(start) is Date:
        return stamp.to_fixed_offset().date() if type(stamp) is Instant else stamp.date()
    if type(start) is PlainDateTime:
        if tz or type(stamp) is Instant:
            raise line.fault(f"this {line.name} has a zone, but the series' DTSTART has none")
        return stamp
    home = cast(str, start.tz_id)  # it was read with one
    zoned = _in_zone(line, stamp, tz or home)
    return _in_zone(line, zoned.to_instant(), home)
