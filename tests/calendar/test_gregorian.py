import calendar
import datetime as dt

from meantime import Date


def test_every_day_agrees_with_the_stdlib(request):
    for ordinal in range(1, dt.date.max.toordinal() + 1, 1 if request.config.option.full else 367):
        for near in {ordinal, dt.date.fromordinal(ordinal).replace(day=1).toordinal()}:
            theirs, ours = dt.date.fromordinal(near), Date.from_ordinal(near)
            assert (ours.year, ours.month, ours.day) == (theirs.year, theirs.month, theirs.day)
            assert Date(theirs.year, theirs.month, theirs.day).to_ordinal() == near
            week = ours.iso_week_date()
            assert (week.year, week.week, week.weekday.value) == theirs.isocalendar()
            assert ours.day_of_year() == theirs.timetuple().tm_yday
            assert ours.days_in_month() == calendar.monthrange(theirs.year, theirs.month)[1]
            assert ours.in_leap_year() == calendar.isleap(theirs.year)
            assert ours.quarter() == (theirs.month - 1) // 3 + 1
