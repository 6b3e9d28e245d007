import os
import uuid

import pytest
import sqlalchemy as sa


@pytest.fixture(params=["sqlite", "UTC", "Pacific/Kiritimati", "America/New_York"])
def engine(request, tmp_path):
    """An empty database: SQLite, or a PostgreSQL schema on a connection in some time zone."""
    if request.param == "sqlite":
        engine = sa.create_engine(f"sqlite:///{tmp_path}/test.db")
        yield engine
        engine.dispose()
        return
    url = os.environ.get("MEANTIME_TEST_POSTGRES")
    if not url:
        pytest.skip("no PostgreSQL server: set MEANTIME_TEST_POSTGRES to the URL of one")
    schema = f"test_{uuid.uuid4().hex}"
    options = f"-c timezone={request.param} -c search_path={schema}"
    engine = sa.create_engine(url, connect_args={"options": options})
    with engine.begin() as connection:
        connection.execute(sa.schema.CreateSchema(schema))
    yield engine
    with engine.begin() as connection:
        connection.execute(sa.schema.DropSchema(schema, cascade=True))
    engine.dispose()
