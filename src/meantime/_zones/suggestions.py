"""The IDs that an unknown one may stand for, found quickly: a request can hold thousands."""

from __future__ import annotations

import collections
import functools
import itertools

_LONGEST_TEXT = 60
_MOST_SUGGESTIONS = 3
_MOST_COMPARISONS = 6
_LEAST_LIKENESS = 0.8
_COMMON = 30  # three letters that are in more IDs than this, as an area's are, tell little


def for_id(key: str, known: frozenset[str]) -> list[str]:
    """List the IDs with the same city, or else those spelled most alike."""
    if len(key) > _LONGEST_TEXT:
        return []
    return _close_to(key.strip().lower().replace(" ", "_"), known)


@functools.lru_cache(maxsize=64)  # a pydantic field tries its text twice
def _close_to(wanted: str, known: frozenset[str]) -> list[str]:
    by_city, by_triple = _index(known)
    if same_city := by_city.get(wanted.rpartition("/")[2]):
        return same_city[:_MOST_SUGGESTIONS]
    hits = (by_triple[triple] for triple in _triples(wanted) if triple in by_triple)
    shared = collections.Counter(itertools.chain.from_iterable(hits))
    likely = sorted(shared, key=shared.__getitem__, reverse=True)[:_MOST_COMPARISONS]
    likeness = {name: _likeness(wanted, name) for name in likely}
    close = [name for name in likely if likeness[name] >= _LEAST_LIKENESS]
    return sorted(close, key=likeness.__getitem__, reverse=True)[:_MOST_SUGGESTIONS]


@functools.lru_cache(maxsize=1)
def _index(known: frozenset[str]) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    by_city, by_triple = collections.defaultdict(list), collections.defaultdict(list)
    for name in sorted(known, key=str.lower):
        by_city[name.lower().rpartition("/")[2]].append(name)
        for triple in _triples(name.lower()):
            by_triple[triple].append(name)
    return by_city, {triple: names for triple, names in by_triple.items() if len(names) <= _COMMON}


def _triples(text: str) -> list[str]:
    padded = f"  {text}  "
    return [padded[start : start + 3] for start in range(len(text) + 2)]


def _likeness(wanted: str, name: str) -> float:
    """Return the share of two texts that is in their longest common subsequence, if it is high."""
    total = len(wanted) + len(name)
    if 2 * min(len(wanted), len(name)) < _LEAST_LIKENESS * total:
        return 0
    places = _places(name)
    unmatched = everything = (1 << len(name)) - 1
    for character in wanted:  # a row of the usual table, with a bit for each cell
        matches = unmatched & places.get(character, 0)
        unmatched = (unmatched + matches) | (unmatched - matches)
    return 2 * (everything & ~unmatched).bit_count() / total


@functools.lru_cache(maxsize=1024)
def _places(name: str) -> dict[str, int]:
    """Map each character of an ID to the bits of its positions."""
    places: dict[str, int] = {}
    for position, character in enumerate(name.lower()):
        places[character] = places.get(character, 0) | 1 << position
    return places
