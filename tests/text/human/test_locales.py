import collections
import subprocess
import sys

import babel
import babel.dates
import pytest
from hypothesis import given, settings, strategies as st

from meantime import (
    Date,
    Instant,
    ItemizedDelta,
    OffsetDateTime,
    PlainDateTime,
    Time,
    ZonedDateTime,
    available_timezones,
    hours,
    minutes,
    nanoseconds,
    patch_current_time,
    strategies,
)

LOCALES = """en fr de es pt_BR it nl sv fi pl cs ru uk el tr ar he fa hi th vi id ja ko zh ca hu lt
az ta""".split()
STYLES = ["short", "medium", "long", "full"]
MODERN = {"min_value": Instant("1971-01-01T00Z"), "max_value": Instant("2099-01-01T00Z")}


@pytest.mark.parametrize("locale", LOCALES)
def test_every_name_agrees_with_babel_and_is_read_back(locale):
    for month in range(1, 13):
        value = PlainDateTime(2024, month, month + 7, 2 * month - 1, 5)
        for ours, cldr in [
            ("EEEE D MMMM YYYY i:mm aa", "EEEE d MMMM yyyy h:mm a"),
            ("EEE D MMM YYYY i:mm aa", "EEE d MMM yyyy h:mm a"),
        ]:
            text = value.format(ours, locale=locale)
            assert text == babel.dates.format_datetime(value.to_stdlib(), cldr, locale=locale)
            for typed in (
                text,
                text.upper() if len(text.upper()) == len(text) else text,
                text.replace("\u202f", " "),
                text.replace(" ", "\xa0"),
            ):
                assert PlainDateTime.parse(typed, pattern=ours, locale=locale) == value
        alone = value.format("MMMM YYYY", locale=locale)
        assert alone == babel.dates.format_date(value.to_stdlib(), "LLLL yyyy", locale=locale)
        assert Date.parse(f"1 {alone}", pattern="D MMMM YYYY", locale=locale).month == month
        assert (
            Time.parse(value.format("i a", locale=locale), pattern="i a", locale=locale).hour
            == value.hour
        )


def test_our_year_is_not_the_week_year_of_cldr():
    assert Date(2024, 12, 30).format("D MMMM YYYY", locale="ru") == "30 декабря 2024"


