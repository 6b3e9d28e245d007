"""Each of our fields meets each of pydantic's features as a `datetime.date` field does.

A feature takes a field and returns what it saw. In that, the field's own value, JSON, schema and
name become placeholders, so that fields of different types can be compared.
"""

import collections
import dataclasses
import datetime as dt
import json
import pickle
import re
import warnings
from collections.abc import Sequence
from typing import Annotated, Any, Generic, Literal, NamedTuple, TypeVar

import pydantic
import pytest
from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    Discriminator,
    Field,
    InstanceOf,
    PlainSerializer,
    PlainValidator,
    RootModel,
    SerializeAsAny,
    SkipValidation,
    Strict,
    Tag,
    ValidationError,
    WithJsonSchema,
    WrapSerializer,
    WrapValidator,
    computed_field,
    create_model,
    field_serializer,
    field_validator,
    model_serializer,
)
from typing_extensions import TypeAliasType, TypedDict

from meantime import (
    Date,
    Instant,
    Interval,
    IntervalSet,
    PlainDateTime,
    Recurrence,
    Time,
    ZonedDateTime,
    hours,
)
from meantime.pydantic import AssumeTime, AssumeZone, Lenient, Past, Pattern, Timestamp

from ..samples import SCHEDULES, VALUES, type_name
from .helpers import adapter

T = TypeVar("T")
MODES = ["validation", "serialization"]
DAY, MOMENT = Date(2024, 2, 29), Instant("2024-02-29T12:30Z")


@dataclasses.dataclass
class Case:
    hint: Any
    value: Any
    name: str
    config: dict = dataclasses.field(default_factory=dict)

    @property
    def form(self):
        return self.adapter(self.hint).dump_python(self.value, mode="json")

    def adapter(self, annotation):
        return adapter(annotation, **self.config)

    def model(self, annotation, default=..., base=BaseModel, **config):
        configured = type("Base", (base,), {"model_config": self.config | config})
        return create_model("Model", __base__=configured, at=(annotation, default))

    def abstract(self, seen, mode="validation"):
        own = self.adapter(self.hint).json_schema(mode=mode)
        if type(seen) is type(self.value) and seen == self.value:
            return "<value>"
        if seen == self.form:
            return "<json>"
        if isinstance(seen, dict):
            if own.items() <= seen.items():
                seen = {key: seen[key] for key in seen.keys() - own.keys()} | {"<schema>": True}
            return {
                key: self.abstract(part, key if key in MODES else mode)
                for key, part in seen.items()
            }
        if isinstance(seen, list | tuple | set | collections.deque):
            return [self.abstract(part, mode) for part in seen]
        return seen.replace(self.name, "<name>") if isinstance(seen, str) else seen


STDLIB = Case(dt.date, dt.date(2024, 2, 29), "date")
FIELDS = {type_name(it): Case(type(it), it, type_name(it)) for it in VALUES} | {
    "Interval": Case(Interval[Date], SCHEDULES[0], "Interval[Date]"),
    "IntervalSet": Case(IntervalSet, SCHEDULES[1], "IntervalSet"),
    "Recurrence": Case(Recurrence[ZonedDateTime], SCHEDULES[2], "Recurrence[ZonedDateTime]"),
    "Past": Case(Annotated[Date, Past()], DAY, "Date"),
    "bounded": Case(Annotated[Date, Field(gt=Date.MIN, lt=Date.MAX)], DAY, "Date"),
    "Lenient": Case(Annotated[Date, Lenient()], DAY, "Date"),
    "AssumeTime": Case(
        Annotated[PlainDateTime, AssumeTime(Time(9))], DAY.at(Time(1)), "PlainDateTime"
    ),
    "Pattern": Case(Annotated[Date, Pattern("DD/MM/YYYY")], DAY, "Date"),
    "local Pattern": Case(
        Annotated[Instant, Pattern("DD/MM/YYYY HH:mm"), AssumeZone("Japan")], MOMENT, "Instant"
    ),
    "Timestamp": Case(Annotated[Instant, Timestamp("millisecond")], MOMENT, "Instant"),
    "seconds": Case(Instant, MOMENT, "Instant", {"ser_json_temporal": "seconds"}),
    "float": Case(type(hours(2)), hours(2), "TimeDelta", {"ser_json_timedelta": "float"}),
}


