"""Calls of every kind, failing ones included, leave no memory or reference behind."""

import ctypes
import functools
import gc
import random
import sys
import warnings

import pytest

import meantime

from .differential.cases import WEIGHTED, make_case
from .differential.compare import OURS
from .fuzz.targets import SEEDS, zone_file

SHARED = [None, True, False, NotImplemented, ..., (), "", *OURS.values()]


@pytest.fixture(scope="module", autouse=True)
def quick_collections():
    """Keep what earlier tests left alive out of the many collections below."""
    gc.collect()
    gc.freeze()


def run(calls, rounds):
    failures = 0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for _ in range(rounds):
            for call in calls:
                try:
                    call()
                except Exception:
                    failures += 1
    return failures


def drift(calls, rounds, watched):
    """Return the growth in memory blocks, and the largest change in a reference count.

    The interpreter's own caches fill as code gets hot, so growth is measured again while it shows.
    A leak shows every time.
    """
    clear_caches = getattr(sys, "_clear_internal_caches", None) or sys._clear_type_cache

    def state():
        clear_caches()
        gc.collect()
        return sys.getallocatedblocks(), reference_counts()

    def reference_counts():  # in an array, because a list would itself refer to small integers
        return (ctypes.c_ssize_t * len(watched))(*map(sys.getrefcount, watched))

    run(calls, 2)  # fills the caches
    for _ in range(30):
        before = state()
        run(calls, rounds)
        after = state()
        blocks = after[0] - before[0]
        references = max(abs(a - b) for a, b in zip(after[1], before[1], strict=True))
        if max(blocks, references) < rounds / 2:
            break
    return blocks, references


def test_calls_of_every_kind_leak_nothing(full):
    rng = random.Random(1)
    sources = [make_case(rng, *WEIGHTED[index % len(WEIGHTED)]).source for index in range(2000)]
    calls = [eval(f"lambda: {source}", OURS) for source in sources]
    arguments = [constant for call in calls for constant in call.__code__.co_consts]
    zones = [meantime.Instant.MIN.add(hours=48).to_tz("Europe/Paris")]
    assert 100 < run(calls, 1) < 1000
    # Only compiled code counts references itself, and it is the quicker to run.
    rounds = (500 if meantime.COMPILED else 50) // (1 if full else 5)
    blocks, references = drift(calls, rounds, SHARED + arguments + gc.get_referents(*zones))
    assert blocks < rounds / 2
    assert references < rounds / 2


@pytest.mark.parametrize("target", SEEDS, ids=lambda target: target.__name__)
def test_reading_good_and_bad_text_leaks_nothing(target, full):
    inputs = [data[:end] for data in SEEDS[target] for end in (None, -1, 7)]
    inputs = inputs if full else inputs[:: len(inputs) // 10 + 1]
    rounds = (100 if target is not zone_file else 50) if full else 30 if meantime.COMPILED else 10
    blocks, references = drift([functools.partial(target, data) for data in inputs], rounds, SHARED)
    assert blocks < rounds / 2
    assert references < rounds / 2


@pytest.mark.parametrize("rounds", [10, 100])
def test_one_leak_a_round_would_be_seen(rounds):
    kept, watched = [], object()
    assert drift([lambda: kept.append(meantime.hours(1))], rounds, [watched])[0] >= 0.95 * rounds
    assert drift([lambda: kept.append(watched)], rounds, [watched])[1] == rounds
