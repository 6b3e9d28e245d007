"""Making instances of the value types, and giving those types their public name."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

#: Make an instance whose fields the caller then fills in.
allocate: Callable[[Any], Any] = object.__new__
#: The same, for a type whose last field refers to another object.
allocate_holder: Callable[[Any], Any] = object.__new__


def is_compiled() -> bool:
    """Tell which twin this is."""
    return False


def publish(cls: Any, name: bytes, is_holder: bool) -> None:
    """Give a final class its dotted public name. In C this also installs its `__new__`."""

    def refuse(subclass: type) -> None:
        raise TypeError(f"type {name.decode()!r} is not an acceptable base type")

    cls.__module__ = name.decode().rpartition(".")[0]
    cls.__init_subclass__ = classmethod(refuse)
