"""From a local time in a zone to an exact time: the disambiguation and mismatch policies."""

from __future__ import annotations

from typing import Any

from .. import _checks, _errors
from .._options import UNSET
from .._text import iso_writer
from .._zones import zone
from . import zoned_datetime

NO_OFFSET = 86_400  # for `preferred`: no real offset is this large
_DISAMBIGUATIONS = dict.fromkeys(("compatible", "earlier", "later", "raise"), True)
_MISMATCH_POLICIES = dict.fromkeys(("raise", "keep_instant", "keep_local"), True)


def check_policy(disambiguation: Any) -> None:
    """Check the option even when the time at hand does not need it."""
    if disambiguation is not UNSET and disambiguation != "raise":
        _checks.choice(disambiguation, _DISAMBIGUATIONS, "disambiguation")


def resolve(
    tz: zone.Zone, local: int, nanos: int, disambiguation: Any, preferred: int
) -> tuple[int, int]:
    """Return the exact time and its offset. In a repeated time, a `preferred` offset wins."""
    check_policy(disambiguation)
    return by_policy(tz, local, nanos, disambiguation, preferred)


def by_policy(
    tz: zone.Zone, local: int, nanos: int, disambiguation: Any, preferred: int
) -> tuple[int, int]:
    """Like `resolve`, for a policy that is known to be valid."""
    before, after = zone.offsets_for_local(tz, local)
    if before == after:
        return local - before, before
    skipped = before < after
    if not skipped and (preferred == before or preferred == after):
        return local - preferred, preferred
    if disambiguation == "raise":
        raise _unresolved(tz, local, nanos, before, after)
    if disambiguation == ("earlier" if skipped else "later"):
        return local - after, before if skipped else after
    return local - before, after if skipped else before


def warn_if_implicit(tz: zone.Zone, local: int, preferred: int) -> None:
    """Warn if a local time needed a policy, which the caller left out."""
    before, after = zone.offsets_for_local(tz, local)
    if before < after or (before > after and preferred != before and preferred != after):
        advice = "the 'compatible' rule was used: choose with disambiguation="
        message = f"{_situation(tz, local, before < after)}, and {advice}"
        _errors.warn(_errors.ImplicitDisambiguationWarning, message)


def reconcile(
    tz: zone.Zone,
    local: int,
    nanos: int,
    offset: int,
    to_minute: bool,
    mismatch: Any,
    disambiguation: Any,
) -> tuple[int, int]:
    """Return the exact time and its offset for a local time that has an offset and a zone."""
    before, after = zone.offsets_for_local(tz, local)
    if before >= after:
        if offset == before or offset == after:
            # The zone's own integer, so that values of the pure build share it.
            return local - offset, before if offset == before else after
        if to_minute and offset == iso_writer.to_minute(before):
            return local - before, before
        if to_minute and offset == iso_writer.to_minute(after):
            return local - after, after
    if mismatch == "keep_instant":
        return local - offset, zone.offset_at(tz, local - offset)
    if mismatch == "keep_local":
        return by_policy(tz, local, nanos, disambiguation, NO_OFFSET)
    raise _mismatch(tz, local, offset, before, after)


def check_policies(mismatch: Any, disambiguation: Any) -> None:
    """Check both options, before `reconcile` or in place of it."""
    if mismatch != "raise":
        _checks.choice(mismatch, _MISMATCH_POLICIES, "offset_mismatch")
    check_policy(disambiguation)


def _local_text(local: int) -> str:
    return iso_writer.date_and_time(local, 0, "auto", False, " ")


def _name(tz: zone.Zone) -> str:
    return tz.key or "the system's zone"


def _situation(tz: zone.Zone, local: int, skipped: bool) -> str:
    return f"{_local_text(local)} is {'skipped' if skipped else 'repeated'} in {_name(tz)}"


def _unresolved(tz: zone.Zone, local: int, nanos: int, before: int, after: int) -> Exception:
    change = f"{iso_writer.offset_text(before)} to {iso_writer.offset_text(after)}"
    kind = _errors.SkippedTime if before < after else _errors.RepeatedTime
    error = kind(
        f"{_situation(tz, local, before < after)}, where the offset changes from {change}: "
        "pass disambiguation='earlier', 'later' or 'compatible'"
    )
    error.earlier = zoned_datetime.at_exact(tz, local - max(before, after), nanos)
    error.later = zoned_datetime.at_exact(tz, local - min(before, after), nanos)
    return error


def _mismatch(tz: zone.Zone, local: int, offset: int, before: int, after: int) -> Exception:
    actual = f"its offset is {iso_writer.offset_text(before)}"
    if before > after:
        actual += f" or {iso_writer.offset_text(after)}"
    return _errors.InvalidOffsetError(
        f"offset {iso_writer.offset_text(offset)} does not fit {_name(tz)} at "
        f"{_local_text(local)}, when {'the clocks skip' if before < after else actual}: "
        "a ZonedDateTime can be read with offset_mismatch='keep_instant' or 'keep_local'"
    )
