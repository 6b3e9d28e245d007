"""One way to talk to PostgreSQL through each driver, and the values that each column holds."""

import asyncio
import itertools
import re

import asyncpg
import psycopg

import meantime.asyncpg
import meantime.psycopg
from meantime import (
    Date,
    Instant,
    Interval,
    IntervalSet,
    PlainDateTime,
    Recurrence,
    Time,
    TimeDelta,
    hours,
    microseconds,
)

from ..samples import SCHEDULES, VALUES

LAST = "9999-12-31T23:59:59.999999"
LONGEST = microseconds(2**63 - 1)
NATIVE = {
    "timestamptz": [
        Instant.MIN,
        Instant("1890-06-01T00:00:00.5Z"),
        Instant("2024-10-27T01:30:15.123456Z"),
        Instant(LAST + "Z"),
    ],
    "timestamp": [
        PlainDateTime.MIN,
        PlainDateTime("1969-12-31T23:59:59.01"),
        PlainDateTime("2024-03-31T02:30"),
        PlainDateTime(LAST),
    ],
    "date": [Date.MIN, Date(1, 2, 3), Date(2024, 2, 29), Date.MAX],
    "time": [Time.MIDNIGHT, Time("00:00:00.000001"), Time("14:30:15.25"), Time("23:59:59.999999")],
    "interval": [
        -LONGEST,
        TimeDelta("-PT25H0.000001S"),
        -microseconds(1),
        TimeDelta.ZERO,
        hours(24),
        LONGEST,
    ],
}
RANGES = {"tstzrange": "timestamptz", "tsrange": "timestamp", "daterange": "date"}
STRETCHES = {}
for name, end in RANGES.items():
    a, b, c, d = NATIVE[end]
    STRETCHES[name] = [Interval(None, b), Interval(a, d), Interval(b, c), Interval(c, None)]
    members = [[], [(a, b)], [(None, b), (c, d)], [(a, b), (c, None)], [(None, c), (b, None)]]
    STRETCHES[name.replace("range", "multirange")] = [
        IntervalSet(Interval(*ends) for ends in each) for each in members
    ]
COLUMNS = NATIVE | STRETCHES
NATIVE_TYPES = [type(values[0]) for values in NATIVE.values()]
TEXTUAL = [each for each in VALUES if type(each) not in NATIVE_TYPES]
TEXTUAL += [each for each in SCHEDULES if type(each) is Recurrence]
#: What has nanoseconds, with its column.
PRECISE = {
    name: value
    for name, values in NATIVE.items()
    for value in VALUES
    if type(value) is type(values[0]) and name != "date"
}


def same(first, second):
    """Equal, in type and zone too, through any nesting."""
    return first == second and repr(first) == repr(second)


class Psycopg:
    def __init__(self, url, mode):
        self.mode = mode
        factory = psycopg.ClientCursor if mode == "client" else psycopg.Cursor
        self.connection = psycopg.connect(url, autocommit=True, cursor_factory=factory)

    def register(self, **options):
        meantime.psycopg.register(self.connection, **options)

    def _spelled(self, sql):
        return sql.replace("%s", "%b") if self.mode == "binary" else sql

    def rows(self, sql, *parameters):
        cursor = self.connection.execute(
            self._spelled(sql), parameters, binary=self.mode == "binary"
        )
        return cursor.fetchall() if cursor.description else []

    def column(self, sql, *parameters):
        return [value for (value,) in self.rows(sql, *parameters)]

    def many(self, sql, rows):
        self.connection.cursor().executemany(self._spelled(sql), rows)

    def copy_in(self, table, types, rows):
        format = "binary" if self.mode == "binary" else "text"
        with self.connection.cursor().copy(f"COPY {table} FROM STDIN (FORMAT {format})") as copy:
            if self.mode != "client":  # which stands for COPY without them
                copy.set_types(types)
            for row in rows:
                copy.write_row(row)

    def close(self):
        self.connection.close()


class Asyncpg:
    mode = "asyncpg"
    column = Psycopg.column

    def __init__(self, url, **options):
        self._loop = asyncio.new_event_loop()
        self.wait = self._loop.run_until_complete
        self.connection = self.wait(asyncpg.connect(url, **options))

    def register(self, **options):
        self.wait(meantime.asyncpg.register(self.connection, **options))

    def _spelled(self, sql):
        numbers = itertools.count(1)
        return re.sub("%s", lambda _: f"${next(numbers)}", sql)

    def rows(self, sql, *parameters):
        return list(map(tuple, self.wait(self.connection.fetch(self._spelled(sql), *parameters))))

    def many(self, sql, rows):
        self.wait(self.connection.executemany(self._spelled(sql), rows))

    def copy_in(self, table, types, rows):
        self.wait(self.connection.copy_records_to_table(table, records=rows))

    def close(self):
        self.wait(self.connection.close())
        self._loop.close()
