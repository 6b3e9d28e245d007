import datetime as dt
import importlib.resources
import os
import pickle
import subprocess
import sys
import types
import zoneinfo

import pytest
import tzdata

import meantime
from meantime import SYSTEM_TZ, Instant, TimeZoneNotFoundError, ZonedDateTime, hours
from meantime._zones import loading

from .files import tzif

NOON = Instant("2024-07-01T12:00Z")
TOKYO = (importlib.resources.files("tzdata") / "zoneinfo" / "Asia" / "Tokyo").read_bytes()


@pytest.mark.parametrize(
    ("tz", "tz_id", "offset"),
    [
        ("europe/PARIS", "Europe/Paris", 2),
        ("utc", "UTC", 0),
        ("etc/gmt+5", "Etc/GMT+5", -5),
        (zoneinfo.ZoneInfo("Asia/Tokyo"), "Asia/Tokyo", 9),
        (dt.timezone.utc, "UTC", 0),
        ("+05:30", "+05:30", 5.5),
        ("-0330", "-03:30", -3.5),
        ("-00", "+00:00", 0),
    ],
)
@pytest.mark.parametrize("packaged_only", [False, True])
def test_ways_to_name_a_zone(tz, tz_id, offset, packaged_only, tzpath):
    if packaged_only:
        tzpath()
    zoned = NOON.to_tz(tz)
    assert (zoned.tz_id, zoned.offset) == (tz_id, hours(offset))
    assert ZonedDateTime(str(zoned)).strict_eq(zoned)
    assert ZonedDateTime(zoned.to_stdlib()).strict_eq(zoned)


@pytest.mark.parametrize(
    "key",
    [
        "",
        ".",
        "Europe",
        "Europe/",
        "/UTC",
        "Europe//Paris",
        "é",
        "a\0",
        "\ud800",
        "x" * 9999,
        "+24:00",
        "+5:30",
        "+05:60",
        "+05:30:15",
        "-",
    ],
    ids=ascii,
)
def test_malformed_ids_are_not_found(key):
    with pytest.raises(TimeZoneNotFoundError) as caught:
        NOON.to_tz(key)
    assert len(str(caught.value)) < 200


@pytest.mark.parametrize("tz", [None, 1, b"UTC", dt.timezone(dt.timedelta(hours=1))])
def test_other_objects_are_no_zones(tz):
    with pytest.raises(TypeError, match="tz must be a zone ID"):
        NOON.to_tz(tz)


@pytest.mark.parametrize("typed", ["Europe/Pariss", "paris", "Asia/Paris", " Europe/Paris"])
def test_near_matches_are_suggested(typed):
    with pytest.raises(TimeZoneNotFoundError, match="did you mean 'Europe/Paris'"):
        NOON.to_tz(typed)


def test_an_id_never_leaves_the_search_path(tmp_path, tzpath):
    root = tmp_path / "zones"
    (root / "Area").mkdir(parents=True)
    (tmp_path / "Outside").write_bytes(tzif())
    (root / "Inside").write_bytes(tzif())
    (root / "Escape").symlink_to(tmp_path / "Outside")
    (root / "Up").symlink_to(tmp_path)
    (root / "Area" / "Alias").symlink_to(root / "Inside")
    tzpath(root)
    assert NOON.to_tz("area/alias").tz_id == "Area/Alias"
    for key in ["../Outside", "Area/../../Outside", "..\\Outside", "Escape", "Up/Outside"]:
        with pytest.raises(TimeZoneNotFoundError):
            NOON.to_tz(key)
    with pytest.raises(TimeZoneNotFoundError):
        NOON.to_tz(str(tmp_path / "Outside"))
    assert "Escape" not in meantime.available_timezones() >= {"Inside", "Area/Alias"}


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="no named pipes here")
def test_a_pipe_is_not_opened(tmp_path, tzpath):
    os.mkfifo(tmp_path / "Pipe")
    tzpath(tmp_path)
    with pytest.raises(TimeZoneNotFoundError):
        NOON.to_tz("Pipe")


def test_the_search_path_comes_before_tzdata(tmp_path, tzpath):
    (tmp_path / "Japan").write_bytes(tzif())
    tzpath(tmp_path / "missing", tmp_path)
    assert meantime.get_tzpath() == (str(tmp_path / "missing"), str(tmp_path))
    assert (NOON.to_tz("Japan").offset, NOON.to_tz("Asia/Tokyo").offset) == (hours(1), hours(9))
    assert Instant(NOON.to_tz("Japan").to_stdlib()) == NOON


def test_the_default_path_is_that_of_zoneinfo(tzpath, monkeypatch, tmp_path):
    assert meantime.get_tzpath() == zoneinfo.TZPATH
    assert meantime.available_timezones() == zoneinfo.available_timezones() - {"localtime"}
    monkeypatch.setenv("PYTHONTZPATH", f"relative{os.pathsep}{tmp_path}")
    meantime.reset_tzpath()
    assert meantime.get_tzpath() == (str(tmp_path),)
    monkeypatch.undo()


@pytest.mark.parametrize(
    ("target", "error"),
    [("/a", TypeError), ([1], TypeError), ([b"/a"], TypeError), (["a"], ValueError)],
)
def test_bad_search_paths(target, error):
    with pytest.raises(error):
        meantime.reset_tzpath(target)


