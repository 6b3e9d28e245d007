import datetime as dt
import operator
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import pytz
from hypothesis import given

from meantime import (
    Date,
    Instant,
    MeantimeWarning,
    OffsetDateTime,
    PlainDateTime,
    TimeDelta,
    ZonedDateTime,
    hours,
    nanoseconds,
    strategies,
)

from ..pydantic.helpers import read, refusal
from ..samples import VALUES

WIDEST = nanoseconds(2**63 - 1)
EPOCH = Instant.from_timestamp(0)


@given(
    strategies.zoned_datetimes(
        min_value=Instant("1971-01-01T00Z"), max_value=Instant("2037-01-01T00Z")
    ),
    strategies.time_deltas(min_value=-WIDEST, max_value=WIDEST),
    strategies.dates(),
)
def test_nanoseconds_survive_both_ways(zoned, delta, day):
    plain = (EPOCH + delta).to_fixed_offset().to_plain()
    assert plain.to_numpy() == np.datetime64(str(plain), "ns")
    assert PlainDateTime(plain.to_numpy()) == PlainDateTime(pd.Timestamp(plain.to_numpy())) == plain
    assert TimeDelta(delta.to_numpy()) == TimeDelta(pd.Timedelta(delta.to_numpy())) == delta
    assert (Date(day.to_numpy()), str(day.to_numpy())) == (day, str(day))
    aware = pd.Timestamp(zoned.timestamp(unit="nanosecond"), tz=zoned.to_stdlib().tzinfo)
    assert Instant(aware) == OffsetDateTime(aware) == ZonedDateTime(aware) == zoned


@pytest.mark.parametrize(
    ("cls", "scalar", "expected"),
    [
        (Date, np.datetime64("0001"), "0001-01-01"),
        (Date, np.datetime64("2024-03"), "2024-03-01"),
        (Date, np.datetime64("2024-03-15T00:00:00.000"), "2024-03-15"),
        (PlainDateTime, np.datetime64("9999-12-31T23:59:59"), "9999-12-31T23:59:59"),
        (PlainDateTime, np.datetime64(3, "15m"), "1970-01-01T00:45"),
        (PlainDateTime, np.datetime64(-1000, "ps"), "1969-12-31T23:59:59.999999999"),
        (TimeDelta, np.timedelta64(-1, "W"), "-PT168H"),
        (TimeDelta, pd.Timedelta(np.timedelta64(10**13, "s")), "PT10000000000000S"),
        (
            ZonedDateTime,
            pd.Timestamp("2024-07-01", tz=pytz.timezone("Japan")),
            "2024-07-01T00[Japan]",
        ),
    ],
)
def test_other_units(cls, scalar, expected):
    assert repr(cls(scalar)) == repr(read(cls, scalar)) == repr(cls(expected))


@pytest.mark.parametrize(
    ("cls", "scalar", "cause"),
    [
        *[(cls, pd.NaT, "NaT") for cls in (Date, PlainDateTime, Instant, ZonedDateTime, TimeDelta)],
        (Date, np.datetime64("NaT", "D"), "NaT"),
        (TimeDelta, np.timedelta64("NaT", "s"), "NaT"),
        (Date, np.datetime64("2024-03-15T01"), "would be lost"),
        (Date, np.datetime64("10000-01-01"), "out of range"),
        (Date, np.datetime64(2**62, "Y"), "out of range"),
        (PlainDateTime, np.datetime64(2**62, "W"), "out of range"),
        (PlainDateTime, pd.Timestamp(np.datetime64("12000-01-01", "s")), "out of range"),
        (PlainDateTime, np.datetime64(1, "ps"), "finer than a nanosecond"),
        (TimeDelta, np.timedelta64(1, "M"), "no fixed length"),
        (TimeDelta, np.timedelta64(2**62, "W"), "out of range"),
        (TimeDelta, pd.Timedelta(np.timedelta64(2**62, "s")), "out of range"),
    ],
)
def test_refusals(cls, scalar, cause):
    with pytest.raises(ValueError, match=cause):
        cls(scalar)
    assert cause in refusal(cls, scalar)


