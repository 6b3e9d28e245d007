from django.db import models

import meantime.django as fields
from meantime import Date, Instant, PlainDateTime

OPTIONAL = {"null": True, "blank": True}


class Event(models.Model):
    """Every field that each database has."""

    title = models.CharField(max_length=50, blank=True)
    instant = fields.InstantField(**OPTIONAL)
    zoned = fields.ZonedDateTimeField(**OPTIONAL)
    offset = fields.OffsetDateTimeField(**OPTIONAL)
    plain = fields.PlainDateTimeField(**OPTIONAL)
    date = fields.DateField(**OPTIONAL)
    time = fields.TimeField(**OPTIONAL)
    delta = fields.TimeDeltaField(**OPTIONAL)
    itemized = fields.ItemizedDeltaField(**OPTIONAL)
    period = fields.ItemizedDateDeltaField(**OPTIONAL)
    year_month = fields.YearMonthField(**OPTIONAL)
    month_day = fields.MonthDayField(**OPTIONAL)
    week_date = fields.IsoWeekDateField(**OPTIONAL)
    recurrence = fields.RecurrenceField(**OPTIONAL)


class Booking(models.Model):
    """The fields that only PostgreSQL has."""

    during = fields.IntervalField(Instant, **OPTIONAL)
    hours = fields.IntervalField(PlainDateTime, **OPTIONAL)
    stay = fields.IntervalField(Date, **OPTIONAL)

    class Meta:
        required_db_vendor = "postgresql"
