"""Where days, hours and rounding steps begin in a zone whose clocks jump.

A period begins whenever the clock shows its first local time. If that time is skipped, it
begins at the jump. If it is repeated, the first showing counts; the second does too if the
period is shorter than a day and fits in the repeated span.
"""

from __future__ import annotations

from typing import Any

from .._calendar import periods, rounding
from .._zones import zone

_BILLION = 10**9


def of_period(tz: zone.Zone, secs: int, offset: int, period: int) -> tuple[int, int]:
    """Return the exact start of the period that holds an exact time, and that of the next."""
    start, end = periods.bounds(secs + offset, period)
    start_offset, other = zone.offsets_for_local(tz, start)
    end_offset, another = zone.offsets_for_local(tz, end)
    if start_offset == other and end_offset == another:
        if period < 0 or start_offset == end_offset:
            return start - start_offset, end - end_offset
    first, following, _ = _near_a_jump(tz, _BILLION * secs, offset, _BILLION * period)
    return first // _BILLION, following // _BILLION


def rounded(
    tz: zone.Zone, secs: int, nanos: int, offset: int, step: int, mode: int
) -> tuple[int, int]:
    """Round an exact time to the start of a step, by the time that elapses to each side."""
    now = _BILLION * secs + nanos
    first, following, odd = _near_a_jump(tz, now, offset, step)
    if now != first and rounding.expands(mode, False, 2 * now - first - following, odd):
        first = following
    return first // _BILLION, first % _BILLION


def _near_a_jump(tz: zone.Zone, now: Any, offset: Any, step: Any) -> tuple[Any, Any, bool]:
    """Find the starts on both sides of `now`, and whether the first is an odd step of its day.

    All is in nanoseconds. A negative step is a calendar period's code, scaled likewise.
    """
    offsets = {offset}
    for local in _local_starts(now + offset * _BILLION, step):
        offsets.update(zone.offsets_for_local(tz, local // _BILLION))
    past, future = [], []
    for other in offsets:
        for local in _local_starts(now + other * _BILLION, step):
            for start in _showings(tz, local, step):
                if start <= now:
                    past.append((start, local))
                else:
                    future.append(start)
    first, local = max(past)
    return first, min(future), local % (86_400 * _BILLION) // step % 2 == 1


def _local_starts(local: Any, step: Any) -> list[Any]:
    """List the local starts around a time, with one more on each side."""
    if step > 0:
        first = local - local % step
        return [first - step, first, first + step, first + 2 * step]
    start, end = periods.bounds(local // _BILLION, step // _BILLION)
    earlier = periods.bounds(start - 1, step // _BILLION)[0]
    later = periods.bounds(end, step // _BILLION)[1]
    return [_BILLION * earlier, _BILLION * start, _BILLION * end, _BILLION * later]


def _showings(tz: zone.Zone, local: Any, step: Any) -> list[Any]:
    before, after = zone.offsets_for_local(tz, local // _BILLION)
    if before < after:
        jump = zone.transition_near(tz, local // _BILLION - before, False)
        assert jump is not None
        return [jump * _BILLION]
    if 0 < step <= _BILLION * min(before - after, 86_399):
        return [local - _BILLION * before, local - _BILLION * after]
    return [local - _BILLION * before]
