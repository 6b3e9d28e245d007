# compiled
"""The way into lenient reading: a bounded cache of layouts, by the shape of the text.

A shape is the text with every digit made 0, so a column or a log has few of them. Whatever a
kept layout does not read, and so every error, is left to `lenient`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import _checks, _errors, _late
from .. import reading
from . import lenient_layout

if TYPE_CHECKING:
    from .lenient_forms import Setting

_DIGITS_AS_ZERO: bytes = bytes.maketrans(b"123456789", b"000000000")
_ORDERS = {"DMY": "DMY", "MDY": "MDY", "YMD": "YMD"}
#: `lenient` fills this, and keeps it within bounds.
layouts: dict[object, lenient_layout.Layout] = {}


def read(
    text: object,
    parts: int,
    given_order: object,
    base_year: int,
    now: lenient_layout.Clock,
    setting: Setting | None,
    default_year: int,
) -> reading.Reading:
    """Read text for a type that has the given parts. A year is 0 if there is none."""
    r = reading.start(text)
    order = None if given_order is None else _checks.choice(given_order, _ORDERS, "order")
    shape = r.text.encode("utf-8", "surrogatepass").translate(_DIGITS_AS_ZERO)
    key = (shape, parts, order, base_year > 0, setting)
    layout: lenient_layout.Layout | None = layouts.get(key)
    if layout is not None:
        try:
            lenient_layout.fill(r, layout, base_year, default_year, now)
        except _errors.ParseError:
            pass
        else:
            # Of all that a type asks of a text, only these two depend on its values.
            loses_time = not parts & reading.TIME and (r.seconds > 0 or r.nanos > 0)
            if not (loses_time or (parts & reading.ZONE and r.zone is None)):
                return r
        r = reading.start(r.text)
    return _late.lenient.read(r, parts, order, base_year, now, setting, default_year, key)
