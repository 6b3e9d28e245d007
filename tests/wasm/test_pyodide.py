"""What only Pyodide can show. `.ci/check-wasm` runs these."""

import datetime as dt
import runpy
import sys
from pathlib import Path

import pytest

import meantime
from meantime import SYSTEM_TZ, Instant, PlainDateTime, Recurrence, ZonedDateTime

pytestmark = pytest.mark.skipif(sys.platform != "emscripten", reason="this is not Pyodide")


def test_the_platform_is_the_one_that_the_docs_name():
    assert (sys.version_info[:2], sys.maxsize) == ((3, 14), 2**31 - 1)


def test_the_tour_runs_on_the_zones_of_tzdata(capsys):
    import tzdata

    runpy.run_path(str(Path(__file__).parents[2] / "docs" / "tour.py"))
    assert "2024-03-31T09:00:00+02:00[Europe/Paris]" in capsys.readouterr().out
    assert meantime.tzdb_version() == tzdata.IANA_VERSION


def test_the_system_zone_is_that_of_javascript():
    import js

    before = js.Intl.DateTimeFormat().resolvedOptions().timeZone
    try:
        for key in ("America/Chicago", "Australia/Lord_Howe"):
            js.process.env.TZ = key
            meantime.reset_system_tz()
            assert ZonedDateTime.now(SYSTEM_TZ).tz_id == key
    finally:
        js.process.env.TZ = before
        meantime.reset_system_tz()


def test_the_clock_is_that_of_javascript():
    import js

    before, now, after = js.Date.now(), Instant.now(), js.Date.now()
    assert before - 1 <= now.timestamp(unit="millisecond") <= after + 1


@pytest.mark.parametrize("year", [1, 1901, 2039, 2107, 9999])
def test_no_conversion_stops_at_32_bits(year):
    theirs = dt.datetime(year, 7, 1, tzinfo=dt.timezone.utc)
    ours = Instant.from_timestamp(theirs.timestamp())
    assert ours == Instant(theirs) == Instant(ours.to_tz("Europe/Paris").to_stdlib())
    assert ours.to_stdlib() == theirs
    assert hash(ours) == hash(ours.to_tz("Europe/Paris"))


@pytest.mark.parametrize("number", [2**31 - 1, 2**31, 2**32 + 1])
def test_no_rule_stops_at_32_bits(number):
    start = PlainDateTime("2024-01-01T00:00")
    later = PlainDateTime(start.to_stdlib() + dt.timedelta(seconds=number))
    counted = Recurrence(f"FREQ=SECONDLY;COUNT={number + 1}", start=start)
    assert (next(iter(counted)), counted.before(PlainDateTime.MAX)) == (start, later)
    assert list(Recurrence(f"FREQ=SECONDLY;INTERVAL={number};COUNT=2", start=start)) == [
        start,
        later,
    ]
