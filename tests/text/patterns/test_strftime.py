import contextlib
import datetime as dt
import locale
import sys

import pytest
from hypothesis import given, strategies as st

from meantime import (
    Date,
    Instant,
    OffsetDateTime,
    ParseError,
    PlainDateTime,
    Time,
    ZonedDateTime,
    strategies,
)

# Before the year 1000, the C library's padding of %Y differs between platforms.
VALUES = strategies.zoned_datetimes(min_value=Instant("1001-01-01T00Z"))
PORTABLE = "a A w d b B m y Y H I p M S f z Z j U W % G u V".split()
GLIBC = "c x X C D e F g h k l n r R t T -d -m -H -I -j".split()
DATES = ["%Y-%m-%d", "%d %b %Y", "%A %B %d %Y", "%Y %j", "%G %V %u", "%G-W%V %a", "%Y %U %w"]
DATES += ["%Y %W %a", "%x", "%Y%m%d"]
TIMES = ["%H:%M:%S.%f", "%I:%M %p", "%X", "%H%M"]


@given(VALUES)
def test_writing_agrees_with_the_stdlib(zoned):
    format = "|%".join(["", *PORTABLE, *(GLIBC if sys.platform == "linux" else [])])
    for value in (zoned, zoned.to_fixed_offset(), zoned.to_instant()):
        assert value.format_strftime(format) == value.to_stdlib().strftime(format)


@given(VALUES, st.sampled_from(DATES), st.sampled_from(TIMES), st.data())
def test_reading_agrees_with_the_stdlib(zoned, date, time, data):
    format = f"{date} {time} %z"
    text = zoned.format_strftime(format)
    at, slip = data.draw(st.integers(0, len(text))), data.draw(st.sampled_from(["", " ", "1", "0"]))
    ours = OffsetDateTime.parse_strptime(text.upper(), format=format)
    assert ours.strict_eq(OffsetDateTime(dt.datetime.strptime(text, format)))
    for changed in (text[:at] + slip + text[at + 1 :], text[:at] + slip + text[at:]):
        with contextlib.suppress(ValueError):  # either side may refuse
            ours = OffsetDateTime.parse_strptime(changed, format=format)
            theirs = dt.datetime.strptime(changed, format)
            assert (ours.to_stdlib(), ours.to_stdlib().tzinfo) == (theirs, theirs.tzinfo)


@pytest.mark.parametrize(
    ("cls", "text", "format", "expected"),
    [
        (Date, " 5/3/68", "%d/%m/%y", "2068-03-05"),
        (Date, "19 68 3  5", "%C %y %-m %e", "1968-03-05"),
        (Date, "0987t03", "%YT%j", "0987-01-03"),
        (Time, "14:30 pm", "%H:%M %p", "14:30"),
        (Time, "1.123456789", "%S.%f", "00:00:01.123456789"),
        (PlainDateTime, "Tue Mar  5 09:05:07 2024", "%c", "2024-03-05T09:05:07"),
        (Instant, "2024-03-05 gmt", "%F %Z", "2024-03-05T00Z"),
        (Instant, "2024-03-05Z", "%F%:z", "2024-03-05T00Z"),
        (OffsetDateTime, "2024-03-05 UTC+02:00", "%F %Z", "2024-03-05T00+02"),
        (OffsetDateTime, "2024-03-05 +0100 CET", "%F %z %Z", "2024-03-05T00+01"),
        (OffsetDateTime, "2024-03-05 UTC +0100", "%F %Z %z", "2024-03-05T00+01"),
        (ZonedDateTime, "2024-03-05 Asia/Tokyo", "%F %Z", "2024-03-05T00[Asia/Tokyo]"),
    ],
)
def test_reading(cls, text, format, expected):
    assert repr(cls.parse_strptime(text, format=format)) == repr(cls(expected))


def test_nothing_is_made_up():
    assert f"{Date(5, 1, 1):%Y %G %C}" == "0005 0004 00"
    assert f"{OffsetDateTime('2024-01-01T15+05:30'):%I %:z}" == "03 +05:30"
    for value, format in [(Date.MIN, "%H"), (Time.MIN, "%Y"), (PlainDateTime.MIN, "%z")]:
        with pytest.raises(ParseError, match="which this type lacks"):
            value.format_strftime(format)


def test_the_process_locale_changes_nothing():
    def outputs():
        return [now.format_iso(), now.format_rfc2822(), now.format_http(), f"{now:%c %p %B}"]

    now, saved = Instant("2024-05-07T15:00:00.5Z"), locale.setlocale(locale.LC_ALL)
    expected = outputs()
    try:
        locale.setlocale(locale.LC_ALL, "de_DE.UTF-8")
    except locale.Error:
        pytest.skip("the de_DE.UTF-8 locale is not installed")
    try:
        assert now.to_stdlib().strftime("%B") == "Mai"
        assert outputs() == expected
    finally:
        locale.setlocale(locale.LC_ALL, saved)
