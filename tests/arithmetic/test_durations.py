"""Every `timedelta` operation. One of its microseconds stands for one of our nanoseconds."""

import datetime as dt
import operator

import pytest
from hypothesis import given, strategies as st

from meantime import TimeDelta, hours, nanoseconds

COUNTS = st.integers(-(10**19), 10**19) | st.integers(-20, 20)
NUMBERS = st.integers(-99, 99) | st.floats(-99, 99) | st.sampled_from([0.5, 2.5, -1.5])


def scaled(value):
    if isinstance(value, tuple):
        return tuple(map(scaled, value))
    return nanoseconds(value // dt.timedelta.resolution) if type(value) is dt.timedelta else value


def check(operation, *operands):
    try:
        expected = scaled(operation(*operands))
    except ZeroDivisionError:
        with pytest.raises(ZeroDivisionError):
            operation(*map(scaled, operands))
    except OverflowError:
        return  # scaled like this, our range is the wider one
    else:
        assert operation(*map(scaled, operands)) == expected


@given(COUNTS, COUNTS)
def test_operations_on_two_deltas(first, second):
    for name in "add sub truediv floordiv mod eq lt ge".split():
        check(getattr(operator, name), *(dt.timedelta(microseconds=n) for n in (first, second)))
    check(divmod, dt.timedelta(microseconds=first), dt.timedelta(microseconds=second))


@given(COUNTS, NUMBERS)
def test_scaling_rounds_half_to_even(count, number):
    delta = dt.timedelta(microseconds=count)
    check(operator.mul, delta, number)
    check(operator.mul, number, delta)
    check(operator.truediv, delta, number)
    check(operator.floordiv, delta, int(number))
    for operation in (operator.neg, operator.pos, abs, bool):
        check(operation, delta)


def test_the_range():
    assert TimeDelta.MAX == TimeDelta(dt.timedelta.max) + nanoseconds(999) == -TimeDelta.MIN
    assert TimeDelta.MAX.total("nanoseconds") == 10**9 * 86_400 * 10**9 - 1
    for end, step in [(TimeDelta.MAX, 1), (TimeDelta.MIN, -1)]:
        with pytest.raises(ValueError, match="out of range"):
            end + nanoseconds(step)


def test_other_operands_are_refused():
    for operation, other in [(operator.floordiv, 1.5), (divmod, 2), (operator.mul, "2")]:
        with pytest.raises(TypeError):
            operation(hours(1), other)
