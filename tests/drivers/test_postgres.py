"""What holds for PostgreSQL through every driver and format."""

import datetime as dt
import itertools
import random

import asyncpg
import psycopg
import pytest

from meantime import (
    Date,
    Instant,
    Interval,
    IntervalSet,
    ItemizedDateDelta,
    ItemizedDelta,
    OffsetDateTime,
    PlainDateTime,
    TimeDelta,
    ZonedDateTime,
    hours,
    microseconds,
    nanoseconds,
)
from meantime.psycopg import from_text

from .databases import COLUMNS, LONGEST, NATIVE, PRECISE, TEXTUAL, same

#: asyncpg wraps what a codec raises for a parameter.
REFUSED = (TypeError, ValueError, asyncpg.DataError)
BY_SERVER = (psycopg.DataError, psycopg.ProgrammingError)
TABLES = map("t{}".format, itertools.count())
UTC = dt.timezone.utc
STDLIB = {
    "timestamptz": dt.datetime(2024, 3, 15, 13, 30, 0, 5, UTC),
    "timestamp": dt.datetime(1924, 3, 15, 13, 30, 0, 5),
    "date": dt.date(2024, 3, 15),
    "time": dt.time(13, 30, 0, 5),
    "interval": dt.timedelta(-2, 5, 7),
}


def fill(db, column, values, how="many"):
    """Write values to a new `db.table`, and return what is read from it."""
    db.table = next(TABLES)  # a driver keeps the statements of an old name
    db.rows(f"CREATE TEMP TABLE {db.table} (id int, v {column})")
    if how == "many":
        db.many(f"INSERT INTO {db.table} VALUES (%s, %s)", list(enumerate(values)))
    else:
        db.copy_in(db.table, ["int4", column], list(enumerate(values)))
    return db.column(f"SELECT v FROM {db.table} ORDER BY id")


@pytest.mark.parametrize("how", ["many", "copy"])
def test_native_columns_round_trip(db, how):
    for column, values in COLUMNS.items():
        assert same(fill(db, column, [*values, None], how), [*values, None])
        for value in values:
            assert same(db.column(f"SELECT v FROM {db.table} WHERE v = %s", value), [value])


@pytest.mark.parametrize("how", ["many", "copy"])
@pytest.mark.parametrize("column", ["text", "varchar"])
def test_text_columns_round_trip(db, how, column):
    *texts, plain, nothing = fill(db, column, [*TEXTUAL, "é'\\", None], how)
    assert (plain, nothing) == ("é'\\", None)
    assert same([from_text(type(v), text) for v, text in zip(TEXTUAL, texts, strict=True)], TEXTUAL)
    for value, text in zip(TEXTUAL, texts, strict=True):
        assert db.column(f"SELECT v FROM {db.table} WHERE v = %s", value) == [text]
        assert db.column(f"SELECT v FROM {db.table} WHERE v = ANY(%s)", [value, None]) == [text]
    arrays = [[[value], [None]] for value in TEXTUAL]
    assert fill(db, f"{column}[]", arrays, how) == [[[text], [None]] for text in texts]


@pytest.mark.parametrize("how", ["many", "copy"])
def test_arrays_round_trip(db, how):
    for column, values in COLUMNS.items():
        given = values
        if db.mode == "asyncpg" and "multi" in column:  # it takes a set for one more dimension
            given = list(map(tuple, values))
        shapes = [lambda v: [None, *v], lambda v: [v, v[::-1], v[:]], lambda v: []]
        found = fill(db, f"{column}[]", [shape(given) for shape in shapes], how)
        assert same(found, [shape(values) for shape in shapes])
        fill(db, column, values)
        assert (
            db.column(f"SELECT v FROM {db.table} WHERE v = ANY(%s) ORDER BY id", given[1:])
            == values[1:]
        )


def test_the_server_means_the_same_value(db):
    """A round trip alone would not show a fault that both directions share."""
    db.rows("SET timezone = 'UTC'")
    for column, value in STDLIB.items():
        ours = type(NATIVE[column][0])(value)
        assert db.column(f"SELECT %s::{column} = %s::{column}", ours, value) == [True]
        assert fill(db, column, [value], "copy") == fill(db, column, [value]) == [ours]
    assert db.rows("SELECT %s::date::text, %s::timestamptz::text", Date.MAX, Instant.MIN) == [
        ("9999-12-31", "0001-01-01 00:00:00+00")
    ]
    stay = Interval(Date(2024, 3, 1), None)
    assert db.column("SELECT %s::daterange::text", stay) == ["[2024-03-01,)"]


