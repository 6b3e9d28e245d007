import pytest

from meantime.pydantic import _schemas


@pytest.fixture(params=["private API", "public API"])
def both_apis(request, monkeypatch):
    """Runs a test again as if pydantic's private way to the config were gone."""
    if request.param == "public API":
        real = _schemas._config
        monkeypatch.setattr(_schemas, "_config", lambda handler: real(object()))
