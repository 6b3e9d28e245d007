"""Where templates, the admin and REST framework have no hook, the functions that we wrap.

Each wrapper hands over at once for a value or a field that is not ours.
"""

from __future__ import annotations

import copy
import functools
import importlib.util
from typing import Any

from django import forms as django_forms
from django.apps import apps
from django.template import base as template_base, defaultfilters
from django.templatetags import tz
from django.utils.html import format_html

from meantime import PlainDateTime

from .._stored.database import EXACT_TYPES
from .._values.value import Immutable
from . import _activated, _display, _json, _kinds, forms
from ._wrapping import Function, wrap, wraps
from .templatetags import meantime as filters

_LOCAL_TYPES = (Immutable, *_display.LOCAL_TYPES)


@functools.cache
def install() -> None:
    """Wrap what the project has, once."""
    _install_in_templates()
    if apps.is_installed("django.contrib.admin"):
        _install_in_admin()
    if importlib.util.find_spec("rest_framework"):
        _install_in_rest_framework()


def _install_in_templates() -> None:
    # These two run for every variable on every page, so they take no detour through `wrap`.
    base: Any = template_base
    to_local_time, localize = base.template_localtime, base.localize

    def any_to_local_time(value: object, use_tz: bool | None = None) -> object:
        is_ours = isinstance(value, Immutable)
        return _display.in_local_time(value, use_tz) if is_ours else to_local_time(value, use_tz)

    def localize_any(value: object, use_l10n: bool | None = None) -> object:
        is_ours = isinstance(value, _LOCAL_TYPES)
        return _display.localize(value, use_l10n) if is_ours else localize(value, use_l10n)

    base.template_localtime, base.localize = any_to_local_time, localize_any

    def distance(ours: Function, original: Function, *times: object) -> Any:
        """Without `{% load %}`, Django would read any of our datetimes as its midnight."""
        return (ours if any(isinstance(it, Immutable) for it in times) else original)(*times)

    wrap(defaultfilters, "timesince", functools.partial(distance, filters.timesince))
    wrap(defaultfilters, "timeuntil", functools.partial(distance, filters.timeuntil))

    @wraps(tz, "do_timezone")
    def do_timezone(original: Function, value: object, arg: object) -> Any:
        if not isinstance(value, EXACT_TYPES):
            return value if isinstance(value, PlainDateTime) else original(value, arg)
        try:
            return original(value.to_stdlib(), arg)
        except OverflowError:
            return ""

    tz.register.filters["timezone"] = tz.do_timezone


def _install_in_admin() -> None:
    from django.contrib.admin import filters, helpers, options, utils, widgets
    from django.contrib.admin.templatetags import admin_list
    from django.contrib.admin.views.main import ChangeList

    from . import _admin_dates, _admin_widgets

    @wraps(options.BaseModelAdmin, "formfield_for_dbfield")
    def formfield(original: Function, admin: Any, db_field: Any, request: Any, **kw: Any) -> Any:
        if isinstance(db_field, _kinds.Column) and not db_field.choices:
            overrides = admin.formfield_overrides
            asked = next((overrides[it] for it in type(db_field).mro() if it in overrides), {}) | kw
            if asked.get("form_class") is django_forms.SplitDateTimeField:
                kw["form_class"] = getattr(forms, _kinds.FIELDS[db_field.value_type].__name__)
            if asked.get("widget") in (None, widgets.AdminSplitDateTime, widgets.AdminTimeWidget):
                kw["widget"] = _admin_widgets.widget_for(db_field.value_type, db_field.of)
        return original(admin, db_field, request, **kw)

    def display(cell: str, original: Function, value: object, *rest: Any, **kw: Any) -> Any:
        if not isinstance(value, Immutable) or getattr(rest and rest[0], "flatchoices", None):
            return original(value, *rest, **kw)
        return format_html(cell, _display.with_own_place(value))

    wrap(helpers, "display_for_field", functools.partial(display, "{}"))
    for name in ("display_for_field", "display_for_value"):
        wrap(utils, name, functools.partial(display, "{}"))
        wrap(admin_list, name, functools.partial(display, '<span class="nowrap">{}</span>'))

    @wraps(filters.DateFieldListFilter, "__init__")
    def start_filter(original: Function, spec: Any, *arguments: Any, **kw: Any) -> None:
        original(spec, *arguments, **kw)
        if _admin_dates.is_dated(spec.field):
            ranges = iter(_admin_dates.filter_ranges(spec.field.value_type, spec.field_path))
            spec.links = tuple(
                (title, next(ranges) if spec.lookup_kwarg_since in lookups else lookups)
                for title, lookups in spec.links
            )

    @wraps(ChangeList, "get_filters")
    def get_filters(original: Function, changelist: Any, request: Any) -> Any:
        kind = _admin_dates.hierarchy_type(changelist)
        if kind is None:
            return original(changelist, request)
        rest, period = _admin_dates.without_hierarchy(changelist, kind)
        specs, has_specs, lookups, *flags = original(rest, request)
        return specs, has_specs, lookups | period, *flags

    @wraps(admin_list, "date_hierarchy")
    def date_hierarchy(original: Function, cl: Any) -> Any:
        if kind := _admin_dates.hierarchy_type(cl):
            cl = copy.copy(cl)
            cl.queryset = _admin_dates.LocalDates(cl.queryset, kind, cl.date_hierarchy)
        return original(cl)


def _install_in_rest_framework() -> None:
    from rest_framework import metadata, serializers, validators
    from rest_framework.utils import encoders

    from . import _serializing

    for cls in _serializing.FIELDS.values():
        metadata.SimpleMetadata.label_lookup[cls] = cls._label

    @wraps(serializers.ModelSerializer, "build_standard_field")
    def build_field(original: Function, serializer: Any, field_name: str, model_field: Any) -> Any:
        built = original(serializer, field_name, model_field)
        is_ours = isinstance(model_field, _kinds.Column)
        return _serializing.adapted(serializer, model_field, *built) if is_ours else built

    def on_local_date(original: Function, check: Any, attrs: Any, *rest: Any) -> Any:
        """Take an exact time's day, month and year in the zone that the lookups use."""
        name = rest[-1]
        if isinstance(attrs.get(name), EXACT_TYPES):
            attrs = {**attrs, name: _activated.shown(attrs[name])}
        return original(check, attrs, *rest)

    for period in ("Date", "Month", "Year"):
        wrap(getattr(validators, f"UniqueFor{period}Validator"), "filter_queryset", on_local_date)

    @wraps(encoders.JSONEncoder, "default")
    def default(original: Function, encoder: object, obj: object) -> Any:
        return _json.write(obj) if _json.is_ours(obj) else original(encoder, obj)
