import pytest

from meantime.pydantic import _private_api


@pytest.fixture(params=["private API", "public API"])
def both_apis(request, monkeypatch):
    """Runs a test again as if pydantic's private way to the config were gone."""
    if request.param == "public API":
        real = _private_api.config_of
        monkeypatch.setattr(_private_api, "config_of", lambda handler: real(object()))
