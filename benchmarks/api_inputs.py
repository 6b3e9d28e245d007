"""The seeded input columns that the statements of api_rows.py name, in a library's own types."""

import copy
import datetime as dt
import pickle
import random

import operations

# Each of these has a second value ("date2"), its ISO text ("iso_date") and "pickled_date".
VALUES = {
    "date": "Date",
    "time": "Time",
    "instant": "Instant",
    "plain": "PlainDateTime",
    "fixed": "OffsetDateTime",
    "zoned": "ZonedDateTime",
    "delta": "TimeDelta",
    "items": "ItemizedDelta",
    "date_items": "ItemizedDateDelta",
    "year_month": "YearMonth",
    "month_day": "MonthDay",
    "week_date": "IsoWeekDate",
}
CHANGING_ZONES = ["Europe/Paris", "America/New_York", "Australia/Sydney", "Europe/London"]
CONSTANTS = {
    "DATE_PATTERN": "DD/MM/YYYY",
    "TIME_PATTERN": "HH:mm:ss",
    "OFFSET_PATTERN": "DD/MM/YYYY HH:mm:ssxxx",
    "ZONE_PATTERN": "DD/MM/YYYY HH:mm:ssxxx VV",
    "DATE_UNITS": ["years", "months", "days"],
    "EXACT_UNITS": ["hours", "minutes", "seconds"],
    "copy": copy.copy,
    "deepcopy": copy.deepcopy,
}


def namespace(library):
    """The names that a statement may use beside its columns."""
    exported = {name: getattr(library, name) for name in library.__all__}
    return operations.COMMON | CONSTANTS | exported


def cases(library):
    """One dictionary of columns for each case: the core's numbers and texts, and our own."""
    rng = random.Random(9557)
    found = []
    for core in operations.rows(*[lambda value: value] * 4):
        case = {name: core[name] for name in ["y", "mo", "d", "h", "mi", "s", "tz", "stamp"]}
        first, second = _values(library, core["z"], rng), _values(library, core["z2"], rng)
        for name in VALUES:
            case[name], case[f"{name}2"] = first[name], second[name]
            case[f"iso_{name}"] = first[name].format_iso()
            case[f"pickled_{name}"] = pickle.dumps(first[name])
        case |= _numbers(library, core["z"], rng) | _stdlib(core) | _texts(core)
        found.append(case | _clock_changes(library, rng) | _far_years(library, core["z"], rng))
    return found


def _values(library, aware, rng):
    zoned = library.ZonedDateTime(aware)
    date = zoned.date()
    calendar = {"years": rng.randint(1, 5), "months": rng.randint(1, 11), "days": aware.day}
    span = dt.timedelta(seconds=rng.randrange(1, 10**6), microseconds=aware.microsecond)
    return {
        "date": date,
        "time": zoned.time(),
        "instant": zoned.to_instant(),
        "plain": zoned.to_plain(),
        "fixed": zoned.to_fixed_offset(),
        "zoned": zoned,
        "delta": library.TimeDelta(span),
        "items": library.ItemizedDelta(**calendar, hours=aware.hour, minutes=aware.minute),
        "date_items": library.ItemizedDateDelta(**calendar),
        "year_month": date.year_month(),
        "month_day": date.month_day(),
        "week_date": date.iso_week_date(),
    }


def _numbers(library, aware, rng):
    _, week, weekday = aware.isocalendar()
    return {
        "n": rng.randint(1, 4),
        "ns": rng.randrange(10**9),
        "real": rng.choice([1.5, 0.25, round(rng.uniform(0.1, 100), 2), rng.uniform(0.1, 100)]),
        "real_stamp": aware.timestamp(),
        "stamp_ns": int(aware.timestamp()) * 10**9 + aware.microsecond * 1000,
        "week": min(week, 52),
        "weekday_number": weekday,
        "weekday": library.Weekday(weekday),
        "offset": library.TimeDelta(aware.utcoffset()),
        "step": library.minutes(rng.choice([1, 5, 15, 30])),
        "small_items": library.ItemizedDelta(months=1, days=rng.randint(1, aware.day)),
        "small_date_items": library.ItemizedDateDelta(months=1, days=rng.randint(1, aware.day)),
        "other_tz": rng.choice(operations.ZONES),
    }


