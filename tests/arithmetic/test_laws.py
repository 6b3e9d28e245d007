"""What must hold without any oracle."""

import typing

import pytest
from hypothesis import assume, given, strategies as st

from meantime import (
    Date,
    DeltaUnitStr,
    Instant,
    OffsetDateTime,
    PlainDateTime,
    RoundModeStr,
    Time,
    TimeDelta,
    YearMonth,
    ZonedDateTime,
    hours,
    strategies,
)

pytestmark = pytest.mark.filterwarnings("ignore::meantime.PotentialDstBugWarning")

UNITS = typing.get_args(DeltaUnitStr)
MODES = st.sampled_from(typing.get_args(RoundModeStr))
STEPS = st.sampled_from(
    [("hour", 24), ("hour", 3), ("hour", 1), ("minute", 45), ("minute", 20), ("millisecond", 1500)]
)
DATE_PERIODS = ["year", "quarter", "month", "week_mon", "week_sun"]
INNER = {"min_value": Instant("0002-02-01T00Z"), "max_value": Instant("9998-11-01T00Z")}


def away_from_the_ends(cls):
    convert = {
        ZonedDateTime: lambda zoned: zoned,
        OffsetDateTime: ZonedDateTime.to_fixed_offset,
        PlainDateTime: ZonedDateTime.to_plain,
        Instant: ZonedDateTime.to_instant,
        Date: ZonedDateTime.date,
    }
    return strategies.zoned_datetimes(**INNER).map(convert[cls])


def units_ending_in(*last):
    larger = UNITS[: UNITS.index(last[0])]
    return st.sets(st.sampled_from(larger)).map(
        lambda some: [*sorted(some, key=UNITS.index), *last]
    )


@st.composite
def zoned_pairs(draw):
    start = draw(strategies.zoned_datetimes(**INNER))
    near = strategies.time_deltas(min_value=hours(-1500), max_value=hours(1500)).map(start.add)
    pair = start, draw(near | strategies.zoned_datetimes(tz=start.tz_id, **INNER))
    return pair if draw(st.booleans()) else pair[::-1]


@given(zoned_pairs(), units_ending_in("seconds", "nanoseconds"))
def test_adding_the_difference_gives_the_end(pair, units):
    start, end = pair
    fixed = start.to_fixed_offset(), end.to_fixed_offset(start.offset)
    for first, second in [pair, fixed, (start.to_plain(), end.to_plain())]:
        delta = first.until(second, in_units=units)
        assert first.add(delta) == second
        assert second.since(first, in_units=units).strict_eq(delta)


@given(strategies.dates(), strategies.dates(), units_ending_in("days"))
def test_the_same_for_dates_and_months_over_the_whole_range(start, end, units):
    assert start.add(start.until(end, in_units=units)) == end
    first, last = start.year_month(), end.year_month()
    assert first.add(**first.until(last, in_units=["years", "months"])) == last
    assert (
        last.since(first, total="months") == 12 * (end.year - start.year) + end.month - start.month
    )


@given(zoned_pairs(), st.sampled_from(UNITS[:7]), MODES)
def test_a_rounded_difference_is_next_to_the_total(pair, unit, mode):
    start, end = pair
    total = start.until(end, total=unit)
    floor, ceil, rounded = (
        start.until(end, in_units=[unit], round_mode=way)[unit] for way in ("floor", "ceil", mode)
    )
    assert floor <= total <= ceil
    assert rounded in (floor, ceil)


@pytest.mark.parametrize("cls", [Date, PlainDateTime, OffsetDateTime, ZonedDateTime])
@given(st.data())
def test_a_value_lies_within_its_period(cls, data):
    value = data.draw(away_from_the_ends(cls))
    for unit in DATE_PERIODS + ([] if cls is Date else ["day", "hour", "minute", "second"]):
        start, end = value.start_of(unit), value.end_of(unit)
        assert start <= value <= end
        assert (end.start_of(unit), start.end_of(unit)) == (start, end)


@pytest.mark.parametrize("cls", [Instant, PlainDateTime, OffsetDateTime, ZonedDateTime])
@given(st.data(), STEPS, MODES)
def test_rounding_is_idempotent_and_goes_to_a_neighbour(cls, data, step, mode):
    value, (unit, increment) = data.draw(away_from_the_ends(cls)), step
    floor, ceil, rounded = (
        value.round(unit, increment=increment, mode=way) for way in ("floor", "ceil", mode)
    )
    assert floor <= value <= ceil
    assert rounded in (floor, ceil)
    assert rounded.round(unit, increment=increment, mode=data.draw(MODES)) == rounded


@given(strategies.times() | strategies.time_deltas(), STEPS, MODES)
def test_rounding_times_and_deltas_is_idempotent(value, step, mode):
    assume(type(value) is Time or abs(value) < TimeDelta.MAX - hours(24))
    rounded = value.round(step[0], increment=step[1], mode=mode)
    assert rounded.round(step[0], increment=step[1], mode="expand") == rounded


def test_differences_reach_both_ends_of_the_range():
    assert dict(Date.MIN.until(Date.MAX, in_units=["years", "days"])) == {
        "years": 9998,
        "days": 364,
    }
    assert YearMonth.MAX.until(YearMonth.MIN, total="months") == -119_987
    delta = PlainDateTime.MAX.until(PlainDateTime.MIN, in_units=UNITS)
    assert PlainDateTime.MAX.add(delta) == PlainDateTime.MIN