def dumps(model, **options):
    document = model.model_dump_json(**options)
    return {
        "python": model.model_dump(**options),
        "json mode": model.model_dump(mode="json", **options),
        "json": json.loads(document),
    }


def schemas(model):
    return {mode: model.model_json_schema(mode=mode) for mode in MODES}


def errors(validate, source):
    try:
        validate(source)
    except ValidationError as error:
        return [error.title, *[each["loc"] for each in error.errors()]]


def observe(model, value):
    made = model(at=value)
    again = model.model_validate_json(made.model_dump_json())
    return [made.at, dumps(made), again.at, schemas(model)]


def holding(annotate, contain=lambda value: value):
    return lambda it: observe(it.model(annotate(it.hint)), contain(it.value))


def marked(*metadata):
    return holding(lambda hint: Annotated[(hint, *metadata)])


def written(annotate):
    def feature(it):
        model = it.model(annotate(it.hint))
        return [dumps(model(at=it.value)), schemas(model)]

    return feature


def as_any(annotate, contain=lambda value: value):
    def feature(it):
        inner = it.model(annotate(it.hint))
        outer = create_model("Outer", inner=inner)(inner={"at": contain(it.value)})
        return dumps(outer, serialize_as_any=True)

    return feature


def defaulting(annotate, contain=lambda value: value):
    def feature(it):
        model = it.model(annotate(it.hint), contain(it.value))
        return [{"serialization": schemas(model)["serialization"]}, dumps(model())]

    return feature


def named(annotate):
    return lambda it: errors(it.adapter(annotate(it.hint)).validate_python, object())


def pass_on(value, handler):
    return handler(value)


def decorated(it):
    class Base(BaseModel):
        @field_validator("at", mode="wrap", check_fields=False)
        @classmethod
        def read(cls, value, handler):
            return handler(value)

        @field_serializer("at", mode="wrap", check_fields=False)
        def write(self, value, handler):
            return handler(value)

        @model_serializer(mode="wrap")
        def write_all(self, handler):
            return handler(self)

    model = it.model(it.hint, base=Base)
    return [observe(model, it.value), dumps(model(at=it.value), serialize_as_any=True)]


def computed(it):
    class Model(BaseModel, **it.config):
        @computed_field
        def at(self) -> it.hint:
            return it.value

    return [dumps(Model()), dumps(Model(), serialize_as_any=True), schemas(Model)]


def generic(it):
    class Box(BaseModel, Generic[T], **it.config):
        at: T

    return observe(type("Model", (Box[it.hint],), {}), it.value)


def root(it):
    made = type("Root", (RootModel[it.hint],), {"model_config": it.config})(it.value)
    return [dumps(made), dumps(made, serialize_as_any=True)]


def dataclass(it):
    row = type("Row", (), {"__annotations__": {"at": it.hint}})
    row = pydantic.dataclasses.dataclass(row, config=it.config)
    made = adapter(row)
    return [json.loads(made.dump_json(row(it.value), serialize_as_any=on)) for on in (False, True)]


def tagged(it):
    members = Annotated[it.hint, Tag("ours")] | Annotated[bool, Tag("flag")]
    pick = Discriminator(lambda value: "flag" if isinstance(value, bool) else "ours")
    return observe(it.model(Annotated[members, pick]), it.value)


def text_default(it):
    model = it.model(it.hint, it.form, validate_default=True)
    return [model().at, schemas(model)]


def input_default(it):
    schema = it.model(list[it.hint] | None, [it.value]).model_json_schema()["properties"]["at"]
    return it.adapter(list[it.hint]).validate_json(json.dumps(schema["default"]))


