"""Rounded differences, totals and float amounts, against exact arithmetic."""

import datetime as dt
import itertools
import typing
from fractions import Fraction

import pytest
from hypothesis import given, strategies as st

import meantime
from meantime import (
    Date,
    DeltaUnitStr,
    Instant,
    ItemizedDelta,
    PlainDateTime,
    TimeDelta,
    ZonedDateTime,
    hours,
    microseconds,
    minutes,
    nanoseconds,
    seconds,
    strategies,
)

UNITS = typing.get_args(DeltaUnitStr)
UNIT_SETS = [
    list(units)
    for size in range(1, 9)
    for units in itertools.combinations(UNITS, size)
    if "seconds" in units or "nanoseconds" not in units
]
SKIPPED_DAYS = {
    "Pacific/Apia": "2011-12-30",
    "Pacific/Fakaofo": "2011-12-30",
    "Pacific/Kwajalein": "1993-08-21",
    "Pacific/Kanton": "1994-12-31",
    "Pacific/Kiritimati": "1994-12-31",
    "Asia/Manila": "1844-12-31",
    "Pacific/Guam": "1844-12-31",
    "Pacific/Kosrae": "1844-12-31",
    "Pacific/Palau": "1844-12-31",
}
NANOS = {"hours": 3600 * 10**9, "minutes": 60 * 10**9, "seconds": 10**9}
NANOS |= {"milliseconds": 10**6, "microseconds": 10**3}


def apia(text):
    return ZonedDateTime(f"{text}[Pacific/Apia]")


@pytest.mark.parametrize(
    ("start", "end", "units", "mode", "increment", "expected"),
    [
        ("2012-01-30T12", "2012-01-15T12", ["years", "months"], "floor", 1, "-P1M"),
        ("2012-01-01T00", "2011-12-31T00", ["days"], "expand", 2, "-P2D"),
        ("2012-01-01T00", "2011-12-31T00", ["days"], "trunc", 2, "P0D"),
        ("2011-12-28T12", "2011-12-31T12", ["days"], "ceil", 2, "P4D"),
        ("2012-01-30T12", "2011-12-31T06", ["months"], "floor", 1, "-P2M"),
        ("2012-01-30T12", "2011-12-31T12", ["months", "days"], "trunc", 1, "-P30D"),
        ("2012-01-06T12", "2012-01-02T12", ["months", "weeks"], "expand", 1, "-P1W"),
    ],
)
def test_rounding_beside_a_skipped_day(start, end, units, mode, increment, expected):
    options = {"in_units": units, "round_mode": mode, "round_increment": increment}
    assert apia(start).until(apia(end), **options) == ItemizedDelta(expected)


@pytest.mark.parametrize("zone", SKIPPED_DAYS)
def test_floor_and_ceil_enclose_the_end_around_every_skipped_day(zone, request, tzpath):
    def at(day, hour):
        return day.at(meantime.Time(hour)).assume_tz(zone, disambiguation="compatible")

    tzpath()
    skipped = Date(SKIPPED_DAYS[zone])
    assert at(skipped, 12).date() == skipped.next_day()
    near = [skipped.add(days=days) for days in (-2, -1, 1, 2, 16)]
    aimed = [skipped.add(**{unit: n}) for unit in UNITS[:3] for n in (-1, 1)]
    pairs = itertools.product([at(day, 12) for day in near + aimed], near, (0, 6, 12, 18))
    cases = itertools.product(pairs, UNIT_SETS, (1, 2))
    stride = 1 if request.config.getoption("--full") else 19 if "Apia" in zone else 211
    for (start, day, hour), units, increment in itertools.islice(cases, 0, None, stride):
        end = at(day, hour)
        floor, ceil, nearest = (
            start.until(end, in_units=units, round_mode=mode, round_increment=increment)
            for mode in ("floor", "ceil", "half_expand")
        )
        low, high = (start.add(delta, disambiguation="compatible") for delta in (floor, ceil))
        assert low <= end <= high, (start, end, units, increment)
        assert nearest in (floor, ceil)
        if len(units) == 1:
            assert floor[units[0]] <= start.until(end, total=units[0]) <= ceil[units[0]]


