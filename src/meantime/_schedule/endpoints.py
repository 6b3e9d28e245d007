"""What schedules need from their endpoint types: quiet arithmetic, and reading any of them."""

from __future__ import annotations

from typing import Any, TypeVar

from .. import _errors
from .._text import reading
from .._values.date import Date
from .._values.instant import Instant
from .._values.itemized_date_delta import ItemizedDateDelta
from .._values.itemized_delta import ItemizedDelta
from .._values.offset_datetime import OffsetDateTime
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime

T = TypeVar("T", bound=Date | Instant | PlainDateTime | OffsetDateTime | ZonedDateTime)

EXACT = (Instant, OffsetDateTime, ZonedDateTime)
#: For each type, the options that keep its `add` from warning.
QUIET: dict[type, dict[str, Any]] = {
    Date: {},
    Instant: {"days_assumed_24h_ok": True},
    PlainDateTime: {"naive_arithmetic_ok": True},
    OffsetDateTime: {"stale_offset_ok": True},
    ZonedDateTime: {"disambiguation": "compatible"},
}


def comparable(value: Any, like: Any, name: str) -> Any:
    """Return an argument that must be ordered against another value."""
    if type(value) is type(like) or (type(value) in EXACT and type(like) in EXACT):
        return value
    wanted = "an exact time" if type(like) in EXACT else f"a {type(like).__name__}"
    raise _errors.wrong_type(name, wanted, value)


def read_interval(text: Any, cls: Any) -> tuple[Any, Any]:
    """Read an ISO 8601 interval. With no `cls`, the form of the text gives the type."""
    r = reading.start(text)
    text, slash = r.text, _separator(r.text)
    if slash < 0:
        raise reading.fault(r, len(text), "expected '/' between the two halves of an interval")
    halves = {0: text[:slash], slash + 1: text[slash + 1 :]}
    points = {at: half for at, half in halves.items() if not half.startswith(("P", "p"))}
    if not points:
        raise reading.fault(r, slash + 1, "only one half of an interval can be a duration")
    if cls is None:
        found = [_type_of(half) for half in points.values()]
        cls = OffsetDateTime if set(found) == {Instant, OffsetDateTime} else found[0]
    ends = [_read_half(cls, text, at, half) for at, half in points.items()]
    for at in halves.keys() - points.keys():
        delta = _read_half(
            ItemizedDateDelta if cls is Date else ItemizedDelta, text, at, halves[at]
        )
        try:
            ends.insert(bool(at), _shifted(ends[0], delta if at else -delta))
        except ValueError as error:
            raise _errors.ParseError(str(error), text, at) from None
    if ends[1] < ends[0]:
        raise reading.fault(r, slash + 1, "the end is before the start")
    return ends[0], ends[1]


def _separator(text: str) -> int:
    """Find the slash that is not part of a zone's ID."""
    in_brackets = False
    for position, character in enumerate(text):
        if character == "/" and not in_brackets:
            return position
        in_brackets = character == "[" or (in_brackets and character != "]")
    return -1


def _type_of(text: str) -> type:
    body, _, suffixes = text.upper().partition("[")
    time = body.replace(" ", "T").partition("T")[2]
    if suffixes and "=" not in suffixes.partition("]")[0]:
        return ZonedDateTime
    if time.endswith("Z"):
        return Instant
    return OffsetDateTime if "+" in time or "-" in time else PlainDateTime if time else Date


def _read_half(cls: Any, text: str, at: int, half: str) -> Any:
    try:
        return cls.parse_iso(half, **({"disambiguation": "raise"} if cls is ZonedDateTime else {}))
    except _errors.ParseError as error:
        raise _errors.ParseError(error.reason, text, at + error.position) from None


def _shifted(point: Any, delta: Any) -> Any:
    if type(point) is Instant:  # on the calendar of UTC
        return _shifted(point.to_fixed_offset(), delta).to_instant()
    return point.add(delta, **QUIET[type(point)])
