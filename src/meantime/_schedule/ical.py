"""The iCalendar lines that describe a recurrence (RFC 5545)."""

from __future__ import annotations

import bisect
import importlib.util
import re
from collections.abc import Iterable, Iterator
from typing import Any

from .. import _errors
from .._values import plain_datetime
from .._values.date import Date
from .._values.instant import Instant
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime
from .._zones import database
from . import occurrences, portable, rule as rules
from .occurrences import Occurrences

_SKIPPED = "X-MEANTIME-SKIPPED"
_WANTED = ("DTSTART", "RRULE", "RDATE", "EXDATE", "EXRULE", "RECURRENCE-ID", _SKIPPED)
_EVENTS = ("VEVENT", "VTODO", "VJOURNAL")
_FOLD = re.compile(r"\r?\n[ \t]")
_LINE = re.compile(r"[^\r\n\ufeff][^\r\n]*")
_NAME = re.compile(r"[A-Za-z0-9-]+")
_PARAMETER = re.compile(r';([A-Za-z0-9-]+)=((?:"[^"]*"|[^";:])*)')


class _Property:
    """A content line of the unfolded text. `at` is where its value starts."""

    def __init__(self, text: str, line: re.Match[str]) -> None:
        self.text, self.start, self.parameters = text, line.start(), {}
        self.is_in_event = False
        name = _NAME.match(text, line.start(), line.end())
        self.name, self.at = (name[0].upper(), name.end()) if name else ("", line.start())
        while parameter := _PARAMETER.match(text, self.at, line.end()):
            self.parameters[parameter[1].upper()] = parameter[2].strip('"')
            self.at = parameter.end()
        if not (self.name and text.startswith(":", self.at)):
            raise _errors.ParseError("expected a line like NAME;PARAMETER=x:value", text, self.at)
        self.at += 1
        self.value = text[self.at : line.end()].rstrip()

    def fault(self, reason: str) -> _errors.ParseError:
        return _errors.ParseError(reason, self.text, self.start)

    def moments(self) -> Iterator[tuple[Any, str | None]]:
        """Yield each value with its zone's ID, if it is a local time in one."""
        at, tz = self.at, _zone_id(self.parameters["TZID"]) if "TZID" in self.parameters else None
        for item in self.value.split(","):
            moment = rules.read_moment(self.text, item.partition("/")[0], at)  # a period's start
            yield moment, tz if type(moment) is PlainDateTime else None
            at += len(item) + 1


def read(source: object) -> Occurrences:
    """Read one event, or its bare lines."""
    folded = rules.limited(source, "the calendar text")
    try:
        return _read(_FOLD.sub("", folded))
    except _errors.ParseError as error:
        cuts, removed = [], [0]
        for fold in _FOLD.finditer(folded):
            cuts.append(fold.start() - removed[-1])
            removed.append(removed[-1] + len(fold[0]))
        position = error.position + removed[bisect.bisect_right(cuts, error.position)]
        raise _errors.ParseError(error.reason, folded, position) from None


def _read(text: str) -> Occurrences:
    found = _properties(text)
    if not found["DTSTART"]:
        raise _errors.ParseError("there is no DTSTART line", text, len(text))
    for line in found["EXRULE"] + found["RECURRENCE-ID"]:
        raise line.fault(f"{line.name} is not supported: give one event's rule and dates")
    for line in found["DTSTART"][1:] + found["RRULE"][1:]:
        raise line.fault(f"there is more than one {line.name}: give one event, with one rule")
    (written, tz), *more = found["DTSTART"][0].moments()
    if more:
        raise found["DTSTART"][0].fault("DTSTART takes one value")
    start = _placed(
        found["DTSTART"][0], written, tz or ("UTC" if type(written) is Instant else None)
    )
    skipped = "omit" if any(line.value.upper() == "OMIT" for line in found[_SKIPPED]) else "forward"
    include = [_like(start, line, *it) for line in found["RDATE"] for it in line.moments()]
    exclude = [
        _like(start, line, *it)
        for line in found["EXDATE"]
        for it in line.moments()
        if not (skipped == "omit" and _is_skipped(line, *it))
    ]
    at, rule_text = next(((it.at, it.value) for it in found["RRULE"]), (0, "FREQ=DAILY;COUNT=1"))
    try:
        rule = rules.Rule(rule_text)
        for name in rules.CLOCK_PARTS if type(start) is Date else ():
            rule.parts.pop(name, None)  # the RFC has readers ignore these
        if type(start) is Date and not any(
            name.startswith("BY") for name in rule.parts.keys() - {"BYSETPOS"}
        ):
            rule.parts.pop("BYSETPOS", None)
        bare = Occurrences(rule, start, include, exclude, skipped, written._secs if tz else None)
    except _errors.ParseError as error:
        raise _errors.ParseError(error.reason, text, at + error.position) from None
    return _led_by_start(bare, exclude) if found["DTSTART"][0].is_in_event else bare


def _led_by_start(bare: Occurrences, exclude: list[Any]) -> Occurrences:
    """Make the start the first occurrence, and count it, as an event's DTSTART is."""
    if bare.matches_start():
        return bare
    rule, count = bare.rule, bare.rule.parts.get("COUNT")
    if count == 1:
        rule = rule.replace(COUNT=None, UNTIL=bare.until_at(bare.series.start))
    elif count:
        rule = rule.replace(COUNT=count - 1)
    return bare.replace(rule, [*bare.include, bare.start], exclude)


