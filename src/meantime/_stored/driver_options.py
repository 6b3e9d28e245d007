"""The keywords that every driver's `register` takes."""

from .. import _errors
from . import database


def check(load: object, excess: object) -> None:
    """Raise unless both are valid."""
    if not isinstance(load, bool):
        raise _errors.wrong_type("load", "True or False", load)
    database.check_excess(excess)
