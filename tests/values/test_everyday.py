"""Clamping a day, multiplying amounts and padding text."""

import argparse
import calendar

import numpy
import pytest
from hypothesis import given, strategies as st

from meantime import (
    Date,
    ItemizedDateDelta,
    ItemizedDelta,
    MonthDay,
    PlainDateTime,
    Time,
    ZonedDateTime,
    hours,
)

from ..samples import SCHEDULES, VALUES


@given(st.from_type(Date), st.integers(2, 9998), st.integers(1, 12), st.integers(1, 40) | st.none())
def test_clamping_gives_the_day_or_else_the_last_of_the_month(date, year, month, day):
    expected = Date(year, month, min(day or date.day, calendar.monthrange(year, month)[1]))
    changes = {"year": year, "month": month, "overflow": "clamp"} | ({"day": day} if day else {})
    assert date.replace(**changes) == expected
    plain = date.at(Time.NOON)
    assert plain.replace(**changes) == expected.at(Time.NOON)
    assert plain.assume_tz("UTC").replace(**changes).date() == expected
    assert plain.assume_fixed_offset(1).replace(**changes, stale_offset_ok=True).date() == expected
    in_year = date.month_day().in_year(year, overflow="clamp")
    assert in_year == date.replace(year=year, overflow="clamp")


def test_a_clamped_day_is_resolved_in_its_zone():
    late = ZonedDateTime(2024, 1, 31, 2, 30, tz="Europe/Paris")
    moved = late.replace(month=3, day=32, overflow="clamp", disambiguation="later")
    assert str(moved) == "2024-03-31T03:30:00+02:00[Europe/Paris]"
    assert MonthDay(1, 31).replace(month=2, overflow="clamp") == MonthDay(2, 29)


@pytest.mark.parametrize("value", [Date(2024, 1, 31), PlainDateTime(2024, 1, 31), MonthDay(1, 31)])
def test_only_a_late_day_is_clamped_and_only_when_asked(value):
    for changes in [{"month": 13}, {"day": 0}, {"day": -1}]:
        with pytest.raises(ValueError, match="out of range"):
            value.replace(**changes, overflow="clamp")
    with pytest.raises(ValueError, match="day 31 is out of range"):
        value.replace(month=2)
    with pytest.raises(ValueError, match="overflow must be one of 'raise', 'clamp'"):
        value.replace(overflow="wrap")


def test_the_error_for_a_kept_day_names_the_remedy():
    with pytest.raises(ValueError, match="overflow='clamp'"):
        MonthDay(2, 29).in_year(2025)


@pytest.mark.parametrize(
    ("delta", "factor", "product"),
    [
        (ItemizedDateDelta(months=3, days=1), 4, "P12M4D"),
        (ItemizedDateDelta(weeks=1, days=0), -2, "-P2W0D"),
        (ItemizedDelta("PT90M"), 0, "PT0M"),
        (ItemizedDelta("-P1DT1.75S"), numpy.int64(3), "-P3DT5.25S"),
        (ItemizedDelta("PT0.5S"), -2, "-PT1.0S"),
    ],
)
def test_multiplying_goes_unit_by_unit(delta, factor, product):
    assert (delta * factor).strict_eq(type(delta)(product))
    assert (factor * delta).strict_eq(delta * factor)


def test_a_product_must_be_whole_and_in_range():
    for factor in [1.5, 2.0, "2", hours(1)]:
        with pytest.raises(TypeError):
            ItemizedDelta(days=2) * factor
    for factor in [10_000, 10**5000]:
        with pytest.raises(ValueError, match="years is out of range"):
            ItemizedDateDelta(years=1) * factor


@pytest.mark.parametrize("value", [*VALUES, *SCHEDULES], ids=lambda value: type(value).__name__)
def test_a_width_pads_the_text(value):
    for spec in ["", "60", "1", ">60", "<60", "^61", "*>60", "%^60", "D<60", "0>60", ">>60"]:
        assert format(value, spec) == format(str(value), spec)


def test_any_other_spec_is_a_pattern_or_an_error():
    assert f"{Time(9):HH:00}|{Time(9):H'h'30}" == "09:00|9h30"
    with pytest.raises(TypeError, match="can only pad"):
        f"{hours(1):.2f}"


@pytest.mark.parametrize("value", [*VALUES, *SCHEDULES], ids=lambda value: type(value).__name__)
def test_a_constructor_returns_its_own_type_as_it_is(value):
    assert type(value)(value) is value


def test_a_type_is_its_own_converter():
    parser = argparse.ArgumentParser()
    parser.add_argument("day", type=MonthDay)
    assert parser.parse_args(["12-31"]).day == MonthDay(MonthDay("--12-31"))
    for text in ["1231", "12-32", "13-01", "2-3", "-12-31"]:
        with pytest.raises(ValueError, match="position"):
            MonthDay(text)
