import email.utils

import pytest
from hypothesis import given

from meantime import Instant, patch_current_time, strategies


@given(strategies.instants())
def test_the_three_forms(instant):
    whole = instant.round(mode="floor")
    assert instant.format_http() == email.utils.format_datetime(instant.to_stdlib(), usegmt=True)
    with patch_current_time(instant, keep_ticking=False):
        for text in (instant.format_http(), f"{instant:%A, %d-%b-%y %T GMT}", f"{instant:%c}"):
            assert Instant.parse_http(text) == whole


@pytest.mark.parametrize(
    ("text", "year"),
    [("Saturday, 06-Jun-76 12:00:00 GMT", 2076), ("Sunday, 06-Jun-76 12:00:01 GMT", 1976)],
)
def test_a_two_digit_year_is_at_most_fifty_years_ahead(text, year):
    with patch_current_time(Instant("2026-06-06T12Z"), keep_ticking=False):
        assert Instant.parse_http(text).to_tz("UTC").year == year
        assert Instant.parse_lenient(text) == Instant.parse_http(text)
