"""Operations that involve both itemized delta types, which import this module."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .. import _errors, _values
from .._options import UNSET
from . import unit_mapping, value


def is_itemized(candidate: Any) -> bool:
    """Tell whether something is either type of delta."""
    return isinstance(candidate, value.Itemized)


def from_amounts(amounts: Any, dates_only: bool) -> Any:
    """Make a delta from amounts of one sign."""
    checked = unit_mapping.within_limits(amounts)
    if dates_only:
        return _values.itemized_date_delta.ItemizedDateDelta._of(checked)
    return _values.itemized_delta.ItemizedDelta._of(checked)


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
    widens = delta is not UNSET and not value.is_date_delta(delta)
    result = (delta if widens else first)._checked(sums)
    if any((*ours[:2], *theirs[:2])) and not months_ok:
        _errors.warn(_errors.MonthCompositionWarning)
    return result
