"""Operations that involve both itemized delta types."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .. import _errors
from .._options import UNSET
from . import itemized_date_delta, itemized_delta, unit_mapping


def is_date_delta(candidate: object) -> bool:
    """Tell whether something is an ItemizedDateDelta."""
    return type(candidate) is itemized_date_delta.ItemizedDateDelta


def is_itemized(candidate: object) -> bool:
    """Tell whether something is either itemized delta."""
    return type(candidate) is itemized_delta.ItemizedDelta or is_date_delta(candidate)


def from_amounts(amounts: Any, dates_only: bool) -> Any:
    """Make a delta from amounts of one sign."""
    cls = itemized_date_delta.ItemizedDateDelta if dates_only else itemized_delta.ItemizedDelta
    return cls._of(unit_mapping.within_limits(amounts))


def combine(first: Any, sign: int, delta: Any, arguments: Sequence[Any], months_ok: bool) -> Any:
    """Add or subtract unit by unit, taking the second operand from a delta or from keywords."""
    theirs: unit_mapping.Amounts = unit_mapping.given(arguments)
    has_keywords = any(amount is not None for amount in theirs)
    if delta is not UNSET:
        if has_keywords:
            raise TypeError("give either one delta or keywords like days=, not both")
        if not is_itemized(delta):
            raise _errors.wrong_type("the delta", "an ItemizedDelta or ItemizedDateDelta", delta)
        theirs = delta._amounts()
    elif not has_keywords:
        return first
    ours = first._amounts()
    sums = [
        mine if other is None else (mine or 0) + sign * other
        for mine, other in zip(ours, theirs, strict=True)
    ]
    if sums[7] is not None:  # nanoseconds are the fraction of the seconds, so they carry
        nanos = (sums[6] or 0) * 10**9 + sums[7]
        sums[6:] = [part if nanos >= 0 else -part for part in divmod(abs(nanos), 10**9)]
    widens = type(delta) is itemized_delta.ItemizedDelta
    result = (delta if widens else first)._checked(sums)
    if any((*ours[:2], *theirs[:2])) and not months_ok:
        _errors.warn(_errors.MonthCompositionWarning)
    return result
