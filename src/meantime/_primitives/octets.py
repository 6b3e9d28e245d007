"""Reading a database driver's buffer, as characters or as numbers."""

from .scan import Chars


def chars_of(data: object) -> Chars:
    """Prepare a short buffer for `scan`, a byte to a character. The caller keeps the buffer."""
    return str(data, "latin-1")  # type: ignore[call-overload, no-any-return]


def size(chars: Chars) -> int:
    """Count the bytes."""
    return len(chars)


def integer(chars: Chars, position: int, count: int) -> int:
    """Read a big-endian integer of 4 or 8 bytes, which must lie within the buffer."""
    return int.from_bytes(chars[position : position + count].encode("latin-1"), "big", signed=True)
