"""How much of a long sweep runs: a sample, or with `--full` all of it."""

from hypothesis import settings

is_full = False  # set by conftest.py


def examples(quick, full=100):
    """Return the settings that run a percentage of the profile's examples."""
    return settings(max_examples=settings().max_examples * (full if is_full else quick) // 100)


def choose(quick, full):
    """Return the cases, or the size, of the sweep that was asked for."""
    return full if is_full else quick
