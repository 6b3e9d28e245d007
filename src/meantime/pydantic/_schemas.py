"""Building a field's core schema, and finding the field in one again."""

from __future__ import annotations

import dataclasses
import datetime
import functools
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import (
    CoreSchema,
    PydanticSerializationUnexpectedValue,
    SchemaSerializer,
    core_schema,
)

from meantime import Instant, ItemizedDelta, OffsetDateTime, TimeDelta

from .._stored import json as json_form
from .._stored.shortcuts import Shortcuts
from . import _json_schema, _private_api, _schedules
from ._field import Field
from ._kinds import Value

#: The key of a `_Recipe` in the metadata of a core schema.
_RECIPE = "meantime_field"
_WRAPPERS = ("function-after", "function-before", "function-wrap", "nullable", "default")
#: The `ser_json_temporal` that is in force, by what pydantic writes for one second.
_SETTING_BY_ONE_SECOND = {1: "seconds", 1000: "milliseconds"}
#: In a union, this makes pydantic try the next member.
_UNEXPECTED = PydanticSerializationUnexpectedValue
_NEEDS_ZONE = "a Pattern with no offset or zone needs an AssumeZone marker on this type"

_private_api.hide_bounds(lambda bound: json_form.is_ours(type(bound)), _RECIPE)


@dataclasses.dataclass(frozen=True)
class _Recipe:
    """What a core schema was built from, for markers and the JSON Schema."""

    field: Field
    #: The field with the model's config applied, if that is known.
    configured: Field | None
    serialization: core_schema.SerSchema


class _Parts(NamedTuple):
    """The parts of a core schema that depend on the config."""

    lax: CoreSchema
    strict_json: CoreSchema
    serialization: core_schema.SerSchema


def core_schema_of(cls: type, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
    """Return the schema of a type without markers."""
    if cls in json_form.SCHEDULES:
        description = _schedules.description_of(cls, source)
        return _json_schema.with_description(
            _schedules.schema_of(cls, source), description, handler
        )
    schema = _build(Field(cls), _private_api.config_of(handler))
    return _json_schema.with_description(schema, _describe, handler)


@functools.cache
def serializer_of(cls: type) -> SchemaSerializer:
    """Return what pydantic uses for a value in an `Any` field, a default or a bound."""
    is_schedule = cls in json_form.SCHEDULES
    return SchemaSerializer(
        _schedules.schema_of(cls, cls) if is_schedule else _build(Field(cls), {})
    )


def changed(
    original: CoreSchema, handler: GetCoreSchemaHandler, change: Callable[[Field], Field]
) -> CoreSchema | None:
    """Rebuild the fields inside a schema; return None if it holds anything else."""
    if original["type"] == "definition-ref":
        original = handler.resolve_ref_schema(original)
    schema: dict[str, Any] = {key: part for key, part in original.items() if key != "ref"}
    if recipe := _recipe_of(original):
        rebuilt = _build(change(recipe.field), _private_api.config_of(handler))
        if schema["serialization"] is not recipe.serialization:  # the user has set another
            rebuilt["serialization"] = schema["serialization"]
        return {**schema, **rebuilt, "metadata": schema["metadata"] | rebuilt["metadata"]}
    if schema["type"] in _WRAPPERS:
        inner = changed(schema["schema"], handler, change)
        return inner and schema | {"schema": inner}
    if schema["type"] == "union" and all(isinstance(item, dict) for item in schema["choices"]):
        choices = [changed(choice, handler, change) for choice in schema["choices"]]
        return schema | {"choices": choices} if all(choices) else None
    return None


def _recipe_of(schema: CoreSchema) -> _Recipe | None:
    recipe: _Recipe | None = schema.get("metadata", {}).get(_RECIPE)
    return recipe


def _describe(schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
    recipe = _recipe_of(schema)
    if recipe is None:  # the user's own hook asks about another schema
        return handler(schema)
    knows_config = recipe.configured is not None
    return _json_schema.describe(recipe.configured or recipe.field, knows_config, handler)


def _build(field: Field, config: Mapping[str, object] | None) -> core_schema.LaxOrStrictSchema:
    configured = None if config is None else field.configured(config)
    lax, strict_json, serialization = (
        _knowing_config(configured) if configured else _asking_for_config(field)
    )
    if field.pattern_is_naive and not field.assumed_zone:
        # Only pydantic-core knows that no marker follows. It refuses this schema, quoting it.
        lax = {"type": _NEEDS_ZONE}
    strict_python = core_schema.no_info_plain_validator_function(field.strict_python)
    return core_schema.lax_or_strict_schema(
        lax,
        core_schema.json_or_python_schema(strict_json, strict_python),
        serialization=serialization,
        metadata={_RECIPE: _Recipe(field, configured, serialization)},
    )


def _knowing_config(field: Field) -> _Parts:
    cls = field.cls
    is_iso = field.is_plain_iso
    shortcuts = Shortcuts(cls, field.lax, None if is_iso else field.write, _UNEXPECTED)
    return _Parts(
        core_schema.no_info_plain_validator_function(shortcuts.validate if is_iso else field.lax),
        core_schema.no_info_wrap_validator_function(
            functools.partial(_ranked, field), core_schema.float_schema()
        ),
        core_schema.plain_serializer_function_ser_schema(
            shortcuts.serialize,
            return_schema=core_schema.any_schema()
            if field.write_unit
            else core_schema.str_schema(),
            when_used="json-unless-none",
        ),
    )


def _ranked(field: Field, source: object, lower_rank: Callable[[int], object]) -> Value:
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


def _asking_for_config(field: Field) -> _Parts:
    """Build the same from public API alone."""

    def lax(value: object, info: core_schema.ValidationInfo) -> Value:
        return field.configured(info.config or {}).lax(value)

    def strict_json(
        value: object,
        handler: core_schema.ValidatorFunctionWrapHandler,
        info: core_schema.ValidationInfo,
    ) -> Value:
        return _ranked(field.configured(info.config or {}), value, handler)

    def serialize(
        value: object,
        stdlib_serializer: core_schema.SerializerFunctionWrapHandler,
        info: core_schema.SerializationInfo,
    ) -> object:
        if value is None or not info.mode_is_json():
            return value
        setting = _SETTING_BY_ONE_SECOND.get(stdlib_serializer(one_second))
        write = field.configured({"ser_json_temporal": setting}).write
        return Shortcuts(field.cls, field.lax, write, _UNEXPECTED).serialize(value)

    one_second: datetime.timedelta | datetime.time = datetime.timedelta(seconds=1)
    probe: CoreSchema = core_schema.timedelta_schema()
    if field.cls is not TimeDelta:
        one_second, probe = datetime.time(second=1), core_schema.time_schema()
    return _Parts(
        core_schema.with_info_plain_validator_function(lax),
        core_schema.with_info_wrap_validator_function(strict_json, core_schema.float_schema()),
        core_schema.wrap_serializer_function_ser_schema(
            serialize, schema=probe, info_arg=True, return_schema=core_schema.any_schema()
        ),
    )
