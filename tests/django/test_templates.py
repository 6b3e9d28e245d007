import datetime as dt
import json
import string

import pytest
from django.http import JsonResponse
from django.template import Context, Template
from django.utils import timezone, translation

from meantime import (
    MONDAY,
    Date,
    Instant,
    Interval,
    IntervalSet,
    IsoWeekDate,
    ItemizedDelta,
    MonthDay,
    OffsetDateTime,
    PlainDateTime,
    Time,
    YearMonth,
    ZonedDateTime,
    json as plain_json,
    minutes,
    patch_current_time,
)
from meantime.django import JSONEncoder

from ..samples import SCHEDULES, VALUES
from .project.desk.models import WEEKLY, Reminder

NOON = Instant("2024-03-15T12:00Z")
POINTS = [
    *VALUES[:6],
    NOON,
    ZonedDateTime("2024-07-01T00:00[Asia/Tokyo]"),
    PlainDateTime("2024-03-31T02:30"),
]
ARGUMENTS = ["", *(f':"{it}"' for it in [*string.ascii_letters, "SHORT_DATETIME_FORMAT", r"\Y Y"])]
BLOCKS = [
    "%s",
    "{%% localtime off %%}%s{%% endlocaltime %%}",
    "{%% timezone 'Asia/Kathmandu' %%}%s{%% endtimezone %%}",
    "{%% localize off %%}%s{%% endlocalize %%}",
]


def render(text, **context):
    return Template("{% load meantime tz l10n %}" + text).render(Context(context))


def outcome(template, value):
    try:
        return template.render(Context({"x": value}))
    except TypeError as error:  # Django's answer to a time format for a date
        return str(error)


@pytest.mark.parametrize("block", BLOCKS)
@pytest.mark.parametrize(
    ("zone", "language"), [("Europe/Paris", "en"), ("America/St_Johns", "ru"), ("UTC", "ja")]
)
def test_the_output_is_that_of_django(block, zone, language):
    filters = ["", *(f"|{name}{it}" for name in ("date", "time") for it in ARGUMENTS)]
    with timezone.override(zone), translation.override(language):
        for each in filters:
            text = "{% load tz l10n %}" + block % f"{{{{ x{each} }}}}"
            theirs, ours = Template(text), Template("{% load meantime %}" + text)
            for value in POINTS:
                expected = outcome(theirs, value.to_stdlib())
                assert outcome(ours, value) == expected, (each, value)
                assert outcome(ours, value.to_stdlib()) == expected


@pytest.mark.parametrize(
    ("text", "value", "expected"),
    [
        ("x", NOON, "March 15, 2024, 1 p.m."),
        ("x|date:'H:i T'", NOON, "13:00 CET"),
        ("x|utc|time", NOON, "noon"),
        ("x|timezone:'Asia/Tokyo'|time", NOON, "9 p.m."),
        ("x|timezone:'Asia/Tokyo'|time", NOON.to_stdlib(), "9 p.m."),
        ("x|timezone:'Asia/Tokyo'|time", PlainDateTime(2024, 1, 1, 9), "9 a.m."),
        ("x|timezone:'Asia/Tokyo'", Instant.MAX, ""),
        ("x|date:'Y-m-d'", Instant.MAX, "9999-12-31"),
        ("x|unlocalize", NOON, "2024-03-15T12:00:00Z"),
        ("x", YearMonth(2024, 2), "February 2024"),
        ("x|date", YearMonth(2024, 2), "February 2024"),
        ("x|date:'m/y'", YearMonth(2024, 2), "02/24"),
        ("x|date:'Y-m-d'", YearMonth(2024, 2), ""),
        ("x", MonthDay(2, 29), "February 29"),
        ("x|date:'jS M'", MonthDay(2, 29), "29th Feb"),
        ("x|date:'l'", MonthDay(2, 29), ""),
        ("x", IsoWeekDate("2020-W53-7"), "2020-W53-7"),
        ("x|date", IsoWeekDate("2020-W53-7"), "Jan. 3, 2021"),
        ("x", minutes(90), "1h 30m"),
        ("x|date", minutes(90), ""),
        ("x", ItemizedDelta(months=1, hours=0), "1mo 0h"),
        ("x", Interval(NOON, None), "March 15, 2024, 1 p.m. – …"),
        ("x", IntervalSet([Interval("2024-03-01/P1D")]), "March 1, 2024 – March 2, 2024"),
        ("x", WEEKLY, "DTSTART;VALUE=DATE:20240101 RRULE:FREQ=WEEKLY"),
    ],
)
def test_examples(text, value, expected):
    with timezone.override("Europe/Paris"):
        assert render(f"{{{{ {text} }}}}", x=value) == expected


@pytest.mark.parametrize("name", ["timesince", "timeuntil"])
@pytest.mark.parametrize("load", ["", "{% load meantime %}"])
def test_distances_are_those_of_django(name, load):
    text = f"{{{{ x|{name}:y }}}}"
    theirs, ours = Template(text), Template(load + text)
    points = [it for it in POINTS if not isinstance(it, Time)]
    for x in points:
        for y in points:
            expected = theirs.render(Context({"x": x.to_stdlib(), "y": y.to_stdlib()}))
            for pair in [(x, y), (x.to_stdlib(), y), (x, y.to_stdlib())]:
                assert ours.render(Context(dict(zip("xy", pair, strict=True)))) == expected


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (Instant("2024-03-15T09:30Z"), "2 hours, 30 minutes|0 minutes"),
        (OffsetDateTime("2024-03-18T13:00+01:00"), "0 minutes|3 days"),
        (NOON.to_stdlib() - dt.timedelta(weeks=1), "1 week|0 minutes"),
        (PlainDateTime("2024-03-15T20:00"), "1 hour|0 minutes"),  # in the activated zone
        (dt.datetime(2024, 3, 15, 6), "1 hour|0 minutes"),  # in the default one, as in Django
        (Date(2024, 3, 16), "0 minutes|3 hours"),
        *((it, "|") for it in (None, "", Time(), minutes(1), YearMonth(2024, 1))),
    ],
)
def test_distances_use_our_clock(value, expected):
    with patch_current_time(NOON, keep_ticking=False), timezone.override("Asia/Tokyo"):
        assert (
            render("{{ x|timesince }}|{{ x|timeuntil }}", x=value).replace("\xa0", " ") == expected
        )


def test_json(sqlite):
    ours = [*VALUES, *SCHEDULES, MONDAY]
    expected = [*map(plain_json.default, ours), "2024-03-15"]
    values = [*ours, dt.date(2024, 3, 15)]
    assert json.loads(JsonResponse(values, JSONEncoder, safe=False).content) == expected
    Reminder.objects.create(day=Date(2024, 1, 1), notes=values)
    assert Reminder.objects.get().notes == expected
    with pytest.raises(TypeError, match="not JSON serializable"):
        JSONEncoder().encode(object())
