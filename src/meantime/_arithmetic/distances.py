# compiled
"""A distance in its largest whole unit, as people say it."""

from __future__ import annotations

from .._calendar.units import UNIT_NAMES
from .._options import UNSET
from .._zones import zone
from . import differences, queries


def largest(
    secs: int,
    nanos: int,
    offset: int,
    tz: zone.Zone | None,
    end_secs: int,
    end_nanos: int,
    smallest: int,
) -> tuple[int, str]:
    """Return the count and the singular name of the largest unit of which a whole one fits."""
    query = queries.read(UNSET, UNIT_NAMES[: smallest + 1], UNSET, UNSET, False)
    span = differences.between(secs, nanos, offset, tz, end_secs, end_nanos)
    amounts = differences.split(span, query)
    unit = 0
    while unit < smallest and not amounts[unit]:
        unit += 1
    return amounts[unit] or 0, UNIT_NAMES[unit].removesuffix("s")
