"""Known answers, worked out from the zone database's rules."""

import pytest

from meantime import Date, ItemizedDelta, Time, YearMonth, ZonedDateTime, hours, minutes


@pytest.mark.parametrize(
    ("noon", "start", "length"),
    [
        ("2024-03-31T12[Europe/Paris]", "2024-03-31T00:00+01:00", 23),
        ("2024-10-27T12[Europe/Paris]", "2024-10-27T00:00+02:00", 25),
        ("2024-10-06T12[Australia/Lord_Howe]", "2024-10-06T00:00+10:30", 23.5),
        ("1919-03-30T12[America/Toronto]", "1919-03-30T00:00-05:00", 23.5),
        ("1919-03-31T12[America/Toronto]", "1919-03-31T00:30-04:00", 23.5),
        ("2011-12-29T12[Pacific/Apia]", "2011-12-29T00:00-10:00", 24),
        ("2018-11-04T12[America/Sao_Paulo]", "2018-11-04T01:00-02:00", 23),
        ("2018-02-17T12[America/Sao_Paulo]", "2018-02-17T00:00-02:00", 25),
        ("2023-11-05T12[America/Havana]", "2023-11-05T00:00-04:00", 25),
        ("1867-10-19T12+15:02:19[America/Juneau]", "1867-10-19T00:00+15:02:19", 48),
    ],
)
def test_days_of_odd_length(noon, start, length):
    zoned = ZonedDateTime(noon)
    assert zoned.start_of("day").format_iso(unit="minute", tz_id_display="omit") == start
    assert zoned.day_length() == hours(length)
    assert (zoned.end_of("day") - zoned.start_of("day")).add(nanoseconds=1) == hours(length)


def test_a_day_of_zero_hours():
    before, after = (ZonedDateTime(2011, 12, day, 12, tz="Pacific/Apia") for day in (29, 31))
    assert after - before == hours(24)
    assert (before.until(after, total="days"), after.until(before, total="days")) == (2, -2)
    assert after.until(after - hours(1), in_units=["days", "hours"]) == ItemizedDelta(hours=-1)
    assert after.until(after - hours(18), total="days") == -1.75


@pytest.mark.parametrize(
    ("text", "amount"),
    [
        ("2024-01-15T12[Europe/Dublin]", -60),
        ("2024-07-15T12[Europe/Dublin]", 0),
        ("2024-03-25T12[Africa/Casablanca]", -60),
        ("2024-01-15T12[Australia/Lord_Howe]", 30),
        ("1944-07-01T12[Europe/London]", 120),
        ("2011-12-31T12[Pacific/Apia]", 60),
        ("1981-05-01T12[Asia/Ust-Nera]", 60),
    ],
)
def test_dst_amounts(text, amount, tzpath):
    tzpath()  # some systems ship a database that is rewritten to avoid negative DST
    assert ZonedDateTime(text).dst_offset() == minutes(amount)


def test_rounding_carries_into_larger_units():
    start = ZonedDateTime(2023, 1, 31, tz="Europe/Paris")
    end = ZonedDateTime(2024, 1, 30, 23, 59, 45, tz="Europe/Paris")
    units = ["years", "months", "days", "hours", "minutes"]
    assert str(start.until(end, in_units=units)) == "P0Y11M30DT23H59M"
    assert str(start.until(end, in_units=units, round_mode="half_even")) == "P1Y0M0DT0H0M"


def test_quarters():
    day = Date(2024, 5, 17)
    assert (day.start_of("quarter"), day.end_of("quarter")) == (Date(2024, 4, 1), Date(2024, 6, 30))
    assert [day.quarter(), day.year_month().quarter(), day.at(Time()).quarter()] == [2, 2, 2]
    assert Date.MAX.end_of("quarter") == Date.MAX
    end = ZonedDateTime(2024, 1, 1, tz="Europe/Paris").end_of("quarter")
    assert str(end) == "2024-03-31T23:59:59.999999999+02:00[Europe/Paris]"


def test_months_are_not_measured_in_days():
    with pytest.raises(ValueError, match="has no day"):
        YearMonth(2024, 1).until(YearMonth(2024, 3), total="days")


def test_time_arithmetic():
    assert Time(1) - Time(2, 30) == hours(-1.5)
    assert Time(1).subtract(hours(1)) == Time(23, 59, 59).add(seconds=1, overflow="wrap") == Time()
    assert Time().subtract(hours=48, nanoseconds=1, overflow="wrap") == Time.MAX
    for passes_midnight in (lambda: Time.MAX.add(nanoseconds=1), lambda: Time().subtract(hours=24)):
        with pytest.raises(ValueError, match="overflow='wrap'"):
            passes_midnight()
    with pytest.raises(ValueError, match="overflow must be one of"):
        Time().add(overflow="clamp")
    with pytest.raises(TypeError):
        Time() - hours(1)
