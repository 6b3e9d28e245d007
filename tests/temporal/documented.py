"""The deliberate differences. Each key is a row of the table in docs/from-temporal.md."""

import re

import meantime


def jumps_near(value):
    """The size of the zone's changes within a day and a half."""
    return value.add(hours=36).offset - value.subtract(hours=36).offset


def calendar_end(case, ours):
    """Where the calendar units of a case lead."""
    start = case.values[0]
    if case.name == "until":
        return case.values[-1]
    delta = meantime.ItemizedDelta(re.search(r'Delta\("([^"]+)"', case.ours)[1])
    part = delta if case.name == "total" else delta.date_and_time_parts()[0]
    if not part:
        return start
    return start.add(-part if ".subtract(" in case.ours else part, disambiguation="later")


def lands_on_a_change(case, ours, theirs):
    """The start's time of day is skipped or repeated, on its own date or near the end."""
    if case.name not in ("add", "until", "total") or not case.values:
        return False
    start, end = case.values[0], calendar_end(case, ours)
    for day in [start.date(), *[end.date().add(days=days) for days in range(-31, 32)]]:
        try:
            day.at(start.time()).assume_tz(start.tz_id, disambiguation="raise")
        except (meantime.SkippedTime, meantime.RepeatedTime):
            return True
    return case.name == "until" and end.is_repeated()


def starts_at_a_month_end(case):
    return int(re.search(r"\d{4}-\d\d-(\d\d)", case.ours)[1]) > 28


def is_nearly_a_tie(case, ours, theirs):
    nanos = re.search(r"\.000000001s|\.999999999s", case.ours)
    return case.name == "in_units" and "half" in case.ours and nanos


DIFFERENCES = {
    "`-00:00` before a zone": lambda case, ours, theirs: (
        case.name == "parse" and "-00:00[" in case.ours
    ),
    "Weeks that fill a month": lambda case, ours, theirs: (
        "'months', 'weeks']" in case.ours and "W" in (theirs or "") and ours["weeks"] == 0
    ),
    "Months from a month's end": lambda case, ours, theirs: (
        case.name in ("until", "total")
        and re.search("'months'|'years'", case.ours)
        and starts_at_a_month_end(case)
    ),
    "Ties": lambda case, ours, theirs: (
        "half_even" in case.ours
        and re.search(r"increment=(4|8|20)|'weeks', 'days'\]", case.ours)
        and theirs is not None
    ),
    "Near ties": is_nearly_a_tie,
    "Calendar units that land on a clock change": lands_on_a_change,
    "Rounding across a clock change": lambda case, ours, theirs: (
        case.name == "round" and case.values and jumps_near(case.values[0])
    ),
    "A fold across midnight": lambda case, ours, theirs: (
        re.search("start_of|day_length", case.ours)
        and case.values[0].start_of("day").date() > case.values[0].date()
    ),
}
