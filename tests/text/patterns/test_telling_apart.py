"""A pattern and a strftime format are never taken for each other."""

import pytest

from meantime import ParseError, ZonedDateTime

ZONED = ZonedDateTime(2024, 3, 5, 14, 30, tz="Europe/Paris")


@pytest.mark.parametrize(
    ("spec", "expected"),
    [
        (" %H:%M", " 14:30"),
        ("at %H:%M", "at 14:30"),
        ("(%-d)", "(5)"),
        ("[%Y]", "[2024]"),
        ("o'clock: %H", "o'clock: 14"),
        ("'%H' HH", "%H 14"),
        ("D%", "5%"),
        ("D % M", "5 % 3"),
    ],
)
def test_a_spec_with_a_directive_anywhere_is_strftime(spec, expected):
    assert format(ZONED, spec) == expected


@pytest.mark.parametrize("pattern", ["%H:%M", " %H", "%m/%-d", "HH:%M"])
def test_a_directive_in_a_pattern_is_refused(pattern):
    with pytest.raises(ParseError, match="looks like strftime"):
        ZONED.format(pattern)
