"""The fuzz targets on their seeds, and on seeded mutations."""

import random

import pytest

from .targets import SEEDS, TARGETS


@pytest.mark.parametrize("name", TARGETS)
def test_only_documented_errors_escape(name):
    target, rng = TARGETS[name], random.Random(name)
    outcomes = {repr(target(data)) for data in SEEDS[target]}
    for _ in range(150):
        data, other = bytearray(rng.choice(SEEDS[target])), rng.choice(SEEDS[target])
        at = rng.randrange(len(data))
        data[at : at + rng.randrange(3)] = rng.choices(other + b"\xff09", k=rng.randrange(3))
        outcomes.add(repr(target(bytes(data))))
    assert len(outcomes) > 10
