import concurrent.futures
import dataclasses
import json
import multiprocessing
import subprocess
import sys

import attrs
import msgspec
import orjson
import pytest

import meantime.json
from meantime import MONDAY, Date, Instant, Interval, IntervalSet, Recurrence
from meantime.msgspec import dec_hook, enc_hook

from ..samples import SCHEDULES, VALUES, identical, type_name

every_value = pytest.mark.parametrize("value", VALUES + SCHEDULES, ids=type_name)


@every_value
@pytest.mark.parametrize("protocol", [msgspec.json, msgspec.msgpack])
def test_msgspec_structs(value, protocol):
    struct = msgspec.defstruct("Struct", [("one", type(value)), ("none", type(value) | None)])
    encoded = protocol.encode(struct(value, None), enc_hook=enc_hook)
    decoded = protocol.decode(encoded, type=struct, dec_hook=dec_hook)
    assert identical(decoded.one, value) and decoded.none is None


def test_msgspec_errors_and_generics():
    def decode(text, annotation):
        return msgspec.json.decode(text, type=annotation, dec_hook=dec_hook)

    assert type(decode('"2024-01-01T00+01/PT1H"', Interval[Instant]).end) is Instant
    for text, annotation, cause in [
        ('"2023-02-29"', Date, "February 2023"),
        ("5", Date, "must be a string"),
        ('"2024-01-01/P1D"', IntervalSet[Date], "a list of intervals"),
    ]:
        with pytest.raises(msgspec.ValidationError, match=cause):
            decode(text, annotation)
    for unknown in (lambda: enc_hook(1j), lambda: decode("1", complex)):
        with pytest.raises(NotImplementedError):
            unknown()


@every_value
@pytest.mark.parametrize("library", [json, orjson])
def test_json(value, library):
    readers = {
        IntervalSet: lambda it: IntervalSet(map(Interval, it)),
        Recurrence: Recurrence.parse_ical,
    }
    text, weekday = library.loads(library.dumps([value, MONDAY], default=meantime.json.default))
    assert identical(readers.get(type(value), type(value))(text), value)
    assert weekday == 1
    with pytest.raises(TypeError, match="complex"):
        library.dumps(1j, default=meantime.json.default)


@every_value
def test_dataclasses_and_attrs(value):
    as_dataclass = dataclasses.make_dataclass("Holder", [("field", object, value)], frozen=True)
    as_attrs = attrs.make_class("Holder", {"field": attrs.field(default=value)}, frozen=True)
    assert dataclasses.asdict(as_dataclass())["field"] is attrs.asdict(as_attrs())["field"] is value
    assert hash(as_dataclass()) == hash(as_dataclass(value))


def test_values_cross_into_a_spawned_process_and_back():
    spawn = multiprocessing.get_context("spawn")
    with concurrent.futures.ProcessPoolExecutor(1, mp_context=spawn) as pool:
        assert all(
            map(identical, pool.submit(list, VALUES + SCHEDULES).result(), VALUES + SCHEDULES)
        )
        error = pool.submit(Date, "2023-02-29").exception()
    assert (type(error), error.position) == (meantime.ParseError, 8)


@pytest.mark.parametrize(
    ("library", "statement"),
    [
        ("pydantic", "import meantime.pydantic"),
        ("sqlalchemy", "import meantime.sqlalchemy"),
        ("msgspec", "import meantime.msgspec"),
        ("hypothesis", "import meantime.strategies"),
        ("numpy", "meantime.Date.MIN.to_numpy()"),
    ],
)
def test_a_missing_library_names_its_extra(library, statement):
    script = f"import sys; sys.modules['{library}'] = None; import meantime; {statement}"
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert f"pip install 'meantime[{library}]'" in result.stderr
