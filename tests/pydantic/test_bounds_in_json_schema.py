"""A bound is enforced, and leaves no trace in the JSON Schema, which has no keyword for it."""

import datetime as dt
import itertools
import json
from typing import Annotated, Generic, TypeVar

import annotated_types as at
import fastapi
import pydantic
import pytest
from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    Field,
    PlainSerializer,
    PlainValidator,
    ValidationError,
    WrapValidator,
    create_model,
)
from pydantic_core import core_schema
from typing_extensions import TypeAliasType, TypedDict

from meantime import Date, Instant
from meantime.pydantic import Pattern

from ..samples import VALUES, type_name
from .helpers import adapter, read, refusal

pytestmark = pytest.mark.usefixtures("both_apis")
MODES = ["validation", "serialization"]
LOW, HIGH = Date(2000, 1, 1), Date(2100, 1, 1)
T = TypeVar("T")
Day = TypeAliasType("Day", Date)

BOUNDS = {
    "Field": [Field(gt=LOW, le=HIGH)],
    "two Fields": [Field(ge=LOW), Field(lt=HIGH)],
    "annotated_types": [at.Gt(LOW), at.Lt(HIGH)],
    "grouped": [at.Interval(ge=LOW, le=HIGH)],
}
NEIGHBOURS = [
    AfterValidator(lambda value: value),
    BeforeValidator(lambda value: value),
    WrapValidator(lambda value, handler: handler(value)),
    PlainValidator(Date),
    PlainSerializer(str, return_type=str),
    pydantic.Strict(False),
]


class Box(BaseModel, Generic[T]):
    item: T


def in_dataclass(annotation):
    return pydantic.dataclasses.dataclass(type("Row", (), {"__annotations__": {"at": annotation}}))


PLACES = {
    "optional": lambda annotation: annotation | None,
    "union": lambda annotation: annotation | int,
    "containers": lambda annotation: dict[str, list[tuple[annotation, annotation]]],
    "model": lambda annotation: create_model("Model", at=(annotation, HIGH)),
    "nested": lambda annotation: create_model("Outer", inner=create_model("Inner", at=annotation)),
    "dataclass": in_dataclass,
    "typed dict": lambda annotation: TypedDict("Row", {"at": annotation}),
    "alias": lambda annotation: TypeAliasType("Alias", annotation),
}


def schemas(annotation):
    made = adapter(annotation)
    return [made.json_schema(mode=mode) for mode in MODES]


def bound_keywords(document):
    return [key for key in ("gt", "ge", "lt", "le") if f'"{key}":' in json.dumps(document)]


@pytest.mark.parametrize(
    "value", [value for value in VALUES if "Itemized" not in type_name(value)], ids=type_name
)
def test_on_every_ordered_type(value):
    bounded = Annotated[type(value), Field(gt=value)]
    assert schemas(bounded) == schemas(type(value))
    assert refusal(bounded, value).startswith("greater_than: ")


@pytest.mark.parametrize("bounds", BOUNDS.values(), ids=BOUNDS)
@pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
def test_in_every_place(bounds, place):
    assert schemas(place(Annotated[(Date, *bounds)])) == schemas(place(Date))


@pytest.mark.parametrize("bounds", BOUNDS.values(), ids=BOUNDS)
@pytest.mark.parametrize("base", [Date, Date | None, Date | Instant, Day], ids=str)
def test_with_other_annotations_before_between_and_after(bounds, base):
    for neighbour, position in itertools.product(NEIGHBOURS, range(len(bounds) + 1)):
        if isinstance(neighbour, pydantic.Strict) and base == Date | Instant:
            continue  # pydantic has no strictness for a union
        bounded = Annotated[(base, *bounds[:position], neighbour, *bounds[position:])]
        assert bound_keywords(schemas(bounded)) == []


def test_with_a_marker_on_either_side():
    pattern, bound = Pattern("DD/MM/YYYY"), Field(gt=LOW)
    for bounded in (Annotated[Date, pattern, bound], Annotated[Date, bound, pattern]):
        assert schemas(bounded) == schemas(Annotated[Date, pattern])
        assert refusal(bounded, "01/01/2000").startswith("greater_than: ")


def test_with_a_plain_validator_on_a_field_that_writes_numbers():
    bounded = Annotated[Date, PlainValidator(Date), Field(gt=LOW)]
    made = adapter(bounded, ser_json_temporal="seconds")
    unbounded = adapter(Date, ser_json_temporal="seconds")
    assert made.json_schema(mode="serialization") == unbounded.json_schema(mode="serialization")
    assert made.dump_json(LOW) == b"946684800.0"


def test_in_a_generic_model():
    assert bound_keywords(schemas(Box[Annotated[Date, Field(gt=LOW)]])) == []


@pytest.mark.parametrize("base", [Date, Date | Instant], ids=str)
def test_on_what_a_validator_makes_of_our_value(base):
    converted = Annotated[base, AfterValidator(lambda value: value.to_stdlib())]
    bounded = Annotated[converted, Field(gt=dt.date(2000, 1, 1))]
    assert schemas(bounded) == schemas(converted)
    assert read(bounded, HIGH) == dt.date(2100, 1, 1)


def test_on_an_alias_that_comes_from_another_model():
    class Stay(BaseModel):
        first: Day
        last: Day

    class Booking(BaseModel):
        stay: Stay
        paid: Day = Field(gt=LOW)

    assert bound_keywords(schemas(Booking)) == []
    with pytest.raises(ValidationError, match="greater_than"):
        Booking(stay={"first": HIGH, "last": HIGH}, paid=LOW)


def test_in_openapi():
    app = fastapi.FastAPI()
    body = create_model("Body", at=(Date, Field(lt=HIGH)))

    @app.post("/")
    def post(day: Annotated[Date, fastapi.Query(gt=LOW)], item: body) -> body: ...

    document = app.openapi()
    assert document["paths"]["/"]["post"]["parameters"][0]["schema"]["format"] == "date"
    assert bound_keywords(document) == []


def test_other_fields_and_the_users_own_keywords_are_untouched():
    class Model(BaseModel):
        day: Date = Field(gt=LOW, description="A day", json_schema_extra={"lt": "mine"})
        count: int = Field(gt=1)
        code: Annotated[str, AfterValidator(str.strip), at.MinLen(2)]

    found = Model.model_json_schema()["properties"]
    assert (bound_keywords(found), found["day"]["description"]) == (["lt"], "A day")
    assert (found["count"]["exclusiveMinimum"], found["code"]["minLength"]) == (1, 2)


def test_a_users_hook_may_ask_about_our_schema_or_another():
    class Hook:
        def __get_pydantic_json_schema__(self, schema, handler):
            return {"anyOf": [handler(schema), handler(core_schema.int_schema())]}

    assert adapter(Annotated[Date, Hook()]).json_schema() == adapter(Date | int).json_schema()
