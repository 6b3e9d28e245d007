"""The compiled form of a pattern: a list of steps that both the writer and the reader follow.

A step's `kind` is one letter:

- `L` the literal `text`;
- `N` the number in `field`, written `width` wide and read as `fewest` to `most` digits;
- `T` the entry of `names` for `field`;
- `f` a fraction of `width` digits, and `F` the same trimmed, with `text` before it unless empty;
- `[` skips the next `width` steps, the seconds, if they are zero or absent;
- `x` an offset in style `width`, and `X` the same with Z for zero;
- `V` the zone's ID and `z` its abbreviation.

The fields are `Y` year, `y` year in its century, `M` month, `D` day, `E` weekday, `H` hour,
`i` hour of the half day, `a` half of the day (1 or 2), `m` minute and `s` second.
"""

from __future__ import annotations

from typing import final

from .. import _errors

# The parts that a value may have and a pattern may need.
DATE, TIME, OFFSET, ZONE = 1, 2, 4, 8
_PART_NAMES = {DATE: "date", TIME: "time of day", OFFSET: "UTC offset", ZONE: "time zone"}


@final
class Step:
    """One element of a pattern. `position` is where it stands in the pattern's text."""

    __slots__ = ("kind", "field", "width", "fewest", "most", "text", "names", "choices", "position")

    def __init__(
        self,
        kind: str,
        position: int,
        field: str = "-",
        width: int = 0,
        fewest: int = 0,
        most: int = 0,
        text: str = "",
        names: tuple[str, ...] = (),
    ) -> None:
        self.kind = kind
        self.position = position
        self.field = field
        self.width = width
        self.fewest = fewest
        self.most = most
        self.text = text
        self.names = names
        #: What a reader accepts for a name, longest first, with the number that it stands for.
        self.choices = [(name.lower(), number) for number, name in enumerate(names, 1)]
        self.choices.sort(key=_by_length, reverse=True)


def _by_length(choice: tuple[str, int]) -> int:
    return len(choice[0])


@final
class Pattern:
    """The steps of a pattern, with what it needs from a value and gives to one."""

    __slots__ = ("text", "steps", "fields", "needs", "gives", "output_only", "lacks_half_day")

    def __init__(self, text: str, steps: list[Step]) -> None:
        self.text = text
        self.steps = steps
        self.fields = fields = {
            step.field if step.kind in ("N", "T") else step.kind for step in steps
        }
        self.needs = 0
        for step in steps:
            self.needs |= _part_of(step)
        self.gives = self.needs & ~DATE | TIME  # a missing time is midnight
        if fields & {"Y", "y"} and fields >= {"M", "D"}:
            self.gives |= DATE
        self.output_only = "z" in fields
        self.lacks_half_day = "i" in fields and "a" not in fields


def _part_of(step: Step) -> int:
    if step.kind in ("N", "T"):
        return TIME if step.field in ("H", "i", "a", "m", "s") else DATE
    if step.kind in ("f", "F", "["):
        return TIME
    return OFFSET if step.kind in ("x", "X") else ZONE if step.kind in ("V", "z") else 0


def check_fits(pattern: Pattern, parts: int) -> None:
    """Insist that a value with some parts has all that a pattern asks for."""
    if pattern.needs & ~parts:
        for step in pattern.steps:
            if _part_of(step) & ~parts:
                reason = f"the pattern needs a {_PART_NAMES[_part_of(step)]}, which this type lacks"
                raise _errors.ParseError(reason, pattern.text, step.position)
    if pattern.lacks_half_day:
        advice = "a 12-hour clock without AM/PM is ambiguous: add 'aa' to the pattern, or use 'HH'"
        _errors.warn(_errors.MeantimeWarning, advice)
