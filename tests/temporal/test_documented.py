from pathlib import Path

from .documented import DIFFERENCES


def test_each_excuse_is_documented():
    page = (Path(__file__).parents[2] / "docs" / "from-temporal.md").read_text(encoding="utf-8")
    assert [name for name in DIFFERENCES if f"\n| {name} |" not in page] == []
