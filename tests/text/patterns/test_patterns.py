import pytest
from hypothesis import given, strategies as st

from meantime import (
    Date,
    Instant,
    MeantimeWarning,
    OffsetDateTime,
    PlainDateTime,
    Time,
    ZonedDateTime,
    seconds,
)

VALUE = ZonedDateTime(987, 3, 5, 0, 7, 9, nanosecond=120_000_000, tz="Etc/GMT-5")


@pytest.mark.parametrize(
    ("pattern", "text"),
    [
        ("YYYY MM DD EEE", "0987 03 05 Mon"),
        ("YY M D EEEE", "87 3 5 Monday"),
        ("MMM ddd H:m:s", "Mar Mon 0:7:9"),
        ("MMMM dddd hh:mm:ss", "March Monday 00:07:09"),
        ("i a", "12 A"),
        ("ii aa", "12 AM"),
        ("ss.f", "09.1"),
        ("ss.fffffffff", "09.120000000"),
        ("ss.FFFFF", "09.12"),
        ("x VV zz", "+05 Etc/GMT-5 +05"),
        ("'o''clock' '' '['", "o'clock ' ["),
        ("YYYY年M月D日 😀", "0987年3月5日 😀"),
        ("'" + "x" * 900 + "'YYYY", "x" * 900 + "0987"),
    ],
    ids=lambda text: text[:30],
)
def test_specifiers(pattern, text):
    assert VALUE.format(pattern) == f"{VALUE:{pattern}}" == text


@pytest.mark.parametrize(
    ("pattern", "texts"),
    [
        ("HH:mm[:ss]", ["01:02", "01:02:03"]),
        ("HHmm[ss]", ["0102", "010203"]),
        ("HH:mm[:ss.fff]", ["01:02", "01:02:03.000", "01:02:00.500"]),
        ("HH:mm[:ss.FFF]", ["01:02", "01:02:03", "01:02:00.5"]),
        ("HH:mm:ss.FFF", ["01:02:03", "01:02:03.25"]),
        ("i:mm aa", ["12:00 AM", "12:00 PM", "1:05 PM"]),
    ],
)
def test_optional_parts_round_trip(pattern, texts):
    assert [Time.parse(text, pattern=pattern).format(pattern) for text in texts] == texts


@pytest.mark.parametrize(
    ("offset", "texts"),
    [
        (0, ["Z", "Z", "Z", "Z"]),
        (5400, ["+0130", "+01:30", "+0130", "+01:30"]),
        (-2670, ["-0045", "-00:45", "-004430", "-00:44:30"]),
    ],
)
def test_offset_styles(offset, texts):
    value = OffsetDateTime(2024, 1, 1, offset=seconds(offset))
    assert [value.format("X" * width) for width in (2, 3, 4, 5)] == texts
    for width, text in enumerate(texts, 2):
        pattern = "YYYYMMDD" + "X" * width
        assert OffsetDateTime.parse("20240101" + text, pattern=pattern).format(pattern)[8:] == text


def test_a_single_x_does_not_drop_minutes():
    assert OffsetDateTime.parse("20240101-03", pattern="YYYYMMDDx").format("x") == "-03"
    with pytest.raises(ValueError, match="use 'xx'"):
        OffsetDateTime("2024-01-01T00+05:30").format("x")


@pytest.mark.parametrize(
    ("cls", "pattern"),
    [
        (Date, "EEEE, D MMMM YYYY"),
        (Time, "i:m:s.FFFFFFFFF aa"),
        (PlainDateTime, "YYYYMMDDHHmmssfffffffff"),
        (Instant, "EEE DD MMM YYYY HH:mm[:ss.FFFFFFFFF]XXX"),
        (OffsetDateTime, "M/D/YYYY H:mm:ss.fffffffff xxxx"),
        (ZonedDateTime, "YYYY-MM-DD HH:mm:ss.FFFFFFFFFxxxxx'['VV']'"),
    ],
)
@given(st.data())
def test_round_trip(cls, pattern, data):
    value = data.draw(st.from_type(cls))
    assert repr(cls.parse(value.format(pattern), pattern=pattern)) == repr(value)


def test_names_are_read_in_any_case_and_fixed_zones_are_ids():
    parsed = ZonedDateTime.parse("5 mAR 2024 1 pm +05:30", format="D MMM YYYY i aa VV")
    assert str(parsed) == "2024-03-05T13:00:00+05:30[+05:30]"


def test_a_12_hour_clock_without_its_half_warns():
    with pytest.warns(MeantimeWarning, match="AM/PM"):
        assert Time(15).format("ii") == "03"


def test_parse_needs_exactly_one_pattern():
    for options in ({}, {"pattern": "HH", "format": "HH"}, {"pattern": 1}):
        with pytest.raises(TypeError):
            Time.parse("12", **options)


def test_many_patterns_stay_right_while_the_cache_turns_over():
    for number in range(1200):
        assert Date(2024, 3, 5).format(f"{number} DD") == f"{number} 05"
