"""Print start-up time and object sizes beside whenever's, for the build that is installed."""

import compileall
import gc
import subprocess
import sys
from pathlib import Path

import paired
from core import meantime, whenever

STARTUP = """
import sys, time
{block}
start = time.perf_counter()
import {name}
{name}.ZonedDateTime(2024, 1, 1, tz="Europe/Paris")
print(time.perf_counter() - start)
"""
TEXTS = {
    "Instant": "2024-03-15T14:30:15.123456789Z",
    "ZonedDateTime": "2024-03-15T14:30:15.123456789+01:00[Europe/Paris]",
    "OffsetDateTime": "2024-03-15T14:30:15.123456789+01:00",
    "PlainDateTime": "2024-03-15T14:30:15.123456789",
    "Date": "2024-03-15",
    "Time": "14:30:15.123456789",
    "TimeDelta": "PT1H30M0.5S",
    "ItemizedDelta": "P1Y2DT3H",
    "ItemizedDateDelta": "P1Y2D",
    "YearMonth": "2024-03",
    "MonthDay": "--03-15",
    "IsoWeekDate": "2024-W11-5",
}


def startup_times(rounds=30):
    block = "" if meantime.COMPILED else "sys.modules['whenever._whenever'] = None"
    times = {"meantime": [], "whenever": []}
    for library in (meantime, whenever):
        compileall.compile_dir(Path(library.__file__).parent, quiet=2)
    for _ in range(rounds):
        for name, found in times.items():
            script = STARTUP.format(name=name, block=block)
            found.append(float(subprocess.check_output([sys.executable, "-c", script])))
    return {name: min(found) for name, found in times.items()}


def parts(value):
    """An object and all that it refers to, by identity."""
    found, waiting = {}, [value]
    while waiting:
        part = waiting.pop()
        if id(part) not in found and not isinstance(part, type):
            found[id(part)] = part
            waiting += [*gc.get_referents(part), getattr(part, "tzinfo", None)]
    return found


def size(library, name):
    """The bytes of one more value: what it does not share with an equal one, such as its zone."""
    first, second = (parts(getattr(library, name)(TEXTS[name])) for _ in range(2))
    return sum(sys.getsizeof(part) for key, part in first.items() if key not in second)


if __name__ == "__main__":
    times = startup_times()
    cells = [f"{seconds * 1000:.1f} ms" for seconds in times.values()]
    ratio = f"{times['meantime'] / times['whenever']:.2f}"
    paired.print_table(
        ["Start-up", *times, "ratio"], [["import and one zoned value", *cells, ratio]]
    )
    rows = [[name, *[str(size(it, name)) for it in (meantime, whenever)]] for name in TEXTS]
    paired.print_table(["Bytes", "meantime", "whenever"], rows)
