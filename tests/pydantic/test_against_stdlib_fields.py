"""The same input goes to our field and to pydantic's own. The docs list each difference."""

import contextlib
import datetime as dt
import re
from typing import Annotated

import pytest
from hypothesis import given, settings, strategies as st
from pydantic import ValidationError

from meantime import Date, Instant, OffsetDateTime, PlainDateTime, Time, TimeDelta, ZonedDateTime
from meantime.pydantic import AssumeZone, Past, Pattern, Precision

from ..samples import TYPES, type_name
from .helpers import adapter

PAIRS = {Instant: dt.datetime, OffsetDateTime: dt.datetime, PlainDateTime: dt.datetime}
PAIRS |= {Date: dt.date, Time: dt.time, TimeDelta: dt.timedelta}
ZONES = st.none() | st.integers(-1439, 1439).map(lambda n: dt.timezone(dt.timedelta(minutes=n)))
YEARS = {"min_value": dt.datetime(2, 1, 1), "max_value": dt.datetime(9998, 1, 1)}
MIDNIGHTS = st.integers(-200_000, 200_000).map(lambda days: days * 86_400)
NUMBERS = st.integers(-(10**13), 10**13) | st.floats(-1e5, 1e5) | st.floats(-3e10, 3e10) | MIDNIGHTS
OBJECTS = st.one_of(
    st.datetimes(**YEARS, timezones=ZONES),
    st.datetimes(**YEARS, timezones=ZONES).map(
        lambda it: dt.datetime.combine(it, dt.time(), it.tzinfo)
    ),
    st.dates(),
    st.times(timezones=ZONES),
    st.timedeltas(dt.timedelta(-(10**5)), dt.timedelta(10**5)),
)
TEXTS = st.one_of(
    (OBJECTS | NUMBERS).map(str),
    OBJECTS.map(lambda value: adapter(type(value)).dump_python(value, mode="json")),
    st.from_regex(r"[+-]?P([0-9]{1,2}(\.5)?[YMWD]){0,3}(T([0-9]{1,2}[HMS]){1,2})?", fullmatch=True),
    st.from_regex(r"[+-]?([0-9] ?(d|days?),? ?)?[0-2][0-3]:[0-5]0(:[0-5]9(\.5)?)?", fullmatch=True),
)
INPUTS = OBJECTS | NUMBERS | TEXTS | TEXTS.map(str.encode)
MISREADS_NEGATIVE_FLOATS = adapter(dt.datetime).validate_python(-1.25).timestamp() != -1.25


def validated(made, source):
    with contextlib.suppress(ValidationError):
        return made.validate_python(source)


def is_documented_refusal(cls, text, theirs):
    if cls in (Instant, OffsetDateTime):
        return theirs.tzinfo is None
    if cls is PlainDateTime:
        return theirs.tzinfo is not None or ":" not in text
    if cls is Time:
        return theirs.tzinfo is not None or theirs == dt.time()
    if cls is Date:  # pydantic rounds to the microsecond before it looks for midnight
        return theirs == dt.date(1970, 1, 1) and float(text) != 0
    return re.match(r"[^T]*[0-9]M|.*:.*(Z|[+-]..:..)$", text)  # months, or an offset


@pytest.mark.parametrize("cls", PAIRS, ids=type_name)
def test_where_both_accept_the_values_agree(cls):
    our_field, their_field = adapter(cls), adapter(PAIRS[cls])
    compared = []

    @settings(max_examples=6 * settings().max_examples)
    @given(INPUTS)
    def check(source):
        ours, theirs = validated(our_field, source), validated(their_field, source)
        text = source.decode() if isinstance(source, bytes) else str(source)
        if theirs is None or (MISREADS_NEGATIVE_FLOATS and re.fullmatch(r"-[\d.e-]+", text)):
            return
        if ours is None:
            assert is_documented_refusal(cls, text, theirs)
        elif cls is Date and text == ours.format("YYYY") + f"{ours.day_of_year():03}":
            assert ours == Date(text)  # an ISO ordinal date
        elif (
            cls is TimeDelta
            and not isinstance(source, dt.timedelta)
            and re.match(r"-\d+ days?, ", text)
        ):
            assert ours >= TimeDelta(theirs)  # Python's spelling, in which the time is positive
        else:
            compared.append(source)
            if cls is Time:
                theirs = theirs.replace(tzinfo=None)  # pydantic puts a number's time in UTC
            slack = 4000 if re.fullmatch(r"[-\d.e]+", text) else 0  # it works in floats
            if cls is Date:
                assert ours == Date(theirs)
            else:
                options = {"naive_arithmetic_ok": True}
                gap = (
                    ours.difference(cls(theirs), **options)
                    if cls is PlainDateTime
                    else ours - cls(theirs)
                )
                assert abs(gap.total("nanoseconds")) <= slack
            assert cls is not OffsetDateTime or ours.offset.to_stdlib() == theirs.utcoffset()

    check()
    assert len(compared) > 5


@given(st.timedeltas())
def test_what_python_and_pydantic_write_for_a_timedelta_is_read_back(delta):
    for text in (str(delta), adapter(dt.timedelta).dump_python(delta, mode="json")):
        assert adapter(TimeDelta).validate_python(text) == TimeDelta(delta)


class BrokenZone(dt.tzinfo):
    def utcoffset(self, when):
        raise KeyError("\ud800")


ANYTHING = st.one_of(
    INPUTS,
    st.text(st.characters()),
    st.binary(),
    st.floats(),
    st.decimals(),
    st.complex_numbers(),
    st.integers().map(lambda number: number << 20_000),
    st.lists(st.none()),
    st.datetimes(timezones=st.timezones() | st.just(BrokenZone())),
    st.sampled_from([object(), int, "\ud800", "9" * 5000, {"days": 1}, bytearray(b"1"), True]),
    st.sampled_from(TYPES).flatmap(st.from_type),
    st.sampled_from(TYPES).flatmap(st.from_type).map(str),
)


@settings(max_examples=6 * settings().max_examples)
@given(ANYTHING, st.booleans())
def test_only_validation_errors_escape(source, strict):
    for cls, made in FIELDS:
        try:
            assert type(made.validate_python(source, strict=strict)) is cls
        except ValidationError as error:
            assert error.errors()[0]["msg"].startswith("Input ")


FIELDS = [
    *[(cls, adapter(cls)) for cls in TYPES],
    *[(cls, adapter(cls, ser_json_temporal="seconds")) for cls in PAIRS],
    (Date, adapter(Annotated[Date, Pattern("YYYY-MM-DD"), Past()])),
    (ZonedDateTime, adapter(Annotated[ZonedDateTime, AssumeZone("Japan"), Precision("hour")])),
]