def test_database_version(tmp_path, tzpath, monkeypatch):
    tzpath(tmp_path)
    assert meantime.tzdb_version() == tzdata.IANA_VERSION
    (tmp_path / "Zone").write_bytes(tzif())
    assert meantime.tzdb_version() is None
    (tmp_path / "tzdata.zi").write_text("# version 2031c\n")
    assert meantime.tzdb_version() == "2031c"
    tzpath()
    monkeypatch.setitem(sys.modules, "tzdata", None)
    assert (meantime.tzdb_version(), meantime.available_timezones()) == (None, set())


def test_changed_rules_apply_after_clearing_the_cache(tmp_path, tzpath):
    (tmp_path / "Zone").write_bytes(tzif())
    tzpath(tmp_path)
    old = NOON.to_tz("zone")
    stored = pickle.dumps(old)
    (tmp_path / "Zone").write_bytes(tzif(types=[(7200, 0, "BBB")]))
    meantime.clear_tzcache(only_keys=["Other"])
    assert NOON.to_tz("zone").offset == hours(1)
    meantime.clear_tzcache(only_keys=["ZONE"])
    assert (old.add(days=1).offset, NOON.to_tz("zone").offset) == (hours(1), hours(2))
    assert not old.strict_eq(NOON.to_tz("zone"))
    with pytest.warns(meantime.PickleOffsetMismatchWarning, match="instant is kept"):
        assert str(pickle.loads(stored)) == "2024-07-01T14:00:00+02:00[Zone]"
    for keys in ("Zone", [1]):
        with pytest.raises(TypeError):
            meantime.clear_tzcache(only_keys=keys)


def test_the_cache_is_bounded(tmp_path, tzpath):
    (tmp_path / "Zone").write_bytes(tzif())
    tzpath(tmp_path)
    NOON.to_tz("Zone")
    (tmp_path / "Zone").write_bytes(tzif(types=[(7200, 0, "BBB")]))
    for minute in range(1100):
        NOON.to_tz(f"+{minute // 60:02}:{minute % 60:02}")
    assert NOON.to_tz("Zone").offset == hours(2)


@pytest.mark.parametrize(
    ("setting", "tz_id", "offset"),
    [
        ("Asia/Tokyo", "Asia/Tokyo", 9),
        (":Asia/Tokyo", "Asia/Tokyo", 9),
        ("", "UTC", 0),
        ("EST5EDT", "EST5EDT", -4),
        ("CET-1CEST,M3.5.0,M10.5.0/3", None, 2),
        ("<+03>-3", None, 3),
    ],
)
def test_system_zone_from_the_environment(system_tz, setting, tz_id, offset):
    system_tz(setting)
    zoned = NOON.to_tz(SYSTEM_TZ)
    assert (zoned.tz_id, zoned.offset) == (tz_id, hours(offset))


@pytest.mark.parametrize("setting", ["Nowhere", "/no/such/file", "AAA3BBB"])
def test_an_unusable_setting_is_an_error(system_tz, setting):
    with pytest.raises(TimeZoneNotFoundError, match=setting):
        system_tz(setting)


def test_system_zone_from_the_operating_system(system_tz, monkeypatch, tmp_path):
    def found():
        meantime.reset_system_tz()
        return NOON.to_tz(SYSTEM_TZ).tz_id, NOON.to_tz(SYSTEM_TZ).offset

    monkeypatch.delenv("TZ", raising=False)
    link, target = tmp_path / "localtime", tmp_path / "zoneinfo.default" / "Japan"
    monkeypatch.setattr(loading, "_LOCALTIME", str(link))
    monkeypatch.setattr(loading, "_HAS_LOCALTIME", True)
    assert found() == ("UTC", hours(0))
    link.write_bytes(TOKYO)
    assert found() == (None, hours(9))
    target.parent.mkdir()
    link.rename(target)
    link.symlink_to(target)
    assert found() == ("Japan", hours(9))
    tzlocal = types.SimpleNamespace(reload_localzone=list, get_localzone_name=lambda: "Iran")
    monkeypatch.setitem(sys.modules, "tzlocal", tzlocal)
    monkeypatch.setattr(loading, "_HAS_LOCALTIME", False)
    assert found() == ("Iran", hours(3.5))
    monkeypatch.undo()


def test_a_zone_without_an_id_is_never_written_as_if_it_had_one(system_tz):
    system_tz("<+03>-3")
    zoned = NOON.to_tz(SYSTEM_TZ)
    assert (
        str(zoned) == zoned.format_iso(tz_id_display="if_available") == "2024-07-01T15:00:00+03:00"
    )
    assert "without ID" in repr(zoned)
    assert zoned.to_stdlib().utcoffset() == dt.timedelta(hours=3)
    for write in (zoned.format_iso, lambda: zoned.format("VV"), lambda: pickle.dumps(zoned)):
        with pytest.raises(ValueError, match="has no ID"):
            write()
    assert pickle.loads(pickle.dumps(SYSTEM_TZ)) is SYSTEM_TZ


def test_importing_reads_no_zone_file_and_no_optional_library():
    script = """
import sys
opened, reads = [], ("open", "os.listdir")
sys.addaudithook(lambda event, args: event in reads and opened.append(str(args[0])))
before = set(sys.modules)
import meantime
outside = {name.partition(".")[0] for name in set(sys.modules) - before} - {"meantime"}
outside = {name for name in outside - sys.stdlib_module_names if "cython" not in name}
assert not outside, outside
assert not [path for path in opened if "zoneinfo" in path or "localtime" in path]
"""
    subprocess.run([sys.executable, "-c", script], check=True)
