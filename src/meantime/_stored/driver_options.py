"""The keywords that every driver's `register` takes."""

from .. import _checks, _errors


def check(load: object, excess: object) -> None:
    """Raise unless both are valid."""
    if not isinstance(load, bool):
        raise _errors.wrong_type("load", "True or False", load)
    _checks.choice(excess, {"truncate": True, "error": True}, "excess")
