"""All that rests on pydantic's private API. Should that change, only polish is lost.

Without `config_of`, fields ask for the config on every value, which is slower. Without
`hide_bounds`, a JSON Schema has keywords such as `gt`, which validators ignore.
"""

from __future__ import annotations

import contextlib
import functools
import importlib
from collections.abc import Callable, Mapping
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema

_BOUND_KEYWORDS = ("gt", "ge", "lt", "le")
_INNER_SCHEMAS = ("schema", "serialization")
_CONSTRAINTS_MODULE = "pydantic._internal._known_annotated_metadata"


def config_of(handler: GetCoreSchemaHandler) -> Mapping[str, object] | None:
    """Return the config of the model that is being built, or None if it cannot be found."""
    try:
        config = handler._generate_schema._config_wrapper.config_dict  # type: ignore[attr-defined]
    except Exception:
        return None
    return config if isinstance(config, Mapping) else None


def hide_bounds(is_value: Callable[[object], bool], metadata_key: str) -> None:
    """Keep `gt` and its kin, which JSON Schema lacks, out of the description of our fields.

    For `Field(gt=...)`, pydantic puts a schema around ours that adds them, after every hook of
    ours has run. So this wraps the function that does it. A result is changed only if the bound
    passes `is_value`, or the schema under it has `metadata_key`.

    The wrapper is for the whole process, since a model can take our schema from the type alias
    of another model without calling us.
    """
    try:
        module: Any = importlib.import_module(_CONSTRAINTS_MODULE)
        apply_constraint = module.apply_known_metadata
    except (ImportError, AttributeError):
        return

    @functools.wraps(apply_constraint)
    def apply_and_hide(*arguments: Any, **options: object) -> object:
        result = apply_constraint(*arguments, **options)
        with contextlib.suppress(Exception):
            constraint, schema = arguments
            bounds = (getattr(constraint, keyword, None) for keyword in _BOUND_KEYWORDS)
            if any(map(is_value, bounds)) or _holds(schema, metadata_key):
                _drop_bound_keywords(result)
        return result

    module.apply_known_metadata = apply_and_hide


def _holds(schema: CoreSchema, metadata_key: str) -> bool:
    """Tell whether a schema has a key in its metadata, or else a schema inside it does."""
    inner = [each[0] if isinstance(each, tuple) else each for each in schema.get("choices", ())]
    inner += [schema[key] for key in _INNER_SCHEMAS if key in schema]
    return metadata_key in schema.get("metadata", {}) or any(
        _holds(each, metadata_key) for each in inner
    )


def _drop_bound_keywords(schema: CoreSchema) -> None:
    while schema["type"] == "function-after":  # pydantic adds one for each bound
        for keyword in _BOUND_KEYWORDS:
            schema.get("metadata", {}).get("pydantic_js_updates", {}).pop(keyword, None)
        schema = schema["schema"]
