"""Finding the zone that a TZID means."""

from __future__ import annotations

import datetime
import importlib.util
from collections.abc import Mapping

from .. import _checks, _errors
from .._zones import database, store
from .content_lines import Line

_MOST_PARTS_OF_ZONE_ID = 3  # as in America/Argentina/Salta


class UnknownZoneError(_errors.ParseError):
    """A TZID that names no zone. The caller gets it as a `TimeZoneNotFoundError`."""


class Zones:
    """The TZIDs of one text: those of the caller's `zones=`, and the others as they are met."""

    def __init__(self, given: object) -> None:
        if given is not None and not isinstance(given, Mapping):
            raise _errors.wrong_type("zones", "a mapping from names to zones or offsets", given)
        self._ids = {
            _checks.string(name, "a name in zones"): _given_id(name, meaning)
            for name, meaning in (given or {}).items()
        }
        self._refusals: dict[str, str] = {}

    def id_of(self, line: Line) -> str | None:
        """Return the ID of the zone that a line's TZID names, or None if it has none."""
        name = line.parameters.get("TZID")
        if not name:
            return None
        if name not in self._ids and name not in self._refusals:
            try:
                store.get(found := _standard_id(name))
                self._ids[name] = found
            except ValueError as error:
                remedy = f"zones={{{_errors.describe(name)}: 'Area/City'}}"
                self._refusals[name] = f"{error}; say which zone this TZID means, with {remedy}"
        if name in self._refusals:
            raise UnknownZoneError(self._refusals[name], line.text, line.start)
        return self._ids[name]


def _given_id(name: object, given: object) -> str:
    from .._text.human import lenient_zones

    meaning = lenient_zones._meaning(name, given)
    label = f"zones[{_errors.describe(name)}]"
    if isinstance(meaning, int):
        hours, minutes, seconds = str(datetime.timedelta(seconds=abs(meaning))).split(":")
        if int(seconds):
            raise ValueError(f"{label} must be whole minutes")
        return f"{'-' if meaning < 0 else '+'}{hours:0>2}:{minutes}"
    key = store.get(meaning).key
    if key is None:
        raise ValueError(f"{label} is a zone with no ID")
    return key


def _standard_id(name: str) -> str:
    """Find the IANA ID in a TZID, which may have a vendor's prefix or be a Windows name."""
    if name.startswith("/"):
        parts = name.split("/")[1:][-_MOST_PARTS_OF_ZONE_ID:]
        for first in range(len(parts)):
            candidate = "/".join(parts[first:])
            if database.find(candidate):
                return candidate
    if " " in name and importlib.util.find_spec("babel"):
        import babel.core

        return str(babel.core.get_global("windows_zone_mapping").get(name, name))
    return name