def _stdlib(core):
    aware = core["z"]
    return {
        "py_date": aware.date(),
        "py_time": aware.time(),
        "py_naive": aware.replace(tzinfo=None),
        "py_utc": aware.astimezone(dt.timezone.utc),
        "py_fixed": aware.astimezone(dt.timezone(aware.utcoffset())),
        "py_zoned": aware,
        "py_delta": core["delta"],
    }


def _texts(core):
    aware, tz = core["z"], core["tz"]
    with_offset = core["custom"] + core["iso"][-len("+00:00") :]
    return {
        "mail": core["mail"],
        "mail_gmt": f"{aware:%a, %d %b %Y %H:%M:%S} GMT",
        "custom_date": f"{aware:%d/%m/%Y}",
        "custom_time": f"{aware:%H:%M:%S}",
        "custom_plain": core["custom"],
        "custom_fixed": with_offset,
        "custom_zoned": f"{with_offset} {tz}",
        "basic_date": f"{aware:%Y%m%d}",
        "basic_time": f"{aware:%H%M%S}",
        "basic_plain": f"{aware:%Y%m%dT%H%M%S}",
        "basic_fixed": f"{aware:%Y%m%dT%H%M%S%z}",
        "basic_zoned": f"{aware:%Y%m%dT%H%M%S%z}[{tz}]",
        "basic_week_date": f"{aware:%GW%V%u}",
        "spaced_plain": f"{aware:%Y-%m-%d %H:%M:%S}",
        "spaced_fixed": aware.isoformat(" "),
        "minutes_time": f"{aware:%H:%M}",
        "minutes_plain": f"{aware:%Y-%m-%dT%H:%M}",
        "comma_nanos_utc": f"{aware:%Y-%m-%dT%H:%M:%S,%f}123Z",
        "zoned_without_offset": f"{aware:%Y-%m-%dT%H:%M:%S}[{tz}]",
        "zoned_from_utc": f"{aware:%Y-%m-%dT%H:%M:%S}Z[{tz}]",
        "negative_fraction": f"-PT{aware.second}.{aware.microsecond:06}S",
        "garbage": f"order {core['stamp']}",
        "february_30": f"{aware.year}-02-30",
        "hour_25": f"{aware:%Y-%m-%d}T25:00:00Z",
        "wrong_offset": f"{aware:%Y-%m-%dT%H:%M:%S}+01:23[{tz}]",
    }


def _clock_changes(library, rng):
    tz = rng.choice(CHANGING_ZONES)
    first = library.ZonedDateTime(rng.randint(1997, 2035), 1, 1, tz=tz).next_transition()
    changes = [first, first.next_transition()]
    back, forward = sorted(changes, key=lambda change: change.offset)
    change = rng.choice(changes)
    return {
        "changing_tz": tz,
        "near_change": change.add(minutes=rng.randint(-48 * 60, 48 * 60)),
        "on_change_day": change.add(minutes=rng.randint(2 * 60, 18 * 60)),
        "instant_near_change": change.add(minutes=rng.randint(-120, 120)).to_instant(),
        "repeated": back.add(minutes=rng.randrange(60)).to_plain(),
        "skipped": forward.subtract(minutes=rng.randint(1, 60))
        .to_fixed_offset(forward.offset)
        .to_plain(),
    }


def _far_years(library, aware, rng):
    year = rng.choice([rng.randint(100, 1600), rng.randint(2300, 9900)])
    zoned = library.ZonedDateTime(aware.replace(year=year))
    return {
        "far_date": zoned.date(),
        "far_instant": zoned.to_instant(),
        "far_zoned": zoned,
        "iso_far_zoned": zoned.format_iso(),
        "centuries": library.hours(rng.randint(300, 2000) * 365 * 24),
    }
