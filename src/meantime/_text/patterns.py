"""The bounded cache of compiled patterns."""

from __future__ import annotations

from typing import Any

from . import pattern_syntax, reading, steps

_CAPACITY = 512
_compiled: dict[Any, steps.Pattern] = {}


def get(text: Any) -> steps.Pattern:
    """Return the steps of a caller's pattern."""
    found = _compiled.get(text) if type(text) is str else None
    if found is None:
        text = reading.limited(text, "the pattern")
        found = _keep(text, pattern_syntax.compile_pattern(text))
    return found


def _keep(key: Any, pattern: steps.Pattern) -> steps.Pattern:
    if len(_compiled) >= _CAPACITY:
        _compiled.clear()  # one atomic step, so threads need no lock
    _compiled[key] = pattern
    return pattern
