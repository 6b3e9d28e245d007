"""`func.now()` beside our columns and in them, whatever the connection's zone."""

import pytest
import sqlalchemy as sa
from sqlalchemy import orm
from sqlalchemy.dialects import mysql, postgresql, sqlite

import meantime.sqlalchemy as types
from meantime import (
    Date,
    Instant,
    OffsetDateTime,
    PlainDateTime,
    Time,
    TimeDelta,
    ZonedDateTime,
    hours,
    minutes,
)

from ..samples import type_name
from .test_columns import fetch, table_of

EXACT = [Instant, ZonedDateTime, OffsetDateTime]
each_exact_type = pytest.mark.parametrize("cls", EXACT, ids=type_name)
LONG_AGO = Instant("2000-01-01T00Z")


def as_type(cls, instant):
    zoned = instant.to_tz("Asia/Tokyo")
    return {Instant: instant, ZonedDateTime: zoned, OffsetDateTime: zoned.to_fixed_offset()}[cls]


def is_now(value, cls):
    return type(value) is cls and abs(Instant.now() - value) < minutes(5)


def test_now_is_an_instant_beside_our_values(engine):
    [earlier] = fetch(engine, sa.select(sa.func.now() - hours(1)))
    assert is_now(earlier + hours(1), Instant)
    assert is_now(*fetch(engine, sa.select(TimeDelta.ZERO + sa.func.current_timestamp())), Instant)
    [since] = fetch(engine, sa.select(sa.func.now() - LONG_AGO))
    assert is_now(LONG_AGO + since, Instant)
    now = Instant.now()
    around = sa.func.now().between(now - minutes(5), (now + minutes(5)).to_tz("Japan"))
    assert fetch(engine, sa.select(around)) == [True]


@each_exact_type
def test_columns_compare_with_now(engine, cls):
    rows = [as_type(cls, Instant.now() + minutes(n)) for n in (-70, -10, 10)]
    table = table_of(engine, types.type_annotation_map[cls], [*rows, None])
    column, now = table.c.v, sa.func.now()
    for condition, ids in [
        (column < now, [1, 2]),
        (now < column, [3]),
        (column > now - hours(1), [2, 3]),
        (column.between(now - hours(1), now), [2]),
        (column + hours(1) > now, [2, 3]),
    ]:
        assert fetch(engine, sa.select(table.c.id).where(condition).order_by(table.c.id)) == ids
    assert is_now(
        *fetch(engine, sa.select(sa.func.coalesce(column, now)).where(table.c.id == 4)), cls
    )


def test_sql_of_the_callers_own_still_runs(engine):
    table = table_of(engine, types.InstantType(), [Instant.now() + minutes(n) for n in (-70, -10)])
    hour_ago = {
        "sqlite": sa.func.datetime("now", "-1 hour"),
        "postgresql": sa.func.now() - sa.text("INTERVAL '1 hour'"),
        "mariadb": sa.func.now() - sa.text("INTERVAL 1 HOUR"),
    }[engine.name]
    assert fetch(engine, sa.select(table.c.id).where(table.c.v > hour_ago)) == [2]
    before = table.c.v > sa.func.current_date()
    assert len(fetch(engine, sa.select(before))) == 2
    if engine.name == "postgresql":
        later = table.c.v + hours(1) + sa.text("INTERVAL '1 minute'")
        assert fetch(engine, sa.select(table.c.id).where(later > sa.func.now())) == [2]


@each_exact_type
def test_defaults_write_the_columns_own_form(engine, cls):
    type_ = types.type_annotation_map[cls]
    table = sa.Table(
        "t",
        sa.MetaData(),
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("server", type_, server_default=sa.func.now()),
        sa.Column("text", type_, server_default=sa.text("CURRENT_TIMESTAMP")),
        sa.Column("client", type_, default=sa.func.now()),
        sa.Column("changed", type_, onupdate=sa.func.now()),
        sa.Column("given", type_),
    )
    table.create(engine)
    with engine.begin() as connection:
        connection.execute(table.insert().values(given=sa.func.now()))
        connection.execute(table.update().values(id=2))
        _, *values = connection.execute(table.select()).one()
        assert all(is_now(value, cls) for value in values), values
        same = [column == value for column, value in zip(table.c[1:], values, strict=True)]
        assert connection.scalar(sa.select(table.c.id).where(*same)) == 2


@pytest.mark.parametrize("cls", [PlainDateTime, Date, Time], ids=type_name)
def test_local_columns_take_the_databases_local_time(engine, cls):
    column = sa.Column("v", types.type_annotation_map[cls], default=sa.func.now())
    table = sa.Table("t", sa.MetaData(), column)
    table.create(engine)
    with engine.begin() as connection:
        connection.execute(table.insert())
        value = connection.scalar(table.select())
        assert type(value) is cls and connection.scalar(sa.select(column == value))


@each_exact_type
def test_every_way_of_assigning(engine, cls):
    class Base(orm.DeclarativeBase):
        pass

    class Row(Base):
        __tablename__ = "t"
        id = orm.mapped_column(sa.Integer, primary_key=True, autoincrement=False)
        at = orm.mapped_column("v", types.type_annotation_map[cls])

    table, now = Row.__table__, sa.func.now()
    table.create(engine)
    module = {"sqlite": sqlite, "postgresql": postgresql, "mariadb": mysql}[engine.name]
    upsert = module.insert(table).values(id=1)
    with orm.Session(engine) as session:
        row = Row(id=1, at=now)
        session.add(row)
        session.flush()
        for statement in [
            sa.select(1),
            sa.update(Row).values(at=now),
            sa.update(Row).values({Row.at: now}),
            table.update().ordered_values(("v", now)),
            table.update().values((1, now)),
            upsert.on_duplicate_key_update(v=now)
            if module is mysql
            else upsert.on_conflict_do_update(index_elements=["id"], set_={"v": now}),
        ]:
            session.execute(statement)
            session.refresh(row)
            assert is_now(row.at, cls)
            row.at = as_type(cls, LONG_AGO)
            session.flush()
        session.execute(table.insert().values([{"id": 2, "v": now}, {"id": 3, "v": now}]))
        assert is_now(session.get(Row, 3).at, cls)


def test_an_expression_of_another_type_is_not_assigned():
    zoned, length = sa.Column("z", types.ZonedDateTimeType), sa.Column("t", types.TimeDeltaType)
    table = sa.Table("t", sa.MetaData(), zoned, length, sa.Column("a", types.InstantType))
    with pytest.raises(TypeError, match="mix Instant and ZonedDateTime in an assignment"):
        table.update().values(a=zoned)
    with pytest.raises(TypeError, match="mix TimeDelta and PlainDateTime in an assignment"):
        table.update().values(t=sa.func.now())
