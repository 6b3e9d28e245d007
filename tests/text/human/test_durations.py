import pytest
from hypothesis import given, strategies as st

from meantime import ItemizedDateDelta, ItemizedDelta, TimeDelta, hours

from ...samples import identical


@pytest.mark.parametrize(
    ("cls", "text", "iso", "short"),
    [
        (TimeDelta, "1 hour, 30 min", "PT1H30M", "1h 30m"),
        (TimeDelta, "1H30M0.5S", "PT1H30M0.5S", "1h 30m 0.5s"),
        (TimeDelta, "\N{MINUS SIGN} 1.5\xa0hrs. and 10 secs ", "-PT1H30M10S", "-1h 30m 10s"),
        (TimeDelta, "250ms 3\N{MICRO SIGN}s 4ns", "PT0.250003004S", "0.250003004s"),
        (TimeDelta, "50:00:00", "PT50H", "50h"),
        (TimeDelta, "0 min", "PT0S", "0s"),
        (ItemizedDelta, "1 year 2 mons 3 days 04:05:06", "P1Y2M3DT4H5M6S", "1y 2mo 3d 4h 5m 6s"),
        (ItemizedDelta, "90 minutes", "PT90M", "90m"),
        (ItemizedDelta, "1.5h & 10m", "PT1H40M", "1h 40m"),
        (ItemizedDelta, "1.5m 1500ms", "PT1M31.5S", "1m 31.5s"),
        (ItemizedDateDelta, "-2 wks, 0 days", "-P2W0D", "-2w 0d"),
    ],
)
def test_spellings(cls, text, iso, short):
    assert identical(cls.parse_human(text), cls(iso))
    assert cls(iso).format_human() == short


def test_days_count_as_24_hours_only_on_request():
    assert TimeDelta.parse_human("1w 1.5 days", days_assumed_24h_ok=True) == hours(204)


@pytest.mark.parametrize("cls", [TimeDelta, ItemizedDelta, ItemizedDateDelta])
@given(st.data())
def test_round_trip(cls, data):
    delta = data.draw(st.from_type(cls))
    assert identical(cls.parse_human(delta.format_human()), delta)
