"""The nine rounding modes."""

from __future__ import annotations

from typing import Any

from .. import _checks

# A mode is a direction, plus _HALF if the direction only breaks ties.
_TRUNC, _EXPAND, _FLOOR, _CEIL, _EVEN, _HALF = 0, 1, 2, 3, 4, 8
_MODES = {
    "ceil": _CEIL,
    "expand": _EXPAND,
    "floor": _FLOOR,
    "trunc": _TRUNC,
    "half_ceil": _HALF + _CEIL,
    "half_expand": _HALF + _EXPAND,
    "half_floor": _HALF + _FLOOR,
    "half_trunc": _HALF + _TRUNC,
    "half_even": _HALF + _EVEN,
}


def mode_named(value: Any, name: str) -> int:
    """Check a mode argument and return its code. The code of "trunc" is 0."""
    if value == "half_even":  # the default
        return _HALF + _EVEN
    code: int = _checks.choice(value, _MODES, name)
    return code


def expands(mode: int, negative: bool, past_half: int, odd: bool) -> bool:
    """Decide whether a value between two steps goes to the one farther from zero.

    `past_half` has the sign of its distance from the nearer-to-zero step, less half a step;
    `odd` is whether that step is an odd one.
    """
    if mode >= _HALF:
        if past_half:
            return past_half > 0
        mode -= _HALF
    if mode == _EVEN:
        return odd
    return mode == _EXPAND or mode == (_FLOOR if negative else _CEIL)


def round_word(number: int, step: int, mode: int) -> int:
    """Round a number from 0 to 2**61 to a multiple of a step."""
    count = number // step
    rest = number - count * step
    if rest and expands(mode, False, 2 * rest - step, count & 1 == 1):
        count += 1
    return count * step


def round_size(size: int, step: int, mode: int, negative: bool) -> int:
    """Round the magnitude of a number of any size to a multiple of a step."""
    count, rest = divmod(size, step)
    if rest and expands(mode, negative, (2 * rest > step) - (2 * rest < step), count & 1 == 1):
        count += 1
    return count * step


def divide(dividend: int, divisor: int) -> int:
    """Divide integers of any size, rounding half to even."""
    size = round_size(abs(dividend), abs(divisor), _HALF + _EVEN, False) // abs(divisor)
    return -size if (dividend < 0) != (divisor < 0) else size
