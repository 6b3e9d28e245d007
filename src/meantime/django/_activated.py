"""Times in the activated zone, for input and display."""

from __future__ import annotations

from meantime import Instant, OffsetDateTime, ZonedDateTime

from .._values.aliases import Exact
from . import _entries, _zones


def zone() -> str:
    """Return the ID of the activated zone. That of a fixed one is its offset."""
    found = _zones.zone_of()
    return (
        found if isinstance(found, str) else _entries.offset_of(_zones.placed(Instant.now(), found))
    )


def shown(value: Exact) -> ZonedDateTime | OffsetDateTime:
    """Move a time to the activated zone, unless it is beyond the years 1 to 9999 there."""
    try:
        return value.to_tz(zone())
    except ValueError:
        return value.to_fixed_offset()
