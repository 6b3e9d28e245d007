"""The schemas of the schedule types, which are generic in their endpoint type."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

from pydantic_core import PydanticSerializationUnexpectedValue, core_schema

from meantime import Date, Interval, IntervalSet, Recurrence

from .._schedule.endpoints import Endpoint
from .._stored import json as json_form
from . import _json_schema
from ._field import Field
from ._parts import Parts, named


def parts_of(cls: type, source: object) -> Parts:
    """Return the calls for an annotation like `Interval[Date]`, or for the bare type."""
    endpoint = json_form.endpoint_of(source)
    lax, strict = (
        core_schema.no_info_plain_validator_function(named(_validate, cls, endpoint, is_strict))
        for is_strict in (False, True)
    )
    serialization = core_schema.plain_serializer_function_ser_schema(
        named(_serialize, cls), when_used="json-unless-none"
    )
    return Parts(lax, lax, strict, serialization)


def name_of(cls: type, source: object) -> str:
    """Return what errors call it."""
    endpoint = json_form.endpoint_of(source)
    return f"{cls.__name__}[{endpoint.__name__}]" if endpoint else cls.__name__


def description_of(cls: type, source: object) -> Callable[[object, object], dict[str, object]]:
    """Return the function that makes its JSON Schema."""
    return functools.partial(_describe, cls, json_form.endpoint_of(source))


def _validate(
    cls: type, endpoint: type[Endpoint] | None, only_instances: bool, value: object
) -> object:
    def read(source: object) -> Any:
        decoded = source.decode() if isinstance(source, bytes) else source
        return json_form.read(cls, endpoint, decoded)

    field = Field(cls)
    forms = (list, tuple) if cls is IntervalSet else (str, bytes)
    if type(value) is cls:
        return field.validated("type", read, value)
    if only_instances or not isinstance(value, forms):
        raise field.wrong_type(value)
    return field.validated("parsing", read, value)


def _serialize(cls: type, value: object) -> json_form.Form:
    if type(value) is not cls:
        raise PydanticSerializationUnexpectedValue(f"Expected {cls.__name__}")
    return json_form.write(value)


def _describe(
    cls: type, endpoint: type[Endpoint] | None, _schema: object, _handler: object
) -> dict[str, object]:
    start: Any = _json_schema.example_of(endpoint or Date)
    if cls is Recurrence:
        example = Recurrence("FREQ=WEEKLY", start=start).format_ical()
        return {"type": "string", "pattern": "DTSTART", "examples": [example]}
    example = str(json_form.read(Interval, endpoint, f"{start}/P1D"))
    text: dict[str, object] = {"type": "string", "pattern": "^.+/.+$", "examples": [example]}
    return {"type": "array", "items": text, "examples": [[example]]} if cls is IntervalSet else text
