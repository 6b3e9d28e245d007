import json
from typing import Annotated, Any

import jsonschema
import pytest
from hypothesis import given, strategies as st
from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import PydanticSerializationError

from meantime import SYSTEM_TZ, Date, Instant, PlainDateTime, Time, TimeDelta, ZonedDateTime, hours
from meantime.pydantic import AssumeZone, Past, Pattern, Timestamp

from ..samples import TYPES, VALUES, identical, type_name
from .helpers import adapter

pytestmark = pytest.mark.usefixtures("both_apis")
NUMERIC = [Instant, PlainDateTime, Date, Time, TimeDelta]
KEYWORDS = {"type", "format", "pattern", "examples", "anyOf", "description"}


@pytest.mark.parametrize("value", VALUES, ids=type_name)
def test_json_is_iso_and_python_is_the_value(value):
    for annotation in (type(value), type(value) | int | None, Any):
        made = adapter(annotation)
        assert (
            json.loads(made.dump_json(value)) == made.dump_python(value, mode="json") == str(value)
        )
        assert made.dump_python(value) is value
    assert adapter(type(value) | int).dump_json(5) == b"5"


def test_a_value_of_another_type_is_a_warning_as_for_any_field():
    with pytest.warns(UserWarning, match="Expected Date"):
        assert adapter(Date).dump_json("soon") == b'"soon"'


def test_a_zone_is_never_dropped(system_tz):
    system_tz("<+03>-3")
    with pytest.raises(PydanticSerializationError, match="has no ID"):
        adapter(ZonedDateTime).dump_json(ZonedDateTime(2024, 1, 1, tz=SYSTEM_TZ))


@pytest.mark.parametrize(
    ("value", "seconds"),
    [
        (Instant("1970-01-01T00:00:01.5Z"), 1.5),
        (PlainDateTime("1969-12-31T23:59"), -60),
        (Date("1970-01-02"), 86_400),
        (Time("00:16:40"), 1000),
        (hours(-1), -3600),
    ],
)
@pytest.mark.parametrize(("unit", "factor"), [("seconds", 1), ("milliseconds", 1000)])
@pytest.mark.parametrize("strict", [False, True])
def test_numbers_are_written_and_read_back_near_1970(value, seconds, unit, factor, strict):
    made = adapter(dict[type(value), type(value)], ser_json_temporal=unit, strict=strict)
    document = made.dump_json({value: value})
    assert list(json.loads(document).values()) == [seconds * factor]
    assert made.validate_json(document) == {value: value}


@pytest.mark.parametrize("cls", NUMERIC, ids=type_name)
@pytest.mark.parametrize("unit", ["seconds", "milliseconds"])
@given(st.data())
def test_numbers_round_trip_to_their_precision(cls, unit, data):
    made = adapter(cls, ser_json_temporal=unit)
    for value in (data.draw(st.from_type(cls)), cls.MIN, cls.MAX):
        number = made.dump_python(value, mode="json")
        again = made.dump_python(made.validate_json(json.dumps(number)), mode="json")
        assert again == number


def test_other_types_stay_text():
    for value in VALUES:
        if type(value) not in NUMERIC:
            made = adapter(type(value), ser_json_temporal="seconds")
            assert made.dump_python(value, mode="json") == str(value)


def test_the_older_setting_for_durations_yields_to_the_newer():
    def written(value, **config):
        return adapter(type(value), ser_json_timedelta="float", **config).dump_json(value)

    assert written(hours(1)) == b"3600.0"
    assert written(hours(1), ser_json_temporal="milliseconds") == b"3600000.0"
    assert written(hours(1), ser_json_temporal="iso8601") == b'"PT1H"'
    assert written(Time(1)) == b'"01:00:00"'


def test_each_model_keeps_its_own_config():
    class Inner(BaseModel):
        at: Instant

    class Outer(BaseModel):
        model_config = ConfigDict(ser_json_temporal="milliseconds", val_temporal_unit="seconds")
        at: Instant
        inner: Inner

    assert json.loads(Outer(at=1, inner={"at": 1}).model_dump_json()) == {
        "at": 1000,
        "inner": {"at": "1970-01-01T00:00:01Z"},
    }


@pytest.mark.parametrize("cls", TYPES, ids=type_name)
@pytest.mark.parametrize("mode", ["validation", "serialization"])
@given(st.data())
def test_the_schema_describes_the_output(cls, mode, data):
    made = adapter(cls)
    schema = made.json_schema(mode=mode)
    assert schema.keys() in ({"type", "format", "examples"}, {"type", "pattern", "examples"})
    jsonschema.validate(str(data.draw(st.from_type(cls))), schema)
    [example] = schema["examples"]
    jsonschema.validate(
        example, schema, format_checker=jsonschema.Draft202012Validator.FORMAT_CHECKER
    )
    assert identical(made.validate_python(example), cls(example))


def test_formats():
    found = {type_name(cls): adapter(cls).json_schema().get("format") for cls in TYPES}
    assert {name: value for name, value in found.items() if value} == {
        **dict.fromkeys(["Instant", "OffsetDateTime"], "date-time"),
        **dict.fromkeys(["TimeDelta", "ItemizedDelta", "ItemizedDateDelta"], "duration"),
        "Date": "date",
    }


@pytest.mark.parametrize(
    ("annotation", "config", "types"),
    [
        (Annotated[Date, Field(gt=Date.MIN, lt=Date.MAX), Past()], {}, ["string", "string"]),
        (Annotated[Date | None, Field(ge=Date.MIN, description="x")], {}, [None, None]),
        (Annotated[Instant, Timestamp("millisecond")], {}, ["number", "number"]),
        (Annotated[Date, Field(le=Date.MAX), Pattern("DD/MM/YYYY")], {}, ["string", "string"]),
        (Annotated[Instant, AssumeZone("UTC")], {}, ["string", "string"]),
    ],
)
def test_schemas_of_constrained_fields(annotation, config, types):
    made = adapter(annotation, **config)
    for mode, expected in zip(["validation", "serialization"], types, strict=True):
        schema = made.json_schema(mode=mode)
        assert schema.get("type") == expected
        for part in [schema, *schema.get("anyOf", [])]:
            assert part.keys() <= KEYWORDS
            for example in part.get("examples", []):
                jsonschema.validate(example, part)
                made.validate_python(example)


def test_the_output_schema_follows_the_config():
    class Model(BaseModel, ser_json_timedelta="float"):
        length: TimeDelta

    for mode, expected in [("validation", "string"), ("serialization", "number")]:
        assert Model.model_json_schema(mode=mode)["properties"]["length"]["type"] == expected
