"""The schemas of the schedule types, which are generic in their endpoint type."""

from __future__ import annotations

import functools
from typing import Any

from pydantic_core import PydanticSerializationUnexpectedValue, core_schema

from meantime import Date, Interval, IntervalSet, Recurrence

from .._schedule import wire
from . import _json_schema
from ._field import Field


def schema_of(cls: Any, source: Any) -> Any:
    """Return the schema of an annotation like `Interval[Date]`, or of the bare type."""
    endpoint = wire.endpoint_of(source)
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
    def read(source: Any) -> Any:
        return wire.read(cls, endpoint, source.decode() if isinstance(source, bytes) else source)

    field, forms = Field(cls), (list, tuple) if cls is IntervalSet else (str, bytes)
    if type(value) is cls:
        return field.validated("type", read, value)
    if only_instances or not isinstance(value, forms):
        raise field.wrong_type(value)
    return field.validated("parsing", read, value)


def _serialize(cls: Any, value: Any) -> Any:
    if type(value) is not cls:
        raise PydanticSerializationUnexpectedValue(f"Expected {cls.__name__}")
    return wire.write(value)


def _describe(cls: Any, endpoint: Any, _schema: Any, _handler: Any) -> dict[str, Any]:
    start = _json_schema.example_of(endpoint or Date)
    if cls is Recurrence:
        example = Recurrence("FREQ=WEEKLY", start=start).format_ical()
        return {"type": "string", "pattern": "DTSTART", "examples": [example]}
    example = str(wire.read(Interval, endpoint, f"{start}/P1D"))
    text = {"type": "string", "pattern": "^.+/.+$", "examples": [example]}
    return {"type": "array", "items": text, "examples": [[example]]} if cls is IntervalSet else text
