"""The numbers in a `memoryview` of bytes, or of 32-bit or 64-bit integers."""

import operator
from collections.abc import Callable

#: Return an entry; the index must exist.
item: Callable[[memoryview, int], int] = operator.getitem
#: Set an entry; the index must exist, and the number must fit.
store: Callable[[memoryview, int, int], None] = operator.setitem  # type: ignore[assignment]
