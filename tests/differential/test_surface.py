import inspect
import typing

import pytest
import whenever

import meantime

from ..samples import VALUES, type_name
from .surface import CLASSES, RENAMED, deprecated_call, members, public

NAMES = [name for name in whenever.__all__ if name != "WheneverDeprecationWarning"]


def assert_takes_the_same(ours, theirs):
    try:
        expected = inspect.signature(theirs).parameters.values()
    except ValueError:  # a Rust method that declares none
        return
    expected = [item for item in expected if item.name not in ("self", "cls", "kwargs")]
    found = [item for item in inspect.signature(ours).parameters.values() if item.name != "self"]
    for index, parameter in enumerate(expected):
        if parameter.kind != parameter.KEYWORD_ONLY:
            assert found[index].kind != parameter.KEYWORD_ONLY, (ours, parameter)
        # The Rust signatures drop the "/" after these, yet refuse them as keywords.
        if parameter.kind != parameter.POSITIONAL_ONLY and parameter.name != "delta":
            match = next(item for item in found if item.name == parameter.name)
            assert match.kind != parameter.POSITIONAL_ONLY, (ours, parameter)


@pytest.mark.parametrize("name", NAMES)
def test_every_name_is_exported(name):
    assert RENAMED.get(name, name) in meantime.__all__
    ours, theirs = getattr(meantime, RENAMED.get(name, name)), getattr(whenever, name)
    if name.endswith("Str"):
        theirs = getattr(theirs, "__value__", theirs)  # a `type` alias, from Python 3.12 on
        assert set(typing.get_args(ours)) == set(typing.get_args(theirs))
    elif inspect.isclass(theirs) and issubclass(theirs, Exception):
        bases = {RENAMED.get(base.__name__, base.__name__) for base in theirs.__mro__}
        assert bases <= {base.__name__ for base in ours.__mro__}
    elif inspect.isroutine(theirs) or name in CLASSES:
        assert_takes_the_same(ours, theirs)


@pytest.mark.parametrize("kind", [*CLASSES, "TimePatch", "Weekday"])
def test_every_member_and_parameter_exists(kind):
    for name in members(kind):
        ours, theirs = (getattr(getattr(library, kind), name) for library in (meantime, whenever))
        if callable(theirs):
            assert_takes_the_same(ours, theirs)


@pytest.mark.parametrize("sample", VALUES, ids=type_name)
@pytest.mark.filterwarnings("ignore::whenever.StaleOffsetWarning")
def test_what_is_left_out_is_really_deprecated(sample):
    kind = type_name(sample)
    value = getattr(whenever, kind)(str(sample))
    place = {"ZonedDateTime": {"tz": "UTC"}, "OffsetDateTime": {"offset": whenever.hours(0)}}
    for name in set(public(kind)) - set(members(kind)):
        with pytest.warns(whenever.WheneverDeprecationWarning):
            scope = {"value": value, "place": place.get(kind, {})}
            eval(f"value.{name}{deprecated_call(kind, name)}", scope)
