"""Making a zone from an ID, a fixed offset or the system's settings. Nothing here is cached."""

from __future__ import annotations

import datetime
import io
import os
import sys

from .. import _errors
from . import database, posix, tzif
from .zone import Zone, offset_at

_LOCALTIME = "/etc/localtime"
_HAS_LOCALTIME = sys.platform in ("linux", "darwin")


class SystemZone:
    """The type of `SYSTEM_TZ`, which stands for the system's zone wherever an ID is taken."""

    __slots__ = ()
    __module__ = "meantime"

    def __repr__(self) -> str:
        return "SYSTEM_TZ"

    def __reduce__(self) -> str:
        return "SYSTEM_TZ"


SYSTEM_TZ = SystemZone()


def by_id(key: str) -> Zone:
    """Load the zone with an IANA ID in any letter case, or with an ID like "+05:30"."""
    if key.startswith(("+", "-")):
        return _fixed(key)
    found = database.find(key)
    if found is None:
        raise _errors.TimeZoneNotFoundError(
            f"no time zone has the ID {_errors.describe(key)}{_suggestions(key)}"
        )
    return from_file(*found, name=key)


def from_file(key: str | None, data: bytes, name: str) -> Zone:
    """Make a zone from the content of a TZif file."""
    try:
        return Zone(key, data, *tzif.read(data))
    except ValueError as error:
        message = f"the file of time zone {name!r} is corrupt: {error}"
        raise _errors.TimeZoneNotFoundError(message) from None


def of_system() -> Zone:
    """Load the zone that `TZ` names, or else the one the operating system is set to."""
    setting = os.environ.get("TZ")
    if setting is not None:
        return _from_setting(setting.removeprefix(":"))
    if not _HAS_LOCALTIME:
        import tzlocal

        tzlocal.reload_localzone()
        return by_id(tzlocal.get_localzone_name())
    # The C library defines a system without this file to be on UTC.
    return _from_path(_LOCALTIME) if os.path.lexists(_LOCALTIME) else by_id("UTC")


def to_tzinfo(zone: Zone) -> datetime.tzinfo:
    """Make the stdlib's form of a zone that has an ID."""
    import zoneinfo

    assert zone.key is not None
    if isinstance(zone.source, str):
        return datetime.timezone(datetime.timedelta(seconds=offset_at(zone, 0)), zone.key)
    same_path = database.get_tzpath() == zoneinfo.TZPATH
    if same_path and database.find(zone.key) == (zone.key, zone.source):
        return zoneinfo.ZoneInfo(zone.key)
    # zoneinfo would find other rules under this ID, or none.
    return zoneinfo.ZoneInfo.from_file(io.BytesIO(zone.source), key=zone.key)


def _from_setting(setting: str) -> Zone:
    if os.path.isabs(setting):
        return _from_path(setting)
    if not any(map(str.isdigit, setting)) or database.find(setting):
        return by_id(setting or "UTC")
    try:
        rule = posix.Rule(setting)
    except ValueError as error:
        raise _errors.TimeZoneNotFoundError(
            f"TZ={_errors.describe(setting)} is neither a zone ID nor a POSIX TZ string: {error}"
        ) from None
    return Zone(None, setting, [], [rule.standard], rule)


def _from_path(path: str) -> Zone:
    data = database.read_file(path)
    if data is None:
        raise _errors.TimeZoneNotFoundError(f"the system's zone file {path!r} does not exist")
    # The link's own target keeps the name that was chosen, where that name is an alias.
    for target in (path, os.readlink(path) if os.path.islink(path) else "", os.path.realpath(path)):
        _, marker, rest = target.rpartition("/zoneinfo")
        found = database.find(rest.partition("/")[2]) if marker else None
        if found:
            return from_file(*found, name=path)
    return from_file(None, data, name=path)


def _fixed(key: str) -> Zone:
    offset = database.fixed_offset(key)
    if offset is None:
        raise _errors.TimeZoneNotFoundError(
            f"{_errors.describe(key)} is not a fixed zone: write it like '+05:30', below 24 hours"
        )
    key = f"{'-' if offset < 0 else '+'}{abs(offset) // 3600:02}:{abs(offset) // 60 % 60:02}"
    return Zone(key, key, [], [(offset, 0, key)], None)


def _suggestions(key: str) -> str:
    import difflib

    if len(key) > 60:
        return ""
    wanted = key.strip().lower().replace(" ", "_")
    known = {name.lower(): name for name in database.known_ids()}
    close = [name for name in known if name.rpartition("/")[2] == wanted.rpartition("/")[2]]
    close = sorted(close)[:3] or difflib.get_close_matches(wanted, known, cutoff=0.8)
    return (
        "; did you mean " + " or ".join(repr(known[name]) for name in close) + "?" if close else ""
    )
