"""The lines of iCalendar text (RFC 5545, section 3.1): folding, names and parameters."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterable, Iterator

from .. import _errors

_FOLD = re.compile(r"\r?\n[ \t]")
_FOLDED_PIECE = re.compile(r".{1,74}")  # with the space before it, the 75 that a line may have
_LINE = re.compile(r"[^\r\n\ufeff][^\r\n]*")
_NAME = re.compile(r"[A-Za-z0-9-]+")
_PARAMETER = re.compile(r';(?P<name>[A-Za-z0-9-]+)=(?P<setting>(?:"[^"]*"|[^";:])*)')


class Line:
    """A line of unfolded text. `value_at` is where its value starts in `text`."""

    def __init__(self, text: str, start: int, end: int) -> None:
        self.text, self._start = text, start
        #: The innermost component around the line, if any.
        self.component: str | None = None
        self.parameters: dict[str, str] = {}
        name = _NAME.match(text, start, end)
        at = name.end() if name else start
        while parameter := _PARAMETER.match(text, at, end):
            self.parameters[parameter["name"].upper()] = parameter["setting"].strip('"')
            at = parameter.end()
        if not (name and text.startswith(":", at)):
            raise _errors.ParseError("expected a line like NAME;PARAMETER=x:value", text, at)
        self.name, self.value_at = name[0].upper(), at + 1
        self.value = text[self.value_at : end].rstrip()

    def fault(self, reason: str) -> _errors.ParseError:
        """Make the error for this line."""
        return _errors.ParseError(reason, self.text, self._start)


def read(text: str) -> Iterator[Line]:
    """Yield the lines of unfolded text, except BEGIN and END, which must pair up."""
    components: list[str] = []
    for match in _LINE.finditer(text):
        if match[0].isspace():
            continue
        line = Line(text, match.start(), match.end())
        if line.name == "BEGIN":
            components.append(line.value.upper())
        elif line.name == "END":
            if not components or components.pop() != line.value.upper():
                raise line.fault("this END matches no BEGIN")
        else:
            line.component = components[-1] if components else None
            yield line
    if components:
        raise _errors.ParseError("the text ends inside a component", text, len(text))


def fold(lines: Iterable[str]) -> str:
    """Join lines by CRLF, breaking those that are too long."""
    return "\r\n".join("\r\n ".join(_FOLDED_PIECE.findall(line)) for line in lines)


def unfold(folded: str) -> str:
    """Join each line that was broken."""
    return _FOLD.sub("", folded)


def position_in_folded(folded: str, position: int) -> int:
    """Convert a position in the unfolded text to one in the text as it was given."""
    cuts, removed = [], [0]
    for match in _FOLD.finditer(folded):
        cuts.append(match.start() - removed[-1])
        removed.append(removed[-1] + len(match[0]))
    return position + removed[bisect.bisect_right(cuts, position)]
