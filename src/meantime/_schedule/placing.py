"""From a rule's local times to exact times in a zone: in order, and each instant once."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

from .._zones import zone
from .expansion import Expansion

FIRST, LAST = -62_135_596_800, 253_402_300_799  # the seconds of the years 1 to 9999


def in_zone(
    rule: Expansion, tz: zone.Zone, start: int, omits_skipped: bool, low: int, high: int
) -> Iterator[int]:
    """Yield the exact times from `low` to `high`. The recurrence starts at the exact `start`."""
    low = max(low, start)
    if low > high:
        return
    # Near a change, a local time on either side of it can land within the range.
    first = low + min(zone.offset_at(tz, low), zone.offset_at(tz, low - 86_400))
    last = min(high + max(zone.offset_at(tz, high), zone.offset_at(tz, high - 86_400)), LAST)
    moved: deque[int] = deque()  # out of a gap, and waiting for the times that come before them
    times = rule.between(first, last)
    while (local := next(times, None)) is not None:
        before, after = zone.offsets_for_local(tz, local)
        exact = local - before
        if before < after:
            if omits_skipped:
                jump = zone.transition_near(tz, exact, False)
                times = rule.between((jump or 0) + after, last)
            elif low <= exact <= high:
                moved.append(exact)
            continue
        if exact < start:  # the recurrence started in the second pass of this repeated time
            exact = local - after
        while moved and moved[0] <= exact:
            if (earlier := moved.popleft()) < exact:
                yield earlier
        if low <= exact <= high:
            yield exact
    yield from moved


def until(tz: zone.Zone, local: int) -> int:
    """Return the exact time that ends a recurrence at a local time, kept within range."""
    before, after = zone.offsets_for_local(tz, local)
    exact = local - before
    if before < after:  # only what comes before the gap is at or before that local time
        exact = (zone.transition_near(tz, exact, False) or 0) - 1
    return min(max(exact, FIRST), LAST)
