"""Sorted tables of 64-bit integers. Two tables join with `+`."""

import bisect
import operator
from collections.abc import Callable
from typing import TypeAlias

Table: TypeAlias = list[int]

#: Make a table from a list.
make: Callable[[list[int]], Table] = list
#: Return an entry; the index must exist.
item: Callable[[Table, int], int] = operator.getitem
#: Count the entries that are at most the given number.
count_up_to: Callable[[Table, int], int] = bisect.bisect_right
#: Count all entries.
size: Callable[[Table], int] = len
