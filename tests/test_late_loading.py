"""What `import meantime` leaves for later works as the first thing that a program does."""

import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest

import meantime
from meantime import _values

from .samples import SCHEDULES, VALUES, type_name


def output_of(script, data=None):
    return subprocess.check_output([sys.executable, "-W", "error", "-c", script], input=data)


@pytest.mark.parametrize("value", VALUES + SCHEDULES, ids=type_name)
def test_a_pickle_opens_in_a_fresh_process(value):
    script = "import pickle, sys; print(repr(pickle.load(sys.stdin.buffer)), end='')"
    assert output_of(script, pickle.dumps(value)).decode() == repr(value)


@pytest.mark.parametrize("name", _values.__all__)
def test_each_late_module_may_be_the_first(name):
    assert output_of(f"import meantime; print(meantime._values.{name}.__name__)").split() == [
        f"meantime._values.{name}".encode()
    ]


def test_every_module_that_is_used_late_is_listed():
    sources = Path(meantime.__file__).parent.rglob("*.py")
    pattern = re.compile(r"(?<![.\w])_values\.(\w+)\.")
    used = {name for path in sources for name in pattern.findall(path.read_text(encoding="utf-8"))}
    assert used == set(_values.__all__)


def test_all_names_are_there_from_the_start():
    script = """
import meantime
assert set(meantime.__all__) <= set(dir(meantime))
assert not hasattr(meantime, "_load_nothing") and not hasattr(meantime, "Nothing")
from meantime import *
print(FRIDAY, MonthDay(2, 29))
"""
    assert output_of(script).split() == [b"Weekday.FRIDAY", b"--02-29"]


def test_a_pickle_names_the_package_however_its_type_was_reached():
    script = """
import pickle, sys, meantime
day = meantime.Date(2024, 3, 15)
values = [day.year_month().interval(), day.year_month(), day.day_of_week(), day.iso_week_date()]
sys.stdout.buffer.write(pickle.dumps(values, 0))
"""
    assert set(re.findall(rb"meantime[\w.]*", output_of(script))) == {b"meantime"}
