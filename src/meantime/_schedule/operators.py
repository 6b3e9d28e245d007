"""The operators that intervals and their sets lack, and what to write in place of each."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from .._values import value
from . import mistakes

_TO_SORT = "write `interval.covers(other)`, or compare or sort by `interval.start`"
_TO_SORT_OPEN = (
    "write `interval.covers(other)`, or compare or sort by `interval.bounds()[0] or earliest`, "
    "with a value such as Date.MIN or Instant.MIN for an open start"
)
_WITH_A_POINT = "write `point in interval`, or make an `Interval(start, end)` to combine with"
_ORDERINGS = ("<", "<=", ">", ">=")


def refusal(symbol: str, left: object, right: object) -> object:
    """Raise for an operator between temporal values, and leave any other type its turn."""
    if not (mistakes.is_temporal(left) and mistakes.is_temporal(right)):
        return NotImplemented
    is_open = any(isinstance(each, Stretches) and each._is_open() for each in (left, right))
    if symbol in _ORDERINGS:
        advice = _TO_SORT_OPEN if is_open else _TO_SORT
    elif isinstance(left, mistakes.DURATIONS) or isinstance(right, mistakes.DURATIONS):
        moved = mistakes.with_each_end("interval", "value.add(...)", is_open)
        advice = f"to move an interval, write `{moved}`"
    elif isinstance(left, Stretches) and isinstance(right, Stretches):
        first = "IntervalSet([left])" if isinstance(left, value.Value) else "left"
        advice = f"write `{first} {'|' if symbol == '+' else symbol} right`"
    else:
        advice = _WITH_A_POINT
    operands = f"{type(left).__name__} {symbol} {type(right).__name__}"
    raise TypeError(f"{operands} is not supported: {advice}")


def _refusing(symbol: str) -> Callable[[object, object], object]:
    return lambda self, other: refusal(symbol, self, other)


def _refusing_reflected(symbol: str) -> Callable[[object, object], object]:
    return lambda self, other: refusal(symbol, other, self)


class Stretches:
    """An interval, or a set of them. Type checkers see none of these operators."""

    __slots__ = ()

    if TYPE_CHECKING:  # what each type provides

        def _is_open(self) -> bool: ...

    if not TYPE_CHECKING:
        __lt__, __le__, __gt__, __ge__ = map(_refusing, _ORDERINGS)
        __or__, __and__, __sub__, __add__ = map(_refusing, "|&-+")
        __ror__, __rand__, __rsub__, __radd__ = map(_refusing_reflected, "|&-+")
