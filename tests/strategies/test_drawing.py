import dataclasses

import pytest
from hypothesis import Phase, find, given, settings, strategies as st
from hypothesis.errors import InvalidArgument

from meantime import (
    Date,
    Instant,
    Interval,
    IntervalSet,
    ItemizedDelta,
    Recurrence,
    TimeZoneNotFoundError,
    ZonedDateTime,
    hours,
    strategies,
)

from ..samples import TYPES, type_name

ORDERED = [cls for cls in TYPES if not cls.__name__.startswith("Itemized")]
NAMES = "instants zoned_datetimes offset_datetimes plain_datetimes dates times time_deltas"
NAMES += " year_months month_days iso_week_dates"


@pytest.mark.parametrize(("cls", "name"), list(zip(ORDERED, NAMES.split(), strict=True)), ids=str)
@given(st.data())
def test_bounds_hold(cls, name, data):
    first = data.draw(st.from_type(cls))
    low, high = sorted([first, data.draw(st.from_type(cls) | st.just(first))])
    value = data.draw(getattr(strategies, name)(min_value=low, max_value=high))
    assert type(value) is cls and low <= value <= high


@given(
    strategies.itemized_deltas(min_value=-3, max_value=-1),
    strategies.itemized_date_deltas(min_value=10**6),
)
def test_bounds_of_itemized_deltas_are_for_each_amount(small, large):
    assert all(-3 <= amount <= -1 for amount in small.values())
    assert list(large) == ["days"]


def test_hard_cases_are_common():
    drawn = []

    @settings(max_examples=500)
    @given(strategies.zoned_datetimes())
    def collect(zoned):
        drawn.append(zoned)

    def follows_a_gap(zoned):
        change = zoned.prev_transition()
        return change and zoned - change < hours(2) and (change - hours(1)).offset < change.offset

    collect()
    assert sum(zoned.is_repeated() for zoned in drawn) >= 10
    assert sum(map(bool, map(follows_a_gap, drawn))) >= 5
    assert sum(zoned.day == zoned.days_in_month() for zoned in drawn) >= 25


@dataclasses.dataclass
class Booking:
    stay: Interval[Instant]
    free: IntervalSet[Date]
    cleaning: Recurrence[ZonedDateTime]
    notice: ItemizedDelta
    anything: Interval


@given(st.builds(Booking))
def test_builds_finds_them(booking):
    starts = [booking.stay.start, booking.cleaning.start, booking.anything.start, booking.notice]
    assert list(map(type_name, starts)) == ["Instant", "ZonedDateTime", "Date", "ItemizedDelta"]
    assert all(type(span.start) is Date for span in booking.free)


@given(strategies.intervals(), strategies.interval_sets(), st.from_type(IntervalSet[Instant]))
def test_intervals_are_closed_unless_asked(one, some, others):
    assert all(None not in span.bounds() for span in (one, *some, *others))


@pytest.mark.parametrize(
    ("make", "wanted"),
    [
        (strategies.intervals, lambda it: str(it).startswith("../")),
        (strategies.intervals, lambda it: str(it).endswith("/..")),
        (strategies.intervals, lambda it: None not in it.bounds()),
        (strategies.interval_sets, lambda it: repr(it).count("..") == 1),
        (strategies.interval_sets, lambda it: repr(it).count("..") == 2 and it.gaps()),
        (strategies.interval_sets, lambda it: repr(it).count("..") == 2 and not it.gaps()),
    ],
)
def test_open_intervals_are_drawn_if_asked(make, wanted):
    options = settings(phases=[Phase.generate], max_examples=200)
    assert wanted(find(make(allow_open=True), wanted, settings=options))


def test_bad_arguments():
    for make in [
        lambda: strategies.dates(min_value=Date.MAX, max_value=Date.MIN),
        lambda: strategies.instants(min_value=Date.MIN),
        lambda: strategies.itemized_date_deltas(min_value=10**9),
    ]:
        with pytest.raises(InvalidArgument):
            make()
    with pytest.raises(TimeZoneNotFoundError):
        find(
            strategies.zoned_datetimes(tz="Nowhere"),
            bool,
            settings=settings(phases=[Phase.generate]),
        )
