import pickle

import pytest

from meantime import (
    Date,
    ImplicitDisambiguationWarning,
    InvalidOffsetError,
    OffsetDateTime,
    PlainDateTime,
    RepeatedTime,
    SkippedTime,
    Time,
    ZonedDateTime,
)

PARIS = "Europe/Paris"
GAP, FOLD = PlainDateTime(2024, 3, 31, 2, 30), PlainDateTime(2024, 10, 27, 2, 30)


def clock(zoned):
    return zoned.format("HH:mmx")


def ways_to_reach(plain, **policy):
    """Every call that resolves a local time, from a start whose offset is no help."""
    in_1900 = ZonedDateTime(1900, plain.month, plain.day, 2, 30, tz=PARIS)
    return [
        lambda: plain.assume_tz(PARIS, **policy),
        lambda: ZonedDateTime(2024, plain.month, plain.day, 2, 30, tz=PARIS, **policy),
        lambda: ZonedDateTime(f"{plain}[{PARIS}]", **policy),
        lambda: ZonedDateTime.parse_iso(
            f"{plain}+09[{PARIS}]", offset_mismatch="keep_local", **policy
        ),
        lambda: ZonedDateTime.parse(
            f"{plain:YYYYMMDDHHmm}{PARIS}", pattern="YYYYMMDDHHmmVV", **policy
        ),
        lambda: plain.assume_tz("Japan").replace(tz=PARIS, **policy),
        lambda: in_1900.replace(year=2024, **policy),
        lambda: in_1900.replace_date(plain.date(), **policy),
        lambda: in_1900.add(years=124, **policy),
    ]


@pytest.mark.parametrize(
    ("plain", "policy", "expected"),
    [
        (GAP, "compatible", "03:30+02"),
        (GAP, "earlier", "01:30+01"),
        (GAP, "later", "03:30+02"),
        (FOLD, "compatible", "02:30+02"),
        (FOLD, "earlier", "02:30+02"),
        (FOLD, "later", "02:30+01"),
    ],
)
def test_disambiguation(plain, policy, expected):
    assert {clock(way()) for way in ways_to_reach(plain, disambiguation=policy)} == {expected}


@pytest.mark.parametrize(("plain", "expected"), [(GAP, "03:30+02"), (FOLD, "02:30+02")])
def test_the_default_is_compatible_with_a_warning(plain, expected):
    for way in ways_to_reach(plain):
        with pytest.warns(ImplicitDisambiguationWarning, match=PARIS) as caught:
            assert clock(way()) == expected
        assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("plain", "error", "sides"),
    [(GAP, SkippedTime, ["01:30+01", "03:30+02"]), (FOLD, RepeatedTime, ["02:30+02", "02:30+01"])],
)
def test_the_errors_carry_both_ways_out(plain, error, sides):
    for way in ways_to_reach(plain, disambiguation="raise"):
        with pytest.raises(error, match="disambiguation=") as caught:
            way()
        restored = pickle.loads(pickle.dumps(caught.value))
        assert [clock(restored.earlier), clock(restored.later)] == sides
        assert (type(restored), str(restored)) == (error, str(caught.value))


def test_a_bad_policy_is_refused_even_when_it_is_not_needed():
    for way in ways_to_reach(PlainDateTime(2024, 1, 1, 2, 30), disambiguation="first"):
        with pytest.raises(ValueError, match="disambiguation must be one of"):
            way()


def test_a_repeated_time_keeps_the_offset_it_came_with():
    second = FOLD.assume_tz(PARIS, disambiguation="later")
    assert second.is_repeated()
    assert clock(second.replace(minute=1)) == clock(second.replace_time(Time(2, 1))) == "02:01+01"
    assert second.replace_date(Date(2024, 12, 1)).subtract(days=35).strict_eq(second)


def test_offset_mismatch():
    wrong = OffsetDateTime("2024-07-01T12:00+05:00")
    assert clock(wrong.assume_tz(PARIS, offset_mismatch="keep_instant")) == "09:00+02"
    assert clock(wrong.assume_tz(PARIS, offset_mismatch="keep_local")) == "12:00+02"
    for text, cause in [(wrong, r"is \+02:00"), (f"{GAP}+01", "skip"), (f"{FOLD}+05", r"or \+01")]:
        with pytest.raises(InvalidOffsetError, match=cause):
            ZonedDateTime(f"{text}[{PARIS}]")


@pytest.mark.parametrize(("written", "exact"), [("-02:31", "-02:30:52"), ("-03:31", "-03:30:52")])
def test_an_offset_to_the_minute_picks_one_side_of_a_repeated_time(written, exact):
    zoned = ZonedDateTime(f"1918-10-27T01:30{written}[America/St_Johns]")
    assert str(zoned) == f"1918-10-27T01:30:00{exact}[America/St_Johns]"
