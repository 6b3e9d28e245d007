from pathlib import Path

import pytest

from .cases import WEIGHTED
from .compare import compare
from .documented import DIFFERENCES


@pytest.mark.parametrize("seed", [1, 2])
def test_every_operation_agrees_with_whenever(seed, full):
    count = (30 if full else 8) * len(WEIGHTED)
    tally, unexplained = compare(count, seed)
    assert not unexplained, unexplained[:5]
    assert tally["same result"] > 0.6 * count
    assert tally["same error"] > 0.1 * count


def test_each_excuse_is_documented():
    page = (Path(__file__).parents[2] / "docs" / "from-whenever.md").read_text(encoding="utf-8")
    assert [name for name in DIFFERENCES if f"\n| {name} |" not in page] == []
