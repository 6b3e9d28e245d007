"""Values in a person's words: `format_locale` and `format_relative`."""

from __future__ import annotations

from typing import Any

from .._options import UNSET
from .._text import locales
from .._zones.loading import SYSTEM_TZ
from . import moment, value
from .date import Date
from .instant import Instant
from .plain_datetime import PlainDateTime
from .unit_mapping import UNITS
from .zoned_datetime import ZonedDateTime


def in_style(subject: Any, locale: Any, style: Any) -> str:
    """Carry out `format_locale`."""
    is_dst = type(subject) is ZonedDateTime and subject.dst_offset().total("seconds") > 0
    if type(subject) is ZonedDateTime and (subject.tz_id or "+")[0] in "+-":
        subject = subject.to_fixed_offset()  # Babel has names only for the IANA zones
    return locales.in_style(subject.to_stdlib(), locale, style, is_dst)


def relative(subject: Any, to: Any, locale: Any) -> str:
    """Carry out `format_relative`."""
    is_date = type(subject) is Date
    if to is UNSET:
        to = Date.today(SYSTEM_TZ) if is_date else _now_for(subject)
    if is_date or type(subject) is PlainDateTime:
        value.expect(to, type(subject), "to")
    else:
        subject, to = _on_one_calendar(subject, to)
    options = {"naive_arithmetic_ok": True} if type(subject) is PlainDateTime else {}
    amounts = subject.since(to, in_units=UNITS[: 4 if is_date else 7], **options)
    unit = next((unit for unit in amounts if amounts[unit]), "days" if is_date else "seconds")
    return locales.relative(amounts[unit], unit.removesuffix("s"), locale)


def _now_for(subject: Any) -> Any:
    """Return the present, a whole number of seconds from a value that may just have been made."""
    if type(subject) is PlainDateTime:
        now = ZonedDateTime.now(SYSTEM_TZ).to_plain()
        distance = subject.difference(now, naive_arithmetic_ok=True).round()
        return subject.subtract(distance, naive_arithmetic_ok=True)
    exact = subject.to_fixed_offset().to_instant()
    return exact - (exact - Instant.now()).round()


def _on_one_calendar(subject: Any, to: Any) -> tuple[Any, Any]:
    """Put two exact times in a zone that one of them has, or else at the subject's offset."""
    moment.exact_argument(to, "to")
    zoned = next((it for it in (subject, to) if type(it) is ZonedDateTime), None)
    if zoned is not None:
        return zoned + (subject - zoned), zoned + (to - zoned)
    fixed = subject.to_fixed_offset()
    return fixed.to_plain(), to.to_fixed_offset(fixed.offset).to_plain()