def encoders(it):
    with pytest.warns(pydantic.PydanticDeprecatedSince20):
        model = it.model(
            tuple[it.hint, it.hint | None], json_encoders={type(it.value): lambda value: "mine"}
        )
    return dumps(model(at=(it.value, it.value)))


def pickled(it):
    made = it.adapter(it.hint | None)
    validator, serializer = pickle.loads(pickle.dumps((made.validator, made.serializer)))
    return validator.validate_json(serializer.to_json(it.value))


def recursive(it):
    class Node(BaseModel, **it.config):
        at: it.hint | bool = it.value
        next: "Node | None" = None

    made = Node(next=Node())
    return [dumps(made, serialize_as_any=True), errors(Node.model_validate, {"next": {"at": {}}})]


FEATURES = {
    "bare": holding(lambda hint: hint),
    "before validator": marked(BeforeValidator(lambda value: value)),
    "after validator": marked(AfterValidator(lambda value: value)),
    "wrap validator": marked(WrapValidator(pass_on)),
    "decorators": decorated,
    "skip validation": written(lambda hint: SkipValidation[hint]),
    "strict": lambda it: observe(it.model(it.hint, strict=True), it.value),
    "Strict": marked(Strict()),
    "wrap serializer": marked(WrapSerializer(pass_on)),
    "wrap serializer for JSON": marked(WrapSerializer(pass_on, when_used="json")),
    "wrap serializer on a list": holding(
        lambda hint: Annotated[list[hint], WrapSerializer(pass_on)], lambda value: [value]
    ),
    "plain serializer": written(lambda hint: Annotated[hint, PlainSerializer(bool, bool)]),
    "plain serializer for JSON": written(
        lambda hint: Annotated[hint, PlainSerializer(bool, bool, when_used="json")]
    ),
    "json_encoders": encoders,
    "SerializeAsAny": holding(lambda hint: SerializeAsAny[hint]),
    "SerializeAsAny on a list": holding(lambda hint: SerializeAsAny[list[hint]], lambda it: [it]),
    "serialize_as_any": as_any(lambda hint: hint),
    "serialize_as_any, nested": as_any(
        lambda hint: dict[str, list[hint | None]], lambda value: {"key": [value, None]}
    ),
    "computed field": computed,
    "optional": holding(lambda hint: hint | None),
    "union": holding(lambda hint: bool | hint),
    "discriminated union": tagged,
    "sequence": holding(lambda hint: Sequence[hint], lambda value: [value]),
    "named tuple": holding(lambda hint: NamedTuple("Row", [("at", hint)]), lambda it: (it,)),
    "typed dict": holding(lambda hint: TypedDict("Row", {"at": hint}), lambda it: {"at": it}),
    "alias": holding(lambda hint: TypeAliasType("Alias", hint)),
    "generic model": generic,
    "bound type variable": holding(lambda hint: TypeVar("Bound", bound=hint)),
    "root model": root,
    "dataclass": dataclass,
    "recursive model": recursive,
    "pickled": pickled,
    "default": defaulting(lambda hint: hint),
    "optional default": defaulting(lambda hint: hint | None),
    "default of None": defaulting(lambda hint: hint | None, lambda value: None),
    "default in a list": defaulting(lambda hint: list[hint], lambda value: [value]),
    "default that is read": input_default,
    "default as JSON": text_default,
    "described": holding(
        lambda hint: list[Annotated[hint, Field(description="A", json_schema_extra={"b": 1})]],
        lambda value: [value],
    ),
    "own schema": marked(WithJsonSchema({"type": "null"}, mode="serialization")),
    "title": named(lambda hint: hint),
    "title of a list": named(lambda hint: dict[str, list[hint]]),
    "names in a union": named(lambda hint: hint | list[hint] | Literal[1] | None),
    "name under a validator": named(lambda hint: Annotated[hint, AfterValidator(id)] | bool),
    "name of an alias": named(lambda hint: TypeAliasType("Alias", hint) | bool),
    "the user's tag": named(lambda hint: Annotated[hint, Tag("mine")] | bool),
}
FORMATTED = ["Pattern", "local Pattern", "Timestamp", "seconds", "float"]
USE_AS_ANY = ["serialize_as_any", "serialize_as_any, nested", "decorators", "computed field"]
USE_AS_ANY += ["root model", "dataclass", "recursive model"]
HIDES_THE_MODEL = tuple(map(int, re.findall(r"\d+", pydantic.VERSION))) < (2, 12, 5)
#: A field's own format comes before the model's `json_encoders`, as any serializer on it does.
DIFFERENT = {("json_encoders", name) for name in ("Pattern", "local Pattern", "Timestamp")}


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("feature", FEATURES)
def test_as_a_stdlib_field(feature, field):
    it = FIELDS[field]
    if feature in USE_AS_ANY and field in FORMATTED and HIDES_THE_MODEL:
        pytest.skip("under serialize_as_any, this pydantic does not say which field it writes")
    expected = STDLIB.abstract(FEATURES[feature](STDLIB))
    if (feature, field) in DIFFERENT:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pydantic.PydanticDeprecatedSince20)
            model = it.model(it.hint, json_encoders={type(it.value): repr})
        assert dumps(model(at=it.value))["json"] == {"at": it.form}
    else:
        assert it.abstract(FEATURES[feature](it)) == expected


