"""Relative text while the clock moves on."""

import pytest

from meantime import Instant, ZonedDateTime, patch_current_time


@pytest.mark.parametrize(
    ("amounts", "words"),
    [({"hours": 3}, "in 3 hours"), ({"days": 1}, "in 1 day"), ({"minutes": -5}, "5 minutes ago")],
)
def test_a_time_just_made_is_its_whole_distance_from_now(amounts, words, system_tz):
    system_tz("Japan")
    with patch_current_time(Instant("2024-03-15T12:00:00.9Z"), keep_ticking=False) as clock:
        zoned = ZonedDateTime.now("Japan").add(**amounts)
        for late in (0.3, -0.6):
            clock.shift(seconds=late)
            for value in (zoned, zoned.to_instant(), zoned.to_fixed_offset(), zoned.to_plain()):
                assert value.format_relative() == words
