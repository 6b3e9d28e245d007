"""Writing TZif files for tests."""

import importlib.resources
import struct


def packaged(key):
    """Return a zone's file in the `tzdata` package."""
    return (importlib.resources.files("tzdata") / "zoneinfo" / key).read_bytes()


def put(path, data):
    """Write a file, and the folders above it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


def tzif(transitions=(), types=((3600, 0, "AAA"),), footer="", version=b"2", leaps=()):
    """Build a file from (time, type index) pairs and (offset, is_dst, name) types."""
    names = b"".join(name.encode() + b"\0" for *_, name in types)

    def block(code):
        counts = (0, 0, len(leaps), len(transitions), len(types), len(names))
        return b"".join(
            [
                struct.pack(">4sc15x6L", b"TZif", version, *counts),
                *[struct.pack(">" + code, time) for time, _ in transitions],
                bytes(index for _, index in transitions),
                *[
                    struct.pack(">lBB", offset, is_dst, names.index(name.encode() + b"\0"))
                    for offset, is_dst, name in types
                ],
                names,
                *[struct.pack(f">{code}l", *leap) for leap in leaps],
            ]
        )

    if version == b"\0":
        return block("l")
    stub = struct.pack(">4sc15x6L", b"TZif", version, 0, 0, 0, 0, 1, 1) + bytes(7)
    return stub + block("q") + f"\n{footer}\n".encode()