@pytest.mark.parametrize("field", [name for name in FIELDS if name != "bounded"])
def test_a_plain_validator_leaves_the_output_alone(field):
    """pydantic warns for its own `date` here, and for anything under a bound."""
    it = FIELDS[field]
    model = it.model(Annotated[it.hint, PlainValidator(lambda _: it.value)])
    assert dumps(model(at=None)) == dumps(it.model(it.hint)(at=it.value))


@pytest.mark.parametrize("value", VALUES + SCHEDULES, ids=type_name)
def test_instance_of(value):
    it = Case(type(value), value, type_name(value))
    feature = holding(lambda hint: InstanceOf[hint])
    assert it.abstract(feature(it)) == STDLIB.abstract(feature(STDLIB))


def test_a_default_is_described_in_the_format_of_its_own_place():
    hint = tuple[FIELDS["Pattern"].hint, Annotated[Date, Timestamp()], Date]
    model = create_model("Model", at=(hint, (DAY, DAY, DAY)))
    for schema in schemas(model).values():
        assert schema["properties"]["at"]["default"] == ["29/02/2024", 1709164800, "2024-02-29"]


def test_a_users_serializer_decides_only_the_default_of_the_output():
    hint = Annotated[FIELDS["Pattern"].hint, PlainSerializer(lambda day: day.year, int)]
    seen = schemas(create_model("Model", at=(hint, DAY)))
    assert [seen[mode]["properties"]["at"]["default"] for mode in MODES] == ["29/02/2024", 2024]


def test_where_serialize_as_any_cannot_tell_the_format_it_writes_iso_text():
    hint = FIELDS["Pattern"].hint
    assert adapter(hint).dump_json(DAY, serialize_as_any=True) == b'"2024-02-29"'
    model = create_model("Model", two=tuple[hint, Annotated[Date, Timestamp()]], free=Any)
    assert dumps(model(two=(DAY, DAY), free=DAY), serialize_as_any=True)["json"] == {
        "two": ["2024-02-29", "2024-02-29"],
        "free": "2024-02-29",
    }


def test_titles_that_the_user_chose_are_kept_and_the_config_is_not_changed():
    config = {"strict": True}
    assert (
        pydantic.TypeAdapter(Date | Instant, config=config).validator.title == "union[Date,Instant]"
    )
    assert config == {"strict": True}
    assert adapter(Date, title="Day").validator.title == "Day"
    assert errors(create_model("Stay", at=Date).model_validate, {})[0] == "Stay"
