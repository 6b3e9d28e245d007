"""The JSON form of every value, for the integrations: text, or a list of texts for a set."""

from __future__ import annotations

import typing
from typing import Any

from .. import _errors
from .._values.date import Date
from .._values.plain_datetime import PlainDateTime
from .._values.value import Immutable
from .._values.zoned_datetime import ZonedDateTime
from . import endpoints, ical
from .interval import Interval
from .interval_set import IntervalSet
from .recurrence import Recurrence

SCHEDULES = (Interval, IntervalSet, Recurrence)


def is_ours(annotation: Any) -> bool:
    """Tell whether a class, or an annotation like `Interval[Date]`, has a JSON form."""
    cls = typing.get_origin(annotation) or annotation
    return isinstance(cls, type) and issubclass(cls, Immutable)


def endpoint_of(annotation: Any) -> Any:
    """Return the endpoint type that an annotation asks for, or None."""
    [endpoint] = typing.get_args(annotation) or [Any]
    if endpoint is Any or isinstance(endpoint, typing.TypeVar):
        return None
    cls = typing.get_origin(annotation)
    if endpoint not in (
        (Date, PlainDateTime, ZonedDateTime) if cls is Recurrence else endpoints.QUIET
    ):
        raise TypeError(f"{endpoint!r} is not an endpoint type of {cls.__name__}")
    return endpoint


def write(value: Any) -> Any:
    """Return the JSON form of a value."""
    if type(value) is IntervalSet:
        return [member.format_iso() for member in value]
    if type(value) is Recurrence:
        return ical.write_as_given(value._occurrences)
    return value.format_iso()


def read(cls: Any, endpoint: Any, source: Any) -> Any:
    """Return the value for a JSON form, or check one that is already of the class."""
    if type(source) is cls:
        value = source
    elif cls is IntervalSet:
        if not isinstance(source, list | tuple):
            raise _errors.wrong_type("an IntervalSet", "a list of intervals", source)
        value = IntervalSet(read(Interval, endpoint, member) for member in source)
    elif cls is Interval:
        value = Interval(*endpoints.read_interval(source, endpoint))
    elif cls is ZonedDateTime:
        value = cls.parse_iso(source, disambiguation="raise")
    else:
        value = cls.parse_ical(source) if cls is Recurrence else cls.parse_iso(source)
    first = next(iter(value), None) if cls is IntervalSet else value
    if endpoint and first is not None and type(first.start) is not endpoint:
        raise _errors.wrong_type("its start", f"of type {endpoint.__name__}", first.start)
    return value
