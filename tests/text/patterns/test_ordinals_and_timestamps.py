"""`Do`, and the directives of GNU date."""

import pytest
from hypothesis import given, strategies as st

from meantime import Date, Instant, MonthDay, OffsetDateTime, ParseError, Time, ZonedDateTime

ENDINGS = "st nd rd" + " th" * 17 + " st nd rd" + " th" * 7 + " st"


def test_every_day_has_its_ending():
    for day, ending in enumerate(ENDINGS.split(), 1):
        date = Date(2024, 3, day)
        assert date.format("MMMM Do") == f"{date.month_day():MMMM Do}" == f"March {day}{ending}"
        assert Date.parse(f"{day}{ending.upper()} 3/2024", pattern="Do M/YYYY") == date
    assert MonthDay.parse("1st mars", pattern="Do MMMM", locale="fr") == MonthDay(3, 1)


@given(st.from_type(Instant), st.sampled_from(["%s.%N", "%s%N", "@%s %9N"]))
def test_a_timestamp_is_rounded_down_and_read_back(instant, format):
    seconds, nanos = divmod(instant.timestamp(unit="nanosecond"), 10**9)
    assert f"{instant:%s %N %3N}" == f"{seconds} {nanos:09} {nanos // 10**6:03}"
    assert Instant.parse_strptime(instant.format_strftime(format), format) == instant


def test_a_timestamp_takes_an_offset_or_a_zone():
    zoned = ZonedDateTime(2025, 10, 9, 17, 53, 20, tz="Asia/Tokyo")
    assert f"{zoned:%s %z}" == "1760000000 +0900"
    read = OffsetDateTime.parse_strptime("1760000000 +0900", "%s %z")
    assert read.strict_eq(zoned.to_fixed_offset())
    assert ZonedDateTime.parse_strptime("1760000000 Asia/Tokyo", "%s %Z").strict_eq(zoned)
    assert Instant.parse_strptime("1760000000250", "%s%3N") == zoned.add(milliseconds=250)


def test_the_half_of_the_day_in_lower_case():
    assert f"{Time(0, 5):%-I:%M%P} {Time(12):%P}" == "12:05am pm"
    assert Time.parse_strptime("2:30pm", "%I:%M%P") == Time(14, 30)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: Date.parse("22th 03 2024", pattern="Do MM YYYY"), "written like '1st'"),
        (lambda: Date.parse("30th 02 2024", pattern="Do MM YYYY"), "day 30 is out of range"),
        (lambda: Date.MIN.format("MDo"), "part of the field before it"),
        (lambda: Date.MIN.format("D Do"), "already in the pattern"),
        (lambda: f"{Date.MIN.at(Time.MIN):%s}", "needs a UTC offset"),
        (lambda: Instant.parse_strptime("1760000000250", "%s"), "add %3N"),
        (lambda: Instant.parse_strptime("999999999999", "%s"), "out of range"),
        (lambda: Instant.parse_strptime("-", "%s"), "for the Unix time"),
        (lambda: Instant.parse_strptime("0 1970", "%s %Y"), "beside another field"),
        (lambda: ZonedDateTime.parse_strptime("0", "%s"), "needs a zone ID"),
        (lambda: Instant.MIN.format_strftime("%3d"), "not a strftime directive"),
        (lambda: Instant.parse_rfc2822("1 Jan 1234567890 10:00 GMT"), "year 1234567890 is"),
        (lambda: Instant.parse_rfc2822(f"1 Jan {'9' * 30} 10:00 GMT"), "a year of 30 digits"),
    ],
)
def test_refusals(call, reason):
    with pytest.raises(ParseError, match=reason):
        call()
