"""Our columns in the other ways that SQLAlchemy has to write a statement."""

import datetime as dt
import pickle

import pytest
import sqlalchemy as sa
from sqlalchemy import orm

import meantime.sqlalchemy as types
from meantime import (
    Date,
    Instant,
    ItemizedDateDelta,
    PlainDateTime,
    TimeDelta,
    ZonedDateTime,
    hours,
    minutes,
)

from ..samples import identical
from .conftest import awaited

NOON = Instant("2024-03-15T12:00Z")
PARIS, TOKYO = NOON.to_tz("Europe/Paris"), NOON.to_tz("Asia/Tokyo")
LATER = NOON + hours(2)


class FromText(sa.TypeDecorator):
    impl = types.InstantType
    cache_ok = True

    def process_bind_param(self, value, dialect):
        return value and Instant(value).round("hour")


class Base(orm.DeclarativeBase):
    type_annotation_map = types.type_annotation_map


class Job(Base):
    __tablename__ = "job"
    id: orm.Mapped[int] = orm.mapped_column(primary_key=True, autoincrement=False)
    start: orm.Mapped[Instant | None] = orm.mapped_column()
    end: orm.Mapped[Instant | None] = orm.mapped_column()
    pause: orm.Mapped[TimeDelta | None] = orm.mapped_column()
    local: orm.Mapped[ZonedDateTime | None] = orm.mapped_column()
    day: orm.Mapped[Date | None]
    plain: orm.Mapped[PlainDateTime | None]
    old: orm.Mapped[dt.datetime | None]
    hour = orm.mapped_column(FromText)

    length = orm.column_property(end - start)
    resumed = orm.column_property(start + pause + pause)
    owed = orm.column_property(-(2 * pause))
    first = orm.column_property(sa.func.coalesce(start, end))
    chosen = orm.column_property(sa.case((sa.and_(local == start, id > 0), end), else_=start))
    twice = orm.column_property(id * 2)


def fill(session):
    Base.metadata.create_all(session.bind)
    first = Job(id=1, start=NOON, end=LATER, pause=minutes(5), local=TOKYO, hour=NOON)
    first.day, first.old = Date(2024, 1, 31), dt.datetime(2024, 3, 15, 9)
    session.add_all([first, Job(id=2, start=LATER, end=LATER, local=PARIS + hours(2))])
    session.commit()


@pytest.fixture
def session(engine):
    session = orm.Session(engine)
    awaited(fill, session)
    yield session
    awaited(session.close)


def ids(session, condition, **parameters):
    return session.scalars(sa.select(Job.id).where(condition).order_by(Job.id), parameters).all()


def of_first(session, *columns):
    return tuple(session.execute(sa.select(*columns).where(Job.id == 1)).one())


def test_in_the_orm(session):
    found = of_first(session, hours(1) + Job.start, PARIS + Job.pause, 2 * Job.pause)
    assert all(map(identical, found, [NOON + hours(1), PARIS + minutes(5), minutes(10)]))
    assert of_first(session, hours(3) * Job.id, 3 * Job.id) == (hours(3), 3)
    job = session.get(Job, 1)
    assert (job.length, job.resumed, job.owed) == (hours(2), NOON + minutes(10), minutes(-10))
    assert (job.first, job.chosen, job.twice) == (NOON, LATER, 2)
    assert ids(session, Job.length > hours(1)) == [1]
    session.connection().execute(Job.__table__.update().where(Job.id == 1).values(start=Job.end))
    assert of_first(session, Job.start) == (LATER,)


