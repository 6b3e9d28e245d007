"""POSIX TZ strings, which give a zone's rule after its last stored transition (RFC 9636, 3.3)."""

from __future__ import annotations

from .._calendar import gregorian
from .._calendar.units import DAY, HOUR, MINUTE

#: What holds between two transitions: UTC offset, the DST part of that offset, abbreviation.
State = tuple[int, int, str]
#: When in a year a rule fires: form ("M", "J" or ""), three numbers, seconds after midnight.
_Trigger = tuple[str, int, int, int, int]

_DIGITS = "0123456789"
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
_DEFAULT_DATES = "M3.2.0,M11.1.0"  # those of the United States
_DEFAULT_TIME = 2 * HOUR


class Rule:
    """A standard time and, unless `summer` is None, a yearly period of daylight saving."""

    __slots__ = ("standard", "summer", "_start", "_end")

    def __init__(self, text: str) -> None:
        zones, *triggers = text.split(",")
        name, rest = _name(zones)
        offset, rest = _offset(rest)
        self.standard: State = (offset, 0, name)
        self.summer: State | None = None
        if not rest and not triggers:
            return
        name, rest = _name(rest)
        summer, rest = _offset(rest) if rest else (_checked(offset + HOUR), "")
        if rest or len(triggers) != 2:
            raise ValueError("daylight saving needs one start and one end")
        self.summer = (summer, summer - offset, name)
        self._start, self._end = _trigger(triggers[0]), _trigger(triggers[1])

    def transitions(self, first_year: int, last_year: int) -> list[tuple[int, State]]:
        """List the changes of some years in order. Of two at one instant, the later year wins."""
        assert self.summer is not None
        found = {}
        for year in range(first_year, last_year + 1):
            found[_local_time(self._start, year) - self.standard[0]] = self.summer
            found[_local_time(self._end, year) - self.summer[0]] = self.standard
        return sorted(found.items())


def of_setting(text: str) -> Rule:
    """Read the `TZ` variable as the C library does, which has dates for a DST that gives none."""
    zones, _, dates = text.partition(",")
    has_summer = bool(_offset(_name(zones)[1])[1])
    return Rule(f"{zones},{_DEFAULT_DATES}" if has_summer and not dates else text)


def _local_time(trigger: _Trigger, year: int) -> int:
    form, number, week, weekday, seconds = trigger
    if form == "M":
        first, length = gregorian.to_days(year, number, 1), gregorian.month_length(year, number)
        days = gregorian.nth_weekday(first, length, -1 if week == 5 else week, weekday or 7)
    elif form == "J":  # counts from 1 and never counts 29 February
        days = gregorian.to_days(year, 1, number) + (number > 59 and gregorian.is_leap(year))
    else:
        days = gregorian.to_days(year, 1, number + 1)
    return days * DAY + seconds


def _name(text: str) -> tuple[str, str]:
    if text.startswith("<"):
        name, closed, rest = text[1:].partition(">")
        valid = bool(closed) and not name.strip(_LETTERS + _DIGITS + "+-")
    else:
        rest = text.lstrip(_LETTERS)
        name, valid = text[: len(text) - len(rest)], True
    if not (valid and name):
        raise ValueError("expected an abbreviation")
    return name, rest


def _offset(text: str) -> tuple[int, str]:
    rest = text.lstrip("+-:" + _DIGITS)
    return _checked(-_clock(text[: len(text) - len(rest)], 24)), rest  # POSIX counts westward


def _checked(offset: int) -> int:
    if abs(offset) >= DAY:
        raise ValueError("an offset must be less than 24 hours")
    return offset


def _clock(text: str, most_hours: int) -> int:
    hours, *rest = (text[1:] if text.startswith(("+", "-")) else text).split(":", 2)
    seconds = _number(hours, 0, most_hours) * HOUR
    for part, size in zip(rest, (MINUTE, 1), strict=False):
        seconds += _number(part, 0, 59) * size
    return -seconds if text.startswith("-") else seconds


def _trigger(text: str) -> _Trigger:
    day, has_time, time = text.partition("/")
    seconds = _clock(time, 167) if has_time else _DEFAULT_TIME
    if day.startswith("M") and day.count(".") == 2:
        month, week, weekday = day[1:].split(".")
        return "M", _number(month, 1, 12), _number(week, 1, 5), _number(weekday, 0, 6), seconds
    if day.startswith("J"):
        return "J", _number(day[1:], 1, 365), 0, 0, seconds
    return "", _number(day, 0, 365), 0, 0, seconds


def _number(text: str, low: int, high: int) -> int:
    if not 1 <= len(text) <= 3 or text.strip(_DIGITS) or not low <= int(text) <= high:
        raise ValueError(f"expected a number from {low} to {high}")
    return int(text)
