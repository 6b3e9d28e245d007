"""The schemas of the schedule types, which are generic in their endpoint type."""

from __future__ import annotations

import functools
import typing
from typing import Any

from pydantic_core import PydanticSerializationUnexpectedValue, core_schema

from meantime import Date, Interval, IntervalSet, PlainDateTime, Recurrence, ZonedDateTime

from .._schedule import endpoints
from . import _json_schema
from ._field import Field

TYPES = (Interval, IntervalSet, Recurrence)


def schema_of(cls: Any, source: Any) -> Any:
    """Return the schema of an annotation like `Interval[Date]`, or of the bare type."""
    [endpoint] = typing.get_args(source) or [Any]
    if endpoint is Any or isinstance(endpoint, typing.TypeVar):
        endpoint = None
    elif endpoint not in (
        (Date, PlainDateTime, ZonedDateTime) if cls is Recurrence else endpoints.QUIET
    ):
        raise TypeError(f"{endpoint!r} is not an endpoint type of {cls.__name__}")
    lax, strict = (
        core_schema.no_info_plain_validator_function(
            functools.partial(_validate, cls, endpoint, on)
        )
        for on in (False, True)
    )
    return core_schema.lax_or_strict_schema(
        lax,
        core_schema.json_or_python_schema(lax, strict),
        serialization=core_schema.plain_serializer_function_ser_schema(
            functools.partial(_serialize, cls), when_used="json-unless-none"
        ),
        metadata={"pydantic_js_functions": [functools.partial(_describe, cls, endpoint)]},
    )


def _validate(cls: Any, endpoint: Any, only_instances: bool, value: Any) -> Any:
    field = Field(cls)
    if type(value) is not cls:
        if only_instances or not isinstance(
            value, list | tuple if cls is IntervalSet else str | bytes
        ):
            raise field.wrong_type(value)
        value = field.validated("parsing", functools.partial(_read, cls, endpoint), value)
    first = next(iter(value), None) if cls is IntervalSet else value
    if endpoint and first is not None and type(first.start) is not endpoint:
        found = type(first.start).__name__
        raise field.error("type", f"Input should be over {endpoint.__name__}, not {found}")
    return value


def _read(cls: Any, endpoint: Any, source: Any) -> Any:
    if cls is IntervalSet:
        return IntervalSet(_validate(Interval, endpoint, False, member) for member in source)
    text = source.decode() if isinstance(source, bytes) else source
    if cls is Recurrence:
        return Recurrence.parse_ical(text)
    return Interval(*endpoints.read_interval(text, endpoint))


def _serialize(cls: Any, value: Any) -> Any:
    if type(value) is not cls:
        raise PydanticSerializationUnexpectedValue(f"Expected {cls.__name__}")
    if cls is IntervalSet:
        return [member.format_iso() for member in value]
    return value.format_ical() if cls is Recurrence else value.format_iso()


def _describe(cls: Any, endpoint: Any, _schema: Any, _handler: Any) -> dict[str, Any]:
    start = _json_schema.example_of(endpoint or Date)
    if cls is Recurrence:
        example = Recurrence("FREQ=WEEKLY", start=start).format_ical()
        return {"type": "string", "pattern": "DTSTART", "examples": [example]}
    example = str(Interval(*endpoints.read_interval(f"{start}/P1D", endpoint)))
    text = {"type": "string", "pattern": "^.+/.+$", "examples": [example]}
    return {"type": "array", "items": text, "examples": [[example]]} if cls is IntervalSet else text
