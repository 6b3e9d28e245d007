"""Where zone files are: the search path first, then the `tzdata` package."""

from __future__ import annotations

import os

from .. import _errors
from . import tzif

TYPE_CHECKING = False  # spares importing `typing` at start-up
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

_LARGEST_FILE = 1 << 20  # real ones stay below 10 kB
ID_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+-./"
_NOT_ZONES = frozenset({"posix", "right", "posixrules", "localtime"})

_search_path: tuple[str, ...] | None = None  # None until first needed


def get_tzpath() -> tuple[str, ...]:
    """Return the folders that are searched for zone files before the `tzdata` package."""
    global _search_path
    if _search_path is None:
        _search_path = _default_path()
    return _search_path


def reset_tzpath(target: Iterable[str | os.PathLike[str]] | None = None, /) -> None:
    """Set the search path to some absolute folders, or back to its default.

    Zones that are already loaded stay in use until `clear_tzcache` is called.
    """
    global _search_path
    if target is None:
        _search_path = _default_path()
        return
    if isinstance(target, str | bytes) or not hasattr(target, "__iter__"):
        raise _errors.wrong_type("the search path", "a list of folders", target)
    folders = tuple(os.fspath(folder) for folder in target)
    for folder in folders:
        if not isinstance(folder, str):
            raise _errors.wrong_type("a folder", "a string or a Path", folder)
        if not os.path.isabs(folder):
            raise ValueError(f"the search path takes absolute folders, not {folder!r}")
    _search_path = folders


def available_timezones() -> set[str]:
    """Return every zone ID on the search path and in `tzdata`. This reads many files.

    >>> "Europe/Paris" in available_timezones()
    True
    """
    found = set(_packaged_ids())
    for root in get_tzpath():
        found.update(_ids_under(root))
    return found


def tzdb_version() -> str | None:
    """Name the release of the zone database in use, like "2025b", or None if it does not say."""
    for root in get_tzpath():
        if next(_ids_under(root), None) is None:
            continue
        for name in ("tzdata.zi", "+VERSION"):
            line = (read_file(os.path.join(root, name)) or b"").partition(b"\n")[0]
            version = line.removeprefix(b"# version ").strip()
            if version[:4].isdigit():
                return version.decode("ascii", "replace")
        return None
    try:
        import tzdata
    except ImportError:
        return None
    return str(tzdata.IANA_VERSION)


def known_ids() -> Iterable[str]:
    """List IDs to suggest. The index of `tzdata` is far cheaper than a walk of the search path."""
    return _packaged_ids() or available_timezones()


def is_well_formed(key: str) -> bool:
    """Tell whether text could be a zone ID. No such text can climb out of a folder."""
    if len(key) > 255 or key.strip(ID_CHARACTERS) or key.startswith((".", "+", "-")):
        return False
    return all(part.strip(".") for part in key.split("/"))


def could_name_a_zone(key: str) -> bool:
    """Tell whether text has the form of a zone ID or of a fixed zone like "+05:30"."""
    return is_well_formed(key) or fixed_offset(key) is not None


def fixed_offset(key: str) -> int | None:
    """Return the offset of a fixed zone's ID, or None if it is not one."""
    hours, minutes = key[1:3], key[3:].removeprefix(":") if key[3:] else "00"
    digits = hours + minutes
    if not key.startswith(("+", "-")) or len(digits) != 4 or digits.strip("0123456789"):
        return None
    if hours > "23" or minutes > "59":
        return None
    return (int(hours) * 3600 + int(minutes) * 60) * (-1 if key[0] == "-" else 1)


def find(key: str) -> tuple[str, bytes] | None:
    """Return an ID as the database spells it, and the content of its file."""
    if not is_well_formed(key):
        return None
    for root in get_tzpath():
        spelled = _spelling_under(root, key)
        if spelled and (data := _read_inside(root, spelled)) is not None:
            return spelled, data
    spelled = _match(key, _packaged_ids())
    return (spelled, _packaged("zoneinfo", *spelled.split("/"))) if spelled else None


def read_file(path: str, size: int = _LARGEST_FILE) -> bytes | None:
    """Read the start of a regular file, or return None if there is none."""
    if not os.path.isfile(path):
        return None
    try:
        with open(path, "rb") as file:
            return file.read(size)
    except OSError as error:
        raise _errors.TimeZoneNotFoundError(f"cannot read {path!r}: {error.strerror}") from error


def _default_path() -> tuple[str, ...]:
    setting = os.environ.get("PYTHONTZPATH")
    if setting is None:
        import sysconfig

        setting = sysconfig.get_config_var("TZPATH") or ""
    return tuple(folder for folder in setting.split(os.pathsep) if os.path.isabs(folder))


def _match(name: str, candidates: list[str]) -> str | None:
    if name in candidates:
        return name
    lowered = name.lower()
    return min((other for other in candidates if other.lower() == lowered), default=None)


def _spelling_under(root: str, key: str) -> str | None:
    parts: list[str] = []
    for part in key.split("/"):
        try:
            spelled = _match(part, os.listdir(os.path.join(root, *parts)))
        except (OSError, ValueError):
            return None
        if spelled is None:
            return None
        parts.append(spelled)
    return "/".join(parts)


def _read_inside(root: str, key: str, size: int = _LARGEST_FILE) -> bytes | None:
    """Read a zone's file, unless a link leads it out of the search path."""
    path = os.path.realpath(os.path.join(root, key))
    inside = (os.path.join(os.path.realpath(folder), "") for folder in (root, *get_tzpath()))
    return read_file(path, size) if any(map(path.startswith, inside)) else None


def _ids_under(root: str) -> Iterator[str]:
    for folder, subfolders, files in os.walk(root):
        subfolders[:] = set(subfolders) - _NOT_ZONES
        for name in set(files) - _NOT_ZONES:
            key = os.path.relpath(os.path.join(folder, name), root).replace(os.sep, "/")
            try:
                if is_well_formed(key) and _read_inside(root, key, 4) == tzif.MAGIC:
                    yield key
            except _errors.TimeZoneNotFoundError:
                continue  # an unreadable file is not available


def _packaged_ids() -> list[str]:
    try:
        return _packaged("zones").decode().split()
    except ImportError:
        return []


def _packaged(*parts: str) -> bytes:
    """Read a file of `tzdata` through its loader, which also works inside a zip file."""
    import tzdata

    path = os.path.join(os.path.dirname(tzdata.__file__), *parts)
    data: bytes = tzdata.__spec__.loader.get_data(path)
    return data
