"""Keeping one copy of each class when `sys.modules` is rolled back, as `mock.patch.dict` does."""

import sys


def keep_earlier(name: str) -> None:
    """Called by a subpackage as it loads: if it has loaded before, that copy takes its place."""
    parent, _, attribute = name.rpartition(".")
    earlier = vars(sys.modules[parent]).get(attribute)
    if earlier is not None:
        sys.modules[name] = earlier
        for member in list(vars(earlier).values()):
            if isinstance(member, type(sys)) and member.__name__.startswith(name + "."):
                sys.modules[member.__name__] = member
