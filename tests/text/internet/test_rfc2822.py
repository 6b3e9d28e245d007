import email.utils
import gzip
import re
from pathlib import Path

import pytest
from hypothesis import given, strategies as st

from meantime import Instant, OffsetDateTime, ParseError, ZonedDateTime, seconds, strategies


@pytest.mark.parametrize(
    ("text", "iso"),
    [
        ("Tue, 13 Jul 2021 09:45:00 -0900 (PDT)", "2021-07-13T09:45-09"),
        ("Mon,  23 February 2004 13:10:00 +0900", "2004-02-23T13:10+09"),
        ("tUESDAY , 13 jUL 2021 9:45 utc", "2021-07-13T09:45Z"),
        ("Thurs 2 Sept 2021 09:45 +02:00", "2021-09-02T09:45+02"),
        ("Thu,\r\n 13\r\n\tFeb\r\n 1969\r\n 23:32\r\n -0330", "1969-02-13T23:32-03:30"),
        (
            "(a (nested \\) é) one)1 Jan(x)2000 09(h):(m)55 : 06 -0600(end)",
            "2000-01-01T09:55:06-06",
        ),
        ("1Jan49 00:00Z", "2049-01-01T00Z"),
        ("1 Jan 50 00:00 UT", "1950-01-01T00Z"),
        ("1 Jan 103 00:00 EDT", "2003-01-01T00-04"),
        ("1 Jan 02003 00:00 pst", "2003-01-01T00-08"),
        ("1 Jan 2003 00:00 A", "2003-01-01T00Z"),
        ("31 Dec 1998 23:59:60 -0000", "1998-12-31T23:59:59Z"),
    ],
)
def test_obsolete_and_real_world_forms(text, iso):
    assert OffsetDateTime.parse_rfc2822(text).strict_eq(OffsetDateTime(iso))
    assert Instant.parse_rfc2822(text) == Instant(iso)


def test_a_wrong_weekday_can_be_ignored():
    for cls in (Instant, OffsetDateTime):
        parsed = cls.parse_rfc2822("Mon, 13 Jul 2021 09:45 GMT", check_weekday=False)
        assert parsed == Instant("2021-07-13T09:45Z")


@given(strategies.offset_datetimes())
def test_round_trip_and_agreement_with_the_stdlib(value):
    instant = value.to_instant().round(mode="floor")
    assert Instant.parse_rfc2822(value.to_instant().format_rfc2822()) == instant
    if not value.offset % seconds(60):
        text = value.format_rfc2822()
        assert text == email.utils.format_datetime(value.to_stdlib())
        assert OffsetDateTime.parse_rfc2822(text).strict_eq(instant.to_fixed_offset(value.offset))


def test_offsets_are_rounded_to_the_minute():
    assert ZonedDateTime(1970, 1, 1, tz="Africa/Monrovia").format_rfc2822().endswith("00 -0045")
    with pytest.raises(ValueError, match="rounds to 24 hours"):
        OffsetDateTime("2024-01-01T00+23:59:30").format_rfc2822()


def test_debian_changelog_dates(request):
    files = sorted({path.resolve() for path in Path("/usr/share/doc").glob("*/changelog*.gz")})
    texts = set()
    for path in files if request.config.option.full else files[::4]:
        if path.exists():
            content = gzip.decompress(path.read_bytes()).decode(errors="replace")
            texts.update(re.findall(r"^ -- .*>  +(\S.*)$", content, re.MULTILINE))
    if not texts:
        pytest.skip("no Debian changelogs are installed")
    for text in texts:
        try:
            ours = OffsetDateTime.parse_rfc2822(text)
        except ParseError as error:
            # The one good reason to refuse: the weekday contradicts the date.
            assert "check_weekday=False" in error.reason, text
            ours = OffsetDateTime.parse_rfc2822(text, check_weekday=False)
            assert ours.format("EEE") != text[:3]
        *fields, offset = email.utils.parsedate_tz(text)
        assert ours.strict_eq(OffsetDateTime(*fields[:6], offset=seconds(offset))), text


@given(strategies.offset_datetimes(min_value=Instant("1970-01-02T00Z")), st.data())
def test_agreement_with_email_utils_on_variations(value, data):
    choices = [["EEE, ", "", "EEE,  "], ["D MMM ", "DD MMMM "], ["YYYY "], ["HH:mm ", "H:mm:ss "]]
    text = value.format("".join(data.draw(st.sampled_from(options)) for options in choices))
    text += data.draw(st.sampled_from(["-0330", "+1400 (x)", "UT", "gmt", "Z", "EDT", "MST"]))
    *fields, offset = email.utils.parsedate_tz(text)
    if fields[0] < 9999:
        expected = OffsetDateTime(*fields[:6], offset=seconds(offset))
        assert OffsetDateTime.parse_rfc2822(text).strict_eq(expected)
