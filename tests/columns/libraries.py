"""Each library's column, and its way through Parquet."""

import io

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from meantime import columns

WRITERS = {
    "arrow": columns.to_arrow,
    "polars": columns.to_polars,
    "pandas": columns.to_pandas,
    "numpy": columns.to_numpy,
}
each_library = pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)


def through_parquet(column):
    file = io.BytesIO()
    if isinstance(column, pl.Series):
        pl.DataFrame({"v": column}).write_parquet(file)
        return pl.read_parquet(file.getvalue())["v"]
    if isinstance(column, pa.Array):
        pq.write_table(pa.table({"v": column}), file, row_group_size=3)
        return pq.read_table(file)["v"]
    pd.DataFrame({"v": column}).to_parquet(file)
    back = pd.read_parquet(file)["v"]
    return back if isinstance(column, pd.Series) else back.to_numpy()
