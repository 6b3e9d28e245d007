"""The bounded cache of compiled patterns."""

from __future__ import annotations

from typing import Any

from . import reading, steps

_CAPACITY = 512
_compiled: dict[Any, steps.Pattern] = {}


def get(text: Any, locale: Any) -> steps.Pattern:
    """Return the steps of a caller's pattern."""
    if type(text) is not str:
        text = reading.limited(text, "the pattern")
    key = text if locale is None else (text, type(locale), str(locale))
    found = _compiled.get(key)
    if found is None:
        from . import pattern_syntax

        found = pattern_syntax.compile_pattern(reading.limited(text, "the pattern"))
        if locale is not None:
            from . import locales

            locales.translate(found, locale)
        _keep(key, found)
    return found


def get_strftime(text: Any) -> steps.Pattern:
    """Return the steps of a caller's strftime format."""
    key = (reading.limited(text, "the format"),)
    found = _compiled.get(key)
    if found is None:
        from . import strftime

        found = _keep(key, strftime.compile_format(key[0]))
    return found


def is_strftime(spec: str) -> bool:
    """Tell whether an f-string's spec has a `%` directive outside a pattern's quotes."""
    if "%" not in spec:
        return False
    from . import pattern_syntax

    return spec[0] == "%" or pattern_syntax.has_directive(spec)


def _keep(key: Any, pattern: steps.Pattern) -> steps.Pattern:
    if len(_compiled) >= _CAPACITY:
        _compiled.clear()  # one atomic step, so threads need no lock
    _compiled[key] = pattern
    return pattern
