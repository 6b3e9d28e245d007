"""Each warning points at the caller's line, names its escape, and the escape silences it."""

import pytest

import meantime
from meantime import (
    DaysAssumed24HoursWarning,
    MonthCompositionWarning,
    NaiveArithmeticWarning,
    StaleOffsetWarning,
)

SCOPE = {name: getattr(meantime, name) for name in meantime.__all__} | {
    "instant": meantime.Instant("2024-01-31T12Z"),
    "plain": meantime.PlainDateTime("2024-01-31T12"),
    "fixed": meantime.OffsetDateTime("2024-01-31T12+01"),
    "month": meantime.ItemizedDelta(months=1),
}
CALLS = {
    (DaysAssumed24HoursWarning, "days_assumed_24h_ok"): """
        TimeDelta(days=1, {}) | instant.add(weeks=1, {}) | instant.subtract(days=1, {})
        hours(1).add(days=1, {}) | hours(1).total("days", {}) | hours(1).round("day", {})
        hours(1).in_units(["weeks"], {})""",
    (NaiveArithmeticWarning, "naive_arithmetic_ok"): """
        plain.add(hours=1, {}) | plain.difference(plain, {}) | plain.since(plain, total="hours", {})
        month.total("hours", relative_to=plain, {}) | plain + hours(1) | plain - plain
        hours(1) + plain | hours(1).total("days", relative_to=plain, {})""",
    (StaleOffsetWarning, "stale_offset_ok"): """
        fixed.add(days=1, {}) | fixed.replace(day=1, {}) | fixed.replace_date(Date.MAX, {})
        fixed.replace_time(Time(), {}) | fixed.round({}) | fixed.start_of("day", {})
        fixed.end_of("day", {}) | fixed.now(1, {}) | fixed.until(fixed, total="days", {})
        month.in_units(["days"], relative_to=fixed, {}) | fixed - month""",
    (MonthCompositionWarning, "month_composition_ok"): """
        month.add(days=1, {}) | month - month | ItemizedDateDelta(years=1).add(month, {})""",
}


@pytest.mark.parametrize(
    ("category", "escape", "call"),
    [
        (*key, call.strip())
        for key, calls in CALLS.items()
        for call in calls.strip().replace("\n", "|").split("|")
    ],
)
def test_warning(category, escape, call):
    code = compile("\n\n" + call.format(""), "caller.py", "exec")
    with pytest.warns(category, match=escape) as caught:
        exec(code, dict(SCOPE))
    assert [(warning.filename, warning.lineno) for warning in caught] == [("caller.py", 3)]
    if "{}" in call:
        exec(call.format(f"{escape}=True"), dict(SCOPE))  # a warning would be an error here


@pytest.mark.parametrize(
    "call",
    [
        "PlainDateTime.MAX + hours(1)",
        "Instant.MAX.add(days=1)",
        "TimeDelta.MAX.add(weeks=1)",
        "TimeDelta(days=2e9)",
        "TimeDelta.MAX.round('week', mode='ceil')",
        "hours(1).in_units(['days', 'hours'], round_mode='ceil', round_increment=10**12)",
        "fixed.add(years=9000)",
        "Instant.MAX.to_fixed_offset().round('hour')",
        "plain.until(PlainDateTime.MAX, in_units=['hours'], round_mode='ceil',"
        " round_increment=10**9)",
        "hours(1).in_units(['days', 'hours'], round_mode='ceil', round_increment=10**12,"
        " relative_to=fixed)",
        "ZonedDateTime(2024, 3, 30, 2, 30, tz='Europe/Paris').add(days=1, hours=10**9)",
        "Time.parse('13:00', pattern='ii:mm')",
        "fixed.to_fixed_offset(minutes(30)).format('i x')",
    ],
)
def test_a_refused_call_does_not_warn(call):
    with pytest.raises(ValueError):  # a warning would be another error here
        eval(call, dict(SCOPE))
