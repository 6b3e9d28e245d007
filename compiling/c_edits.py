"""Edits of Cython's C. Each fails the build if it finds nothing to edit."""

import re

from .modules import BuildError

ARGUMENT_ARRAY = "PyObject* values["
OWNED_DEFAULT = re.compile(
    r"(if \(!(values\[\d+\])\) \2 = "  # the whole statement, the slot, and the default
    r"__Pyx_NewRef\(([(PyObject *)]+(?:Py_|__pyx_mstate_global->)\w+\)+)\);)"
)
TRACEBACK_ENTRY = re.compile(r'^ *__Pyx_AddTraceback\("[\w.]+", __pyx_clineno.*$', re.MULTILINE)


def borrow_defaults(code):
    """Make argument parsers borrow the defaults, which the module keeps alive.

    Counting a reference to each of a dozen defaults is a quarter of the time of `add(hours=1)`.
    """
    parsers = code.split(ARGUMENT_ARRAY)
    for number, parser in enumerate(parsers):
        for line, slot, default in set(OWNED_DEFAULT.findall(parser)):
            if parser.count(f" = {slot};") == 1:
                parser = parser.replace(line, "")
                parser = parser.replace(f" = {slot};", f" = {slot} ? {slot} : {default};")
        parsers[number] = parser
    return ARGUMENT_ARRAY.join(parsers)


def drop_tracebacks(code):
    """Add no frame to a traceback, as the stdlib's C adds none.

    The frames would show the merged file, and making them is most of the cost of a refusal.
    """
    return TRACEBACK_ENTRY.sub("", code)


EDITS = (borrow_defaults, drop_tracebacks)


def edited(code):
    """Apply every edit."""
    for edit in EDITS:
        before, code = code, edit(code)
        if code == before:
            raise BuildError(f"{edit.__name__} found nothing to edit: Cython's C has changed")
    return code
