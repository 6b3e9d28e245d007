"""RFC 5545's recurrence, read slowly: ask of every candidate whether each part lets it through."""

import calendar
import datetime as dt
import itertools

WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"]
FREQUENCIES = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"]
DAY = dt.timedelta(1)
LONGEST_PERIOD = {
    "SECONDLY": dt.timedelta(seconds=1),
    "MINUTELY": dt.timedelta(minutes=1),
    "HOURLY": dt.timedelta(hours=1),
    "DAILY": DAY,
    "WEEKLY": DAY * 7,
}


def either_way(position, count):
    """A position from 1, as counted from the front and from the back."""
    return {position, position - count - 1}


def week_of(day, first_weekday):
    """The year that owns a day's week, and the week's numbers. It owns the week's fourth day."""
    fourth = day - DAY * ((day.weekday() - first_weekday) % 7 - 3)
    number = (fourth.timetuple().tm_yday + 6) // 7
    remaining = (dt.date(fourth.year, 12, 31) - fourth).days // 7
    return fourth.year, either_way(number, number + remaining)


def day_passes(rule, day):
    year_day, year_length = day.timetuple().tm_yday, 365 + calendar.isleap(day.year)
    month_length = calendar.monthrange(day.year, day.month)[1]
    in_year = rule["FREQ"] == "YEARLY" and "BYMONTH" not in rule
    position, length = (year_day, year_length) if in_year else (day.day, month_length)
    numbers = ["", (position + 6) // 7, -((length - position) // 7) - 1]
    facts = {
        "BYMONTH": {day.month},
        "BYMONTHDAY": either_way(day.day, month_length),
        "BYYEARDAY": either_way(year_day, year_length),
        "BYWEEKNO": week_of(day, WEEKDAYS.index(rule.get("WKST", "MO")))[1],
        "BYDAY": {f"{number}{WEEKDAYS[day.weekday()]}" for number in numbers},
    }
    return all(facts[name] & set(rule[name]) for name in facts if name in rule)


def completed(rule, start):
    rule, rank = dict(rule), FREQUENCIES.index(rule["FREQ"])
    for name, finest, value in [
        ("SECOND", 1, start.second),
        ("MINUTE", 2, start.minute),
        ("HOUR", 3, start.hour),
    ]:
        rule.setdefault(
            f"BY{name}", [value] if rank >= finest else range(24 if name == "HOUR" else 60)
        )
    if not {"BYDAY", "BYMONTHDAY", "BYYEARDAY"} & set(rule):
        if rule["FREQ"] == "WEEKLY" or "BYWEEKNO" in rule:
            rule["BYDAY"] = [WEEKDAYS[start.weekday()]]
        elif rank > 4:
            rule["BYMONTHDAY"] = [start.day]
            if rule["FREQ"] == "YEARLY":
                rule.setdefault("BYMONTH", [start.month])
    return rule


def period_of(rule, when):
    first_weekday, ordinal = WEEKDAYS.index(rule.get("WKST", "MO")), when.toordinal()
    hours = ordinal * 24 + when.hour
    if "BYWEEKNO" in rule:
        return week_of(when.date(), first_weekday)[0]
    return {
        "YEARLY": when.year,
        "MONTHLY": when.year * 12 + when.month,
        "WEEKLY": (ordinal - 1 - first_weekday) // 7,
        "DAILY": ordinal,
        "HOURLY": hours,
        "MINUTELY": hours * 60 + when.minute,
        "SECONDLY": (hours * 60 + when.minute) * 60 + when.second,
    }[rule["FREQ"]]


def occurrences(rule, start, end):
    """All occurrences from `start` to before `end`, for a rule without COUNT, UNTIL or SKIP."""
    rule = completed(rule, start)
    first = period_of(rule, start)
    if "BYWEEKNO" in rule and not day_passes(
        {"FREQ": "YEARLY", "WKST": rule.get("WKST", "MO"), "BYWEEKNO": rule["BYWEEKNO"]},
        start.date(),
    ):
        first = start.year
    margin = LONGEST_PERIOD.get(rule["FREQ"], DAY * 380)  # so that no period is cut short
    low, high = start - margin, end + margin
    days = [low.date() + DAY * n for n in range((high.date() - low.date()).days + 1)]
    clock = sorted(itertools.product(rule["BYHOUR"], rule["BYMINUTE"], rule["BYSECOND"]))
    candidates = (
        dt.datetime(day.year, day.month, day.day, *time)
        for day in days
        if day_passes(rule, day)
        for time in clock
    )
    candidates = (when for when in candidates if low <= when <= high)
    for period, members in itertools.groupby(candidates, lambda when: period_of(rule, when)):
        members = list(members)
        if period >= first and (period - first) % rule.get("INTERVAL", 1) == 0:
            for position, when in enumerate(members, 1):
                chosen = either_way(position, len(members)) & set(rule.get("BYSETPOS", [position]))
                if chosen and start <= when < end:
                    yield when
