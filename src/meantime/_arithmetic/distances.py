"""A distance in its largest whole unit, as people say it."""

from __future__ import annotations

from .._calendar.units import UNIT_NAMES
from .._unset import UNSET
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
    mode: object,
) -> tuple[int, str]:
    """Return the count and the singular name of the largest unit of which a whole one fits.

    The count is rounded, and where that fills a larger unit, the answer is in that one.
    """
    unit = smallest
    for rounding in ("trunc", mode):
        query = queries.read(UNSET, UNIT_NAMES[: unit + 1], rounding, UNSET, False)
        span = differences.between(secs, nanos, offset, tz, end_secs, end_nanos)
        amounts = differences.split(span, query)
        unit = _first_present(amounts, unit)
        if mode == "trunc":
            break
    return amounts[unit] or 0, UNIT_NAMES[unit].removesuffix("s")


def _first_present(amounts: list[int | None], last: int) -> int:
    unit = 0
    while unit < last and not amounts[unit]:
        unit += 1
    return unit
