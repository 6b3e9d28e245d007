"""Where Django has no hook for a field, the few methods of its own that we wrap."""

from __future__ import annotations

from typing import Any

from django.db.models.sql.compiler import SQLCompiler

from . import _kinds


def install() -> None:
    """Wrap them all, once."""
    original = SQLCompiler.get_converters

    def get_converters(compiler: Any, expressions: Any) -> Any:
        found: Any = original(compiler, expressions)
        for position, (_, expression) in found.items():
            if _kinds.column_of(expression):
                found[position] = (expression.get_db_converters(compiler.connection), expression)
        return found

    SQLCompiler.get_converters = get_converters  # type: ignore[method-assign,assignment]
