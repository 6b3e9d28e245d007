"""Building a field's core schema, and finding the field in one again."""

from __future__ import annotations

import datetime
import functools
from collections.abc import Callable, Mapping
from typing import Any

from pydantic_core import SchemaSerializer, core_schema

from meantime import Instant, ItemizedDelta, OffsetDateTime, TimeDelta

from .._stored import json as json_form
from . import _json_schema, _schedules
from ._field import Field
from ._shortcuts import Shortcuts

_KEY = "meantime_field"
_WRAPPERS = ("function-after", "function-before", "function-wrap", "nullable", "default")
_UNITS_BY_PROBE = {1: "seconds", 1000: "milliseconds"}
_NEEDS_ZONE = "a Pattern with no offset or zone needs an AssumeZone marker on this type"


def core_schema_of(cls: Any, source: Any, handler: Any) -> Any:
    """Return the schema of a type without markers."""
    if cls in json_form.SCHEDULES:
        return _schedules.schema_of(cls, source)
    return _build(Field(cls), _config(handler))


@functools.cache
def serializer_of(cls: Any) -> SchemaSerializer:
    """Return what pydantic uses for a value in an `Any` field, a default or a bound."""
    is_schedule = cls in json_form.SCHEDULES
    return SchemaSerializer(
        _schedules.schema_of(cls, cls) if is_schedule else _build(Field(cls), {})
    )


def changed(schema: Any, handler: Any, change: Callable[[Field], Field]) -> Any:
    """Rebuild the fields inside a schema; return None if it holds anything else."""
    if schema["type"] == "definition-ref":
        schema = handler.resolve_ref_schema(schema)
    schema = {key: part for key, part in schema.items() if key != "ref"}
    metadata = schema.get("metadata", {})
    if _KEY in metadata:
        field, serialization = metadata[_KEY]
        rebuilt = _build(change(field), _config(handler))
        if schema["serialization"] is not serialization:  # the user has set another
            rebuilt["serialization"] = schema["serialization"]
        _, *their_functions = metadata["pydantic_js_functions"]
        rebuilt["metadata"]["pydantic_js_functions"] += their_functions
        return schema | rebuilt | {"metadata": metadata | rebuilt["metadata"]}
    if schema["type"] in _WRAPPERS:
        inner = changed(schema["schema"], handler, change)
        return inner and schema | {"schema": inner}
    if schema["type"] == "union" and all(isinstance(item, dict) for item in schema["choices"]):
        choices = [changed(choice, handler, change) for choice in schema["choices"]]
        return schema | {"choices": choices} if all(choices) else None
    return None


def _config(handler: Any) -> Mapping[str, Any] | None:
    """Return the model's config, through private API: asking for it on every value is slower."""
    try:
        config: Mapping[str, Any] = handler._generate_schema._config_wrapper.config_dict
    except AttributeError:
        return None
    return config


def _build(field: Field, config: Mapping[str, Any] | None) -> dict[str, Any]:
    if config is None:
        configured, (lax, strict_json, serialization) = field, _asking_for_config(field)
    else:
        configured = field.configured(config)
        lax, strict_json, serialization = _knowing_config(configured)
    if field.pattern_is_naive and not field.assumed_zone:
        # Only pydantic-core knows that no marker follows. It refuses this schema, quoting it.
        lax = {"type": _NEEDS_ZONE}
    strict_python = core_schema.no_info_plain_validator_function(field.strict_python)
    describe = functools.partial(_json_schema.describe, configured, config is not None)
    return dict(
        core_schema.lax_or_strict_schema(
            lax,
            core_schema.json_or_python_schema(strict_json, strict_python),
            serialization=serialization,
            metadata={_KEY: (field, serialization), "pydantic_js_functions": [describe]},
        )
    )


def _knowing_config(field: Field) -> tuple[Any, Any, Any]:
    cls = field.cls
    is_iso = field.is_plain_iso
    shortcuts = Shortcuts(cls, field.lax, None if is_iso else field.write)
    return (
        core_schema.no_info_plain_validator_function(shortcuts.validate if is_iso else field.lax),
        core_schema.no_info_wrap_validator_function(
            functools.partial(_ranked, field), core_schema.float_schema()
        ),
        core_schema.plain_serializer_function_ser_schema(
            shortcuts.serialize,
            return_schema=None if field.write_unit else core_schema.str_schema(),
            when_used="json-unless-none",
        ),
    )


def _ranked(field: Field, source: Any, lower_rank: Callable[[int], Any]) -> Any:
    """Validate strict JSON. In a union, a member that would keep more of the text wins."""
    value = field.strict_json(source)
    if isinstance(source, str) and (
        (field.cls in (Instant, OffsetDateTime) and "[" in source)
        or (field.cls is Instant and not source.endswith("Z"))
        or (field.cls is OffsetDateTime and source.endswith("Z"))
        or (field.cls is TimeDelta and source != str(value))
        or (field.cls is ItemizedDelta and "T" not in source)
    ):
        lower_rank(1)  # an int is an inexact match for a float, which pydantic counts against us
    return value


def _asking_for_config(field: Field) -> tuple[Any, Any, Any]:
    """Build the same from public API alone."""

    def lax(value: Any, info: Any) -> Any:
        return field.configured(info.config or {}).lax(value)

    def strict_json(value: Any, handler: Any, info: Any) -> Any:
        return _ranked(field.configured(info.config or {}), value, handler)

    def serialize(value: Any, stdlib_serializer: Any, info: Any) -> Any:
        if value is None or not info.mode_is_json():
            return value
        unit = _UNITS_BY_PROBE.get(stdlib_serializer(one_second))
        write = field.configured({"ser_json_temporal": unit}).write
        return Shortcuts(field.cls, field.lax, write).serialize(value)

    one_second: Any = datetime.timedelta(seconds=1)
    probe: Any = core_schema.timedelta_schema()
    if field.cls is not TimeDelta:
        one_second, probe = datetime.time(second=1), core_schema.time_schema()
    return (
        core_schema.with_info_plain_validator_function(lax),
        core_schema.with_info_wrap_validator_function(strict_json, core_schema.float_schema()),
        core_schema.wrap_serializer_function_ser_schema(serialize, schema=probe, info_arg=True),
    )
