import datetime as dt
import pickle

import holidays
import numpy as np
import pytest
from hypothesis import given, strategies as st

import meantime
from meantime import SUNDAY, BusinessCalendar, Date, Weekday, strategies

DAYS = strategies.dates(min_value=Date(2023, 12, 1), max_value=Date(2024, 2, 10))
ROLLS = ["following", "preceding", "modified_following", "modified_preceding"]


def check_against_numpy(ours, theirs, day, other, n):
    def offset(count, roll):
        return Date(np.busday_offset(str(day), count, roll, busdaycal=theirs).item())

    assert ours.is_business_day(day) == np.is_busday(str(day), busdaycal=theirs)
    assert ours.count(day, other) == np.busday_count(str(day), str(other), busdaycal=theirs)
    assert ours.add(day, n) == (offset(n, "preceding" if n > 0 else "following") if n else day)
    assert [ours.roll(day, roll) for roll in ROLLS] == [
        offset(0, it.replace("_", "")) for it in ROLLS
    ]


@given(
    st.sets(st.sampled_from(Weekday), max_size=6),
    st.lists(DAYS, max_size=30),
    DAYS,
    DAYS,
    st.integers(-70, 70),
)
def test_against_numpy(weekend, days_off, day, other, n):
    ours = BusinessCalendar(weekend, [*days_off[::2], *map(Date.to_stdlib, days_off[1::2])])
    theirs = np.busdaycalendar([it not in weekend for it in Weekday], list(map(str, days_off)))
    check_against_numpy(ours, theirs, day, other, n)
    for same in (pickle.loads(pickle.dumps(ours)), eval(repr(ours), vars(meantime))):
        assert (same, hash(same)) == (ours, hash(ours))


FILLED = np.busdaycalendar(holidays=list(holidays.US(years=range(2018, 2026))))


@given(
    strategies.dates(min_value=Date(2021, 12, 15), max_value=Date(2022, 1, 20)),
    st.integers(-600, 600),
)
def test_a_real_calendar_fills_its_years_on_demand(day, n):
    check_against_numpy(BusinessCalendar(holidays=holidays.US()), FILLED, day, day.add(days=n), n)


def test_a_holiday_observed_in_the_year_before():
    calendar = pickle.loads(pickle.dumps(BusinessCalendar(holidays=holidays.US())))
    assert calendar.add(dt.date(2021, 12, 30), 1) == Date(2022, 1, 3)
    assert calendar != BusinessCalendar() != None  # noqa: E711


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: BusinessCalendar(weekend=Weekday), ValueError, "no business day"),
        (lambda: BusinessCalendar(weekend=[6, 7]), TypeError, "must be a Weekday"),
        (lambda: BusinessCalendar(weekend=SUNDAY), TypeError, "a list"),
        (lambda: BusinessCalendar(holidays=[dt.datetime.min]), TypeError, "not datetime"),
        (lambda: BusinessCalendar().add(Date.MAX, 1), ValueError, "out of range"),
        (lambda: BusinessCalendar().add(Date.MIN, 10**30), ValueError, "out of range"),
        (lambda: BusinessCalendar().roll(Date.MIN, "nearest"), ValueError, "convention must be"),
    ],
)
def test_mistakes(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
