"""Pickles that releases wrote. Their files never change: a new format gets new files.

To write this build's: python -m tests.stored.test_pinned_pickles FORMAT_NUMBER
"""

import base64
import json
import pickle
import sys
from pathlib import Path

import pytest

import meantime as mt

from ..samples import SCHEDULES, VALUES, identical

FOLDER = Path(__file__).with_name("pickles")
CURRENT = [
    *VALUES,
    *SCHEDULES,
    *[end for cls in (mt.Instant, mt.Date, mt.TimeDelta) for end in (cls.MIN, cls.MAX)],
    mt.ZonedDateTime("2024-01-01T00[+05:30]"),
    mt.Recurrence.parse_ical("DTSTART;TZID=Europe/Paris:20240331T023000\nRRULE:FREQ=DAILY"),
    mt.BusinessCalendar([mt.FRIDAY], [mt.Date(2024, 12, 25)]),
    mt.SUNDAY,
    mt.SYSTEM_TZ,
]


def pickles():
    return {
        repr(value): [
            base64.b64encode(pickle.dumps(value, protocol)).decode() for protocol in (2, 5)
        ]
        for value in CURRENT
    }


@pytest.mark.parametrize("name", ["1-compiled", "1-pure"])
def test_stored_pickles_load_whole(name):
    stored = json.loads((FOLDER / f"{name}.json").read_text())
    assert stored.keys() >= set(map(repr, VALUES + SCHEDULES))
    for source, versions in stored.items():
        for version in versions:
            assert identical(pickle.loads(base64.b64decode(version)), eval(source, vars(mt)))


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    path = FOLDER / f"{sys.argv[1]}-{'compiled' if mt.COMPILED else 'pure'}.json"
    with path.open("x") as file:
        print(json.dumps(pickles(), indent=1), file=file)
