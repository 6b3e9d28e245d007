"""Intervals, recurrence and business days."""

from .. import _reloading

_reloading.keep_earlier(__name__)
