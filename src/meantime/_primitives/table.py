"""Immutable tables of integers below 2**60 in size."""

import bisect
import operator
from collections.abc import Callable
from typing import TypeAlias

Table: TypeAlias = list[int]

#: Count all entries.
size: Callable[[Table], int] = len
#: Return an entry; the index must exist.
item: Callable[[Table, int], int] = operator.getitem
#: Count the entries that are at most the given number. They must be in ascending order.
count_up_to: Callable[[Table, int], int] = bisect.bisect_right


def joined(table: Table | None, numbers: list[int]) -> Table:
    """Make a table of another's entries, if there is one, and some more."""
    return [*(table or ()), *numbers]