def _is_skipped(line: _Property, moment: Any, tz: str | None) -> bool:
    return tz is not None and _placed(line, moment, tz).to_plain() != moment


def _properties(text: str) -> dict[str, list[_Property]]:
    """Collect the wanted lines that stand alone or directly in an event, not in a VTIMEZONE."""
    found: dict[str, list[_Property]] = {name: [] for name in _WANTED}
    components = []
    for match in _LINE.finditer(text):
        if match[0].isspace():
            continue
        line = _Property(text, match)
        if line.name == "BEGIN":
            components.append(line.value.upper())
        elif line.name == "END":
            if not components or components.pop() != line.value.upper():
                raise line.fault("this END matches no BEGIN")
        elif line.name in found and (not components or components[-1] in _EVENTS):
            line.is_in_event = bool(components)
            found[line.name].append(line)
    if components:
        raise _errors.ParseError("the text ends inside a component", text, len(text))
    return found


def _zone_id(name: str) -> str:
    """Find the IANA ID in a TZID, which may have a vendor's prefix or be a Windows name."""
    parts = name.split("/")[-4:]
    for index in range(1, len(parts)) if name.startswith("/") else ():
        if database.find("/".join(parts[index:])):
            return "/".join(parts[index:])
    if " " in name and importlib.util.find_spec("babel"):
        import babel.core

        return str(babel.core.get_global("windows_zone_mapping").get(name, name))
    return name


def _placed(line: _Property, moment: Any, tz: str | None) -> Any:
    """Put a time in a zone, reading a skipped or repeated one as the RFC says."""
    if tz is None:
        return moment
    try:
        if type(moment) is Instant:
            return moment.to_tz(tz)
        return moment.assume_tz(tz, disambiguation="compatible")
    except _errors.TimeZoneNotFoundError:
        raise
    except ValueError as error:
        raise line.fault(str(error)) from None


def _like(start: Any, line: _Property, moment: Any, tz: str | None) -> Any:
    """Convert an RDATE or EXDATE to what the start's type can be compared with."""
    if type(moment) is Date:
        if type(start) is Date or line.name == "EXDATE":
            return moment
        moment = moment.at(start.time())
    if type(start) is Date:
        return (moment.to_fixed_offset() if type(moment) is Instant else moment).date()
    if type(start) is PlainDateTime:
        if tz or type(moment) is Instant:
            raise line.fault(f"this {line.name} has a zone, but DTSTART has none")
        return moment
    placed = _placed(line, moment, tz or start.tz_id)
    return _placed(line, placed.to_instant(), start.tz_id)


def write_as_given(given: Occurrences) -> str:
    """Write bare lines that keep the spelling of a recurrence, for our own reader."""
    it = portable.from_whole_second(given)
    lines = [_line("RDATE", each) for each in it.include]
    return _text(it, lines + [_line("EXDATE", each) for each in it.exclusions()])


def write_for_any_reader(given: Occurrences) -> str:
    """Write lines that mean the same bare and in an event, in the forms that most readers know."""
    it = portable.respelled(given)
    exclude = portable.exclusions(it)
    lines = [_line("RDATE", _without_parameters(each)) for each in it.include]
    lines += [_line("EXDATE", each) for each in exclude]
    lines += [_local_line("EXDATE", it.start, each) for each in portable.in_gaps(it, exclude)]
    return _text(it, lines)


def _without_parameters(moment: Any) -> Any:
    """Convert a value to one that needs no TZID or VALUE, which some readers refuse on RDATE."""
    if type(moment) is Date:
        return plain_datetime.from_parts(occurrences.local_of(moment), 0)
    return moment.to_tz("UTC") if type(moment) is ZonedDateTime else moment


def _text(it: Occurrences, dates: Iterable[str]) -> str:
    start = it.start
    if _is_second_pass(start):
        raise ValueError(f"iCalendar cannot start at {start}, the second pass of a repeated time")
    first = (
        _local_line("DTSTART", start, it.anchor) if it.starts_in_gap() else _line("DTSTART", start)
    )
    lines = [first, f"RRULE:{it.rule}", *dates] + [f"{_SKIPPED}:OMIT"] * (it.skipped == "omit")
    return "\r\n".join("\r\n ".join(re.findall(".{1,74}", line)) for line in lines)


def _is_second_pass(moment: Any) -> bool:
    if type(moment) is not ZonedDateTime or not moment.is_repeated():
        return False
    return bool(moment.to_stdlib().fold)


def _line(name: str, moment: Any) -> str:
    if type(moment) is Date:
        return f"{name};VALUE=DATE:{moment.format_iso(basic=True)}"
    if moment.nanosecond:
        raise ValueError(f"iCalendar has no fractions of a second: round {moment} first")
    if type(moment) is PlainDateTime:
        return f"{name}:{moment.format_iso(basic=True)}"
    if moment.tz_id == "UTC" or _is_second_pass(moment):
        return f"{name}:{moment.to_instant().format_iso(basic=True)}"
    return _local_line(name, moment, occurrences.local_of(moment))


def _local_line(name: str, in_zone: ZonedDateTime, local: int) -> str:
    tz = in_zone.format("VV")
    quoted = f'"{tz}"' if ":" in tz else tz
    return f"{name};TZID={quoted}:{plain_datetime.from_parts(local, 0).format_iso(basic=True)}"
