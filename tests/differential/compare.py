"""Running cases in both libraries. For a long run: python -m tests.differential.compare 1000000"""

import collections
import collections.abc
import dataclasses
import datetime
import math
import pickle
import random
import sys
import warnings
import zoneinfo

import whenever

import meantime

from .cases import WEIGHTED, make_case
from .documented import DIFFERENCES
from .surface import RENAMED

COMMON = {"datetime": datetime, "zoneinfo": zoneinfo, "nan": math.nan, "inf": math.inf}
COMMON |= {"loads": pickle.loads, "dumps": pickle.dumps}
OURS, THEIRS = (
    COMMON | {name: getattr(library, name) for name in library.__all__}
    for library in (meantime, whenever)
)


@dataclasses.dataclass
class Outcome:
    value: object = None
    error: Exception | None = None
    warnings: frozenset = frozenset()

    @property
    def text(self):
        if isinstance(self.value, collections.abc.MappingView):
            return repr(list(self.value))
        return repr(self.value)


def run(source, scope):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            value = eval(source, scope)
        except Exception as error:
            assert scope is THEIRS or not caught, f"{source} warned and was then refused"
            return Outcome(error=error)
    names = (warning.category.__name__ for warning in caught)
    return Outcome(value, None, frozenset(RENAMED.get(name, name) for name in names))


def agree(case, ours, theirs):
    if not (ours.error and theirs.error):
        return (ours.text, ours.error, ours.warnings) == (
            theirs.text,
            theirs.error,
            theirs.warnings,
        )
    if type(theirs.error).__name__ in [cls.__name__ for cls in type(ours.error).__mro__]:
        return True
    if isinstance(theirs.error, AttributeError) and case.name.startswith("parse"):
        return isinstance(ours.error, TypeError)  # its pure build takes any object for text
    # A call with two faults may report either.
    both_usual = all(
        isinstance(side.error, TypeError | ValueError | OverflowError) for side in (ours, theirs)
    )
    return both_usual and case.unspoiled is not None and bool(run(case.unspoiled, THEIRS).error)


def compare(count, seed):
    """Return a tally of the cases, and a description of each undocumented difference."""
    rng, tally, unexplained = random.Random(seed), collections.Counter(), []
    now = "2024-03-31T00:59:59.5Z"
    with (
        meantime.patch_current_time(meantime.Instant(now), keep_ticking=False),
        whenever.patch_current_time(whenever.Instant(now), keep_ticking=False),
    ):
        for index in range(count):
            case = make_case(rng, *WEIGHTED[index % len(WEIGHTED)])
            ours, theirs = run(case.source, OURS), run(case.source, THEIRS)
            if agree(case, ours, theirs):
                tally["same error" if ours.error else "same result"] += 1
            elif reason := next((k for k, f in DIFFERENCES.items() if f(case, ours, theirs)), None):
                tally[reason] += 1
            else:
                unexplained.append((case, ours, theirs))
    return tally, unexplained


if __name__ == "__main__":
    tally, unexplained = compare(int(sys.argv[1]), seed=int(sys.argv[2]) if sys.argv[2:] else 1)
    for difference in unexplained[:50]:
        print(*difference, sep="\n    ")
    for reason, number in tally.most_common():
        print(f"{number:9,} {reason}")
    sys.exit(f"{len(unexplained)} undocumented differences" if unexplained else 0)
