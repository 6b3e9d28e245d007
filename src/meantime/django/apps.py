"""The app that `"meantime.django"` in `INSTALLED_APPS` names."""

from django.apps import AppConfig


class MeantimeConfig(AppConfig):
    """Labels the app `meantime`, where Django would call it `django`."""

    name = "meantime.django"
    label = "meantime"
