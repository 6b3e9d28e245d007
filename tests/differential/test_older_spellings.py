"""The tables of older spellings in docs/from-whenever.md."""

import datetime
import re
import warnings
from pathlib import Path

import pytest
import whenever

import meantime

from .surface import DEPRECATED

PAGE = (Path(__file__).parents[2] / "docs" / "from-whenever.md").read_text(encoding="utf-8")
SECTION = PAGE.partition("\n## Older spellings\n")[2].partition("\n## ")[0]
ROWS = re.findall(r"^\| `(.+)` \| (0\.\d+) \| `(.+)` \|$", SECTION, re.MULTILINE)
each_row = pytest.mark.parametrize(("old", "until", "ours"), ROWS, ids=[row[0] for row in ROWS])


def evaluate(code, library):
    names = [*library.__all__, *re.findall(r"^[A-Z]\w+", code)]  # some are kept out of `__all__`
    scope = {name: getattr(library, name) for name in names} | {"dt": datetime}
    exec("\n".join(re.findall(r"^>>> (.+)", SECTION, re.MULTILINE)), scope)
    with library.patch_current_time(scope["instant"], keep_ticking=False):
        return eval(code, scope)


def test_every_row_is_read():
    assert len(ROWS) == SECTION.count("\n| `") > 0


@each_row
def test_the_old_spelling_is_absent(old, until, ours):
    with pytest.raises((AttributeError, NameError, TypeError)):
        evaluate(old, meantime)


def unaliased(name):
    """From Python 3.12, an alias is an object of its own."""
    return unaliased(name.__value__) if hasattr(name, "__value__") else name


@each_row
def test_ours_gives_what_the_old_one_does_while_it_lasts(old, until, ours, system_tz):
    system_tz("America/New_York")
    whenever.reset_system_tz()
    found = evaluate(ours, meantime)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", whenever.WheneverWarning)
        if whenever.__version__.startswith(f"{until}."):
            expected = evaluate(old, whenever)
            if old[0].isupper() and old.isidentifier():  # a name: it stands for ours there too
                found, expected = map(unaliased, (evaluate(ours, whenever), expected))
            assert str(found) == str(expected)
        else:
            with pytest.raises((AttributeError, NameError, TypeError)):
                evaluate(old, whenever)


@pytest.fixture(scope="module", autouse=True)
def _restore_whenevers_system_zone():
    yield
    whenever.reset_system_tz()


@pytest.mark.parametrize("name", DEPRECATED)
def test_every_deprecated_name_has_a_row(name):
    assert any(re.search(rf"\b{name}\b(?!=)", old) for old, _, _ in ROWS)
