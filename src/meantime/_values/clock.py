"""The current time."""

from __future__ import annotations

import time
from collections.abc import Callable

from .._primitives import integers

_override: Callable[[], tuple[int, int]] | None = None


def now() -> tuple[int, int]:
    """Return the Unix time in seconds and nanoseconds."""
    if _override is not None:
        return _override()
    nanos = time.time_ns()  # looked up on each call, which is how test tools patch it
    if integers.is_word(nanos):
        return split(nanos)
    return divmod(nanos, 1_000_000_000)


def split(nanos: int) -> tuple[int, int]:
    """Split nanoseconds that fit a machine word into seconds and a fraction."""
    return nanos // 1_000_000_000, nanos % 1_000_000_000


def override(source: Callable[[], tuple[int, int]] | None) -> None:
    """Take the time from another source, or from the system again."""
    global _override
    if source is not None and _override is not None:
        raise RuntimeError("the time is already patched: move that patch instead of nesting")
    _override = source
