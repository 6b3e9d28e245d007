"""The page's recipes run as the scripts that they are."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "columns.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("library", ["duckdb", "dask", "matplotlib"])
def test_recipe(library, tmp_path):
    [recipe] = [each for each in re.findall(r"```python\n(.*?)```", PAGE, re.S) if library in each]
    script = tmp_path / "recipe.py"
    script.write_text(recipe, encoding="utf-8")
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
