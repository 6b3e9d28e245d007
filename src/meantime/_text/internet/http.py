"""The three date forms of HTTP (RFC 9110, section 5.6.7). Letter case and spacing are exact."""

from __future__ import annotations

from collections.abc import Sequence

from ..._calendar import gregorian
from ..._calendar.units import DAY
from .. import names, reading

# What follows the weekday. A capital is a field, and anything else stands for itself.
_PREFERRED, _RFC_850, _ASCTIME = ", D M Y H:I:S g", ", D-M-R H:I:S g", " M E H:I:S Y"
#: How far ahead a two-digit year may lie.
YEARS_AHEAD = 50
_NUMBERS = {
    "D": "day",
    "E": "day",
    "Y": "year",
    "R": "year",
    "H": "hour",
    "I": "minute",
    "S": "second",
}


def read(text: object, now: int) -> reading.Reading:
    """Read a date. The Unix time `now` settles the century of a two-digit year."""
    r = reading.start(text)
    is_long = r.text.startswith(gregorian.WEEKDAY_NAMES)
    weekday = _name(r, gregorian.WEEKDAY_NAMES if is_long else names.SHORT_WEEKDAYS, "weekday")
    form = _RFC_850 if is_long else _PREFERRED if r.text[3:4] == "," else _ASCTIME
    found, at = {}, {}
    for part in form:
        field = {"E": "D", "R": "Y"}.get(part, part)
        at[field] = r.position
        if part == "M":
            found[field] = _name(r, names.SHORT_MONTHS, "month")
        elif part in _NUMBERS:
            width = 4 if part == "Y" else 1 if part == "E" and _skip(r, " ") else 2
            found[field] = reading.digits(r, width, width, _NUMBERS[part])
        elif not _skip(r, "GMT" if part == "g" else part):
            raise reading.expected(r, "'GMT'" if part == "g" else repr(part))
    reading.finish(r)
    reading.set_time(r, found["H"], found["I"], found["S"], at["H"], at["I"], at["S"])
    year = (
        _full_year(found["Y"], (found["M"], found["D"], r.seconds), now) if is_long else found["Y"]
    )
    reading.set_date(r, year, found["M"], found["D"], at["Y"], at["M"], at["D"])
    reading.check_weekday(r, weekday, 0, "")
    r.offset_form = reading.UTC
    return r


def _full_year(digits: int, rest: tuple[int, int, int], now: int) -> int:
    """Return the latest such year that is not more than `YEARS_AHEAD` from now."""
    this_year, month, day = gregorian.from_days(now // DAY)
    last = this_year + YEARS_AHEAD
    year = gregorian.year_from(last - 99, digits)
    return year - 100 if (year, *rest) > (last, month, day, now % DAY) else year


def _skip(r: reading.Reading, literal: str) -> bool:
    if not r.text.startswith(literal, r.position):
        return False
    r.position += len(literal)
    return True


def _name(r: reading.Reading, options: Sequence[str], field: str) -> int:
    for number, name in enumerate(options, 1):
        if _skip(r, name):
            return number
    raise reading.expected(r, f"the {field}, written like {options[0]!r}")
