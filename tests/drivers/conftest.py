import contextlib
import sqlite3
import uuid

import psycopg
import pytest

from ..servers import url_of
from .databases import Asyncpg, Psycopg


@pytest.fixture(scope="module")
def url():
    """The server, in a schema of this module's own and a zone that would show if it mattered."""
    server = url_of("POSTGRES").set(drivername="postgresql").render_as_string(hide_password=False)
    schema = f"test_{uuid.uuid4().hex}"
    options = f"options=-csearch_path%3D{schema}%20-ctimezone%3DEurope/Paris"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE SCHEMA {schema}")
        yield f"{server}{'&' if '?' in server else '?'}{options}"
        connection.execute(f"DROP SCHEMA {schema} CASCADE")


@pytest.fixture(params=["text", "binary", "client", "asyncpg"])
def bare(request, url):
    """A connection through each driver and format, not yet registered."""
    made = Asyncpg(url) if request.param == "asyncpg" else Psycopg(url, request.param)
    with contextlib.closing(made):
        yield made


@pytest.fixture
def db(bare):
    bare.register()
    return bare


@pytest.fixture
def sqlite_registry():
    """Undo what a test registers with sqlite3, which is for the whole process."""
    before = [(each, each.copy()) for each in (sqlite3.adapters, sqlite3.converters)]
    for name in ("DATE", "TIME"):  # which Django may have claimed
        sqlite3.converters.pop(name, None)
    yield
    for registry, entries in before:
        registry.clear()
        registry.update(entries)
