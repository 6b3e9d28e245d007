"""The app that `"meantime.django"` in `INSTALLED_APPS` names."""

from django.apps import AppConfig

from . import _app_hooks


class MeantimeConfig(AppConfig):
    """Labels the app `meantime`, where Django would call it `django`."""

    name = "meantime.django"
    label = "meantime"

    def ready(self) -> None:
        """Teach templates, the admin and REST framework our values."""
        _app_hooks.install()
