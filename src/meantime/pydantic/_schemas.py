"""The core schema of each value type."""

from __future__ import annotations

from typing import Any

from pydantic_core import core_schema


def core_schema_of(cls: Any, source: Any, handler: Any) -> core_schema.CoreSchema:
    """Accept an instance or ISO 8601 text, and write ISO 8601 text to JSON."""
    from_text = core_schema.no_info_after_validator_function(
        cls.parse_iso, core_schema.str_schema()
    )
    return core_schema.json_or_python_schema(
        json_schema=from_text,
        python_schema=core_schema.union_schema([core_schema.is_instance_schema(cls), from_text]),
        serialization=core_schema.to_string_ser_schema(),
    )