def test_a_lambda_takes_new_values(session):
    def run(zoned, several, delta, period):
        found = sa.lambda_stmt(lambda: sa.select(Job.id).where(Job.local == zoned))
        among = sa.lambda_stmt(lambda: sa.select(Job.id).where(Job.local.in_(several)))
        moved = sa.lambda_stmt(lambda: sa.select(Job.start - delta).where(Job.id == 1))
        day = sa.lambda_stmt(lambda: sa.select(Job.day + period).where(Job.id == 1))
        return [session.scalars(each).one() for each in (found, among, moved, day)]

    month, day = ItemizedDateDelta(months=1), ItemizedDateDelta(days=1)
    assert run(PARIS, [NOON], hours(1), month) == [1, 1, NOON - hours(1), Date(2024, 2, 29)]
    assert run(TOKYO + hours(2), [LATER, Instant.MIN], hours(0), day) == [
        2,
        2,
        NOON,
        Date(2024, 2, 1),
    ]
    text = str(NOON)
    assert session.scalar(sa.lambda_stmt(lambda: sa.select(Job.id).where(Job.hour == text))) == 1


def test_parameters(session):
    assert ids(session, sa.bindparam("x") == Job.local, x=PARIS) == [1]
    assert ids(session, sa.bindparam("x") < Job.local, x=NOON) == [2]
    assert ids(session, Job.start.between(NOON, None)) == []
    assert ids(session, ~Job.local.between(None, NOON)) == [2]
    assert ids(session, Job.hour == sa.bindparam("x"), x="2024-03-15T12:10Z") == [1]
    assert ids(session, Job.hour == NOON + minutes(10)) == [1]


def test_beside_the_standard_library(session):
    assert ids(session, Job.end - Job.start > dt.timedelta(hours=1)) == [1]
    found = of_first(session, sa.func.coalesce(Job.old, Job.plain), Job.old.cast(types.DateType))
    assert found == (dt.datetime(2024, 3, 15, 9), Date(2024, 3, 15))


def test_now_less_a_timedelta(session):
    since = (Instant.now() - (NOON + hours(1))).round("second").to_stdlib()
    for column in (Job.start, Job.local):
        assert ids(session, column < sa.func.now() - since) == [1]
        assert ids(session, sa.func.now() + -since < column) == [2]


def test_rows_of_another_query(session):
    rows = sa.select(Job.id + 2, sa.func.now(), sa.func.now().label("now")).where(Job.id == 1)
    session.execute(sa.insert(Job).from_select(["id", Job.start, "local"], rows))
    made = session.get(Job, 3)
    union = sa.union_all(sa.select(Job.start).where(Job.id == 0), sa.select(sa.func.now()))
    for found in (made.start, made.local, session.scalar(union)):
        assert abs(found - Instant.now()) < minutes(1)
    with pytest.raises(TypeError, match="mix ZonedDateTime and Instant in an assignment"):
        sa.insert(Job).from_select(["local"], sa.select(Job.start))
    with pytest.raises(TypeError, match="mix Instant and ZonedDateTime in UNION"):
        session.execute(sa.union(sa.select(Job.start), sa.select(Job.local)))


def test_equal_instants_tie_in_a_window_and_by_name(session):
    session.add(Job(id=0, local=PARIS))
    ranks = sa.select(sa.func.rank().over(order_by=Job.local)).order_by(Job.id)
    assert session.scalars(ranks).all() == [1, 1, 3]
    for name, order in [("local", [1, 0, 2]), (sa.desc("at"), [2, 1, 0])]:
        rows = sa.select(Job.id, Job.local.label("at")).order_by(name, sa.desc("id"))
        assert session.scalars(rows).all() == order


@pytest.mark.parametrize("engine", ["psycopg America/New_York", "mariadb +05:30"], indirect=True)
def test_any_and_all(session):
    other = orm.aliased(Job)
    ends, starts = sa.select(other.end).scalar_subquery(), sa.select(other.start).scalar_subquery()
    assert ids(session, Job.local == sa.any_(ends)) == [2]
    assert ids(session, sa.all_(starts) <= Job.local) == [2]
    with pytest.raises(TypeError, match="use in_"):
        ids(session, Job.local == sa.any_([PARIS]))
    if session.bind.name == "postgresql":
        assert ids(session, Job.start == sa.any_([PARIS])) == [1]


def test_a_decorated_column_pickles():
    table = sa.Table("visit", sa.MetaData(), sa.Column("hour", FromText))
    table = pickle.loads(pickle.dumps(table))
    assert type(table.c.hour.type) is FromText
    assert (table.c.hour + hours(1)).type.python_type is Instant
