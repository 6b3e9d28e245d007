"""What a client reads in an error."""

import functools
from typing import Annotated

import pytest
from pydantic import AfterValidator, Field, ValidationError

from meantime import (
    Date,
    Instant,
    Interval,
    OffsetDateTime,
    PlainDateTime,
    TimeDelta,
    ZonedDateTime,
)
from meantime.pydantic import Pattern

from ..samples import VALUES, type_name
from .helpers import adapter, read, refusal

ORDERED = [value for value in VALUES if "Itemized" not in type_name(value)]


@pytest.mark.parametrize("value", ORDERED, ids=type_name)
def test_a_bound_is_shown_as_iso_text(value):
    for keyword, words in [("gt", "greater"), ("lt", "less")]:
        with pytest.raises(ValidationError) as caught:
            read(Annotated[type(value) | None, Field(**{keyword: value})], value)
        [error] = caught.value.errors()
        assert (error["type"], error["ctx"]) == (f"{words}_than", {keyword: str(value)})
        assert error["msg"] == f"Input should be {words} than {value}"
    assert read(Annotated[type(value), Field(ge=value, le=value)], value) is value


def test_each_of_several_bounds_is_checked():
    march = Annotated[Date, Field(ge=Date(2024, 3, 1), le=Date(2024, 3, 31))]
    assert refusal(march, "2024-02-29").endswith("greater than or equal to 2024-03-01")
    assert refusal(march, "2024-04-01").endswith("less than or equal to 2024-03-31")
    with pytest.raises(TypeError, match="Unable to apply constraint 'gt'"):
        read(Annotated[Date, Field(gt=Instant.MIN)], "2024-03-01")


def test_a_users_validator_is_not_taken_for_a_bound():
    at_least = AfterValidator(functools.partial(lambda day, *, ge: max(day, ge), ge=Date.MAX))
    assert read(Annotated[Date, at_least, Field(gt=Date.MIN)], "2024-03-01") == Date.MAX


@pytest.mark.parametrize(
    ("hint", "text"),
    [
        (Instant, "2024-03-15T14:30+05:00"),
        (Instant, "2024-03-15 14:30:00.5+05"),
        (OffsetDateTime, "20240315T1430+0500"),
        (ZonedDateTime, "2024-03-15T14:30+09:00[Asia/Tokyo]"),
        (ZonedDateTime, "2024-03-15 14:30-05:00[Etc/GMT+5]"),
        (TimeDelta, "+PT1H"),
        (Interval[Instant], "2024-03-15 14:30+05:00/2024-03-16 14:30+05:00"),
        (Annotated[Instant, Pattern("DD/MM/YYYY HH:mm xxx")], "15/03/2024 14:30 +05:00"),
    ],
)
def test_a_plus_that_a_url_made_a_space_is_explained(hint, text):
    read(hint, text)
    assert refusal(hint, text.replace("+", " ")).endswith("in a URL must be written %2B")


@pytest.mark.parametrize(
    ("hint", "text"),
    [(Instant, "2024-03-15 05:00"), (PlainDateTime, "2024-03-15T14:30 05:00"), (Date, "a b")],
)
def test_other_spaces_get_no_such_advice(hint, text):
    assert "%2B" not in refusal(hint, text)


def test_each_member_of_a_union_is_called_by_its_type():
    with pytest.raises(ValidationError) as caught:
        adapter(Date | Instant | Interval[Date] | Interval[Instant]).validate_python("soon")
    names = ["Date", "Instant", "Interval[Date]", "Interval[Instant]"]
    assert [error["loc"] for error in caught.value.errors()] == [(name,) for name in names]
    assert caught.value.title == f"union[{','.join(names)}]"
