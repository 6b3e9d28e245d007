"""The calls that pydantic makes for every value. They are compiled, and short."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, final

from pydantic_core import PydanticSerializationUnexpectedValue


@final
class Shortcuts:
    """Tries an instance or ISO text first, and hands all else, errors included, to `fallback`.

    Without `write`, it writes ISO text.
    """

    __slots__ = ("_cls", "_parse", "_is_zoned", "_fallback", "_write")

    def __init__(
        self,
        cls: Any,
        fallback: Callable[[Any], Any],
        write: Callable[[Any], Any] | None,
    ) -> None:
        self._cls = cls
        self._parse = cls.parse_iso
        self._is_zoned = cls.__name__ == "ZonedDateTime"
        self._fallback = fallback
        self._write = write

    def validate(self, value: Any, /) -> Any:
        """Validate in lax mode."""
        if type(value) is self._cls:
            return value
        if type(value) is str:
            try:
                if self._is_zoned:
                    return self._parse(value, disambiguation="raise")
                return self._parse(value)
            except ValueError:
                pass
        return self._fallback(value)

    def serialize(self, value: Any, /) -> Any:
        """Convert for JSON. In a union, the error makes pydantic try the next member."""
        if type(value) is not self._cls:
            raise PydanticSerializationUnexpectedValue(f"Expected {self._cls.__name__}")
        if self._write is not None:
            return self._write(value)
        text = str(value)  # the same as format_iso, but quicker and silent about a missing zone ID
        return value.format_iso() if self._is_zoned and text[-1] != "]" else text

    def __reduce__(self) -> tuple[Any, ...]:
        return Shortcuts, (self._cls, self._fallback, self._write)
