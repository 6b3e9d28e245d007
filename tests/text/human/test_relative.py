"""Rounding a distance, and writing it in English."""

import subprocess
import sys

import babel
import pytest
from hypothesis import given, strategies as st

from meantime import Date, Instant, ItemizedDelta, ZonedDateTime
from meantime._text.human import locales, relative

START = ZonedDateTime(2024, 1, 1, 12, tz="Europe/Paris")


@pytest.mark.parametrize(
    ("length", "mode", "words"),
    [
        ("PT170M", "trunc", "in 2 hours"),
        ("PT170M", "half_expand", "in 3 hours"),
        ("-PT170M", "ceil", "2 hours ago"),
        ("-PT170M", "floor", "3 hours ago"),
        ("PT40M", "half_expand", "in 40 minutes"),
        ("PT59.6S", "half_expand", "in 1 minute"),
        ("-PT59M40S", "half_expand", "1 hour ago"),
        ("PT23H1S", "ceil", "in 1 day"),
        ("P6DT13H", "half_even", "in 1 week"),
        ("P29D", "half_expand", "in 4 weeks"),
        ("P29D", "expand", "in 1 month"),
        ("P11M20D", "half_expand", "in 1 year"),
        ("P2Y7M", "half_expand", "in 3 years"),
        ("PT0.4S", "trunc", "now"),
        ("PT0.4S", "ceil", "in 1 second"),
        ("PT0S", "expand", "now"),
    ],
)
def test_a_rounded_amount_carries(length, mode, words):
    end = START + ItemizedDelta(length)
    assert end.format_relative(to=START, round_mode=mode) == words
    assert end.to_instant().format_relative(to=START.to_instant(), round_mode=mode) == words
    assert end.to_plain().format_relative(to=START.to_plain(), round_mode=mode) == words


def test_dates_round_too_and_no_distance_is_today():
    day = Date(2024, 2, 29)
    assert day.add(days=11).format_relative(day, "de", round_mode="half_expand") == "in 2 Wochen"
    for locale in ["en", "en-GB", babel.Locale("en", "US")]:
        assert day.format_relative(day, locale) == "today"
    with pytest.raises(ValueError, match="round_mode must be one of"):
        day.format_relative(day, round_mode="up")
    with pytest.raises(ValueError, match="no locale"):
        Instant.MIN.format_relative(locale="en_QQ_x")


@given(
    st.integers(-9999, 9999).filter(bool),
    st.sampled_from(["year", "month", "week", "day", "hour", "minute", "second"]),
)
def test_our_english_is_that_of_cldr(count, unit):
    assert relative.write(count, unit, "en") == locales.relative(count, unit, "en")


def test_english_needs_no_babel():
    script = """
import sys; sys.modules["babel"] = None
from meantime import Date
print(Date.MAX.format_relative(Date.MIN), Date.MIN.format_relative(Date.MIN, "en_US"))
"""
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed == "in 9998 years today\n"
