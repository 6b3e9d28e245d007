"""Both sides of every transition from 1900 to 2100. `--full` takes every zone, not a sample."""

import datetime as dt
import importlib.resources
import zoneinfo
from pathlib import Path

import pytest

from meantime import Instant, PlainDateTime, RepeatedTime, SkippedTime, available_timezones

HARD = """Europe/Dublin Africa/Casablanca Africa/Monrovia Pacific/Apia Australia/Lord_Howe
America/Toronto America/Sao_Paulo America/Havana America/Nuuk Asia/Gaza Antarctica/Troll
America/St_Johns Pacific/Kwajalein Asia/Jerusalem UTC""".split()
FIRST, LAST = Instant.from_utc(1900, 1, 1), Instant.from_utc(2101, 1, 1)
SECOND = dt.timedelta(seconds=1)


def oracle_offset(oracle, timestamp):
    utc = dt.datetime(1970, 1, 1, tzinfo=dt.timezone.utc) + timestamp * SECOND
    return utc.astimezone(oracle).utcoffset()


def check_local(local, key, oracle):
    readings = [local.replace(tzinfo=oracle, fold=fold) for fold in (0, 1)]
    instants = [Instant(reading) for reading in readings]
    plain = PlainDateTime(local)
    assert plain.assume_tz(key, disambiguation="compatible") == instants[0]
    assert plain.assume_tz(key, disambiguation="earlier") == min(instants)
    assert plain.assume_tz(key, disambiguation="later") == max(instants)
    if instants[0] == instants[1]:
        assert plain.assume_tz(key, disambiguation="raise") == instants[0]
    else:
        with pytest.raises(RepeatedTime if instants[0] < instants[1] else SkippedTime):
            plain.assume_tz(key, disambiguation="raise")


def check_zone(key, oracle):
    moment = FIRST.to_tz(key)
    while moment < LAST:
        following = moment.next_transition()
        end = min(following or LAST, LAST).timestamp()
        # Sampling every nine days would show a transition that only zoneinfo knows.
        for timestamp in [*range(moment.timestamp(), end, 9 * 86_400), end - 1]:
            assert oracle_offset(oracle, timestamp) == moment.offset.to_stdlib(), (key, timestamp)
        if following is None:
            break
        before = following.subtract(seconds=1)
        assert before.offset == moment.offset
        for side in (before, following):
            theirs = side.to_instant().to_stdlib().astimezone(oracle)
            assert (side.tz_abbrev(), side.to_stdlib().fold) == (theirs.tzname(), theirs.fold)
            assert bool(side.dst_offset()) == bool(theirs.dst())
            for step in (-1, 0, 1):
                check_local(side.to_plain().to_stdlib() + step * SECOND, key, oracle)
        moment = following


@pytest.mark.parametrize("source", ["system", "tzdata"])
def test_offsets_and_local_times_agree(source, tzpath, request):
    if source == "tzdata":
        root = Path(str(importlib.resources.files("tzdata"))) / "zoneinfo"
        tzpath()
    else:
        root = next((Path(path) for path in zoneinfo.TZPATH if Path(path, "UTC").exists()), None)
        if root is None:
            pytest.skip("this system has no zone files")
        tzpath(root)
    keys = sorted(key for key in available_timezones() if (root / key).exists())
    assert len(keys) > 400
    for key in keys if request.config.option.full else HARD + keys[::60]:
        with (root / key).open("rb") as file:
            check_zone(key, zoneinfo.ZoneInfo.from_file(file))


@pytest.mark.parametrize("key", ["Europe/Dublin", "Australia/Lord_Howe", "America/Nuuk"])
def test_the_yearly_rule_holds_to_the_last_year(key):
    oracle = zoneinfo.ZoneInfo(key)
    for year in [*range(2430, 2445), 2837, 2838, 2839, 5000, 9998]:
        change = Instant.from_utc(year, 1, 1).to_tz(key).next_transition()
        assert change.year == year
        assert change.next_transition().prev_transition() == change
        assert change.prev_transition().next_transition() == change
        for side in (change.subtract(seconds=1), change):
            assert side.offset.to_stdlib() == oracle_offset(oracle, side.timestamp())
            check_local(side.to_plain().to_stdlib() + SECOND, key, oracle)
