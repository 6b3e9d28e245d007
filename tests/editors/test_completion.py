"""Jedi completes in a file (`Script`) and at the prompt of IPython or Jupyter (`Interpreter`)."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import meantime
from compiling import modules, stubs

ROOT = Path(__file__).parents[2]


@pytest.fixture
def installed(tmp_path):
    """The folder that holds the package as an install leaves it."""
    package = Path(meantime.__file__).parent
    if package != ROOT / "src" / "meantime":
        return package.parent
    copy = shutil.copytree(package, tmp_path / "site" / "meantime")
    stub = stubs.package_stub("meantime", modules.read_package(package))
    (copy / "__init__.pyi").write_text(stub, encoding="utf-8")
    return copy.parent


@pytest.mark.parametrize("tool", ["Script", "Interpreter"])
def test_jedi_knows_results_signatures_and_docstrings(tool, installed, tmp_path, full):
    stride = "1" if full else "40"
    result = subprocess.run(
        [sys.executable, "-m", "tests.editors.asking", tool, tmp_path / "cache", stride],
        cwd=ROOT,
        env={  # coverage would count the installed copy, and slow Jedi
            **{name: it for name, it in os.environ.items() if not name.startswith("COVERAGE_")},
            "PYTHONPATH": str(installed),
        },
        capture_output=True,
        text=True,
    )
    assert (result.returncode, result.stdout) == (0, ""), result.stdout + result.stderr
