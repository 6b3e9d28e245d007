"""Models for the tests of storage and queries."""

from django.conf import settings
from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Now

import meantime.django as fields
from meantime import Date, Instant, ItemizedDelta, TimeDelta, hours

from ....sqlalchemy.crossing import KINDS

FIELDS = {int: models.IntegerField, float: models.FloatField}
FIELDS |= {kind: getattr(fields, f"{kind.__name__}Field") for kind in KINDS if kind not in FIELDS}
FOREIGN = {
    "instant": models.DateTimeField,
    "date": models.DateField,
    "time": models.TimeField,
    "timedelta": models.DurationField,
}

#: The table of the same name in SQLAlchemy's tests, and Django's own fields beside the second half.
Crossing = type(
    "Crossing",
    (models.Model,),
    {
        "__module__": __name__,
        **{
            f"{side}_{kind.__name__.lower()}": FIELDS[kind](null=True)
            for kind in KINDS
            for side in "ab"
        },
        **{f"django_{name}": field(null=True) for name, field in FOREIGN.items()},
    },
)


class Stamped(models.Model):
    created = fields.InstantField(auto_now_add=True)
    changed = fields.InstantField(auto_now=True)
    zoned = fields.ZonedDateTimeField(auto_now=True)
    offset = fields.OffsetDateTimeField(auto_now=True)
    plain = fields.PlainDateTimeField(auto_now=True)
    date = fields.DateField(auto_now=True)
    time = fields.TimeField(auto_now=True)


class Defaulted(models.Model):
    instant = fields.InstantField(db_default=Now())
    later = fields.InstantField(db_default=Now() + hours(24))
    zoned = fields.ZonedDateTimeField(db_default=Now())
    offset = fields.OffsetDateTimeField(db_default=Now())
    plain = fields.PlainDateTimeField(db_default=Now())
    date = fields.DateField(db_default=Now())
    time = fields.TimeField(db_default=Now())
    delta = fields.TimeDeltaField(db_default=TimeDelta.ZERO)
    itemized = fields.ItemizedDeltaField(db_default=ItemizedDelta("P1M"))


class Shift(models.Model):
    start = fields.InstantField(primary_key=True)
    length = fields.TimeDeltaField(excess="error", default=hours(8))
    end = models.GeneratedField(
        expression=F("start") + F("length"), output_field=fields.InstantField(), db_persist=True
    )
    term = fields.ItemizedDeltaField(
        null=True, blank=True, choices=[(ItemizedDelta("P1M"), "a month")]
    )

    class Meta:
        constraints = (
            models.CheckConstraint(condition=Q(length__gt=TimeDelta.ZERO), name="positive"),
            models.CheckConstraint(
                condition=Q(start__lt=Instant("2100-01-01T00Z") - F("length")), name="in_time"
            ),
        )


class Task(models.Model):
    shift = models.ForeignKey(Shift, models.CASCADE)
    name = models.CharField(max_length=9, unique_for_date="due")
    due = fields.ZonedDateTimeField(db_index=True)


class Note(models.Model):
    name = models.CharField(max_length=9, unique_for_date="at")
    at = fields.InstantField(db_index=True)


if "postgres" in settings.DATABASES:
    from django.contrib.postgres.constraints import ExclusionConstraint
    from django.contrib.postgres.fields import ArrayField

    class Slot(models.Model):
        during = fields.IntervalField(Instant)

        class Meta:
            required_db_vendor = "postgresql"
            constraints = (ExclusionConstraint(name="apart", expressions=[("during", "&&")]),)

    class Lists(models.Model):
        instants = ArrayField(fields.InstantField())
        plains = ArrayField(fields.PlainDateTimeField())
        zoned = ArrayField(fields.ZonedDateTimeField())
        deltas = ArrayField(fields.ItemizedDeltaField())
        stays = ArrayField(fields.IntervalField(Date))

        class Meta:
            required_db_vendor = "postgresql"
