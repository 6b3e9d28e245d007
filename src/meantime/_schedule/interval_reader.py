"""Reading an ISO 8601 interval: `start/end`, `start/duration` or `duration/end`."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from .. import _errors
from .._text import reading
from .._values.date import Date
from .._values.instant import Instant
from .._values.itemized_date_delta import ItemizedDateDelta
from .._values.itemized_delta import ItemizedDelta
from .._values.offset_datetime import OffsetDateTime
from .._values.plain_datetime import PlainDateTime
from .._values.zoned_datetime import ZonedDateTime
from . import endpoints
from .endpoints import Endpoint, Ordered

Parsed = TypeVar("Parsed")


class _Half(NamedTuple):
    """The text on one side of the slash, and where it starts in the whole."""

    text: str
    at: int
    whole: str

    def is_duration(self) -> bool:
        return self.text.startswith(("P", "p"))

    def read(self, parse: Callable[[str], Parsed]) -> Parsed:
        try:
            return parse(self.text)
        except _errors.ParseError as error:
            raise _errors.ParseError(error.reason, self.whole, self.at + error.position) from None


def read(source: object, cls: type[Endpoint] | None) -> tuple[Endpoint, Endpoint]:
    """Return the start and the end. With no `cls`, the form of the text gives their type."""
    r = reading.start(source)
    text, slash = r.text, _separator(r.text)
    if slash is None:
        raise reading.fault(r, len(text), "expected '/' between the two halves of an interval")
    left, right = _Half(text[:slash], 0, text), _Half(text[slash + 1 :], slash + 1, text)
    if left.is_duration():
        if right.is_duration():
            raise reading.fault(r, right.at, "only one half of an interval can be a duration")
        end = _read_point(right, cls or _type_of(right.text))
        start = _other_end(end, left, backward=True)
    elif right.is_duration():
        start = _read_point(left, cls or _type_of(left.text))
        end = _other_end(start, right, backward=False)
    else:
        cls = cls or _common_type(_type_of(left.text), _type_of(right.text))
        start, end = _read_point(left, cls), _read_point(right, cls)
    last: Ordered = end
    if last < start:
        raise reading.fault(r, right.at, "the end is before the start")
    return start, end


def _separator(text: str) -> int | None:
    """Find the slash that is not part of a zone's ID."""
    in_brackets = False
    for position, character in enumerate(text):
        if character == "/" and not in_brackets:
            return position
        in_brackets = character == "[" or (in_brackets and character != "]")
    return None


def _type_of(text: str) -> type[Endpoint]:
    body, _, suffixes = text.upper().partition("[")
    time = body.replace(" ", "T").partition("T")[2]
    if suffixes and "=" not in suffixes.partition("]")[0]:
        return ZonedDateTime
    if time.endswith("Z"):
        return Instant
    if "+" in time or "-" in time:
        return OffsetDateTime
    return PlainDateTime if time else Date


def _common_type(of_start: type[Endpoint], of_end: type[Endpoint]) -> type[Endpoint]:
    """Beside an offset, Z is an offset too. Otherwise the start decides."""
    return OffsetDateTime if of_start is Instant and of_end is OffsetDateTime else of_start


def _read_point(half: _Half, cls: type[Endpoint]) -> Endpoint:
    if cls is ZonedDateTime:
        return half.read(lambda text: ZonedDateTime.parse_iso(text, disambiguation="raise"))
    parse: Callable[[str], Endpoint] = cls.parse_iso
    return half.read(parse)


def _other_end(point: Endpoint, duration: _Half, backward: bool) -> Endpoint:
    delta: ItemizedDateDelta | ItemizedDelta
    if type(point) is Date:
        delta = duration.read(ItemizedDateDelta.parse_iso)
    else:
        delta = duration.read(ItemizedDelta.parse_iso)
    try:
        return _shifted(point, -delta if backward else delta)
    except ValueError as error:
        raise _errors.ParseError(str(error), duration.whole, duration.at) from None


def _shifted(point: Endpoint, delta: ItemizedDateDelta | ItemizedDelta) -> Endpoint:
    if type(point) is Instant:  # on the calendar of UTC
        return point.to_fixed_offset().add(delta, stale_offset_ok=True).to_instant()
    return endpoints.adder(point)(delta, **endpoints.QUIET_OPTIONS[type(point)])
