"""Rows as format version 1 wrote them, given here as SQL so that no code of ours makes them."""

import pytest
import sqlalchemy as sa

import meantime.sqlalchemy as types

from ..samples import VALUES, identical, type_name
from .test_columns import fetch, stored, table_of

ROWS = [
    "'2024-10-27 01:30:15.123456'",
    "'2024-10-27T01:30:15.123456789Z[Europe/Paris]'",
    "'1970-01-01T00:44:30.000000001Z[-00:44:30]'",
    *["'2024-02-29 23:59:59.999999'", "'2024-02-29'", "'14:30:15.000000'", "-90000000000"],
    *["'-P1Y0M3W4DT90M0.5S'", "'P14M0D'", "'2024-02'", "'--02-29'", "'2020-W53-7'"],
]
IN_POSTGRESQL = {ROWS[0]: "'2024-10-27 01:30:15.123456+00'", "-90000000000": "'-2 days 23:00:00'"}


@pytest.mark.parametrize(
    ("value", "sql"), list(zip(VALUES, ROWS, strict=True)), ids=map(type_name, VALUES)
)
def test_a_row_reads_back_and_is_what_we_write(engine, value, sql):
    table = table_of(engine, types.type_annotation_map[type(value)], [value])
    sql = IN_POSTGRESQL.get(sql, sql) if engine.name == "postgresql" else sql
    with engine.begin() as connection:
        connection.exec_driver_sql(f"INSERT INTO t (v) VALUES ({sql})")
    found = fetch(engine, sa.select(table.c.v).where(table.c.v == value))
    assert len(found) == 2 and all(identical(each, stored(value)) for each in found)
    assert fetch(engine, sa.text("SELECT count(DISTINCT v) FROM t")) == [1]
