"""Our operators in the ORM's own queries, with indexes, and beside other types."""

import datetime as dt
import pickle

import pytest
import sqlalchemy as sa
import sqlmodel
from sqlalchemy import orm
from sqlalchemy.ext.hybrid import hybrid_property

import meantime.sqlalchemy as types
from meantime import Instant, PlainDateTime, Time, TimeDelta, ZonedDateTime, hours

from ..samples import VALUES, identical, type_name
from .test_columns import fetch, stored, table_of

NOON = ZonedDateTime("2024-03-15T12:00[Europe/Paris]")


@pytest.mark.parametrize("key", [NOON, NOON.to_instant()], ids=type_name)
@pytest.mark.parametrize(
    "loader", [orm.lazyload, orm.selectinload, orm.joinedload, orm.subqueryload]
)
def test_our_columns_serve_as_keys(engine, key, loader):
    class Base(orm.DeclarativeBase):
        pass

    class Shift(Base):
        __tablename__ = "shift"
        start = orm.mapped_column(types.type_annotation_map[type(key)], primary_key=True)
        tasks = orm.relationship("Task", back_populates="shift", cascade="all, delete-orphan")

    class Task(Base):
        __tablename__ = "task"
        id = orm.mapped_column(sa.Integer, primary_key=True)
        start = orm.mapped_column(sa.ForeignKey(Shift.start))
        shift = orm.relationship(Shift, back_populates="tasks")

    Base.metadata.create_all(engine)
    with orm.Session(engine) as session:
        session.add_all([Shift(start=key + hours(n), tasks=[Task()] * n) for n in (0, 1)])
        session.commit()
        session.expunge_all()
        query = sa.select(Shift).options(loader(Shift.tasks)).order_by(Shift.start.desc())
        assert [len(each.tasks) for each in session.scalars(query).unique()] == [1, 0]
        session.expunge_all()
        task = session.scalars(sa.select(Task).options(loader(Task.shift))).one()
        assert identical(task.shift.start, key + hours(1))
        assert session.scalar(sa.select(Task.id).where(Task.start == Shift.start)) == task.id
        session.delete(task.shift)
        session.commit()
        assert session.get(Shift, key + hours(1)) is None


def test_hybrids_aliases_and_bulk_changes(engine):
    class Base(orm.DeclarativeBase):
        pass

    class Job(Base):
        __tablename__ = "job"
        id: orm.Mapped[int] = orm.mapped_column(primary_key=True)
        start: orm.Mapped[Instant]
        length: orm.Mapped[TimeDelta]

        @hybrid_property
        def end(self):
            return self.start + self.length

    Base.metadata.create_all(engine)
    start, other = NOON.to_instant(), orm.aliased(Job)
    with orm.Session(engine) as session:
        jobs = [Job(start=start + hours(n), length=hours(1)) for n in range(3)]
        session.add_all(jobs)
        following = sa.select(other.end).join(Job, Job.end == other.start).where(Job.start == NOON)
        assert session.scalars(following).all() == [start + hours(2)]
        assert session.scalars(sa.select(Job.end).group_by(Job.end).order_by(Job.end)).all() == [
            job.end for job in jobs
        ]
        longer = sa.update(Job).where(Job.start > NOON, Job.start.in_([start + hours(2)]))
        session.execute(
            longer.values(length=hours(3)), execution_options={"synchronize_session": "evaluate"}
        )
        session.execute(
            sa.update(Job).where(Job.end < NOON + hours(3)).values(length=Job.length * 2)
        )
        assert [job.length for job in jobs] == [hours(2), hours(2), hours(3)]
        for limit in (1, 2):
            at = start + hours(limit)
            cached = sa.lambda_stmt(lambda: sa.select(Job.id).where(Job.start < at))  # noqa: B023
            assert len(session.scalars(cached).all()) == limit


@pytest.mark.parametrize("value", [NOON, NOON.to_instant()], ids=type_name)
def test_an_index_serves_comparisons_with_values(engine, value):
    table = table_of(engine, types.type_annotation_map[type(value)])
    sa.Index("by_v", table.c.v).create(engine)
    column = table.c.v
    with engine.begin() as connection:
        connection.execute(table.insert(), [{"v": value - hours(n)} for n in range(300)])
        if engine.name == "postgresql":
            connection.exec_driver_sql("SET LOCAL enable_seqscan = off")
        explain = "EXPLAIN QUERY PLAN" if engine.name == "sqlite" else "EXPLAIN"
        sign = {"sqlite": "SEARCH", "postgresql": "Index Cond", "mariadb": "'range'|'ref'"}[
            engine.name
        ]
        for condition in [
            column == value,
            value < column,
            column <= value - hours(290),
            column.in_([value]),
            column > sa.func.now() - hours(1),
        ]:
            query = sa.select(table.c.id).where(condition)
            text = query.compile(engine, compile_kwargs={"literal_binds": True})
            plan = str(connection.exec_driver_sql(f"{explain} {text}").all())
            assert any(each in plan for each in sign.split("|")), plan


@pytest.mark.parametrize(
    "value",
    [Instant("2024-03-15T12:00:10Z"), PlainDateTime("2024-03-15T12:00:10.5"), Time("12:00")],
    ids=type_name,
)
def test_sqlite_rows_with_fewer_digits_compare_as_their_values(tmp_path, value):
    engine = sa.create_engine(f"sqlite:///{tmp_path}/db", poolclass=sa.NullPool)
    table = table_of(engine, types.type_annotation_map[type(value)], [value])
    with engine.begin() as connection:
        connection.exec_driver_sql("INSERT INTO t (v) SELECT rtrim(rtrim(v, '0'), '.') FROM t")
        connection.exec_driver_sql(
            "INSERT INTO t (v) SELECT substr(v, 1, length(v) - 3) FROM t LIMIT 1"
        )
    column, other = table.c.v, table.alias().c.v
    for operand, count in [(value, 3), (other, 9)]:
        for condition in (
            column == operand,
            column >= operand,
            column <= operand,
            column.in_([operand]),
        ):
            assert fetch(engine, sa.select(column).where(condition)) == [value] * count
        for condition in (column != operand, column > operand, column < operand):
            assert fetch(engine, sa.select(column).where(condition)) == []


