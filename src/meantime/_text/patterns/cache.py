# compiled
"""The bounded cache of compiled patterns."""

from __future__ import annotations

from ... import _late
from .. import reading
from . import steps

_CAPACITY = 512
_compiled: dict[object, steps.Pattern] = {}


def pattern(text: object) -> steps.Pattern:
    """Return the steps of a caller's pattern."""
    found = _compiled.get(text) if type(text) is str else None
    if found is not None:
        return found
    checked = reading.limited(text, "the pattern")
    return kept(checked) or keep(checked, _late.pattern_syntax.compile_pattern(checked))


def strftime(text: object) -> steps.Pattern:
    """Return the steps of a caller's strftime format."""
    key = (reading.limited(text, "the format"),)
    return kept(key) or keep(key, _late.strftime.compile_format(key[0]))


def for_spec(spec: str) -> steps.Pattern:
    """Return the steps of an f-string's spec: strftime if it has a directive outside quotes."""
    if "%" in spec and (spec[0] == "%" or _late.pattern_syntax.has_directive(spec)):
        return strftime(spec)
    return pattern(spec)


def kept(key: object) -> steps.Pattern | None:
    """Return the pattern that is kept under a key."""
    return _compiled.get(key)


def keep(key: object, found: steps.Pattern) -> steps.Pattern:
    """Keep a pattern, and return it."""
    if len(_compiled) >= _CAPACITY:
        _compiled.clear()  # one atomic step, so threads need no lock
    _compiled[key] = found
    return found
