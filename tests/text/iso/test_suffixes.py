"""The zones and tags in brackets of RFC 9557."""

import pytest

from meantime import Date, Instant, OffsetDateTime, ParseError, PlainDateTime, ZonedDateTime


@pytest.mark.parametrize("zero", ["-00:00", "-0000", "-00"])
@pytest.mark.parametrize("time", ["12:00", "12:00:00"])
def test_minus_zero_before_a_zone_is_z(zero, time):
    for zone in ("Europe/Paris", "!Europe/Paris"):
        text = f"2024-07-01T{time}{zero}[{zone}]"
        assert str(ZonedDateTime(text)) == "2024-07-01T14:00:00+02:00[Europe/Paris]"
        assert Instant(text) == OffsetDateTime(text) == Instant("2024-07-01T12Z")


@pytest.mark.parametrize(
    "start", ["2024-07-01", "2024-07-01T12:00", "2024-07-01T12:00Z", "2024-07-01T12:00Z[UTC]"]
)
def test_of_two_calendar_tags_none_may_be_critical(start):
    cls = {10: Date, 16: PlainDateTime, 17: Instant, 22: ZonedDateTime}[len(start)]
    for tags in ("[!u-ca=iso8601][u-ca=iso8601]", "[u-ca=iso8601][a=b][!u-ca=hebrew]"):
        with pytest.raises(ParseError, match="two calendar tags"):
            cls(start + tags)
    assert cls(start + "[u-ca=iso8601][u-ca=hebrew]") == cls(start + "[!u-ca=iso8601]")