@pytest.mark.parametrize(
    "zone", ["America/New_York", "Pacific/Kiritimati", "Africa/Monrovia", "Asia/Manila", "UTC"]
)
def test_the_zone_changes_nothing(db, zone):
    db.rows(f"SET timezone = '{zone}'")
    chance = random.Random(zone)
    span = (Instant.MAX - Instant.MIN) // microseconds(1)
    drawn = [Instant.MIN + microseconds(chance.randrange(span)) for _ in range(200)]
    assert db.column("SELECT %s::timestamptz[]", drawn) == [drawn]
    for column in ("timestamptz", "tstzrange", "tstzmultirange"):
        for value in COLUMNS[column]:
            assert db.column(f"SELECT %s::{column}", value) == [value]


@pytest.mark.parametrize(
    "setting",
    [f"DateStyle = '{style}'" for style in ("ISO, DMY", "SQL, MDY", "German", "Postgres, DMY")]
    + [f"IntervalStyle = {style}" for style in ("sql_standard", "iso_8601", "postgres_verbose")],
)
def test_a_style_gives_the_value_or_names_the_remedy(db, setting):
    name = setting.split()[0]
    for column, values in COLUMNS.items():
        for value in values:
            db.rows(f"SET {setting}")
            try:
                assert db.column(f"SELECT %s::{column}", value) == [value]
            except ValueError as error:
                assert db.mode in ("text", "client") and f"SET {name}" in str(error)
    db.rows("CREATE TEMP TABLE t (d date, i interval)")
    db.rows("INSERT INTO t VALUES (%s, %s)", Date(1, 2, 3), -hours(25.5))
    db.rows(f"RESET {name}")
    assert db.rows("SELECT * FROM t") == [(Date(1, 2, 3), -hours(25.5))]


def test_a_time_delta_is_elapsed_time_and_a_day_is_not(db):
    before = ZonedDateTime(2024, 3, 30, 12, tz="Europe/Paris")
    for delta in (
        hours(24),
        hours(49),
        -hours(24 * 200),
        ItemizedDateDelta(days=1),
        ItemizedDelta("P1Y1M1W1DT25H0.5S"),
    ):
        found = db.column("SELECT %s::timestamptz + %s::interval", before.to_instant(), delta)
        assert found == [before.add(delta).to_instant()]


def test_the_days_of_an_interval_load_as_24_hours(db):
    cases = {"1 day": 24, "-3 days": -72, "-1 day +2 hours": -22, "2 days -90 minutes": 46.5}
    for text, count in cases.items():
        assert db.column(f"SELECT interval '{text}'") == [hours(count)]


UNFIT = [
    *[
        (f"{column} '{text}'", cause)
        for column in ("timestamptz", "timestamp", "date")
        for text, cause in [
            ("infinity", "infinit"),
            ("-infinity", "infinit"),
            ("0001-12-30 BC", "years 1 to 9999"),
            ("10000-01-02", "years 1 to 9999"),
            ("4000-02-28 BC", "years 1 to 9999"),
            ("294000-01-01", "years 1 to 9999"),
        ]
    ],
    ("timestamptz '10000-01-01 00:00+00'", "years 1 to 9999"),
    ("timestamptz '0001-12-31 23:59:59.999999+00 BC'", "years 1 to 9999"),
    ("time '24:00:00'", "24:00:00"),
    *[(f"interval '{text}'", "months") for text in ("1 month", "-1 year", "1 mon 2 days 03:00")],
    ("interval '2000000000 days'", "range"),
    ("ARRAY[date 'infinity']", "infinit"),
    ("daterange 'empty'", "empty"),
    ("daterange '(,)'", "both ends"),
    ("daterange '[2024-01-01,infinity)'", "infinit"),
    ("daterange '[2024-01-01,9999-12-31]'", "years 1 to 9999"),
    *[
        (f"ts{kind}range '{left}{text}{right}'", "bounds")
        for kind, left, right in [("", "", ""), ("tzmulti", "{", "}")]
        for text in (
            "[2024-01-01,2024-01-02]",
            "(2024-01-01,2024-01-02)",
            "(2024-01-01,)",
            "(,2024-01-01]",
        )
    ],
]


def test_a_result_that_does_not_fit_is_refused(db):
    for sql, cause in UNFIT:
        with pytest.raises(ValueError, match=cause):
            db.rows(f"SELECT {sql}")
    [text] = db.column("SELECT interval '1 year 2 months 3 days 04:05'::text")
    assert ItemizedDelta.parse_human(text).date_and_time_parts()[0] == ItemizedDateDelta("P1Y2M3D")


