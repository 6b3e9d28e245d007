"""A million values into and out of each library, over its time for as many stdlib values.

A type is set against its stdlib counterpart where the library converts that, and otherwise against
aware datetimes.
"""

import gc
import random
import subprocess
import sys
import time
import warnings
from datetime import timezone

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
from paired import print_table

from meantime import COMPILED, Instant, columns, hours

COUNT = 10**6
ROUNDS = 2
#: Ours, and the library's own quickest ways in and out.
LIBRARIES = {
    "Arrow": (columns.to_arrow, pa.array, pa.Array.to_pylist),
    "polars": (columns.to_polars, pl.Series, pl.Series.to_list),
    "pandas": (
        columns.to_pandas,
        pd.Series,
        lambda it: list(getattr(it.array, "to_pydatetime", it.tolist)()),
    ),
    "NumPy": (columns.to_numpy, None, None),
}
START = Instant("2000-01-01T00Z")
TYPES = {
    "Instant": lambda it: it,
    "ZonedDateTime": lambda it: it.to_tz("Europe/Paris"),
    "OffsetDateTime": lambda it: it.to_fixed_offset(hours(1)),
    "PlainDateTime": lambda it: it.to_tz("UTC").to_plain(),
    "Date": lambda it: it.to_tz("UTC").date(),
    "Time": lambda it: it.to_tz("UTC").time(),
    "TimeDelta": lambda it: it - START,
    "YearMonth": lambda it: it.to_tz("UTC").date().year_month(),
}
NUMPY_TYPES = {"Date": "M8[D]", "TimeDelta": "m8[us]"}
#: The types that have no counterpart, or whose counterpart the library only keeps as an object.
UNCONVERTED = {
    "Arrow": ["YearMonth"],
    "polars": ["YearMonth"],
    "pandas": ["YearMonth", "Date", "Time"],
    "NumPy": ["YearMonth", "Time"],
}


def values_of(name):
    draw = random.Random(1).randrange
    micros = (draw(10**15, 2 * 10**15) for _ in range(COUNT))
    return [TYPES[name](Instant.from_timestamp(each, unit="microsecond")) for each in micros]


def best(*calls):
    """Run the calls in turn, and return each one's best time. Freeing a result is not timed."""
    times = [[] for _ in calls]
    for _ in range(ROUNDS):
        for call, taken in zip(calls, times, strict=True):
            start = time.perf_counter()
            result = call()
            taken.append(time.perf_counter() - start)
            del result
    return list(map(min, times))


def numpy_ways(name, theirs):
    """NumPy drops the zone of an aware datetime, so the way back has to add it again."""

    def read(array):
        tz = getattr(theirs[0], "tzinfo", None)
        if tz is None:
            return array.tolist()
        in_utc = [each.replace(tzinfo=timezone.utc) for each in array.tolist()]
        return in_utc if name == "Instant" else [each.astimezone(tz) for each in in_utc]

    return lambda them: np.array(them, NUMPY_TYPES.get(name, "M8[us]")), read


def shares(name, values, library):
    write, their_write, their_read = LIBRARIES[library]
    like = "Instant" if name in UNCONVERTED[library] else name
    theirs = [each.to_stdlib() for each in (values if like == name else values_of(like))]
    if library == "NumPy":
        their_write, their_read = numpy_ways(like, theirs)
    column, their_column, cls = write(values), their_write(theirs), type(values[0])
    into, their_into, back, their_back = best(
        lambda: write(values),
        lambda: their_write(theirs),
        lambda: columns.to_list(column, of=cls),
        lambda: their_read(their_column),
    )
    return f"{into / their_into:.2f}, {back / their_back:.2f}"


def peak(call):
    """Return a call's result, and how far the process grew at most, on Linux."""

    def kilobytes(field):
        with open("/proc/self/status") as status:
            return next(int(line.split()[1]) for line in status if line.startswith(field))

    with open("/proc/self/clear_refs", "w") as counters:
        counters.write("5")
    before, result = kilobytes("VmRSS"), call()
    return result, (kilobytes("VmHWM") - before) * 1024


def print_memory(library):
    """Print the memory beyond each direction's result, in columns of 8 bytes a row."""
    write, values = LIBRARIES[library][0], values_of("Instant")
    columns.to_list(write(values[:50_000]), of=Instant)
    column, writing = peak(lambda: write(values))
    back, reading = peak(lambda: columns.to_list(column, of=Instant))
    kept = sys.getsizeof(back) + sys.getsizeof(back[0]) * COUNT
    print(f"{max(writing / 8 / COUNT - 1, 0):.2f}, {max(reading - kept, 0) / 8 / COUNT:.2f}")


def main():
    print("compiled" if COMPILED else "pure", "build: into the library, and back\n")
    gc.disable()
    warnings.simplefilter("ignore")

    def row(name):
        values = values_of(name)
        return [f"`{name}`", *[shares(name, values, library) for library in LIBRARIES]]

    print_table(["Type", *LIBRARIES], map(row, sys.argv[1:] or TYPES))
    memory = [
        subprocess.check_output([sys.executable, __file__, "--memory", each], text=True).strip()
        for each in LIBRARIES
    ]
    print_table(["", *LIBRARIES], [["memory beyond the result, in columns", *memory]])


if __name__ == "__main__":
    print_memory(sys.argv[2]) if sys.argv[1:2] == ["--memory"] else main()
