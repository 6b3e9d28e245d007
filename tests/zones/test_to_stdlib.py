import copy
import datetime as dt
import pickle
import zoneinfo

import pytest

from meantime import Instant, ZonedDateTime

from .files import packaged, put, tzif

NOON = Instant("2024-07-01T12:00Z")
TWO_TYPES = [(3600, 0, "AAA"), (7200, 1, "BBB")]


@pytest.fixture
def zoneinfo_path():
    """A function that switches zoneinfo's own search path for one test."""

    def switch(*folders):
        zoneinfo.reset_tzpath(folders)
        zoneinfo.ZoneInfo.clear_cache()

    yield switch
    zoneinfo.reset_tzpath()
    zoneinfo.ZoneInfo.clear_cache()


def copies(zoned):
    """Convert a value and copy the result in every way, checking its instant and local time."""
    found = [zoned.to_stdlib(), zoned.to_stdlib(), copy.deepcopy(zoned.to_stdlib())]
    for protocol in (4, 5):  # earlier ones drop `fold`
        found.append(pickle.loads(pickle.dumps(found[-1], protocol)))
    for it in found:
        assert (Instant(it), it.utcoffset()) == (zoned, zoned.offset.to_stdlib())
    return found


def check_keeps_its_zone(zoned):
    first, *others = copies(zoned)
    assert isinstance(first.tzinfo, zoneinfo.ZoneInfo)
    assert first.tzinfo.key == str(first.tzinfo) == zoned.tz_id
    for other in others:
        assert other.tzinfo is first.tzinfo
        assert ZonedDateTime(other).strict_eq(zoned)


@pytest.mark.parametrize("key", ["Europe/Paris", "Etc/GMT+5", "UTC"])
def test_the_shared_zoneinfo_is_used_where_it_is_right(key, tzpath, zoneinfo_path):
    zoneinfo_path()
    tzpath()
    assert NOON.to_tz(key).to_stdlib().tzinfo is zoneinfo.ZoneInfo(key)


@pytest.mark.parametrize("key", ["UTC", "Europe/Paris", "Europe/Amsterdam", "Europe/Dublin"])
def test_results_pickle_with_pinned_rules(key, tzpath):
    tzpath()
    for moment in (NOON, Instant("1930-01-01T00Z"), Instant("2024-10-27T01:30Z")):
        check_keeps_its_zone(moment.to_tz(key))


@pytest.mark.parametrize("key", ["UTC", "Etc/UTC", "Greenwich", "posix/Zulu", "Etc/GMT+5"])
def test_an_overwritten_file_changes_no_built_in_zone(key, tmp_path, tzpath, zoneinfo_path):
    put(tmp_path / key, packaged("Asia/Tokyo"))
    tzpath(tmp_path)
    zoneinfo_path(tmp_path)
    check_keeps_its_zone(NOON.to_tz(key))
    assert NOON.to_tz(key).to_stdlib().hour == (7 if key.endswith("5") else 12)


def test_a_wrong_utc_in_the_cache_of_zoneinfo_is_not_used(tmp_path, tzpath, zoneinfo_path):
    put(tmp_path / "UTC", packaged("Europe/London"))
    zoneinfo_path(tmp_path)
    wrong = zoneinfo.ZoneInfo("UTC")
    put(tmp_path / "UTC", packaged("UTC"))
    tzpath(tmp_path)
    winter = Instant("2024-01-01T00Z").to_tz("UTC")
    check_keeps_its_zone(winter)
    assert winter.to_stdlib().tzinfo is not wrong


def test_the_pickled_form_stays_readable():
    start = b"cmeantime\n_load_zone_info\n(VZone\nC"
    tzinfo = pickle.loads(start + bytes([len(tzif())]) + tzif() + b"tR.")
    assert (tzinfo.key, tzinfo.utcoffset(None)) == ("Zone", dt.timedelta(hours=1))


def test_a_zone_that_zoneinfo_lacks_or_cannot_read(tmp_path, tzpath, zoneinfo_path):
    put(tmp_path / "theirs" / "Broken", b"no zone")
    zoneinfo_path(tmp_path / "theirs")
    tzpath(tmp_path)
    for key in ("Own", "Broken"):
        put(tmp_path / key, tzif())
        check_keeps_its_zone(NOON.to_tz(key))


def test_other_rules_in_the_cache_of_zoneinfo_are_not_used(tmp_path, tzpath, zoneinfo_path):
    put(tmp_path / "Zone", tzif([(0, 0)], TWO_TYPES, "AAA-1BBB,M3.5.0,M10.5.0"))
    zoneinfo_path(tmp_path)
    stale = zoneinfo.ZoneInfo("Zone")
    put(tmp_path / "Zone", tzif())
    tzpath(tmp_path)
    copies(Instant("2024-01-01T00Z").to_tz("Zone"))  # where the two agree
    check_keeps_its_zone(NOON.to_tz("Zone"))
    assert NOON.to_tz("Zone").to_stdlib().tzinfo is not stale


@pytest.mark.parametrize(
    "data",
    [
        tzif([(1002, 1)], TWO_TYPES, leaps=[(100, 1), (200, 2)]),
        tzif([(1000, 1)], TWO_TYPES, version=b"A"),
        tzif([(1000, 1)], TWO_TYPES[::-1]),
    ],
    ids=["leap seconds", "a later version", "DST at first"],
)
def test_the_instant_is_kept_where_zoneinfo_misreads_a_file(data, tmp_path, tzpath, zoneinfo_path):
    put(tmp_path / "Zone", data)
    tzpath(tmp_path)
    zoneinfo_path(tmp_path)
    for timestamp in (-(10**6), 999, 1000, 1001, 1002, 10**6):
        copies(Instant.from_timestamp(timestamp).to_tz("Zone"))