def test_a_parameter_that_does_not_fit_is_refused(db):
    noon = Instant("2024-03-15T12:00Z")
    zoned = Interval(noon.to_tz("Europe/Paris"), None)
    for column, value, cause in [
        ("interval", LONGEST + microseconds(1), "out of range"),
        ("interval", TimeDelta.MIN, "out of range"),
        ("tstzrange", Interval(noon, noon), "empty"),
        ("tstzrange", Interval(noon, noon + nanoseconds(1)), "empty"),
        ("tstzrange", zoned, "to_instant"),
        ("tstzmultirange", IntervalSet([zoned]), "to_instant"),
        ("tstzrange[]", [Interval(Date.MIN, None), Interval(noon, None)], "not of Date"),
    ]:
        with pytest.raises(REFUSED, match=cause):
            db.rows(f"SELECT %s::{column}", value)


def test_nanoseconds_are_cut_or_refused(db):
    cases = [(name, it, it.round("microsecond", mode="trunc")) for name, it in PRECISE.items()]
    _, start, cut = cases[0]
    cases.append(("tstzrange", Interval(start, None), Interval(cut, None)))
    for column, value, cut in cases:
        assert db.column(f"SELECT %s::{column}", value) == [cut]
    db.register(excess="error")
    for column, value, cut in cases:
        assert db.column(f"SELECT %s::{column}", cut) == [cut]
        with pytest.raises(REFUSED, match="lose digits"):
            db.rows(f"SELECT %s::{column}", value)


def test_a_text_type_in_a_native_column_is_right_or_refused(db):
    values = [*TEXTUAL, OffsetDateTime("2024-03-15T14:30+01:00"), ItemizedDelta("P1Y2M10D")]
    values += [ZonedDateTime(2024, 3, 15, tz=zone) for zone in ("UTC", "EST", "Etc/GMT+5")]
    values += [ItemizedDateDelta("-P1D"), ItemizedDelta("P10Y10M10DT10H1M")]
    db.rows(f"CREATE TEMP TABLE t ({', '.join(f'_{name} {name}' for name in NATIVE)})")
    for column, value in itertools.product(NATIVE, values):
        try:
            [text] = db.column(
                f"INSERT INTO t (_{column}) VALUES (%s) RETURNING _{column}::text", value
            )
        except (*REFUSED, *BY_SERVER):
            continue
        if column == "timestamptz":
            assert Instant(text) == value.to_instant().round("microsecond", mode="trunc")
        else:
            assert column == "interval" and isinstance(value, ItemizedDelta | ItemizedDateDelta)
            start = ZonedDateTime(2000, 6, 1, tz="UTC")
            assert start + ItemizedDelta.parse_human(text) == start + value


def test_a_driver_that_knows_the_column_converts_or_refuses(db):
    if db.mode == "client":
        pytest.skip("without set_types, psycopg does not know the column")
    zoned = ZonedDateTime("2024-10-27T02:30+01:00[Europe/Paris]")
    assert fill(db, "timestamptz", [zoned, zoned.to_fixed_offset()], "copy") == [zoned] * 2
    assert fill(db, "interval", [ItemizedDelta("-P1W1DT1H")], "copy") == [-hours(8 * 24 + 1)]
    for column, value, remedy in [
        ("timestamp", zoned.to_instant(), "to_tz"),
        ("timestamp", zoned, "to_plain"),
        ("timestamptz", zoned.to_plain(), "assume_tz"),
        ("timestamptz", zoned.date(), "assume_tz"),
        ("date", zoned.to_plain(), "takes Date"),
        ("text", zoned.to_instant(), "not Instant"),
        ("tsrange", Interval(Instant.MIN, None), "not of Instant"),
    ]:
        with pytest.raises(REFUSED, match=remedy):
            fill(db, column, [value], "copy")


def test_without_load_results_stay(bare):
    queries = [f"SELECT %s::{column}" for column in STDLIB]
    ranges = "SELECT daterange '[2024-01-01,)', tstzmultirange '{[2024-01-01,2024-01-02]}'"
    before = bare.rows(ranges)
    bare.register(load=False)
    assert same(bare.rows(ranges), before)
    for query, (column, value) in zip(queries, STDLIB.items(), strict=True):
        ours = type(NATIVE[column][0])(value)
        [found] = bare.column(query, ours)
        assert (type(found), found) == (type(value), value)


def test_domains_and_records(db):
    db.rows("CREATE DOMAIN pg_temp.day AS date")
    assert fill(db, "pg_temp.day", [Date.MAX]) == [Date.MAX]
    if db.mode in ("binary", "asyncpg"):  # as text, a record's fields have no types
        plain = PlainDateTime(2024, 3, 15)
        assert db.column("SELECT ROW(%s::timestamp, 'a'::text)", plain) == [(plain, "a")]


def test_bad_options_are_refused(bare):
    with pytest.raises(ValueError, match="excess"):
        bare.register(excess="round")
    with pytest.raises(TypeError, match="load"):
        bare.register(load="no")
