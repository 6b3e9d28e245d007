"""Print our time as a share of each rival's, for the core operations. Below 1 we are faster.

A compiled meantime runs against whenever's Rust build, and a pure one against its pure build.
"""

import argparse
import datetime as dt
import email.utils
import platform
import sys
import zoneinfo

import operations
import paired

import meantime

if not meantime.COMPILED:
    sys.modules["whenever._whenever"] = None  # makes whenever fall back on its Python build
import whenever

UTC = dt.timezone.utc


def same_api(library):
    namespace = {name: getattr(library, name) for name in library.__all__}
    converters = library.Instant, library.ZonedDateTime, library.Date, library.TimeDelta
    return namespace, list(operations.rows(*converters))


def others():
    import arrow
    import ciso8601
    import pendulum

    def same(value):
        return value

    def in_utc(make):
        return lambda value: make(value.astimezone(UTC))

    def pendulum_date(day):
        return pendulum.date(day.year, day.month, day.day)

    namespace = {**vars(email.utils), **vars(dt), "ZoneInfo": zoneinfo.ZoneInfo, "UTC": UTC}
    namespace |= {"arrow": arrow, "ciso8601": ciso8601, "pendulum": pendulum}
    converters = {
        "stdlib": (in_utc(same), same, same, same),
        "pendulum": (in_utc(pendulum.instance), pendulum.instance, pendulum_date, same),
        "arrow": (in_utc(arrow.get), arrow.get, same, same),
        "ciso8601": (same, same, same, same),
    }
    return {name: (namespace, list(operations.rows(*how))) for name, how in converters.items()}


def measure(libraries, only):
    for name, (ours, *theirs) in operations.OPERATIONS.items():
        if only in name:
            statements = zip(libraries, [ours, ours, *theirs], strict=False)
            calls = {
                lib: operations.loop(text, *libraries[lib]) for lib, text in statements if text
            }
            yield name, paired.best_times(calls)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="time the operations whose name has this text")
    parser.add_argument("--quick", action="store_true", help="compare with whenever alone")
    options = parser.parse_args()
    libraries = {"meantime": same_api(meantime), "whenever": same_api(whenever)}
    libraries |= {} if options.quick else others()
    rivals = list(libraries)[1:]
    results = dict(measure(libraries, options.only))

    build = "compiled, against Rust" if meantime.COMPILED else "pure, against pure"
    print(f"CPython {platform.python_version()}; {build} whenever {whenever.__version__}\n")
    paired.print_ratios(results, "meantime", rivals, operations.CASES)


if __name__ == "__main__":
    main()