@pytest.mark.parametrize(
    ("units", "unit", "increment"),
    [
        (["hours", "minutes"], "minute", 60),
        (["hours", "minutes"], "minute", 20),
        (["hours", "minutes", "seconds"], "second", 4),
        (["days", "hours"], "hour", 8),
        (["weeks", "days", "minutes"], "minute", 160),
        (["weeks", "days"], "day", 1),
        (["weeks", "days"], "day", 7),
    ],
)
def test_a_tie_goes_to_the_even_total(units, unit, increment):
    ok, start = {"days_assumed_24h_ok": True}, PlainDateTime(2024, 1, 1)
    options = {"round_mode": "half_even", "round_increment": increment}
    for halves in range(-61, 62, 2):
        delta = TimeDelta(**{unit + "s": increment}, **ok) * halves / 2
        split = delta.in_units(units, **options, **ok)
        assert TimeDelta(**split, **ok) == delta.round(unit, increment=increment, **ok)
        end = start.add(delta, naive_arithmetic_ok=True)
        assert start.until(end, in_units=units, **options, naive_arithmetic_ok=True) == split


def test_known_ties():
    options = {"round_mode": "half_even", "round_increment": 60}
    assert minutes(90).in_units(["hours", "minutes"], **options) == ItemizedDelta(hours=2)
    options = {"in_units": ["years", "months"], "round_mode": "half_even", "round_increment": 12}
    starts, middle = (Date(2023, 1, 1), Date(2022, 1, 1)), Date(2024, 7, 2)
    assert [start.until(middle, **options)["years"] for start in starts] == [2, 2]


@given(strategies.zoned_datetimes(tz="Europe/Paris"), st.data(), st.sampled_from(UNITS[:4]))
def test_a_calendar_total_is_the_nearest_float(start, data, unit):
    def reached(count):
        return start.add(**{unit: count}, disambiguation="compatible")

    start = start.replace(year=2000, month=1, disambiguation="compatible")
    end = start + data.draw(strategies.time_deltas(min_value=hours(-1e6), max_value=hours(1e6)))
    sign, count = (1 if end >= start else -1), start.until(end, in_units=[unit])[unit]
    done, length = end - reached(count), reached(count + sign) - reached(count)
    exact = count + sign * Fraction(done.total("nanoseconds"), length.total("nanoseconds"))
    assert start.until(end, total=unit) == float(exact)


def test_every_total_of_months_in_a_year_is_the_nearest_float():
    for days in range(31, 60):
        end = Date(2024, 1, 1).add(days=days)
        assert Date(2024, 1, 1).until(end, total="months") == float(1 + Fraction(days - 31, 29))


@given(st.dictionaries(st.sampled_from(list(NANOS)), st.floats(-1e6, 1e6), min_size=1))
def test_float_amounts_are_summed_and_then_rounded_to_the_nearest_nanosecond(amounts):
    exact = nanoseconds(round(sum(Fraction(amounts[unit]) * NANOS[unit] for unit in amounts)))
    start = Instant("2024-01-01T00Z")
    assert TimeDelta(**amounts) == hours(0).add(**amounts) == exact
    for value in (start, start.to_tz("Japan")):
        assert (value.add(**amounts), value.subtract(**amounts)) == (start + exact, start - exact)


def test_known_float_amounts():
    assert seconds(1.001) == TimeDelta(dt.timedelta(seconds=1.001)) == TimeDelta("PT1.001S")
    assert [microseconds(it) for it in (0.0625, 0.1875, -0.0625)] == [
        nanoseconds(it) for it in (62, 188, -62)
    ]
    assert TimeDelta(seconds=4e-10, milliseconds=4e-7) == nanoseconds(1)
    assert str(Instant.from_timestamp(1.001)) == "1970-01-01T00:00:01.001Z"
    assert str(Instant.from_timestamp(-1e-10)) == "1970-01-01T00:00:00Z"
