"""The text of a recurrence rule (RFC 5545, section 3.3.10, and RFC 7529)."""

from __future__ import annotations

import copy
import re
from typing import Any

from .. import _checks, _errors
from .._values.date import Date
from .._values.instant import Instant
from .._values.plain_datetime import PlainDateTime

LONGEST = 1_000_000
LARGEST_NUMBER = 10**15 - 1
FREQUENCIES = ("SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY")
WEEKDAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")
CLOCK_PARTS = ("BYHOUR", "BYMINUTE", "BYSECOND")
_WORDS = {
    "FREQ": FREQUENCIES,
    "WKST": WEEKDAYS,
    "RSCALE": ("GREGORIAN",),
    "SKIP": ("OMIT", "BACKWARD", "FORWARD"),
}
# The range of each list of numbers. A negative one counts from the end, and then there is no 0.
_RANGES = {
    "BYMONTH": (1, 12),
    "BYWEEKNO": (-53, 53),
    "BYYEARDAY": (-366, 366),
    "BYMONTHDAY": (-31, 31),
    "BYDAY": (-53, 53),
    "BYHOUR": (0, 23),
    "BYMINUTE": (0, 59),
    "BYSECOND": (0, 60),
    "BYSETPOS": (-366, 366),
}
_FORBIDDEN_WITH = {
    "BYWEEKNO": FREQUENCIES[:-1],
    "BYYEARDAY": ("DAILY", "WEEKLY", "MONTHLY"),
    "BYMONTHDAY": ("WEEKLY",),
}
_ORDER = ("RSCALE", "FREQ", "INTERVAL", "COUNT", "UNTIL", *_RANGES, "WKST", "SKIP")
_DEFAULTS = {"INTERVAL": 1, "WKST": "MO", "SKIP": "OMIT", "RSCALE": "GREGORIAN"}
_MOMENT = re.compile(r"[0-9]{8}(T[0-9]{6}(Z)?)?", re.IGNORECASE)
_NUMBER = re.compile(r"[+-]?[0-9]{1,15}")


class Rule:
    """The parts of a rule by name. BYDAY holds (number or 0, weekday) pairs."""

    def __init__(self, text: Any) -> None:
        self.text = limited(text, "the rule")
        self.parts: dict[str, Any] = {}
        self._positions: dict[str, int] = {}
        start = len(self.text) - len(self.text.lstrip())
        start += 6 if self.text[start : start + 6].upper() == "RRULE:" else 0
        for part in re.compile(r"[^;]+").finditer(self.text, start, len(self.text.rstrip())):
            self._read_part(part[0], part.start())
        self._check()
        self.parts = {name: it for name, it in self.parts.items() if it != _DEFAULTS.get(name)}

    def fault(self, name: str, reason: str) -> _errors.ParseError:
        """Make the error for a part."""
        return _errors.ParseError(reason, self.text, self._positions.get(name, 0))

    def replace(self, **parts: object) -> Rule:
        """Return a rule with some parts changed. None removes a part."""
        rule = copy.copy(self)
        rule.parts = {name: it for name, it in (self.parts | parts).items() if it is not None}
        return rule

    def __str__(self) -> str:
        parts = self.parts | ({"RSCALE": "GREGORIAN"} if "SKIP" in self.parts else {})
        return ";".join(f"{name}={_written(parts[name])}" for name in _ORDER if name in parts)

    def _read_part(self, part: str, position: int) -> None:
        name, _, setting = (part.upper() if part.isascii() else part).partition("=")
        if name in self.parts or name not in _ORDER:
            fault = "is given twice" if name in self.parts else "is not a part of a rule"
            raise _errors.ParseError(f"{_errors.describe(name)} {fault}", self.text, position)
        self._positions[name] = position
        position = min(position + len(name) + 1, len(self.text))
        if name in _WORDS:
            self.parts[name] = self._word(name, setting, position)
        elif name == "UNTIL":
            self.parts[name] = read_moment(self.text, setting, position)
        elif name in _RANGES:
            items = set()
            for item in setting.split(","):
                items.add(self._item(name, item, position))
                position += len(item) + 1
            self.parts[name] = tuple(sorted(items))
        else:
            self.parts[name] = self._number(name, setting, position, 1, LARGEST_NUMBER)

    def _word(self, name: str, word: str, position: int) -> str:
        options = _WORDS.get(name, WEEKDAYS)
        if word not in options:
            reason = f"{name} takes {', '.join(options)}, not {_errors.describe(word)}"
            raise _errors.ParseError(reason, self.text, position)
        return word

    def _item(self, name: str, item: str, position: int) -> Any:
        if name != "BYDAY":
            return self._number(name, item, position, *_RANGES[name])
        weekday = WEEKDAYS.index(self._word(name, item[-2:], position)) + 1
        return self._number(name, item[:-2], position, *_RANGES[name]) if item[:-2] else 0, weekday

    def _number(self, name: str, digits: str, position: int, low: int, high: int) -> int:
        if not (
            _NUMBER.fullmatch(digits) and low <= int(digits) <= high and (int(digits) or not low)
        ):
            bounds = f"from {low}" + (f" to {high}" if high < 999 else "") + " except 0" * (low < 0)
            reason = f"{name} takes numbers {bounds}, not {_errors.describe(digits)}"
            raise _errors.ParseError(reason, self.text, position)
        return int(digits)

    def _check(self) -> None:
        parts = self.parts
        if "FREQ" not in parts:
            raise self.fault("FREQ", "the rule has no FREQ")
        if "COUNT" in parts and "UNTIL" in parts:
            raise self.fault("UNTIL", "COUNT and UNTIL cannot both end a rule")
        for name, frequencies in _FORBIDDEN_WITH.items():
            if name in parts and parts["FREQ"] in frequencies:
                raise self.fault(name, f"{name} does not go with FREQ={parts['FREQ']}")
        if any(number for number, _ in parts.get("BYDAY", ())):
            if parts["FREQ"] not in ("MONTHLY", "YEARLY") or "BYWEEKNO" in parts:
                reason = "a numbered weekday needs FREQ=MONTHLY or YEARLY, without BYWEEKNO"
                raise self.fault("BYDAY", reason)
        if parts.keys() & _RANGES.keys() == {"BYSETPOS"}:
            raise self.fault("BYSETPOS", "BYSETPOS needs another BY part to choose from")


def limited(text: Any, name: str) -> str:
    """Check that an argument is a string within the limit for calendar text."""
    text = _checks.string(text, name)
    if len(text) > LONGEST:
        raise _errors.too_long(text, name, LONGEST)
    return str(text)


def read_moment(text: str, part: str, position: int) -> Date | PlainDateTime | Instant:
    """Read the part of a text at a position as a date, a local time or a time in UTC."""
    match = _MOMENT.fullmatch(part)
    if match is None:
        reason = "expected a date like 20240315, or a time like 20240315T143000 with or without Z"
        raise _errors.ParseError(reason, text, position)
    try:
        return Instant(part) if match[2] else PlainDateTime(part) if match[1] else Date(part)
    except _errors.ParseError as error:
        raise _errors.ParseError(error.reason, text, position + error.position) from None


def _written(setting: Any) -> str:
    if not isinstance(setting, tuple):
        return str(setting) if isinstance(setting, str | int) else setting.format_iso(basic=True)
    if isinstance(setting[0], tuple):
        return ",".join(f"{number or ''}{WEEKDAYS[weekday - 1]}" for number, weekday in setting)
    return ",".join(map(str, setting))
