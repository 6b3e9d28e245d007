"""A distance in words, like "in 3 hours". English is written here, and needs no Babel."""

from __future__ import annotations

import importlib.util
import re

from ... import _late

_REGIONAL_ENGLISH = re.compile(r"en[-_](?:[A-Za-z]{2}|[0-9]{3})")


def write(count: int, unit: str, locale: object) -> str:
    """Write a signed count of a singular unit."""
    if not _is_english(locale):
        return _late.locales.relative(count, unit, locale)
    if not count:
        return "today" if unit == "day" else "now"
    amount = f"{abs(count)} {unit}{'' if abs(count) == 1 else 's'}"
    return f"in {amount}" if count > 0 else f"{amount} ago"


def _is_english(locale: object) -> bool:
    if isinstance(locale, str) and locale == "en":
        return True
    if isinstance(locale, str) and importlib.util.find_spec("babel") is None:
        return _REGIONAL_ENGLISH.fullmatch(locale) is not None
    found = _late.locales.find(locale)
    return found.language == "en" and found.script in (None, "Latn")
