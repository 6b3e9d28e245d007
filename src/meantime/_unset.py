"""The marker for an argument that was left out."""

TYPE_CHECKING = False  # spares importing `typing` at start-up
if TYPE_CHECKING:
    from typing import Any


class _Unset(float):
    """A float, as the signature of a compiled method can show only numbers and strings."""

    __slots__ = ()

    def __repr__(self) -> str:
        return "..."

    def __reduce__(self) -> str:
        return "UNSET"


UNSET: "Any" = _Unset("nan")
