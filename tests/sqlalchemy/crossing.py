"""A table with two columns of every type, whose rows pair each value with each other."""

import warnings

import sqlalchemy as sa

import meantime.sqlalchemy as types
from meantime import (
    Date,
    Instant,
    IsoWeekDate,
    ItemizedDateDelta,
    ItemizedDelta,
    MonthDay,
    OffsetDateTime,
    PlainDateTime,
    Time,
    TimeDelta,
    YearMonth,
    ZonedDateTime,
)

from ..samples import identical

#: Aimed at clock changes, the ends of months, whole seconds, 1970, and equal values that differ.
TEXTS = {
    Instant: [
        *["2024-10-27T01:30Z", "2024-03-09T17:00:00.5Z", "1969-12-31T23:59:59.999999Z"],
        *["0300-03-01T00:00:00.000001Z", "2024-03-30T12:00Z"],
    ],
    ZonedDateTime: [
        *["2024-10-27T02:30+01[Europe/Paris]", "2024-10-27T10:30[Asia/Tokyo]"],
        *["2024-10-27T02:30+02[Europe/Paris]", "2024-10-27T01:30:00.000000001[UTC]"],
        "1969-12-31T23:59:59.999999[Zulu]",
    ],
    OffsetDateTime: [
        *["2024-10-27T01:30Z", "2024-10-26T20:30-05", "2024-10-27T01:29:59.999999999Z"],
        *["1970-01-01T00:00-00:44:30", "2024-03-09T12:00:00.5-05"],
    ],
    PlainDateTime: [
        *["2024-01-31T23:59:59.999999", "2024-02-29T00:00", "1969-12-31T12:00:00.25"],
        *["0300-03-01T00:00", "2024-03-10T02:30"],
    ],
    Date: ["2024-01-31", "2024-02-29", "1969-12-31", "0300-03-01", "2023-03-31"],
    Time: ["00:00", "23:59:59.999999", "12:00:00.5", "12:00", "00:00:10"],
    TimeDelta: ["PT24H", "-PT0.000001S", "PT25H0.5S", "-PT1000000H0.000007S", "PT7M"],
    ItemizedDelta: ["P1M", "P0Y1M0DT0H0.0S", "PT1M", "PT0S", "P10DT10.0S"],
    ItemizedDateDelta: ["P1M", "P0Y1M0D", "-P1Y1M10D", "P0D", "P10Y11M2W30D"],
    YearMonth: ["2024-02", "2024-10", "0999-12", "2023-12", "1970-01"],
    MonthDay: ["--02-29", "--10-01", "--01-10", "--12-31", "--01-01"],
    IsoWeekDate: ["2020-W53-7", "2021-W01-1", "2020-W09-1", "0999-W10-3", "2020-W10-7"],
}
SAMPLES = {cls: [cls(text) for text in texts] for cls, texts in TEXTS.items()}
SAMPLES |= {int: [2, -3, 1, 1001, 0], float: [1.5, 0.1, 2.0, -1.0, 3.25]}
KINDS = list(SAMPLES)
COUNT = 5
#: Each row's positions among the samples, for its first and its second columns.
ROWS = [(first, second) for first in range(COUNT) for second in range(COUNT)]

_TYPES = {**types.type_annotation_map, int: sa.Integer(), float: sa.Double()}
TABLE = sa.Table(
    "crossing",
    sa.MetaData(),
    sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
    *[sa.Column(f"{side}_{cls.__name__.lower()}", _TYPES[cls]) for cls in KINDS for side in "ab"],
)


def column(cls, side):
    return TABLE.c[f"{'ab'[side]}_{cls.__name__.lower()}"]


def fill(engine):
    TABLE.create(engine)
    rows = [
        {column(cls, side).name: SAMPLES[cls][row[side]] for cls in KINDS for side in (0, 1)}
        for row in ROWS
    ]
    with engine.begin() as connection:
        connection.execute(TABLE.insert(), [{"id": n, **row} for n, row in enumerate(rows)])
        connection.execute(TABLE.insert(), {"id": len(rows)})  # NULL throughout


class Refused(Exception):
    pass


def ask(connection, build, *, is_total=False):
    """Return an expression's value in each row, or raise Refused if nothing was sent."""
    sent = []

    def note(*arguments):
        sent.append(arguments)

    sa.event.listen(connection, "before_cursor_execute", note)
    try:
        query = sa.select(build()).select_from(TABLE)
        return connection.scalars(query if is_total else query.order_by(TABLE.c.id)).all()
    except (TypeError, sa.exc.StatementError) as error:
        if sent:
            raise
        raise Refused(str(error)) from error
    finally:
        sa.event.remove(connection, "before_cursor_execute", note)


def in_python(function, *arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return function(*arguments)


def all_identical(found, expected):
    return len(found) == len(expected) and all(map(identical, found, expected))
