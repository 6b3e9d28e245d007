"""Loading 100,000 rows as our values, as a share of what each driver takes for the stdlib's.

    MEANTIME_TEST_POSTGRES=... python benchmarks/drivers.py

"Query" is a whole query, server included. "Fetch" is psycopg's conversion alone, of rows that it
already holds. Each "floor" is the same with a loader that does nothing, which no loader can beat.
Without a server, only sqlite3 is measured.
"""

import asyncio
import datetime as dt
import operator
import os
import re
import sqlite3
from functools import partial

import asyncpg
import psycopg
from paired import best_times, print_table

import meantime.asyncpg
import meantime.psycopg
import meantime.sqlite3
from meantime import Instant, microseconds

ROWS = 100_000
ROUNDS = 15
STEP = "n * interval '1000.000123 seconds'"
AT = f"timestamptz '2022-01-01 00:00Z' + {STEP}"
COLUMNS = {
    "timestamptz": AT,
    "timestamp": f"({AT})::timestamp",
    "date": f"({AT})::date",
    "time": f"({AT})::time",
    "interval": f"justify_hours({STEP})",
    "tstzrange": f"tstzrange({AT}, {AT} + interval '1 hour')",
    "text": "md5(n::text)",
}
NOTHING = operator.not_  # in C, and it allocates nothing


def shares(calls):
    """Return the driver's nanoseconds a row, and the others' shares of that."""
    base, *others = best_times(dict(enumerate(calls)), ROUNDS).values()
    return [f"{base / ROWS * 1e9:,.0f}", *[f"{each / base:.2f}" for each in others]]


def refetch(cursor):
    cursor.scroll(0, "absolute")
    return cursor.fetchall()


def measure_psycopg(url, name, binary):
    sql = f"SELECT _{name} FROM bench_drivers"
    members = {"format": psycopg.pq.Format(binary), "load": staticmethod(NOTHING)}
    with psycopg.connect(url) as connection:
        connection.execute("SET timezone = 'Europe/Paris'")
        cursors = _, ours, floor = [connection.cursor(binary=binary) for _ in range(3)]
        meantime.psycopg.register(ours)
        floor.adapters.register_loader(name, type("Floor", (psycopg.adapt.Loader,), members))
        whole = shares([lambda each=each: each.execute(sql).fetchall() for each in cursors])
        return [name, *whole, *shares([partial(refetch, each) for each in cursors])]


def measure_asyncpg(url, wait):
    connections = _, ours, floor, unloaded = [wait(asyncpg.connect(url)) for _ in range(4)]
    wait(meantime.asyncpg.register(ours))
    wait(meantime.asyncpg.register(unloaded, load=False))
    for name in COLUMNS:
        oid = wait(floor.fetchval(f"SELECT '{name}'::regtype::oid"))
        codec = (oid, name, "pg_catalog", [], "scalar", bytes, NOTHING, "binary")
        floor.get_settings().add_python_codec(*codec)
        sql = f"SELECT _{name} FROM bench_drivers"
        yield [name, *shares([lambda it=it, sql=sql: wait(it.fetch(sql)) for it in connections])]
    for connection in connections:
        wait(connection.close())


def measure_postgres(url):
    selected = ", ".join(f"{sql} AS _{name}" for name, sql in COLUMNS.items())
    with psycopg.connect(url, autocommit=True) as owner:
        source = f"SELECT {selected} FROM generate_series(1, {ROWS}) AS n"
        owner.execute(f"CREATE TABLE bench_drivers AS {source}")
        try:
            for binary, format in enumerate(["text", "binary"]):
                header = [f"psycopg, {format}", "ns", "query", "floor", "ns", "fetch", "floor"]
                names = [name for name in COLUMNS if name != "text"]
                print_table(header, (measure_psycopg(url, name, binary) for name in names))
            loop = asyncio.new_event_loop()
            header = ["asyncpg", "ns", "query", "floor", "load=False"]
            print_table(header, measure_asyncpg(url, loop.run_until_complete))
            loop.close()
        finally:
            owner.execute("DROP TABLE bench_drivers")


def measure_sqlite():
    meantime.sqlite3.register()
    rivals = {
        "Instant": lambda data: dt.datetime.fromisoformat(data.decode() + "+00:00"),
        "PlainDateTime": lambda data: dt.datetime.fromisoformat(data.decode()),
        "Date": lambda data: dt.date.fromisoformat(data.decode()),
        "Time": lambda data: dt.time.fromisoformat(data.decode()),
        "TimeDelta": lambda data: dt.timedelta(0, 0, int(data)),
    }
    db = sqlite3.connect(":memory:", detect_types=sqlite3.PARSE_COLNAMES)
    db.execute(f"CREATE TABLE t ({', '.join(rivals)})")
    for length in (microseconds(n * 1_000_000_123) for n in range(ROWS)):
        at = Instant("2022-01-01T00:00Z") + length
        plain = at.to_tz("UTC").to_plain()
        db.execute(
            "INSERT INTO t VALUES (?,?,?,?,?)", [at, plain, plain.date(), plain.time(), length]
        )
    for name, rival in rivals.items():
        sqlite3.register_converter("rival", rival)
        queries = [f'SELECT {name} AS "v [{converter}]" FROM t' for converter in ("rival", name)]
        yield [name, *shares([lambda sql=sql: db.execute(sql).fetchall() for sql in queries])]
    db.close()


if __name__ == "__main__":
    if server := os.environ.get("MEANTIME_TEST_POSTGRES"):
        measure_postgres(re.sub(r"\+\w+:", ":", server, count=1))
    print_table(["sqlite3", "ns", "query"], measure_sqlite())
