import datetime as dt

import pytest
from hypothesis import given, strategies as st

from meantime import (
    Date,
    Instant,
    InvalidOffsetError,
    IsoWeekDate,
    ItemizedDateDelta,
    ItemizedDelta,
    MonthDay,
    OffsetDateTime,
    PlainDateTime,
    Time,
    TimeDelta,
    YearMonth,
    ZonedDateTime,
    hours,
    strategies,
)


@pytest.mark.parametrize(
    ("cls", "text", "canonical"),
    [
        (Date, "20240229", "2024-02-29"),
        (Date, "2024-W01-1", "2024-01-01"),
        (Date, "2020w537", "2021-01-03"),
        (Date, "2024-366", "2024-12-31"),
        (Date, "2024060", "2024-02-29"),
        (Date, "+002024-02-03", "2024-02-03"),
        (Date, "+0020240203", "2024-02-03"),
        (Date, "2024-02-03[u-ca=ISO8601][other=a-1]", "2024-02-03"),
        (Time, "T14", "14:00:00"),
        (Time, "1430", "14:30:00"),
        (Time, "143015,25", "14:30:15.25"),
        (Time, "23:59:60.5", "23:59:59.5"),
        (Time, "24:00", "00:00:00"),
        (Time, "00:00:00.1234567899999", "00:00:00.123456789"),
        (Time, "12:00[u-ca=hebrew]", "12:00:00"),
        (PlainDateTime, "2024-02-29 14:30", "2024-02-29T14:30:00"),
        (PlainDateTime, "2024-060t14", "2024-02-29T14:00:00"),
        (PlainDateTime, "2024-12-31T24:00:00.000", "2025-01-01T00:00:00"),
        (Instant, "2024-02-03T24:00Z", "2024-02-04T00:00:00Z"),
        (Instant, "+002024-02-03T10:00z", "2024-02-03T10:00:00Z"),
        (Instant, "1990-12-31T15:59:60-08:00", "1990-12-31T23:59:59Z"),
        (Instant, "2024-02-03T10:00+01[Not/Checked][u-ca=hebrew]", "2024-02-03T09:00:00Z"),
        (Instant, "2024-02-03T10:00Z[!Europe/Paris]", "2024-02-03T10:00:00Z"),
        (OffsetDateTime, "2024-02-03T10:00-00:00", "2024-02-03T10:00:00+00:00"),
        (OffsetDateTime, "20240203T1000-004430", "2024-02-03T10:00:00-00:44:30"),
        (OffsetDateTime, "2024-02-03T10:00+01:00[+01:00]", "2024-02-03T10:00:00+01:00"),
        (ZonedDateTime, "2024-02-03T10:00+01:00[+01:00]", "2024-02-03T10:00:00+01:00[+01:00]"),
        (ZonedDateTime, "2024-02-03T10[japan]", "2024-02-03T10:00:00+09:00[Japan]"),
        (
            ZonedDateTime,
            "2024-02-03T10Z[!Japan][!u-ca=iso8601]",
            "2024-02-03T19:00:00+09:00[Japan]",
        ),
        (
            ZonedDateTime,
            "1970-01-01T00:00-00:45[Africa/Monrovia]",
            "1970-01-01T00:00:00-00:44:30[Africa/Monrovia]",
        ),
        (TimeDelta, "+pt90m", "PT1H30M"),
        (TimeDelta, "-PT1.5H", "-PT1H30M"),
        (TimeDelta, "PT1H0,01M", "PT1H0.6S"),
        (TimeDelta, "PT0.0000000000005H", "PT0.000000001S"),
        (TimeDelta, "PT" + "0" * 40 + "1.1234567899S", "PT1.123456789S"),
        (ItemizedDelta, "P1DT1.5H", "P1DT1H30M"),
        (ItemizedDelta, "-PT0.01001H", "-PT0H36.036S"),
        (ItemizedDelta, "PT1.000S", "PT1.0S"),
        (ItemizedDateDelta, "-p1y0m", "-P1Y0M"),
        (YearMonth, "202402", "2024-02"),
        (MonthDay, "--0229", "--02-29"),
        (IsoWeekDate, "2020W537", "2020-W53-7"),
    ],
)
def test_spellings(cls, text, canonical):
    assert str(cls.parse_iso(text)) == canonical


def test_days_count_as_24_hours_only_on_request():
    assert TimeDelta.parse_iso("P1W1DT1H", days_assumed_24h_ok=True) == hours(193)
    assert TimeDelta("-P1D", days_assumed_24h_ok=True) == hours(-24)


@pytest.mark.parametrize("cls", [Instant, OffsetDateTime])
def test_a_critical_zone_must_fit_the_offset(cls):
    with pytest.raises(InvalidOffsetError):
        cls("2024-02-03T10:00+05:00[!Europe/Paris]")


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({"unit": "hour"}, "1970-01-01T09-00:44:30"),
        ({"unit": "minute", "basic": True}, "19700101T0905-004430"),
        ({"unit": "second", "sep": " "}, "1970-01-01 09:05:07-00:44:30"),
        ({"unit": "millisecond"}, "1970-01-01T09:05:07.009-00:44:30"),
        ({"unit": "microsecond", "basic": True}, "19700101T090507.009990-004430"),
        ({"unit": "nanosecond"}, "1970-01-01T09:05:07.009990000-00:44:30"),
    ],
)
def test_output_options(options, text):
    assert OffsetDateTime("1970-01-01T09:05:07.00999-00:44:30").format_iso(**options) == text


@pytest.mark.parametrize("cls", [Date, Time, Instant, PlainDateTime, OffsetDateTime, ZonedDateTime])
@given(st.data())
def test_the_basic_format_round_trips(cls, data):
    value = data.draw(st.from_type(cls))
    assert repr(cls(value.format_iso(basic=True))) == repr(value)


@given(strategies.offset_datetimes())
def test_output_is_what_the_stdlib_writes(value):
    assert value.format_iso(unit="microsecond") == value.to_stdlib().isoformat("T", "microseconds")


@given(st.dates())
def test_week_and_ordinal_dates_agree_with_the_stdlib(day):
    year, week, weekday = day.isocalendar()
    ordinal = (day - dt.date(day.year, 1, 1)).days + 1
    assert (
        Date(f"{year:04}-W{week:02}-{weekday}") == Date(f"{day.year:04}{ordinal:03}") == Date(day)
    )


@given(strategies.offset_datetimes(), st.booleans(), st.data())
def test_agreement_with_fromisoformat(value, basic, data):
    text = value.format_iso(basic=basic, unit=data.draw(st.sampled_from(["microsecond", "minute"])))
    at, slip = data.draw(st.integers(0, len(text))), data.draw(st.sampled_from(["", *"0159:-"]))
    for changed in (text, text[:at] + slip + text[at + 1 :]):
        try:
            ours, theirs = OffsetDateTime(changed).to_stdlib(), dt.datetime.fromisoformat(changed)
        except ValueError:
            assert basic or changed != text  # only newer Pythons read the basic format
        else:
            assert (ours, ours.tzinfo) == (theirs, theirs.tzinfo)
