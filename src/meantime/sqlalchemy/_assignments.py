"""SQL expressions that are written into our columns: by a statement, or as a default."""

from __future__ import annotations

import re
from typing import Any

import sqlalchemy as sa

from .._values.aliases import EXACT_TYPES
from . import _functions, _kinds

_NOW_TEXT = re.compile(r"\(?(now\(\d?\)|current_timestamp(\(\d?\))?)\)?", re.IGNORECASE)


def assigned(column: object, value: Any) -> Any:
    """Return what to write into a column for a value, having checked an expression's type."""
    element, type_ = _kinds.as_element(value), _kinds.our_type(column)
    if isinstance(element, sa.TextClause) and _NOW_TEXT.fullmatch(element.text.strip()):
        is_exact = type_ is not None and type_.value_type in EXACT_TYPES
        element = sa.func.now() if is_exact else element
    if type_ is None or not isinstance(element, sa.ColumnElement):
        return value
    if isinstance(element, sa.BindParameter):
        return value  # which the column converts and checks
    return _functions.fitted(element, type_, type_.value_type, "an assignment")


def mend_defaults(column: sa.Column[Any], table: object) -> None:
    """Make a default such as `func.now()` write the column's own form."""
    if _kinds.our_type(column):
        for default in (column.default, column.onupdate, column.server_default):
            if isinstance(getattr(default, "arg", None), sa.ClauseElement):
                default.arg = assigned(column, default.arg)  # type: ignore[union-attr]


def mended_values(statement: Any, values: Any) -> Any:
    """Pass each expression through `assigned`, in any of the shapes that `values()` takes."""
    if isinstance(values, dict):
        return {key: _for_key(statement, key, value) for key, value in values.items()}
    if not isinstance(values, list | tuple) or not values:
        return values
    if isinstance(values[0], dict | list | tuple):
        return type(values)(mended_values(statement, row) for row in values)
    columns = list(statement.table.c)
    return type(values)([*map(assigned, columns, values), *values[len(columns) :]])


def mended_pairs(statement: Any, pairs: Any) -> Any:
    """Likewise, for a dict or a list of keys with their values."""
    if isinstance(pairs, list | tuple):
        return type(pairs)((key, _for_key(statement, key, value)) for key, value in pairs)
    return mended_values(statement, pairs)


def _for_key(statement: Any, key: object, value: Any) -> Any:
    if _kinds.as_element(value) is None:
        return value
    if isinstance(key, str):
        entity = statement.entity_description.get("entity")
        key = getattr(entity, key, None) if hasattr(entity, key) else statement.table.c.get(key)
    return assigned(_kinds.as_element(key), value)
