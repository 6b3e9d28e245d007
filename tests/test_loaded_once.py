"""A class is loaded once, even if its first use is inside `mock.patch.dict(sys.modules)`."""

import subprocess
import sys

import pytest

CHECKS = {
    "Date(2024, 1, 1).day_of_week()": "value == meantime.MONDAY",
    "Date(2024, 1, 1).year_month()": "type(value) is meantime.YearMonth",
    "Date(2024, 1, 1).iso_week_date()": "value.weekday is meantime.MONDAY",
    "Date.MIN.until(Date.MAX, in_units=['days'])": "type(value) is meantime.ItemizedDateDelta",
    "Date(2024, 1, 1).year_month().interval()": "type(value) is meantime.Interval",
    "meantime.Interval('2024-01-01/P1M')": "value == Date(2024, 1, 1).year_month().interval()",
    "meantime.IntervalSet()": "__import__('meantime.json').json.default(value) == []",
    "meantime.Recurrence('FREQ=DAILY', Date.MIN)": "pickle.loads(pickle.dumps(value)) == value",
    "meantime.Instant.MIN.to_tz('Japan').to_stdlib()": (
        "meantime.Instant.MIN.to_tz(__import__('zoneinfo').ZoneInfo('Japan')).tz_id == 'Japan'"
    ),
    "meantime.ZonedDateTime(meantime.Instant.MIN.to_tz('Japan').to_stdlib())": (
        "value.to_tz(__import__('zoneinfo').ZoneInfo('Iran')).tz_id == 'Iran'"
    ),
    "Date.MIN.format_locale('fr')": "Date.MIN.format_locale(__import__('babel').Locale('fr'))",
}


@pytest.mark.parametrize("first_use", CHECKS)
def test_what_was_first_used_inside_is_the_same_afterwards(first_use):
    script = f"""
import pickle, sys, meantime
from unittest import mock
from meantime import Date
with mock.patch.dict(sys.modules):
    inside = {first_use}
for value in (inside, {first_use}):
    assert {CHECKS[first_use]}
"""
    subprocess.run([sys.executable, "-c", script], check=True)
