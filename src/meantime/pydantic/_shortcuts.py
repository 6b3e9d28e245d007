"""What the validators that the first release pickled refer to. Nothing else uses it."""

from __future__ import annotations

from collections.abc import Callable

from pydantic_core import PydanticSerializationUnexpectedValue

from .._stored import shortcuts
from ._kinds import Value


def Shortcuts(
    cls: type, fallback: Callable[[object], object], write: Callable[[Value], object] | None
) -> shortcuts.Shortcuts:
    """Rebuild the calls of a field."""
    return shortcuts.Shortcuts(cls, fallback, write, PydanticSerializationUnexpectedValue)
