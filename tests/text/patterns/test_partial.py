"""Patterns and locale styles for a year and month, or a month and day."""

import babel.localedata
import pytest
from hypothesis import given, strategies as st

from meantime import Date, MonthDay, ParseError, YearMonth

LOCALES = [None, "fr", "ru", "ja"]


@given(st.from_type(Date), st.sampled_from(LOCALES))
def test_they_write_what_a_date_does_and_read_it_back(date, locale):
    cases = [(date.year_month(), it) for it in ("YYYY-MM", "MMMM YYYY", "M/YYYY", "MMM YYYY")]
    cases += [(date.month_day(), it) for it in ("MM/DD", "D MMMM", "MMM D")]
    for part, pattern in cases:
        text = part.format(pattern, locale=locale)
        assert text == date.format(pattern, locale=locale)
        assert type(part).parse(text, pattern=pattern, locale=locale) == part
        assert format(part, pattern) == format(date, pattern)
    assert f"{date.year_month():%b %Y}{date.month_day():%d}" == f"{date:%b %Y%d}"


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: YearMonth(2024, 3).format("YYYY-MM-DD"), "needs a day"),
        (lambda: f"{YearMonth(2024, 3):%j}", "needs a day"),
        (lambda: MonthDay(3, 15).format("EEE D"), "needs a year"),
        (lambda: MonthDay(3, 15).format("D HH"), "needs a time of day"),
        (lambda: YearMonth.parse("2024-03-15", pattern="YYYY-MM-DD"), "needs a day"),
        (lambda: YearMonth.parse("2024", pattern="YYYY"), "a year and a month"),
        (lambda: YearMonth.parse("03/27", pattern="MM/YY"), "base_year"),
        (lambda: YearMonth.parse("13/2027", pattern="MM/YYYY"), "month 13"),
        (lambda: MonthDay.parse("03", pattern="MM"), "a month and a day"),
        (lambda: MonthDay.parse("02/30", pattern="MM/DD"), r"for February \(1 to 29\)"),
        (lambda: MonthDay.parse("00/30", pattern="MM/DD"), "month 0"),
    ],
)
def test_what_the_type_lacks_is_refused(call, reason):
    with pytest.raises(ParseError, match=reason):
        call()


@pytest.mark.parametrize(
    ("value", "locale", "texts"),
    [
        (YearMonth(2027, 1), "en", ["1/2027", "Jan 2027", "January 2027"]),
        (YearMonth(2027, 1), "ja", ["2027/1", "2027年1月", "2027年1月"]),
        (YearMonth(2027, 1), "pl", ["01.2027", "sty 2027", "styczeń 2027"]),
        (MonthDay(2, 29), "en_GB", ["29/02", "29 Feb", "29 February"]),
        (MonthDay(2, 29), "es", ["29/2", "29 feb", "29 de febrero"]),
    ],
)
def test_a_locale_has_its_own_styles(value, locale, texts):
    assert [value.format_locale(locale, style) for style in ("short", "medium", "long")] == texts


def test_every_locale_has_every_style(full):
    for locale in sorted(babel.localedata.locale_identifiers())[:: 1 if full else 25]:
        for style in ("short", "medium", "long", "full"):
            assert "27" in YearMonth(2027, 1).format_locale(locale, style), locale
            assert "29" in MonthDay(2, 29).format_locale(locale, style), locale


@pytest.mark.parametrize(("locale", "style"), [("gd", "medium"), ("ksh", "short"), ("sc", "short")])
def test_the_year_is_never_that_of_the_week(locale, style):
    assert "2027" in YearMonth(2027, 1).format_locale(locale, style)
