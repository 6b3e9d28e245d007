"""Immutable, DST-safe date and time value types."""

from . import _pickling
from ._errors import (
    DaysAssumed24HoursWarning,
    ImplicitDisambiguationWarning,
    InvalidOffsetError,
    MeantimeWarning,
    MonthCompositionWarning,
    NaiveArithmeticWarning,
    ParseError,
    PickleOffsetMismatchWarning,
    PotentialDstBugWarning,
    RepeatedTime,
    SkippedTime,
    StaleOffsetWarning,
    TimeZoneNotFoundError,
)
from ._options import (
    DateDeltaUnitStr,
    DeltaTotalUnitStr,
    DeltaUnitStr,
    DisambiguationStr,
    ExactDeltaUnitStr,
    OffsetMismatchStr,
    RoundModeStr,
    TimestampUnitStr,
)
from ._schedule import pickling as _schedule_pickling
from ._schedule.business_calendar import BusinessCalendar
from ._schedule.interval import Interval
from ._schedule.interval_set import IntervalSet
from ._schedule.recurrence import Recurrence
from ._values.aliases import AnyDelta
from ._values.date import Date
from ._values.instant import Instant
from ._values.iso_week_date import IsoWeekDate
from ._values.itemized_date_delta import ItemizedDateDelta
from ._values.itemized_delta import ItemizedDelta
from ._values.month_day import MonthDay
from ._values.offset_datetime import OffsetDateTime
from ._values.patching import TimePatch, patch_current_time
from ._values.plain_datetime import PlainDateTime
from ._values.time import Time
from ._values.time_delta import (
    TimeDelta,
    hours,
    microseconds,
    milliseconds,
    minutes,
    nanoseconds,
    seconds,
)
from ._values.value import COMPILED
from ._values.weekday import Weekday
from ._values.year_month import YearMonth
from ._values.zoned_datetime import ZonedDateTime
from ._zones.database import available_timezones, get_tzpath, reset_tzpath, tzdb_version
from ._zones.loading import SYSTEM_TZ
from ._zones.store import clear_tzcache, reset_system_tz

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = Weekday
globals().update(_pickling.loaders(_pickling, _schedule_pickling))

__all__ = [
    # dates and times
    "Instant",
    "ZonedDateTime",
    "OffsetDateTime",
    "PlainDateTime",
    "Date",
    "Time",
    "YearMonth",
    "MonthDay",
    "IsoWeekDate",
    "Weekday",
    "MONDAY",
    "TUESDAY",
    "WEDNESDAY",
    "THURSDAY",
    "FRIDAY",
    "SATURDAY",
    "SUNDAY",
    # durations
    "TimeDelta",
    "ItemizedDelta",
    "ItemizedDateDelta",
    "hours",
    "minutes",
    "seconds",
    "milliseconds",
    "microseconds",
    "nanoseconds",
    # schedules
    "Interval",
    "IntervalSet",
    "Recurrence",
    "BusinessCalendar",
    # zones, the clock and the build
    "SYSTEM_TZ",
    "available_timezones",
    "clear_tzcache",
    "get_tzpath",
    "reset_system_tz",
    "reset_tzpath",
    "tzdb_version",
    "patch_current_time",
    "TimePatch",
    "COMPILED",
    # errors and warnings
    "ParseError",
    "SkippedTime",
    "RepeatedTime",
    "InvalidOffsetError",
    "TimeZoneNotFoundError",
    "MeantimeWarning",
    "PotentialDstBugWarning",
    "DaysAssumed24HoursWarning",
    "ImplicitDisambiguationWarning",
    "NaiveArithmeticWarning",
    "StaleOffsetWarning",
    "MonthCompositionWarning",
    "PickleOffsetMismatchWarning",
    # type aliases
    "AnyDelta",
    "DateDeltaUnitStr",
    "DeltaTotalUnitStr",
    "DeltaUnitStr",
    "DisambiguationStr",
    "ExactDeltaUnitStr",
    "OffsetMismatchStr",
    "RoundModeStr",
    "TimestampUnitStr",
]
