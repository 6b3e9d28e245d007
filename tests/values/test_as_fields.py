"""Values as the fields of other classes."""

import dataclasses

import attrs
import pytest

from ..samples import SCHEDULES, VALUES, type_name

every_value = pytest.mark.parametrize("value", VALUES + SCHEDULES, ids=type_name)


@every_value
def test_dataclasses_and_attrs(value):
    as_dataclass = dataclasses.make_dataclass("Holder", [("field", object, value)], frozen=True)
    as_attrs = attrs.make_class("Holder", {"field": attrs.field(default=value)}, frozen=True)
    assert dataclasses.asdict(as_dataclass())["field"] is attrs.asdict(as_attrs())["field"] is value
    assert hash(as_dataclass()) == hash(as_dataclass(value))
