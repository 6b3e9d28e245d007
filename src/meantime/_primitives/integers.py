"""Telling whether an object is an `int` that machine arithmetic can take."""

from typing import TypeGuard


def is_small(value: object) -> TypeGuard[int]:
    """Tell whether something is exactly an `int`, below 2**30 in size."""
    return type(value) is int and -1_073_741_824 < value < 1_073_741_824


def is_word(value: object) -> TypeGuard[int]:
    """Tell whether something is exactly an `int` that fits 64 bits."""
    return type(value) is int and -(2**63) <= value < 2**63
