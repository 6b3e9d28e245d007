import datetime as dt
from unittest import mock
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, strategies as st

from meantime import (
    Date,
    Instant,
    InvalidOffsetError,
    MeantimeWarning,
    OffsetDateTime,
    PlainDateTime,
    Time,
    TimeDelta,
    ZonedDateTime,
    nanoseconds,
    strategies,
)

from ..zones.files import tzif

PARIS = ZoneInfo("Europe/Paris")
NAIVE = dt.datetime(2024, 1, 1)


@given(st.dates(), st.times(), st.datetimes(), st.timedeltas())
def test_naive_values_round_trip(day, time, when, delta):
    for cls, value in [(Date, day), (Time, time), (PlainDateTime, when), (TimeDelta, delta)]:
        assert cls(value).to_stdlib() == value
    assert PlainDateTime(when).format_iso(unit="microsecond") == when.isoformat("T", "microseconds")
    assert TimeDelta(delta).total("nanoseconds") == delta // dt.timedelta.resolution * 1000


@given(strategies.zoned_datetimes())
def test_aware_values_round_trip_to_the_microsecond(zoned):
    cut = zoned.subtract(nanoseconds=zoned.nanosecond % 1000)
    aware = zoned.to_stdlib()
    assert aware.tzinfo is ZoneInfo(zoned.tz_id)
    assert aware.utcoffset() == zoned.offset.to_stdlib()
    assert ZonedDateTime(aware).strict_eq(cut)
    assert OffsetDateTime(aware).strict_eq(cut.to_fixed_offset())
    assert Instant(aware) == Instant(zoned.to_instant().to_stdlib()) == cut


@given(strategies.offset_datetimes())
def test_offsets_round_trip(value):
    cut = value.round("microsecond", mode="floor", stale_offset_ok=True)
    assert OffsetDateTime(value.to_stdlib()).strict_eq(cut)


@pytest.mark.parametrize(
    ("month", "day", "fold", "text"),
    [
        (10, 27, 0, "02:30+02"),
        (10, 27, 1, "02:30+01"),
        (3, 31, 0, "03:30+02"),
        (3, 31, 1, "01:30+01"),
    ],
)
def test_fold_chooses_the_side(month, day, fold, text):
    aware = dt.datetime(2024, month, day, 2, 30, tzinfo=PARIS, fold=fold)
    assert ZonedDateTime(aware).format("HH:mmx") == text


def test_a_zoneinfo_with_other_rules_is_a_mismatch(tmp_path):
    (tmp_path / "zone").write_bytes(tzif())
    with (tmp_path / "zone").open("rb") as file:
        aware = NAIVE.replace(tzinfo=ZoneInfo.from_file(file, key="Japan"))
        file.seek(0)
        nameless = NAIVE.replace(tzinfo=ZoneInfo.from_file(file))
    with pytest.raises(InvalidOffsetError):
        ZonedDateTime(aware)
    assert ZonedDateTime(aware, offset_mismatch="keep_instant").hour == 8
    with pytest.raises(ValueError, match="has no ID"):
        ZonedDateTime(nameless)


@pytest.mark.parametrize(
    ("cls", "value", "cause"),
    [
        (Instant, NAIVE, "naive"),
        (OffsetDateTime, NAIVE, "naive"),
        (ZonedDateTime, NAIVE, "naive"),
        (PlainDateTime, NAIVE.replace(tzinfo=PARIS), "would be lost"),
        (Time, dt.time(tzinfo=PARIS), "would be lost"),
        (ZonedDateTime, NAIVE.replace(tzinfo=dt.timezone(dt.timedelta(hours=1))), "names no zone"),
        (OffsetDateTime, NAIVE.replace(tzinfo=dt.timezone(dt.timedelta.resolution)), "whole"),
        (Instant, dt.datetime.min.replace(tzinfo=PARIS), "out of range"),
    ],
)
def test_nothing_is_invented_or_dropped(cls, value, cause):
    with pytest.raises(ValueError, match=cause):
        cls(value)


def test_a_datetime_passed_as_a_date_warns():
    with pytest.warns(MeantimeWarning, match="drops the time"):
        assert Date(NAIVE) == Date(2024, 1, 1)


def test_a_mock_is_not_a_datetime():
    with pytest.raises(TypeError):
        PlainDateTime(mock.Mock(spec=dt.datetime))


def test_deltas_round_down_and_say_when_they_do_not_fit():
    assert nanoseconds(-1).to_stdlib() == -dt.timedelta.resolution
    assert TimeDelta.MAX.to_stdlib() == dt.timedelta.max
    with pytest.raises(ValueError, match="out of range for a timedelta"):
        TimeDelta.MIN.to_stdlib()