@settings(max_examples=settings().max_examples // 2)
@given(strategies.zoned_datetimes(**MODERN), st.sampled_from(LOCALES), st.sampled_from(STYLES))
def test_styles_agree_with_babel(zoned, locale, style):
    day = zoned.date()
    assert day.format_locale(locale, style) == babel.dates.format_date(
        day.to_stdlib(), style, locale
    )
    paris = zoned.to_tz("Europe/Paris")  # whose names have always had one meaning
    for value in (paris, zoned.to_instant(), zoned.to_fixed_offset()):
        if value.to_fixed_offset().offset % minutes(1):
            continue  # Babel drops an offset's seconds
        expected = babel.dates.format_datetime(value.to_stdlib(), style, locale=locale)
        assert value.format_locale(locale, style=style) == expected


@pytest.mark.parametrize(
    ("text", "locale", "style", "name"),
    [
        ("2024-07-01T12[Europe/Dublin]", "en_IE", "long", "IST"),
        ("2024-01-01T12[Europe/Dublin]", "en_IE", "long", "GMT"),
        ("2024-07-01T12[Eire]", "de", "full", "Irische Sommerzeit"),
        ("2024-07-01T12[Europe/London]", "en_GB", "long", "BST"),
        ("2024-07-01T12[Europe/London]", "sn", "full", "GMT+01:00"),
        ("1970-01-01T12[Europe/London]", "en_GB", "long", "+0100"),
        ("1944-07-01T12[Europe/London]", "en", "full", "GMT+02:00"),
        ("2024-07-01T12[Africa/Casablanca]", "en", "full", "GMT+01:00"),
        ("2015-09-01T12[Africa/Casablanca]", "en", "full", "Western European Summer Time"),
        ("2012-07-01T12[Europe/Moscow]", "en", "full", "GMT+04:00"),
        ("2000-01-01T12[America/Indiana/Knox]", "en", "long", "-0500"),
        ("2024-07-01T12[America/Punta_Arenas]", "en", "full", "GMT-03:00"),
        ("2024-07-01T12[Antarctica/Troll]", "en", "full", "GMT+02:00"),
        ("2024-01-01T12[Australia/Lord_Howe]", "en", "full", "Lord Howe Daylight Time"),
        ("2024-11-03T01:30-05:00[America/New_York]", "en", "long", "EST"),
        ("2024-11-03T01:30-04:00[America/New_York]", "en", "long", "EDT"),
        ("1970-01-01T12[Africa/Monrovia]", "en", "full", "GMT-00:44:30"),
        ("1800-01-01T12[Europe/Paris]", "de", "long", "+000921"),
        ("2024-01-01T12[America/St_Johns]", "de", "long", "-0330"),
        ("2024-01-01T12[-03:30]", "de", "full", "GMT-03:30"),
        ("2024-01-01T12[Zulu]", "en", "full", "Coordinated Universal Time"),
    ],
)
def test_a_zone_is_named_for_its_offset(text, locale, style, name):
    assert ZonedDateTime(text).format_locale(locale, style).endswith(f" {name}")


@pytest.mark.parametrize(("locale", "style"), [("en", "full"), ("en_IE", "long"), ("ja", "full")])
def test_no_zone_name_stands_for_two_offsets(locale, style, request):
    years = range(1890, 2040, 3) if request.config.option.full else (1944, 1995, 2024)
    offsets = collections.defaultdict(set)
    for key in available_timezones():
        for year in years:
            for month in (1, 7):
                zoned = ZonedDateTime(year, month, 15, 12, 34, 56, tz=key, disambiguation="later")
                offsets[zoned.format_locale(locale, style).partition("56")[2]].add(zoned.offset)
    assert len(offsets) > 40
    assert {name: found for name, found in offsets.items() if len(found) > 1} == {}


def test_every_zone_that_babel_names_in_standard_time_keeps_that_name():
    unnamed = set()
    for key in babel.core.get_global("meta_zones").keys() & available_timezones():
        seasons = [ZonedDateTime(2025, month, 15, tz=key) for month in (6, 12)]
        if "GMT" in min(seasons, key=lambda it: it.offset).format_locale("en", "full"):
            unnamed.add(key)
    away_from_their_group = {"Casablanca", "El_Aaiun", "Coyhaique", "Punta_Arenas"}
    assert {key.rpartition("/")[2] for key in unnamed} <= away_from_their_group


def test_no_zone_is_made_up():
    plain = PlainDateTime(2024, 8, 5, 14, 30)
    assert plain.format_locale("de", "short") == "05.08.24, 14:30"
    assert plain.format_locale("de", "full").endswith("5. August 2024, 14:30:00")
    assert plain.time().format_locale(babel.Locale("de"), "long") == "14:30:00"
    assert plain.assume_tz("+05:30").format_locale("de-CH", "full").endswith("GMT+05:30")


@pytest.mark.parametrize(
    ("value", "to", "text"),
    [
        (Date(2024, 2, 29), Date(2024, 1, 31), "in 1 month"),
        (Date(2024, 1, 31), Date(2024, 1, 1), "in 4 weeks"),
        (Date(2023, 1, 2), Date(2024, 1, 1), "11 months ago"),
        (Date.MAX, Date.MIN, "in 9998 years"),
        (Date.MIN, Date.MIN, "today"),
        (PlainDateTime(2024, 1, 1, 0, 59, 59), PlainDateTime(2024, 1, 1), "in 59 minutes"),
        (ZonedDateTime("2024-03-31T12[Europe/Paris]"), Instant("2024-03-30T11Z"), "in 1 day"),
        (Instant("2024-03-31T10Z"), ZonedDateTime("2024-03-30T12[Europe/Paris]"), "in 1 day"),
        (OffsetDateTime("2024-03-31T12+02"), Instant("2024-03-30T11Z"), "in 23 hours"),
    ],
)
def test_relative_text_counts_whole_calendar_units(value, to, text):
    assert value.format_relative(to=to) == text


def test_relative_text_is_from_now_by_default(system_tz):
    system_tz("Japan")
    now = Instant("2024-03-15T20Z")
    with patch_current_time(now, keep_ticking=False):
        assert (now - hours(5)).format_relative(locale="fr") == "il y a 5 heures"
        assert Date(2024, 3, 15).format_relative() == "1 day ago"
        assert PlainDateTime(2024, 3, 16, 6).format_relative() == "in 1 hour"
    for value, to in [(Date.MIN, now), (now, PlainDateTime.MIN)]:
        with pytest.raises(TypeError, match="to must be"):
            value.format_relative(to=to)


@pytest.mark.parametrize("locale", LOCALES)
def test_durations_in_words_keep_every_amount(locale):
    text = ItemizedDelta(years=11, days=22, hours=0, minutes=33, seconds=44).format_human(locale)
    assert [number in text for number in ("11", "22", "33", "44", "0")] == [True] * 4 + [False]


def test_durations_in_words():
    assert hours(-1.5).format_human("en") == "-1 hour, 30 minutes"
    assert nanoseconds(1).format_human("de") == "0,000000001 Sekunden"
    assert hours(0).format_human("en") == "0 seconds"


@pytest.mark.parametrize(
    ("locale", "error"),
    [("xx", ValueError), ("../en", ValueError), ("", ValueError), (1, TypeError)],
)
def test_unknown_locales(locale, error):
    with pytest.raises(error, match="locale"):
        Date.MIN.format("MMMM", locale=locale)


def test_without_babel_the_extra_is_named():
    script = (
        "import sys, meantime; sys.modules['babel'] = None; meantime.Date.MIN.format_locale('en')"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "pip install 'meantime[locale]'" in result.stderr
