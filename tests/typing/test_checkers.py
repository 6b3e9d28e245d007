"""The installed package's inline types, as users' checkers see them."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import meantime

pytestmark = pytest.mark.skipif(not meantime.COMPILED, reason="runs once, on the installed build")
USAGES = ["usage.py", "django_usage.py"]
PYRIGHT = {
    "typeCheckingMode": "strict",
    "reportUnnecessaryTypeIgnoreComment": True,
    "enableTypeIgnoreComments": True,
}


@pytest.mark.parametrize(
    "command",
    [["mypy", "--strict"], ["pyright", "--pythonpath", sys.executable]],
    ids=lambda c: c[0],
)
def test_usage(command, tmp_path):
    for name in USAGES:
        shutil.copy(Path(__file__).with_name(name), tmp_path)
    (tmp_path / "pyrightconfig.json").write_text(json.dumps(PYRIGHT))
    result = subprocess.run(
        [sys.executable, "-m", *command, *USAGES], cwd=tmp_path, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stdout + result.stderr
