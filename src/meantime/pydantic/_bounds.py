"""The check for `Field(gt=...)` and its kin, whose error shows the bound as a client writes it."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

from pydantic_core import CoreSchema, PydanticKnownError
from pydantic_core.core_schema import ErrorType

#: For each keyword, the test that a value must pass and the type of its error.
KEYWORDS: dict[str, tuple[Callable[[Any, Any], object], ErrorType]] = {
    "gt": (operator.gt, "greater_than"),
    "ge": (operator.ge, "greater_than_equal"),
    "lt": (operator.lt, "less_than"),
    "le": (operator.le, "less_than_equal"),
}


class Bound:
    """One limit on a field."""

    def __init__(self, keyword: str, limit: object) -> None:
        self._keyword, self._limit = keyword, limit
        self._passes, self._error = KEYWORDS[keyword]

    def check(self, value: object) -> object:
        """Return a value that is within the limit."""
        try:
            if self._passes(value, self._limit):
                return value
        except TypeError as error:
            reason = f"Unable to apply constraint {self._keyword!r} to supplied value {value}"
            raise TypeError(reason) from error
        raise PydanticKnownError(self._error, {self._keyword: str(self._limit)})


def is_check(schema: CoreSchema) -> bool:
    """Tell whether a schema only puts a `Bound` on the one inside it."""
    if schema["type"] != "function-after":
        return False
    return isinstance(getattr(schema["function"]["function"], "__self__", None), Bound)
