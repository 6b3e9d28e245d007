"""Huge and non-finite numbers: the expected errors are spelled out, so both builds must match."""

import inspect
import math
import pickle

import pytest

import meantime
from meantime import Date, Instant, Time, ZonedDateTime, hours

from ..samples import VALUES, type_name

pytestmark = pytest.mark.filterwarnings("ignore::meantime.MeantimeWarning")

# Where C integers wrap, and just past: a wrapped value would be small and valid.
HUGE = [sign * (2**bits + 1) for bits in (63, 64, 128, 20_000) for sign in (1, -1)]
WRAPPING = [2**32 + 1, -(2**32) + 1, 10**14, -(10**14)]
NOT_FINITE = [math.nan, math.inf, -math.inf, 1e300]
FIELDS = "year month day hour minute second nanosecond week offset".split()
AMOUNTS = "years months weeks days hours minutes seconds".split()


def keywords(value, method, among):
    found = inspect.signature(getattr(value, method)).parameters if hasattr(value, method) else ()
    return [name for name in found if name in among]


@pytest.mark.parametrize("value", VALUES, ids=type_name)
def test_fields_and_amounts(value):
    calls = [("replace", name) for name in keywords(value, "replace", FIELDS + AMOUNTS)]
    calls += [
        (verb, name) for verb in ("add", "subtract") for name in keywords(value, verb, AMOUNTS)
    ]
    for method, name in calls:
        is_wide = name in AMOUNTS[2:] and (name in AMOUNTS[5:] or type_name(value) == "TimeDelta")
        for number in HUGE + ([] if is_wide else WRAPPING):
            with pytest.raises(ValueError, match=r"out of range|mixed signs|passes midnight"):
                getattr(value, method)(**{name: number})
        for number in NOT_FINITE:
            with pytest.raises((ValueError, TypeError), match=r"out of range|must be an? "):
                getattr(value, method)(**{name: number})


@pytest.mark.parametrize(
    "call",
    [
        lambda n: Date(n, 1, 1),
        lambda n: Time(nanosecond=n),
        Date.from_ordinal,
        lambda n: Date.MIN.nth_weekday(n, meantime.MONDAY),
        lambda n: Date.MIN.until(Date.MAX, in_units=["days"], round_increment=n, round_mode="ceil"),
        lambda n: Time().round(increment=n),
        lambda n: hours(1.5).in_units(["hours", "minutes"], round_increment=n, round_mode="ceil"),
        Instant.from_timestamp,
        lambda n: Instant.from_timestamp(n * 10**9, unit="nanosecond"),
        lambda n: Instant.MIN.to_fixed_offset(n),
        lambda n: ZonedDateTime(2024, 1, 1, n, tz="UTC"),
        meantime.seconds,
        lambda n: hours(1) * n,
    ],
)
def test_other_numbers(call):
    for number in HUGE:
        with pytest.raises(ValueError) as caught:
            call(number)
        assert len(str(caught.value)) < 150
        assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    for number in NOT_FINITE:
        with pytest.raises((ValueError, TypeError), match=r"out of range|must be|cannot be scaled"):
            call(number)


def test_huge_amounts_may_cancel():
    assert Instant.MIN.add(hours=10**40, minutes=-60 * 10**40) == Instant.MIN


def test_what_whenever_calls_an_overflow_can_be_caught_as_one():
    with pytest.raises(OverflowError, match="year is out of range"):
        Date(2**64, 1, 1)


@pytest.mark.parametrize("value", VALUES, ids=type_name)
def test_a_damaged_pickle_is_refused(value):
    load, arguments = value.__reduce__()
    for index, argument in enumerate(arguments):
        if type(argument) is int:
            with pytest.raises(ValueError):
                load(*arguments[:index], 2**64 + argument, *arguments[index + 1 :])
