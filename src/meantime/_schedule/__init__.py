"""Intervals, recurrence and business days."""

from .. import _late

_late.keep_earlier(__name__)