def test_a_datetime64_is_no_exact_time_and_a_timedelta64_no_number():
    for call in (
        lambda: Instant(np.datetime64("2024-01-01")),
        lambda: hours(np.timedelta64(1, "s")),
    ):
        with pytest.raises(TypeError):
            call()
    assert refusal(Instant, np.timedelta64(1, "s")).startswith("instant_type")
    assert hours(np.int64(2)) == hours(1) * np.int8(2) == hours(np.float64(2))
    with pytest.warns(MeantimeWarning):
        assert Date(pd.Timestamp("2024-03-15 10:00")) == Date(dt.date(2024, 3, 15))


def test_overflow_raises():
    for value in (PlainDateTime.MAX, PlainDateTime.MIN, -WIDEST - nanoseconds(1)):
        with pytest.raises(OverflowError, match="out of range"):
            value.to_numpy()


def test_neither_library_is_imported_to_find_out():
    script = """
import contextlib, datetime, sys, meantime
class Sub(datetime.datetime): pass
meantime.PlainDateTime(Sub(2024, 1, 1))
for cls in (meantime.Date, meantime.PlainDateTime, meantime.TimeDelta):
    with contextlib.suppress(TypeError):
        cls(object())
assert not {"numpy", "pandas"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def assigned(value, dtype):
    array = np.zeros(1, dtype)
    array[0] = value
    return array[0]


@pytest.mark.parametrize(
    "convert",
    [
        lambda value, dtype: np.array([value], dtype=dtype)[0],
        lambda value, dtype: np.array([value, None], dtype=object)[:1].astype(dtype)[0],
        lambda value, dtype: np.dtype(dtype).type(value),
        assigned,
    ],
)
def test_numpy_reads_the_right_value_or_refuses(convert):
    whole = PlainDateTime("2024-03-15T14:37:10.000123")
    assert convert(whole, "datetime64[ns]") == whole.to_numpy()
    assert convert(whole.date(), "datetime64[D]") == whole.date().to_numpy()
    for value in [*VALUES, whole.assume_tz("Japan"), whole.assume_fixed_offset(1)]:
        for dtype in ["timedelta64[ns]", *["datetime64[ns]"] * (type(value) is not Date)]:
            with pytest.raises((TypeError, ValueError, KeyError)):
                convert(value, dtype)
    with pytest.raises(TypeError, match="to_numpy"):
        convert(whole.replace(nanosecond=1), "datetime64[ns]")


@pytest.mark.parametrize("operation", [operator.mul, operator.truediv, operator.floordiv])
@pytest.mark.parametrize("unit", ["ns", "ps", "M", "h"])
def test_a_timedelta64_does_not_scale_as_a_bare_number(operation, unit):
    for operand in (np.timedelta64(2, unit), np.array([2], f"timedelta64[{unit}]")):
        with pytest.raises(TypeError, match=r"write `TimeDelta\(value\)`"):
            operation(hours(1), operand)
    assert list(operation(hours(1), np.array([2]))) == [operation(hours(1), 2)]


def test_a_numpy_integer_is_an_offset_in_hours():
    assert OffsetDateTime(2024, 3, 15, offset=np.int64(-5)).offset == hours(-5)
    with pytest.raises(ValueError, match="offset hour 24 is out of range"):
        Instant.MIN.to_fixed_offset(np.int8(24))
    with pytest.raises(TypeError, match="must be a TimeDelta"):
        Instant.MIN.to_fixed_offset(np.timedelta64(2, "ns"))


@pytest.mark.parametrize("cls", [Date, PlainDateTime])
def test_a_datetime64_without_a_unit_is_refused(cls):
    with pytest.raises(ValueError, match="has no unit"):
        cls(np.array([5]).view("datetime64")[0])
