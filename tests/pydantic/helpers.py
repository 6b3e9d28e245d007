import pytest
from pydantic import TypeAdapter, ValidationError


def adapter(annotation, **config):
    return TypeAdapter(annotation, config=config or None)


def read(annotation, source, **config):
    return adapter(annotation, **config).validate_python(source)


def refusal(annotation, source, **config):
    """The one error that an input gives, as "type: message"."""
    with pytest.raises(ValidationError) as caught:
        read(annotation, source, **config)
    [error] = caught.value.errors()
    return f"{error['type']}: {error['msg']}"
