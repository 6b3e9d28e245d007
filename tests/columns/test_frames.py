"""Columns as work in pandas leaves them: filtered, joined, or read from a file."""

import datetime as dt
import io

import pandas as pd
import pytest

from meantime import Date, Instant, columns, hours

NOON = Instant("2024-03-15T12:00Z")


def test_a_series_keeps_its_rows():
    frame = pd.DataFrame({"at": [NOON + hours(n) for n in range(3)]}).iloc[:0:-1].copy()
    frame["native"] = columns.to_pandas(frame["at"])
    assert columns.to_list(frame["native"]) == [NOON + hours(2), NOON + hours(1)]


@pytest.mark.parametrize("missing", [float("nan"), pd.NA, pd.NaT], ids=repr)
def test_what_pandas_calls_missing_is_null(missing):
    series = pd.Series([missing, NOON], dtype=object)
    assert columns.to_list(columns.to_arrow(series)) == [None, NOON]


def test_an_empty_column_of_a_file():
    frame = pd.read_csv(io.StringIO("empty,number\n,1.5\n,"))
    assert columns.to_list(frame["empty"], of=Date) == [None, None]
    with pytest.raises(TypeError, match="no dates, times or text, but float64"):
        columns.to_list(frame["number"], of=Date)


def test_an_object_is_a_date_only_at_midnight():
    series = pd.Series([dt.datetime(2024, 3, 15), dt.datetime(2024, 3, 15, 5)], dtype=object)
    assert columns.to_list(series[:1], of=Date) == [Date(2024, 3, 15)]
    with pytest.raises(ValueError, match="row 1: a Date would lose the time"):
        columns.to_list(series, of=Date)
