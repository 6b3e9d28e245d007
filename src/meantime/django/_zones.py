"""The zone that local dates and times are in."""

from __future__ import annotations

import datetime
from typing import TypeAlias

from django.utils import timezone

from meantime import Instant, OffsetDateTime, TimeDelta, ZonedDateTime

#: An IANA ID, or a fixed offset in seconds.
Zone: TypeAlias = str | int


def zone_of(tzinfo: datetime.tzinfo | str | None = None) -> Zone:
    """Name a zone, or else the activated one."""
    tzinfo = timezone.get_current_timezone() if tzinfo is None else tzinfo
    if isinstance(tzinfo, str):
        return Instant.from_timestamp(0).to_tz(tzinfo).tz_id or tzinfo
    if isinstance(name := getattr(tzinfo, "key", None) or getattr(tzinfo, "zone", None), str):
        return name
    if (offset := tzinfo.utcoffset(None)) is None:
        raise ValueError(f"{tzinfo!r} has no IANA ID and no fixed offset: use a ZoneInfo")
    return int(offset.total_seconds()) or "UTC"


def placed(instant: Instant, zone: Zone) -> ZonedDateTime | OffsetDateTime:
    """Return an instant as the clocks of a zone show it."""
    if isinstance(zone, str):
        return instant.to_tz(zone)
    return instant.to_fixed_offset(TimeDelta(seconds=zone))