def test_sqlalchemys_own_types_mix_with_ours(engine):
    columns = [sa.Column("at", sa.DateTime(timezone=True)), sa.Column("gap", sa.Interval)]
    table = sa.Table("own", sa.MetaData(), *columns)
    table.create(engine)
    start = NOON.to_instant()
    with engine.begin() as connection:
        connection.execute(table.insert(), {"at": start.to_stdlib(), "gap": dt.timedelta(hours=2)})
        assert connection.scalar(sa.select(table.c.at + hours(1))) == start + hours(1)
        assert connection.scalar(sa.select(start - table.c.gap)) == start - hours(2)
        assert connection.scalar(sa.select(table.c.at.in_([NOON]) & (table.c.gap > hours(1))))
        assert type(connection.scalar(sa.select(table.c.gap))) is dt.timedelta


def test_a_users_decorators_keep_their_meaning(engine):
    class Stamp(sa.TypeDecorator):
        impl, cache_ok = sa.BigInteger, True

        def process_bind_param(self, value, dialect):
            return value.timestamp()

    class Start(sa.TypeDecorator):
        impl, cache_ok = types.ZonedDateTimeType, True

    table = sa.Table("own", sa.MetaData(), sa.Column("stamp", Stamp), sa.Column("start", Start))
    table.create(engine)
    with engine.begin() as connection:
        connection.execute(table.insert(), {"stamp": NOON, "start": NOON})
        same = (table.c.stamp == NOON) & (table.c.start == NOON.to_instant())
        assert connection.scalar(sa.select(same))


def test_a_column_can_be_looked_for_and_an_expression_pickled():
    columns = [sa.column(type_name(each), types.type_annotation_map[type(each)]) for each in VALUES]
    assert columns.index(columns[-1]) == len(columns) - 1
    if sa.__version__.startswith("2.0."):
        return  # which cannot pickle an operator on any TypeDecorator
    condition = columns[0] + hours(1) > sa.func.now()
    assert str(pickle.loads(pickle.dumps(condition))) == str(condition)


def test_a_sqlmodel_table_of_every_type(engine):
    class Base(sqlmodel.SQLModel, registry=orm.registry()):
        pass

    given = {type_name(value).lower(): value for value in VALUES}
    fields = {
        name: sqlmodel.Field(sa_type=type(types.type_annotation_map[type(value)]))
        for name, value in given.items()
    }
    annotations = {"id": int | None} | {name: type(value) for name, value in given.items()}
    body = {
        "__annotations__": annotations,
        "id": sqlmodel.Field(default=None, primary_key=True),
        **fields,
    }
    model = type(Base)("Everything", (Base,), body, table=True)
    Base.metadata.create_all(engine)
    with sqlmodel.Session(engine) as session:
        session.add(model.model_validate({name: str(value) for name, value in given.items()}))
        session.commit()
        row = session.exec(sqlmodel.select(model).where(model.instant + hours(1) > NOON)).one()
        assert all(identical(getattr(row, name), stored(value)) for name, value in given.items())
        assert model.model_validate_json(row.model_dump_json()) is not None


@pytest.mark.parametrize("value", VALUES, ids=type_name)
def test_values_are_parameters_of_plain_text(engine, value):
    table = table_of(engine, types.type_annotation_map[type(value)])
    with engine.begin() as connection:
        connection.execute(sa.text("INSERT INTO t (id, v) VALUES (:id, :v)"), {"id": 7, "v": value})
        query = sa.text("SELECT v FROM t WHERE v = :v").bindparams(v=value).columns(table.c.v)
        assert identical(connection.scalar(query), stored(value))


def test_expressions_serve_in_constraints_and_generated_columns(engine):
    start, length = sa.Column("start", types.InstantType), sa.Column("length", types.TimeDeltaType)
    end = sa.Column("finish", types.InstantType, sa.Computed(start + length, persisted=True))
    positive = sa.CheckConstraint(length > TimeDelta.ZERO)
    table = sa.Table("t", sa.MetaData(), start, length, end, positive)
    table.create(engine)
    row = {"start": NOON.to_instant(), "length": hours(24)}
    with engine.connect() as connection:
        connection.execute(table.insert(), row)
        assert connection.scalar(sa.select(end)) == NOON + hours(24)
        with pytest.raises(sa.exc.DBAPIError):
            connection.execute(table.insert(), row | {"length": hours(-1)})


def test_later_terms_decide_between_equal_instants(engine):
    class Base(orm.DeclarativeBase):
        pass

    class Row(Base):
        __table__ = table_of(
            engine, types.ZonedDateTimeType(), map(NOON.to_tz, ["UTC", "Japan", "Zulu"])
        )

    labelled = Row.v.label("at")
    for term in (Row.v, Row.v.desc(), labelled, labelled.desc(), Row.v + hours(1)):
        for query in (
            sa.select(Row.id, labelled),
            sa.select(Row.__table__.c.id, labelled).limit(5),
        ):
            assert fetch(engine, query.order_by(term, Row.id)) == [1, 2, 3]
    assert len(fetch(engine, sa.select(Row.v, Row.id).distinct().order_by(Row.v, Row.id))) == 3
