"""Our values in Django's JSON."""

from __future__ import annotations

from typing import Any

from django.core.serializers.json import DjangoJSONEncoder

from meantime import Weekday

from .._stored import json as json_form


class JSONEncoder(DjangoJSONEncoder):
    """Django's encoder, which also writes our values as pydantic does.

    >>> import json
    >>> from meantime.django import JSONEncoder
    >>> json.dumps({"due": Date(2024, 3, 15)}, cls=JSONEncoder)
    '{"due": "2024-03-15"}'
    """

    def default(self, o: Any) -> Any:
        """Return the JSON form of a value.

        >>> from meantime.django import JSONEncoder
        >>> JSONEncoder().default(minutes(90))
        'PT1H30M'
        """
        return write(o) if is_ours(o) else super().default(o)


def is_ours(value: object) -> bool:
    """Tell whether `write` takes a value."""
    return isinstance(value, Weekday) or json_form.is_ours(type(value))


def write(value: object) -> json_form.Form | int:
    """Return the JSON form of a value."""
    return value.value if isinstance(value, Weekday) else json_form.write(value)
