# compiled, without overflow checks
"""Calendar maths. A date is a count of days since 1970-01-01; weekdays run from 1 (Monday).

The formulas hold for any year. Callers keep years below ten million, so nothing overflows.
"""

from __future__ import annotations

from .._primitives.kinds import infallible
from .units import DAY

FIRST_DAY, LAST_DAY = -719_162, 2_932_896  # 0001-01-01 and 9999-12-31
FIRST_SECOND, LAST_SECOND = FIRST_DAY * DAY, (LAST_DAY + 1) * DAY - 1
SHORTEST_MONTH, LONGEST_MONTH = 28, 31
SHORTEST_YEAR, LONGEST_YEAR = 365, 366
MOST_WEEKS_IN_YEAR = 53
MONDAY, SUNDAY = 1, 7
# A packed date has its fields side by side in one integer, which sorts as the dates do.
YEAR_SHIFT, MONTH_SHIFT, MONTH_MASK, DAY_MASK = 9, 5, 15, 31

MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
WEEKDAY_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


@infallible
def in_range(days: int) -> bool:
    """Tell whether a date lies in the years 1 to 9999."""
    return FIRST_DAY <= days <= LAST_DAY


@infallible
def is_leap(year: int) -> bool:
    """Tell whether a year has 366 days."""
    return year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)


@infallible
def month_length(year: int, month: int) -> int:
    """Count the days of a month."""
    if month == 2:
        return 29 if is_leap(year) else 28
    return 30 + ((month + (month >> 3)) & 1)


@infallible
def year_length(year: int) -> int:
    """Count the days of a year."""
    return 366 if is_leap(year) else 365


@infallible
def to_days(year: int, month: int, day: int) -> int:
    """Convert a year, month and day to a date."""
    if month < 3:  # years start in March here, which puts the leap day last
        year -= 1
        month += 12
    century = year // 100
    leap_days = (year >> 2) - century + (century >> 2)
    return 365 * year + leap_days + ((979 * month - 2919) >> 5) + day - 719_469


@infallible
def from_days(days: int) -> tuple[int, int, int]:
    """Convert a date to its year, month and day."""
    quarter_days = 4 * days + 2_877_875
    century = quarter_days // 146_097
    quarter_days = (quarter_days - century * 146_097) | 3
    years = (quarter_days * 2_939_745) >> 32  # divides by 1461, the days of four years
    since_march = (quarter_days - years * 1461) >> 2
    month = (2141 * since_march + 197_913) >> 16
    day = since_march - ((979 * month - 2919) >> 5) + 1
    if month > 12:
        return 100 * century + years + 1, month - 12, day
    return 100 * century + years, month, day


@infallible
def unpack(packed: int) -> tuple[int, int, int]:
    """Return the year, month and day of a packed date."""
    return packed >> YEAR_SHIFT, packed >> MONTH_SHIFT & MONTH_MASK, packed & DAY_MASK


@infallible
def weekday(days: int) -> int:
    """Return the weekday of a date."""
    return (days + 3) % 7 + 1


@infallible
def day_of_year(days: int) -> int:
    """Return the position of a date in its year, from 1."""
    return days - to_days(from_days(days)[0], 1, 1) + 1


@infallible
def add_months(days: int, months: int) -> int:
    """Move a date by whole months, stopping at the end of a shorter month."""
    year, month, day = from_days(days)
    return months_after(year, month, day, months)


@infallible
def months_after(year: int, month: int, day: int, months: int) -> int:
    """Do the same from the fields of a date."""
    month += months - 1
    year += month // 12
    month = month % 12 + 1
    if day > SHORTEST_MONTH:
        day = min(day, month_length(year, month))
    return to_days(year, month, day)


@infallible
def week_start(days: int, first_weekday: int) -> int:
    """Return the last date on or before this one that falls on a given weekday."""
    return days - (days + 4 - first_weekday) % 7


@infallible
def first_week(year: int, first_weekday: int) -> int:
    """Return the start of week 1: the first week with four days in the year."""
    return week_start(to_days(year, 1, 4), first_weekday)


@infallible
def weeks_in_year(year: int) -> int:
    """Count the weeks of an ISO week-numbering year."""
    return (first_week(year + 1, MONDAY) - first_week(year, MONDAY)) // 7


@infallible
def from_iso_week(year: int, week: int, day: int) -> int:
    """Convert an ISO year, week and weekday to a date."""
    return first_week(year, MONDAY) + 7 * (week - 1) + day - 1


@infallible
def to_iso_week(days: int) -> tuple[int, int]:
    """Return the ISO year and week of a date."""
    thursday = week_start(days, MONDAY) + 3
    return from_days(thursday)[0], (day_of_year(thursday) + 6) // 7


@infallible
def nth_weekday(first: int, length: int, n: int, day: int) -> int:
    """Find the nth given weekday in a run of days, from its end if n < 0. It may lie outside."""
    if n > 0:
        return week_start(first - 1, day) + 7 * n
    return week_start(first + length - 1, day) + 7 * (n + 1)


@infallible
def is_valid(year: int, month: int, day: int) -> bool:
    """Tell whether three fields name a date in range."""
    if not (1 <= year <= 9999 and 1 <= month <= 12 and day >= 1):
        return False
    return day <= SHORTEST_MONTH or day <= month_length(year, month)


def date_fault(year: int, month: int, day: int) -> tuple[int, str]:
    """Say which of three invalid fields is the first at fault (0 to 2), and why."""
    if not 1 <= year <= 9999:
        return 0, f"year {year} is out of range (1 to 9999)"
    if not 1 <= month <= 12:
        return 1, f"month {month} is out of range (1 to 12)"
    name, last = MONTH_NAMES[month - 1], month_length(year, month)
    return 2, f"day {day} is out of range for {name} {year} (1 to {last})"


@infallible
def year_from(base_year: int, digits: int) -> int:
    """Return the first year from a base on that ends in two digits."""
    return base_year + (digits - base_year) % 100
