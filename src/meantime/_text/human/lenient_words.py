"""The vocabulary of lenient text, and the sketch that says what kind of token stands where.

A sketch is as long as its text. Each digit is 0, each word is the letter of its kind padded with
x, and all else is unchanged: `Fri 15th March, 2pm` is `Wxx 00Ox Mxxxx, 0Ax`.
"""

from __future__ import annotations

import re

from .. import names

MONTH, WEEKDAY, FILLER, BEFORE_YEAR_ONE, UNKNOWN = "M", "W", "F", "B", "X"
#: An hour by name, and the same after its own number. Only here does a sketch depend on digits.
NAMED_HOURS = ("N", "T")
#: The role that a kind of word gives to the number that it follows.
SUFFIXES = {"O": "D", "年": "Y", "月": "M", "日": "D"}

#: For each kind, its words in lower case and the numbers that they stand for.
_VOCABULARY: dict[str, dict[str, int]] = {
    MONTH: names.MONTHS,
    WEEKDAY: names.WEEKDAYS,
    FILLER: dict.fromkeys(["of", "the", "at", "on", "t"], 0),
    BEFORE_YEAR_ONE: dict.fromkeys(["bc", "bce"], 0),
    "N": {"noon": 12},
    "A": {"am": 0, "pm": 12},
    "L": {"a": 0, "p": 12},  # alone, or the start of a.m.
    "E": {"m": 0},  # the end of a.m.
    "H": {"h": 0},  # as in 14h30
    "U": dict.fromkeys(names.UTC, 0),
    "O": dict.fromkeys(["st", "nd", "rd", "th"], 0),
    "年": dict.fromkeys("年년", 0),
    "月": dict.fromkeys("月월", 0),
    "日": dict.fromkeys("日일", 0),
}
_SKETCHES = {
    word: kind.ljust(len(word), "x") for kind, words in _VOCABULARY.items() for word in words
} | {"12 noon": "00 Txxx"}
#: The number for each word, and for up to two digits, which is quicker than `int`.
VALUES = (
    {word: number for words in _VOCABULARY.values() for word, number in words.items()}
    | {f"{number:0{width}}": number for number in range(100) for width in (1, 2)}
    | {"": 0}
)
_WORD = re.compile(r"([A-Za-z]+|[年月日년월일]|1(?<!\w1)2 (?i:noon)\b)", re.ASCII)
_DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"000000000")


def sketch(text: str) -> str:
    """Return the sketch of a text."""
    pieces = _WORD.split(text)
    for index in range(1, len(pieces), 2):
        word = pieces[index]
        pieces[index] = _SKETCHES.get(word.lower()) or UNKNOWN.ljust(len(word), "x")
    encoded = "".join(pieces).encode("utf-8", "surrogatepass")
    return encoded.translate(_DIGITS_AS_ZERO).decode("utf-8", "surrogatepass")
