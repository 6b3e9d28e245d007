"""Schedules as the first release stored them keep their meaning."""

import json
import pickle

import holidays
import msgspec
import pydantic
import pytest

import meantime
import meantime.json
from meantime import SATURDAY, SUNDAY, BusinessCalendar, Date, Recurrence, ZonedDateTime
from meantime.msgspec import dec_hook

from ..samples import identical

START = ZonedDateTime(2024, 1, 10, 9, tz="Europe/Paris")
MISSED_START_TEXT = (
    "DTSTART;TZID=Europe/Paris:20240110T090000\r\n"
    "RRULE:FREQ=MONTHLY;COUNT=3;BYMONTHDAY=7\r\n"
    "RDATE;TZID=Europe/Paris:20240610T090000\r\n"
    "EXDATE;VALUE=DATE:20240307"
)
MISSED_START_PICKLE = (
    b"cmeantime\n_load_recurrence\np0\n(VFREQ=MONTHLY;COUNT=3;BYMONTHDAY=7\np1\nc"
    b"meantime\n_load_zoned\np2\n(I1704873600\nI0\nI3600\nVEurope/Paris\np3\ntp4\nRp5"
    b"\n(lp6\ng2\n(I1718002800\nI0\nI7200\ng3\ntp7\nRp8\na(lp9\ncmeantime\n_load_date\np"
    b"10\n(I19789\ntp11\nRp12\naVforward\np13\nNtp14\nRp15\n."
)
# Three days at 09:00:30.000000005, of which the second is excluded.
FRACTION_PICKLE = (
    b"cmeantime\n_load_recurrence\np0\n(VFREQ=DAILY;COUNT=3;BYSECOND=30\np1\ncmea"
    b"ntime\n_load_zoned\np2\n(I1704873600\nI5\nI3600\nVEurope/Paris\np3\ntp4\nRp5\n(l"
    b"p6\n(lp7\ng2\n(I1704960030\nI5\nI3600\ng3\ntp8\nRp9\naVforward\np10\nNtp11\nRp12\n."
)


def test_a_start_that_the_rule_misses_stays_no_occurrence():
    document = json.dumps(MISSED_START_TEXT)
    for loaded in [
        pickle.loads(MISSED_START_PICKLE),
        Recurrence.parse_ical(MISSED_START_TEXT),
        pydantic.TypeAdapter(Recurrence).validate_json(document),
        msgspec.json.decode(document, type=Recurrence, dec_hook=dec_hook),
    ]:
        assert [each.format("MM-DD") for each in loaded] == ["02-07", "04-07", "06-10"]
        assert json.dumps(loaded, default=meantime.json.default) == document


def test_an_occurrence_excluded_with_its_fraction_stays_excluded():
    expected = [START.replace(day=day, second=30) for day in (10, 12)]
    assert list(pickle.loads(FRACTION_PICKLE)) == expected


def test_a_stored_weekend_overrules_the_country():
    loaded = meantime._load_business_calendar([6, 7], holidays.IL(years=2024))
    assert loaded == BusinessCalendar([SATURDAY, SUNDAY], holidays.IL())
    assert loaded.add(Date(2024, 2, 29), 2) == Date(2024, 3, 4)


@pytest.mark.parametrize(
    "rule", ["FREQ=WEEKLY;BYDAY=FR;COUNT=3", "FREQ=MONTHLY;BYMONTHDAY=31;SKIP=BACKWARD"]
)
def test_json_keeps_a_rule_as_it_was_spelled(rule):
    adapter, recurrence = pydantic.TypeAdapter(Recurrence), Recurrence(rule, start=START)
    assert identical(adapter.validate_json(adapter.dump_json(recurrence)), recurrence)


def test_json_of_a_rule_that_drops_its_starts_fraction():
    adapter = pydantic.TypeAdapter(Recurrence)
    recurrence = Recurrence("FREQ=DAILY;BYSECOND=0;COUNT=2", start=START.replace(nanosecond=5))
    loaded = adapter.validate_json(adapter.dump_json(recurrence))
    assert (loaded, list(loaded)) == (recurrence, [START.replace(day=11), START.replace(day=12)])
