"""The PostgreSQL examples of docs/drivers.md, which need a server."""

import re
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "drivers.md"


def test_the_examples_hold(url):
    blocks = re.findall(r"```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL)
    assert len(blocks) == 2
    for block in blocks:
        exec(block, {"url": url})
