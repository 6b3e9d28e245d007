"""A table that one integration writes reads in the others."""

import asyncio
import contextlib
import sqlite3

import asyncpg
import pytest
import sqlalchemy as sa
from sqlalchemy.ext.asyncio import create_async_engine

import meantime.asyncpg
import meantime.psycopg
import meantime.sqlalchemy as types
import meantime.sqlite3
from meantime import Interval, Recurrence

from ..samples import type_name
from .databases import NATIVE, RANGES, STRETCHES, TEXTUAL, same

SCALARS = [*(value for values in NATIVE.values() for value in values[1:3]), *TEXTUAL]
ROW = [*SCALARS, *(value for name in RANGES for value in STRETCHES[name][2:])]


def table_for(row):
    def column_type(value):
        if type(value) is Interval:
            return types.IntervalType(type(value.start))
        is_rule = type(value) is Recurrence
        return types.RecurrenceType() if is_rule else types.type_annotation_map[type(value)]

    columns = [sa.Column(f"c{index}", column_type(value)) for index, value in enumerate(row)]
    return sa.Table("shared", sa.MetaData(), *columns)


def test_sqlite(sqlite_registry, tmp_path):
    meantime.sqlite3.register()
    table, path = table_for(SCALARS), tmp_path / "shared.db"
    engine = sa.create_engine(f"sqlite:///{path}", poolclass=sa.NullPool)
    with engine.begin() as connection:
        table.create(connection)
        connection.execute(table.insert().values(SCALARS))
    with contextlib.closing(sqlite3.connect(path, detect_types=sqlite3.PARSE_COLNAMES)) as db, db:
        db.execute(f"INSERT INTO shared VALUES ({', '.join('?' * len(SCALARS))})", SCALARS)
        theirs, ours = db.execute("SELECT * FROM shared").fetchall()
        assert same(ours, theirs)
        named = ", ".join(f'c{i} AS "c [{type_name(it)}]"' for i, it in enumerate(SCALARS))
        assert same(db.execute(f"SELECT {named} FROM shared").fetchall(), [tuple(SCALARS)] * 2)
    with engine.begin() as connection:
        assert same(list(map(list, connection.execute(table.select()))), [SCALARS] * 2)


def test_postgres(db, url):
    table = table_for(ROW)
    engine = sa.create_engine(url.replace(":", "+psycopg:", 1), poolclass=sa.NullPool)
    with engine.begin() as connection:
        table.drop(connection, checkfirst=True)
        table.create(connection)
        connection.execute(table.insert().values(ROW))
    db.rows(f"INSERT INTO shared VALUES ({', '.join(['%s'] * len(ROW))})", *ROW)
    [row] = db.rows("SELECT DISTINCT * FROM shared")
    found = [
        meantime.psycopg.from_text(type(value), cell) if type(cell) is str else cell
        for value, cell in zip(ROW, row, strict=True)
    ]
    assert same(found, ROW)
    with engine.begin() as connection:
        assert same(list(map(list, connection.execute(table.select()))), [ROW] * 2)


def round_trip(connection, row):
    table = table_for(row)
    table.drop(connection, checkfirst=True)
    table.create(connection)
    connection.execute(table.insert().values(row))
    assert len(sa.inspect(connection).get_columns("shared")) == len(row)
    assert same(list(connection.execute(table.select()).one()), row)
    assert same(list(connection.execute(table.select().distinct()).one()), row)


each_case = pytest.mark.parametrize(("load", "row"), [(False, ROW), (True, ROW)])


@each_case
def test_sqlalchemy_works_on_a_registered_psycopg_connection(url, load, row):
    engine = sa.create_engine(url.replace(":", "+psycopg:", 1), poolclass=sa.NullPool)
    sa.event.listen(engine, "connect", lambda it, _: meantime.psycopg.register(it, load=load))
    with engine.connect() as connection:
        round_trip(connection, row)


@each_case
def test_sqlalchemy_works_on_a_registered_asyncpg_connection(url, load, row):
    async def connect():
        connection = await asyncpg.connect(url)
        await meantime.asyncpg.register(connection, load=load)
        return connection

    async def main():
        engine = create_async_engine(
            "postgresql+asyncpg://", async_creator=connect, poolclass=sa.NullPool
        )
        async with engine.connect() as connection:
            await connection.run_sync(round_trip, row)

    asyncio.run(main())
