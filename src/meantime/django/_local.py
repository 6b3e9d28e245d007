"""The activated zone."""

from __future__ import annotations

from django.utils import timezone

from meantime import OffsetDateTime, ZonedDateTime

from .._stored.database import Exact


def zone() -> str:
    tz = timezone.get_current_timezone()
    return getattr(tz, "key", None) or "UTC"


def shown(value: Exact) -> ZonedDateTime | OffsetDateTime:
    """Move a time to the activated zone, unless it is beyond the years 1 to 9999 there."""
    try:
        return value.to_tz(zone())
    except ValueError:
        return value.to_fixed_offset()
