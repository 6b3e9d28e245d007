"""Print how reading and expanding a calendar compares with icalendar and recurring-ical-events."""

import datetime as dt
import random

import icalendar
import paired
import recurring_ical_events

from meantime import Date, Instant, Recurrence

EVENTS = 10_000
ZONES = ["Europe/Paris", "America/New_York", "Asia/Tokyo"]
RULES = ["FREQ=DAILY;COUNT=10", "FREQ=WEEKLY", "FREQ=WEEKLY;INTERVAL=2;COUNT=8", "FREQ=MONTHLY"]
FIRST, END = Date(2024, 1, 1), Date(2025, 1, 1)


def event(uid, *lines):
    return [
        "BEGIN:VEVENT",
        f"UID:{uid}@example.org",
        "DTSTAMP:20240101T000000Z",
        *lines,
        f"SUMMARY:Meeting {uid}",
        "DESCRIPTION:Go through the open points of last time\\, and agree on who takes",
        "  each of the new ones.",
        "END:VEVENT",
    ]


def calendar(count):
    """Make a file as exports are: mostly single events, and series with an override each."""
    rng, events = random.Random(1), []
    while len(events) < count:
        uid, zone, kind = len(events), rng.choice(ZONES), rng.random()
        day = f"2024{rng.randint(1, 12):02}{rng.randint(2, 28):02}"
        start = f";TZID={zone}:{day}T{rng.randint(8, 17):02}0000"
        if kind < 0.1:
            events.append(event(uid, f"DTSTART;VALUE=DATE:{day}"))
        elif kind < 0.8 or uid == count - 1:
            events.append(event(uid, f"DTSTART{start}", "DURATION:PT1H"))
        else:
            events.append(event(uid, f"DTSTART{start}", f"RRULE:{rng.choice(RULES)}"))
            events.append(event(uid, f"RECURRENCE-ID{start}", f"DTSTART{start[:-4]}3000"))
    lines = ["BEGIN:VCALENDAR", *(line for each in events for line in each), "END:VCALENDAR"]
    return "\r\n".join(lines).encode()


def ours(data):
    exact = Instant(f"{FIRST}T00Z"), Instant(f"{END}T00Z")
    return [
        start
        for each in Recurrence.parse_calendar(data).values()
        for start in each.between(*((FIRST, END) if type(each.start) is Date else exact))
    ]


def theirs(data):
    year = (dt.datetime(day.year, 1, 1, tzinfo=dt.timezone.utc) for day in (FIRST, END))
    return recurring_ical_events.of(icalendar.Calendar.from_ical(data)).between(*year)


if __name__ == "__main__":
    data, tenth = calendar(EVENTS), calendar(EVENTS // 10)
    found = {}
    times = paired.best_times(
        {
            "ours": lambda: found.update(ours=len(ours(data))),
            "theirs": lambda: found.update(theirs=len(theirs(data))),
            "tenth": lambda: ours(tenth),
        },
        rounds=4,
    )
    assert found["ours"] == found["theirs"], found
    paired.print_table(
        [f"{EVENTS:,} events, {found['ours']:,} occurrences", "Ratio"],
        [
            [
                "against icalendar with recurring-ical-events",
                f"{times['ours'] / times['theirs']:.3f}",
            ],
            ["over a tenth as many events", f"{times['ours'] / times['tenth']:.1f}"],
        ],
    )
