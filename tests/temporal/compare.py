"""Compare with Temporal: npm install --prefix tests/temporal, then run this with COUNT [SEED]."""

import collections
import json
import math
import random
import subprocess
import sys
import warnings
from pathlib import Path

import meantime

from .cases import make_case
from .documented import DIFFERENCES

SCOPE = {name: getattr(meantime, name) for name in meantime.__all__}


def in_temporal(sources):
    script = Path(__file__).with_name("evaluate.js")
    return json.loads(subprocess.check_output(["node", script], input=json.dumps(sources).encode()))


def in_meantime(source):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            return eval(source, SCOPE)
        except ValueError:
            return None


def agree(ours, theirs):
    if ours is None or theirs is None:
        return ours is theirs
    if isinstance(ours, int | float):
        return math.isclose(ours, float(theirs), rel_tol=1e-15)
    if isinstance(ours, meantime.ItemizedDelta | meantime.ItemizedDateDelta):
        return ours == meantime.ItemizedDelta(theirs)
    if isinstance(ours, meantime.ZonedDateTime):  # Temporal writes an offset to the minute
        return ours.format("YYYY-MM-DD'T'HH:mm:ss.FFFFFFFFFxxx'['") in theirs
    return ours == type(ours)(theirs)


def same_rules(cases):
    """Tell for each case whether both databases agree around its values, and long before and after.

    One may have a zone's own past where the other links it to a zone that is the same since 1970.
    """
    far = [meantime.Instant.from_utc(year, month, 1) for year in (1850, 2040) for month in (1, 7)]
    probes = [
        [value.add(hours=hours) for value in case.values for hours in (-36, 0, 36)]
        + [instant.to_tz(value.tz_id) for value in case.values for instant in far]
        for case in cases
    ]
    sources = [
        f'Instant("{it.to_instant()}").toZonedDateTimeISO("{it.tz_id}").offsetNanoseconds'
        for values in probes
        for it in values
    ]
    found = iter(in_temporal(sources))
    return [
        [str(it.offset.total("nanoseconds")) for it in values] == [next(found) for _ in values]
        for values in probes
    ]


def compare(count, seed):
    """Return a tally of the cases, and each undocumented difference."""
    rng, tally, unexplained = random.Random(seed), collections.Counter(), []
    cases = [make_case(rng) for _ in range(count)]
    answers = in_temporal([case.theirs for case in cases])
    differing = []
    for case, theirs in zip(cases, answers, strict=True):
        if agree(ours := in_meantime(case.ours), theirs):
            tally["same refusal" if ours is None else "same result"] += 1
        else:
            differing.append((case, ours, theirs))
    checks = same_rules([case for case, _, _ in differing])
    for (case, ours, theirs), comparable in zip(differing, checks, strict=True):
        if not comparable:
            tally["other zone data"] += 1
        elif reason := next((k for k, f in DIFFERENCES.items() if f(case, ours, theirs)), None):
            tally[reason] += 1
        else:
            unexplained.append((case.ours, ours, theirs))
    return tally, unexplained


if __name__ == "__main__":
    tally, unexplained = compare(int(sys.argv[1]), seed=int(sys.argv[2]) if sys.argv[2:] else 1)
    for difference in unexplained[:50]:
        print(*difference, sep="\n    ")
    for reason, number in tally.most_common():
        print(f"{number:9,} {reason}")
    sys.exit(f"{len(unexplained)} undocumented differences" if unexplained else 0)
